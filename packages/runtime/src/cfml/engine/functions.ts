import { type Frame, frameOf } from "../../interpreter/frame";
import { type Bif, type BifCall, callBif } from "../../modules/bif";
import { bindArguments } from "../../modules/bind";
import type { Completion, Component } from "../../modules/component";
import type { Environment } from "../../modules/environment";
import { others } from "../../modules/params";
import { DateTime } from "../../values/date-time";
import { memoize, memoizeWeakly } from "../../values/memoize";
import { isNumber } from "../../values/number";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import { showCall } from "./answers";
import type { Auditor, Cause } from "./auditor";
import { type Base, OldCall, withPositionalCall } from "./old-call";
import { repeatableFunctions } from "./replay";
import type { DifferenceTable, Variant } from "./table";

/** A call as the audit sees it. A member's receiver is its first argument. */
export interface AuditedCall {
  readonly subject: string;
  readonly call: OldCall | undefined;
  readonly variants: readonly Variant[];
  /** The family of BoxLang's version, where that may be repeated. */
  readonly family: string | undefined;
  readonly positional: readonly Value[];
  readonly named: Struct | undefined;
  old(): Value;
  /** Absent where BoxLang has nothing of the name. */
  readonly boxlang: ((positional: Value[], named: Struct | undefined) => Value | undefined) | undefined;
  show(positional: readonly Value[], named: Struct | undefined): string;
}

function isSimple(value: Value): boolean {
  return typeof value !== "object" || value === null || isNumber(value) || value instanceof DateTime;
}

/** The old engine's functions and components. */
export class OldFunctions {
  private repeatable: Map<string, string> | undefined = undefined;
  private readonly functionOver = memoizeWeakly((base: Bif) => memoize((name: string) => this.build(name, base)));

  constructor(
    private readonly table: DifferenceTable,
    private readonly runtime: Environment,
    private readonly auditor: Auditor | undefined,
  ) {}

  variantsOf(name: string, form: "function" | "member"): Variant[] {
    return this.table.variants.get(name.toLowerCase())?.filter(({ change }) => (change.form ?? form) === form) ?? [];
  }

  familyOf(bif: Bif | undefined): string | undefined {
    if (!this.auditor || !bif) return undefined;
    return (this.repeatable ??= repeatableFunctions(this.runtime.registry.modules)).get(bif.name);
  }

  /** The old engine's declaration, whose `run` is not to be used. */
  signatureOf(variants: readonly Variant[], base: Bif | undefined): Bif | undefined {
    const own = variants.find(({ change }) => change.params);
    if (own?.declared) return own.declared as Bif;
    return base && own ? { ...base, params: own.change.params ?? [], arrange: undefined, refusal: undefined } : base;
  }

  /** `undefined` when the table has no say in this call. */
  callOf(signature: Bif, variants: readonly Variant[], named: Struct | undefined): OldCall | undefined {
    const hasSay = variants.some(({ change }) => named || !change.onlyNamed);
    return hasSay ? new OldCall(signature, variants) : undefined;
  }

  /** Runs the table's version, with no audit. */
  run(
    call: OldCall,
    signature: Bif,
    base: Bif | undefined,
    positional: readonly Value[],
    named: Struct | undefined,
    frame: Frame,
  ): Value {
    const arranged = signature.arrange?.(positional) ?? positional;
    const original: Base = (values, names) =>
      callBif(base as Bif, values === arranged ? positional : values, names, frame);
    const result = call.run(arranged, named, frame, original);
    if (signature.external) frame.runtime.typedFormulas.forget(result);
    return result;
  }

  function(name: string, base: Bif | undefined): Bif | undefined {
    return base ? this.functionOver(base)(name) : this.build(name, base);
  }

  private build(name: string, base: Bif | undefined): Bif | undefined {
    const variants = this.variantsOf(name, "function");
    const signature = this.signatureOf(variants, base);
    const family = this.familyOf(base);
    if (!signature || (variants.length === 0 && !family)) return base;
    const subject = variants[0]?.name ?? signature.name;
    const anyCall: BifCall = (positional, named, context) => {
      const frame = frameOf(context);
      const call = this.callOf(signature, variants, named);
      const old = (): Value =>
        call
          ? this.run(call, signature, base, positional, named, frame)
          : callBif(base ?? signature, positional, named, frame);
      if (!this.auditor) return old();
      const boxlang =
        base && !base.refusal ? (values: Value[], names?: Struct) => callBif(base, values, names, frame) : undefined;
      const show = (values: readonly Value[], names?: Struct): string => showCall(subject, values, names);
      return this.audit({ subject, call, variants, family, positional, named, old, boxlang, show }, frame);
    };
    return { ...signature, call: this.auditor ? anyCall : withPositionalCall(anyCall, signature, variants, base) };
  }

  component(name: string, base: Component | undefined): Component | undefined {
    const variants = this.variantsOf(`cf${name}`, "function");
    const own = variants.find(({ change }) => change.params);
    const declared = (own?.declared as Component | undefined) ?? base;
    if (!declared || variants.length === 0) return base;
    const signature = { ...declared, params: own?.change.params ?? declared.params };
    const subject = variants[0].name;
    return {
      ...declared,
      params: [others("attributes")],
      run: ({ attributes: named }: { attributes: Struct }, context, body) => {
        const frame = frameOf(context);
        const call = new OldCall(signature, variants);
        // A component gives a jump where a function gives a value.
        const original: Base = (values, names) =>
          (base?.run(bindArguments(base, values, names, frame) as never, frame, body) ?? null) as Value;
        const old = (): Value => call.run([], named, frame, original, body);
        const boxlang = base && !base.refusal ? () => null : undefined;
        const audited = { subject, call, variants, family: undefined, positional: [], named, old, boxlang };
        return (this.audit({ ...audited, show: () => subject }, frame, false) ?? undefined) as Completion;
      },
    };
  }

  audit(audited: AuditedCall, frame: Frame, isFunction = true): Value {
    const { auditor } = this;
    if (!auditor) return audited.old();
    const { subject, call, variants, family, positional, named, boxlang } = audited;
    const cause = (): Cause | undefined => call?.explanation && { entry: call.explanation.change, subject };
    const changesNothing = call !== undefined && variants.every(({ change }) => change.effects === "none");
    const isRepeatable =
      isFunction &&
      (family !== undefined || changesNothing) &&
      !variants.some(({ change }) => change.effects === "outside" || change.differs);
    if (!boxlang || !isRepeatable) return this.noteAfter(audited, frame, auditor, isFunction);

    const names = named?.keys() ?? [];
    const inputs = [...positional, ...(named?.values() ?? [])];
    const split = (values: readonly Value[]): [Value[], Struct | undefined] => [
      values.slice(0, positional.length),
      named && Struct.from(names.map((key, index) => [key, values[positional.length + index]])),
    ];
    return auditor.operation(
      {
        cause: call && cause,
        inputs,
        changesNothing: changesNothing || family === "reader" || (!call && inputs.every(isSimple)),
        old: audited.old,
        boxlang: (copies) => boxlang(...split(copies)),
        what: (values) => audited.show(...split(values)),
      },
      frame,
    );
  }

  /** For a call that cannot be repeated: its entry judges it. */
  private noteAfter(audited: AuditedCall, frame: Frame, auditor: Auditor, isFunction: boolean): Value {
    const { subject, call, positional, named } = audited;
    const { span } = frame;
    const result = audited.old();
    const entry = call?.explanation?.change;
    if (!entry) return result;
    const what = (): string => audited.show(positional, named);
    const verdict = auditor.quietly(
      () => entry.differs?.(call.args as never, result, frame, named !== undefined) ?? true,
    );
    if (verdict === false) return result;
    const refusal = isFunction ? { refused: true, old: result } : { refused: true };
    const details = verdict !== true ? verdict : audited.boxlang ? {} : refusal;
    auditor.note({ entry, subject }, span, details, what);
    return result;
  }
}
