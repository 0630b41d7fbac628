import type { ArrayLiteral, NumberLiteral, Spread, StructEntry, StructLiteral } from "@bx/parser";
import { BoxError } from "../../values/box-error";
import { toText, tryArray } from "../../values/cast";
import { describeValue } from "../../values/describe";
import { parseNumber } from "../../values/number";
import { ORDERED, PLAIN, Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import type { Frame } from "../frame";
import type { Evaluate, StaticScope } from "../unit";
import { compileExpression } from "./expressions";
import { compileConstant, Operand } from "./operand";

export function compileNumber({ text }: NumberLiteral): Evaluate {
  return compileConstant(parseNumber(text) ?? Number(text));
}

/** Evaluates each expression into a new array. */
export function compileList(items: readonly Evaluate[]): (frame: Frame) => Value[] {
  const operands = items.map((item) => new Operand(item));
  const [first, second, third, fourth] = operands;
  if (items.length === 0) return () => [];
  if (items.length === 1) return (frame) => [first.read(frame)];
  if (items.length === 2) return (frame) => [first.read(frame), second.read(frame)];
  if (items.length === 3) return (frame) => [first.read(frame), second.read(frame), third.read(frame)];
  if (items.length === 4)
    return (frame) => [first.read(frame), second.read(frame), third.read(frame), fourth.read(frame)];
  return (frame) => operands.map((operand) => operand.read(frame));
}

function cannotSpread(value: Value, into: string): BoxError {
  return new BoxError(`Cannot spread ${describeValue(value)} into ${into} literal.`);
}

function spreadIntoStruct(struct: Struct, value: Value): void {
  const entries =
    value instanceof Struct
      ? value.entries()
      : tryArray(value)?.map((item, index) => [String(index + 1), item] as const);
  if (!entries) throw cannotSpread(value, "a struct");
  for (const [key, item] of entries) struct.set(key, item);
}

export function compileArray(node: ArrayLiteral, scope: StaticScope): Evaluate {
  const isSpread = node.items.map((item) => item.kind === "Spread");
  const list = compileList(
    node.items.map((item) => compileExpression(item.kind === "Spread" ? item.value : item, scope)),
  );
  if (!isSpread.includes(true)) return list;
  const mayBeStruct = !isSpread.includes(false);
  return (frame) => {
    const values = list(frame);
    frame.span = node.span;
    if (mayBeStruct && values.every((value) => value instanceof Struct)) {
      const struct = new Struct(ORDERED);
      for (const value of values) spreadIntoStruct(struct, value);
      return struct;
    }
    return values.flatMap((value, index) => {
      const items = isSpread[index] ? tryArray(value) : [value];
      if (!items) throw cannotSpread(value, "an array");
      return items;
    });
  };
}

/** The key that a name without quotes stands for. */
export function bareKey(name: string, scope: StaticScope): string {
  return scope.isNameInText ? name : scope.unit.rules.bareKey(name);
}

function fixedKey(entry: StructEntry | Spread, scope: StaticScope): string | undefined {
  if (entry.kind === "Spread" || entry.key.kind !== "String") return undefined;
  return entry.quoted ? entry.key.value : bareKey(entry.key.value, scope);
}

function compileEntry(entry: StructEntry | Spread, scope: StaticScope): (frame: Frame, struct: Struct) => void {
  const evaluateValue = compileExpression(entry.value, scope);
  const fixed = fixedKey(entry, scope);
  const evaluateKey =
    entry.kind === "Spread" || fixed !== undefined ? () => fixed : compileExpression(entry.key, scope);
  return (frame, struct) => {
    const key = evaluateKey(frame);
    const value = evaluateValue(frame);
    frame.span = entry.span;
    if (key === undefined) spreadIntoStruct(struct, value);
    else struct.set(toText(key), value);
  };
}

export function compileStruct(node: StructLiteral, scope: StaticScope): Evaluate {
  const kind = node.ordered ? ORDERED : PLAIN;
  const keys = node.entries.map((entry) => fixedKey(entry, scope));
  if (keys.length === 0) return () => new Struct(kind);
  if (keys.every((key) => key !== undefined)) {
    const create = Struct.factory(keys, kind);
    const values = compileList(node.entries.map((entry) => compileExpression(entry.value, scope)));
    return (frame) => create(values(frame));
  }
  const entries = node.entries.map((entry) => compileEntry(entry, scope));
  return (frame) => {
    const struct = new Struct(kind);
    for (const addEntry of entries) addEntry(frame, struct);
    return struct;
  };
}
