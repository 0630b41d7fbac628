// Reading and writing `value.name` and `value[ key ]` for every kind of value. Readers give `undefined` for a miss.
import { growRows, itemFor } from "../values/array-dimensions";
import { BoxError } from "../values/box-error";
import { checkModifiable, toDouble, tryArray, tryInteger, tryStruct, tryText } from "../values/cast";
import { describeValue, typeNameOf } from "../values/describe";
import { displayText } from "../values/display";
import { javaToString } from "../values/java-text";
import { Query } from "../values/query";
import { Struct } from "../values/struct";
import { didYouMean } from "../values/suggest";
import { BoxObject, type Value } from "../values/value";
import { ColumnCells, missingRow } from "./column-cells";
import type { Frame } from "./frame";
import { BoxMeta } from "./metadata";

/** Padding an array up to a wild index would exhaust memory before any error could be shown. */
const LONGEST_ARRAY = 100_000_000;
const MOST_KEYS_LISTED = 12;

function itemAt(sequence: Value[] | string | Uint8Array, key: Value): Value | undefined {
  const position = key === null ? undefined : tryInteger(key);
  if (position === undefined) {
    const isLength = typeof key === "string" && typeof sequence !== "string" && key.toLowerCase() === "length";
    return isLength ? sequence.length : undefined;
  }
  const item = position === 0 ? undefined : sequence.at(position > 0 ? position - 1 : position);
  return sequence instanceof Uint8Array && typeof item === "number" ? (item << 24) >> 24 : item;
}

/** Any value but null can be a key. */
function keyText(key: Value): string {
  if (key === null) throw new BoxError("Null cannot be a key.");
  return tryText(key) ?? javaToString(key);
}

export function getProperty(target: Value, name: string, frame: Frame): Value | undefined {
  let value: Value | undefined;
  if (target instanceof Struct) value = target.get(name);
  if (value === undefined && target instanceof BoxObject) value = target.getProperty?.(name, frame);
  else if (Array.isArray(target) || typeof target === "string" || target instanceof Uint8Array) {
    value = itemAt(target, name);
  }
  return value === undefined && target !== null && name.toLowerCase() === "$bx" ? new BoxMeta(target) : value;
}

export function getIndex(target: Value, key: Value, frame: Frame): Value | undefined {
  if (Array.isArray(target) && (tryInteger(key) ?? 0) > target.length)
    growRows(target, Math.min(tryInteger(key) ?? 0, LONGEST_ARRAY));
  if (typeof key === "number" && (Array.isArray(target) || typeof target === "string")) return itemAt(target, key);
  if (target instanceof BoxObject && target.getIndex) return target.getIndex(key, frame);
  return getProperty(target, keyText(key), frame);
}

function setItem(array: Value[], key: Value, value: Value): void {
  const position = key === null ? undefined : tryInteger(key);
  if (position === undefined || position < 1 || position > LONGEST_ARRAY) {
    throw new BoxError(`Cannot set array position ${describeValue(key)}: positions are whole numbers from 1.`);
  }
  checkModifiable(array);
  if (array.length < position - 1) growRows(array, position - 1);
  while (array.length < position - 1) array.push(null);
  array[position - 1] = itemFor(array, value);
}

function setByte(bytes: Uint8Array, key: Value, value: Value): void {
  const position = key === null ? undefined : tryInteger(key);
  if (position === undefined || position < 1 || position > bytes.length)
    throw new BoxError(
      `Cannot set position ${describeValue(key)} of a binary of length ${bytes.length}. Positions count from 1.`,
    );
  bytes[position - 1] = toDouble(value);
}

export function setProperty(target: Value, name: string, value: Value, frame: Frame): void {
  if (target instanceof Struct) target.set(name, value);
  else if (target instanceof BoxObject && target.setProperty) target.setProperty(name, value, frame);
  else if (Array.isArray(target)) setItem(target, name, value);
  else throw new BoxError(`Cannot set the key [${name}] on ${describeValue(target)}, which is not a struct.`);
}

export function setIndex(target: Value, key: Value, value: Value, frame: Frame): void {
  if (Array.isArray(target)) setItem(target, key, value);
  else if (target instanceof BoxObject && target.setIndex) target.setIndex(key, value, frame);
  else if (target instanceof Uint8Array) setByte(target, key, value);
  else setProperty(target, keyText(key), value, frame);
}

export function missingKey(target: Value, key: Value): BoxError {
  if (target instanceof ColumnCells) return missingRow(target.query, key);
  const name = displayText(key);
  if (target === null) return new BoxError(`Cannot read the key [${name}] of null.`);
  if ((Array.isArray(target) || typeof target === "string") && tryInteger(key) !== undefined) {
    const what = `${Array.isArray(target) ? "an array" : "a string"} of length ${target.length}`;
    return new BoxError(`Index [${name}] is out of bounds for ${what}. Positions count from 1.`);
  }
  if (typeNameOf(target) === "xml" && tryInteger(key) !== undefined) {
    return new BoxError(
      `Index [${name}] out of bounds. There were only ${tryArray(target)?.length} children of that name.`,
    );
  }
  const keys = target instanceof Query ? target.columnNames : tryStruct(target)?.keys();
  const details = { javaClass: "KeyNotFoundException" };
  if (!keys) return new BoxError(`The key [${name}] was not found in ${describeValue(target)}.`, details);
  const listed = keys.slice(0, MOST_KEYS_LISTED).join(", ") + (keys.length > MOST_KEYS_LISTED ? ", …" : "");
  const hint = didYouMean(name, keys) || (keys.length ? ` Its keys are: ${listed}.` : " It is empty.");
  return new BoxError(`The key [${name}] was not found in the ${typeNameOf(target)}.${hint}`, details);
}
