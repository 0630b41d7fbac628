import { BoxError } from "../values/box-error";
import type { FunctionKind } from "../values/function";
import type { Struct } from "../values/struct";
import type { Value } from "../values/value";
import { locate } from "./exceptions";
import { type Caught, Frame, type Owner } from "./frame";
import { functionMetadata } from "./metadata";
import type { Routine } from "./routine";
import { ScriptFunction } from "./script-function";

/** Deep enough for any honest recursion, and reached long before memory runs out. */
const DEEPEST_CALL = 10_000;

export function checkDepth(frame: Frame): void {
  if (frame.depth > DEEPEST_CALL) throw stackOverflow();
}

export function stackOverflow(): BoxError {
  return new BoxError("Stack overflow: calls or values are nested too deeply. Look for recursion that never ends.", {
    javaClass: "java.lang.StackOverflowError",
  });
}

/** A function, closure or lambda written in a script. */
export class UserFunction extends ScriptFunction {
  private readonly caught: Caught | undefined;

  /** Only a closure has a `birthplace`. */
  constructor(
    readonly routine: Routine,
    readonly birthplace?: Frame,
  ) {
    super();
    this.caught = birthplace?.caught;
  }

  get name(): string {
    return this.routine.name;
  }

  get kind(): FunctionKind {
    return this.routine.kind;
  }

  metadata(): Struct {
    return functionMetadata(this.routine);
  }

  invoke(
    positional: Value[],
    named: Struct | undefined,
    caller: Frame,
    owner: Owner | undefined,
    calledName: string,
  ): Value {
    const { routine } = this;
    const body = routine.body ?? routine.compile();
    const frame = this.createFrame(caller, owner);
    const { runtime } = frame;
    frame.routine = routine;
    frame.calledName = calledName;
    frame.args = positional;
    frame.locals = routine.emptyLocals.slice();
    checkDepth(frame);
    if (--runtime.stepsToPoll < 0) runtime.poll();
    if (named !== undefined) routine.placeNamed(frame, named);
    routine.completeArguments(frame);
    if (routine.isSilent) runtime.output.beginCapture();
    try {
      body(frame);
      return routine.castResult(frame);
    } catch (error) {
      throw locate(error, frame);
    } finally {
      if (routine.isSilent) runtime.output.endCapture();
    }
  }

  private createFrame(caller: Frame, owner: Owner | undefined): Frame {
    const { birthplace } = this;
    const { unit, kind } = this.routine;
    const { runtime } = unit;
    let outer = birthplace;
    let variables: Struct = runtime.noVariables;
    if (birthplace !== undefined) {
      variables = birthplace.variables;
      owner = birthplace.owner;
    } else if (kind === "lambda") {
      owner = undefined;
    } else if (owner !== undefined) {
      variables = owner.variables;
    } else {
      outer = caller;
      variables = caller.variables === runtime.noVariables ? runtime.variables : caller.variables;
    }
    // V8 inlines the constructor only if it is called in one place.
    const frame = new Frame(unit, caller, outer, variables, owner);
    frame.caught = this.caught;
    return frame;
  }
}
