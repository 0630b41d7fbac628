import type { Dialect, Span } from "@bx/parser";
import type { Context } from "../modules/context";
import type { BoxError, CallSite } from "../values/box-error";
import type { Query } from "../values/query";
import type { Scope } from "../values/scope";
import type { Struct } from "../values/struct";
import type { Value } from "../values/value";
import type { BoxClass } from "./box-class";
import { assignPath, evaluateSource, lookupPath } from "./dynamic-code";
import { CallArguments, LocalScope } from "./function-scopes";
import type { Instance } from "./instance";
import type { Interpreter } from "./interpreter";
import { callMethod } from "./method-call";
import type { Routine } from "./routine";
import type { Unit } from "./unit";

/** What `this`, `variables` and `static` belong to. A class stands here in its static code. */
export type Owner = Instance | BoxClass;

/** The variable of a `catch` clause, which exists only inside it. */
export interface Caught {
  readonly names: readonly string[];
  readonly error: BoxError;
  value: Value;
  readonly enclosing: Caught | undefined;
}

const NO_SLOTS: (Value | undefined)[] = [];

/** One running function call, file or class body. */
export class Frame implements Context {
  readonly runtime: Interpreter;
  readonly depth: number;
  /** The function that is running in this frame itself. */
  routine: Routine | undefined = undefined;
  calledName = "";
  locals = NO_SLOTS;
  args = NO_SLOTS;
  localScope: Scope | undefined = undefined;
  argumentsScope: CallArguments | undefined = undefined;
  caught: Caught | undefined = undefined;
  /** The queries being looped over here, innermost last. */
  queries: Query[] | undefined = undefined;
  /** The code that is running. Set before anything that can fail. */
  span: Span | undefined = undefined;
  result: Value = null;

  constructor(
    readonly unit: Unit,
    readonly caller: Frame | undefined,
    /** Where an unqualified name is sought next: the includer, a plain function's caller, a closure's birthplace. */
    readonly outer: Frame | undefined,
    readonly variables: Struct,
    readonly owner: Owner | undefined,
  ) {
    this.runtime = unit.runtime;
    this.depth = caller === undefined ? 0 : caller.depth + 1;
  }

  get dialect(): Dialect {
    return this.unit.dialect;
  }

  get path(): string {
    return this.unit.path;
  }

  /** The function call that this code is part of. An included file is part of its includer's. */
  get activation(): Frame | undefined {
    return this.routine ? this : this.outer?.activation;
  }

  getLocalScope(): Scope | undefined {
    const call = this.activation;
    return call?.routine && (call.localScope ??= new LocalScope("local", call.routine.locals, call.locals));
  }

  getArgumentsScope(): CallArguments | undefined {
    const call = this.activation;
    return call?.routine && (call.argumentsScope ??= new CallArguments(call.routine.params, call.args));
  }

  lookup(path: string): Value | undefined {
    return lookupPath(this, path);
  }

  assign(path: string, value: Value): void {
    assignPath(this, path, value);
  }

  evaluate(source: string): Value {
    return evaluateSource(this, source);
  }

  callMethod(target: Value, name: string, positional: Value[], named?: Struct): Value {
    return callMethod(target, name, name.toLowerCase(), positional, named, this);
  }

  callStack(): CallSite[] {
    return callSitesFrom(this);
  }
}

function callSitesFrom(innermost: Frame): CallSite[] {
  const sites: CallSite[] = [];
  for (let frame: Frame | undefined = innermost; frame; frame = frame.caller) {
    if (frame.span) sites.push({ functionName: frame.routine?.name, span: frame.span });
  }
  return sites;
}

/** Every context is a frame; the language's own BIFs and components need more of it than `Context` shows. */
export function frameOf(context: Context): Frame {
  return context as Frame;
}
