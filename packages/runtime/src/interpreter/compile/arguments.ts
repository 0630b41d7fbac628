import type { Argument } from "@bx/parser";
import { BoxError } from "../../values/box-error";
import { tryArray } from "../../values/cast";
import { describeValue } from "../../values/describe";
import { ORDERED, PLAIN, Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import type { Frame } from "../frame";
import type { Evaluate, StaticScope } from "../unit";
import { compileExpression } from "./expressions";
import { isScopeName } from "./identifiers";
import { compileList } from "./literals";
import { Operand } from "./operand";
import { compileText } from "./text";

export interface CompiledArguments {
  /** The leading positional arguments, in a new array. */
  readonly positional: (frame: Frame) => Value[];
  /** The same, with a method's receiver before them. */
  readonly positionalAfter: (receiver: Value, frame: Frame) => Value[];
  /** Present when the call has more: evaluates the others, adding spread items to `positional`. */
  readonly named: ((frame: Frame, positional: Value[]) => Struct | undefined) | undefined;
}

/** Spreads an array as positions and a struct as names. Names that the call gave itself win. */
export function spreadArguments(collection: Value, positional: Value[], named: Struct): boolean {
  if (collection instanceof Struct) {
    for (const [key, value] of collection.entries()) if (!named.has(key)) named.set(key, value);
    return true;
  }
  const items = tryArray(collection);
  for (const item of items ?? []) positional.push(item);
  return items !== undefined;
}

function compilePositional(values: readonly Evaluate[]): Omit<CompiledArguments, "named"> {
  const positional = compileList(values);
  const [first, second] = values.map((value) => new Operand(value));
  const byCount: CompiledArguments["positionalAfter"][] = [
    (receiver) => [receiver],
    (receiver, frame) => [receiver, first.read(frame)],
    (receiver, frame) => [receiver, first.read(frame), second.read(frame)],
  ];
  return {
    positional,
    positionalAfter: byCount[values.length] ?? ((receiver, frame) => [receiver, ...positional(frame)]),
  };
}

/** `compileFirst` compiles the first argument where a function treats it specially. */
export function compileArguments(
  args: readonly Argument[],
  scope: StaticScope,
  compileFirst: (node: Argument["value"], scope: StaticScope) => Evaluate = compileExpression,
): CompiledArguments {
  const values = args.map((arg, index) => (index === 0 ? compileFirst : compileExpression)(arg.value, scope));
  const plainCount = args.findIndex((arg) => arg.spread || arg.name !== undefined);
  if (plainCount < 0) return { ...compilePositional(values), named: undefined };
  const others = args.slice(plainCount).map(({ name, spread, span }, index) => ({
    name: name === undefined ? undefined : compileText(name, scope),
    evaluate: values[plainCount + index],
    spread,
    span,
  }));
  // Arguments that are passed on take the order of the next function's parameters.
  const kind = args.some((arg) => isScopeName(arg.value, "arguments")) ? PLAIN : ORDERED;
  const names = args.slice(plainCount).map(({ name }) => name);
  if (names.every((name): name is string => typeof name === "string" && !/^argumentCollection$/i.test(name))) {
    const create = Struct.factory(names, kind);
    const namedValues = compileList(values.slice(plainCount));
    return { ...compilePositional(values.slice(0, plainCount)), named: (frame) => create(namedValues(frame)) };
  }
  return {
    ...compilePositional(values.slice(0, plainCount)),
    named(frame, positional) {
      const named = new Struct(kind);
      for (const { name, evaluate, spread, span } of others) {
        const key = name?.(frame);
        const value = evaluate(frame);
        if (key === undefined && !spread) positional.push(value);
        else if (key !== undefined && key.toLowerCase() !== "argumentcollection") named.set(key, value);
        else if (!spreadArguments(value, positional, named)) {
          frame.span = span;
          if (key === undefined) throw new BoxError(`Cannot spread ${describeValue(value)} into arguments.`);
          named.set(key, value);
        }
      }
      return named.size > 0 ? named : undefined;
    },
  };
}
