// Turns the table into what the interpreter runs.
import type { Node } from "@bx/parser";
import type { Frame } from "../../interpreter/frame";
import type { Invoke, OldEngine, Operation } from "../../interpreter/old-engine";
import type { Bif } from "../../modules/bif";
import type { Component } from "../../modules/component";
import type { OldEngineName, Override, Rule } from "../../modules/difference";
import type { Environment } from "../../modules/environment";
import type { Value } from "../../values/value";
import { differencesOf } from "../differences";
import { showAnswer } from "./answers";
import type { AuditLog } from "./audit-log";
import { Auditor } from "./auditor";
import { OldFunctions } from "./functions";
import { OldMembers } from "./members";
import { DifferenceTable } from "./table";

export class Engine implements OldEngine {
  readonly table: DifferenceTable;
  private readonly auditor: Auditor | undefined;
  private readonly functions: OldFunctions;
  private members: OldMembers | undefined = undefined;
  private readonly rules = new Map<string, Rule | undefined>();

  constructor(
    readonly name: OldEngineName,
    private readonly runtime: Environment,
    log: AuditLog | undefined,
  ) {
    this.table = new DifferenceTable(differencesOf(runtime.registry.modules), name);
    this.auditor = log && new Auditor(log, name);
    this.functions = new OldFunctions(this.table, runtime, this.auditor);
    const overrides = (runtime.settings.overrides = new Map());
    for (const [replaced, entries] of this.table.overrides) overrides.set(replaced, this.override(entries));
  }

  rule(feature: string): Rule | undefined {
    if (!this.rules.has(feature)) {
      const entry = this.table.entryFor(feature);
      this.rules.set(
        feature,
        entry && {
          isAudited: this.auditor !== undefined,
          note: (span, details) => this.auditor?.note({ entry, subject: details?.subject }, span, details),
        },
      );
    }
    return this.rules.get(feature);
  }

  function(name: string, boxlang: Bif | undefined): Bif | undefined {
    return this.functions.function(name, boxlang);
  }

  component(name: string, boxlang: Component | undefined): Component | undefined {
    return this.functions.component(name, boxlang);
  }

  method(name: string, boxlang: Invoke): Invoke {
    this.members ??= new OldMembers(this.table, this.runtime, this.functions, this.auditor !== undefined);
    return this.members.method(name, boxlang);
  }

  operation(operator: string, operate: Operation): Operation {
    const { auditor } = this;
    if (!auditor) return operate;
    const what = ([left, right]: readonly Value[]): string => `${showAnswer(left)} ${operator} ${showAnswer(right)}`;
    return (left, right, frame) => {
      const run = (): Value => operate(left, right, frame);
      return auditor.operation({ inputs: [left, right], changesNothing: true, old: run, boxlang: run, what }, frame);
    };
  }

  statement<T>(node: Node, run: (frame: Frame) => T): (frame: Frame) => T {
    return this.auditor?.statement(node, run) ?? run;
  }

  /** While the stand-in runs it is absent, so that the function it replaces gives BoxLang's answer. */
  private override(entries: readonly Override[]): { standIn: unknown } {
    const replaced = entries[0].replaces as (first: unknown, second: unknown) => unknown;
    const standIn = (first: unknown, second: unknown): unknown => {
      override.standIn = undefined;
      try {
        for (const entry of entries as readonly Override<[unknown, unknown]>[]) {
          if (entry.when && !entry.when(first, second)) continue;
          return this.auditor ? auditCast(this.auditor, entry, [first, second]) : entry.run(first, second);
        }
        return replaced(first, second);
      } finally {
        override.standIn = standIn;
      }
    };
    const override = { standIn: standIn as unknown };
    return override;
  }
}

function auditCast(auditor: Auditor, entry: Override, args: unknown[]): unknown {
  return auditor.cast(
    {
      cause: () => ({ entry, subject: entry.as }),
      inputs: [],
      changesNothing: true,
      old: () => entry.run(...(args as never)),
      boxlang: () => entry.replaces(...(args as never)),
      what: () => `${args.filter(isShown).map(showAnswer).join(" and ")} ${entry.as}`,
    },
    args[0],
  );
}

/** A cast's options are not among its operands. */
function isShown(arg: unknown, index: number): boolean {
  return index === 0 || (index === 1 && arg !== undefined && arg?.constructor !== Object);
}
