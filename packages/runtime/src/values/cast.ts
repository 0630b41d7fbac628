// Each `tryX` gives `undefined` where its `toX` throws.
import { asBuffer } from "./charset";
import { BoxError, unmodifiableError } from "./box-error";
import { tryDate } from "./date-cast";
import type { DateTime } from "./date-time";
import { describeValue, withArticle } from "./describe";
import { asDouble, isDecimal, isNumber, numberToText, type Numeric, parseNumber } from "./number";
import { Query } from "./query";
import { overrideOf, settings } from "./settings";
import { Struct } from "./struct";
import { BoxObject, type Value } from "./value";

export function castError(value: Value, type: string): BoxError {
  return new BoxError(`Can't cast ${describeValue(value)} to ${withArticle(type)}.`, { type: "BoxCastException" });
}

function failCast(value: Value, type: string): never {
  throw castError(value, type);
}

/** Null is not text here; `toText` makes it "". */
export function tryText(value: Value): string | undefined {
  if (typeof value === "string") return value;
  if (isNumber(value)) return numberToText(value);
  if (typeof value === "boolean") return String(value);
  if (value instanceof BoxObject) return value.asText?.();
  if (value instanceof Uint8Array) return asBuffer(value).toString();
  return undefined;
}

export function toText(value: Value): string {
  if (typeof value === "string") return value;
  return value === null ? "" : (tryText(value) ?? failCast(value, "string"));
}

/** True for "yes" and "true", false for "no" and "false". */
export function parseBooleanWord(text: string): boolean | undefined {
  if (text.length > 32) return undefined;
  const word = text.trim().toLowerCase();
  return word === "true" || word === "yes" ? true : word === "false" || word === "no" ? false : undefined;
}

/** Numbers, numeric text and null. Booleans count only in CFML compatibility. */
export function tryNumeric(value: Value): Numeric | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "string") {
    const number = parseNumber(value);
    if (number !== undefined || !settings.compat) return number;
    const truth = parseBooleanWord(value);
    return truth === undefined ? undefined : Number(truth);
  }
  if (value === null) return 0;
  if (typeof value === "boolean") return settings.compat ? Number(value) : undefined;
  return isDecimal(value) ? value : undefined;
}

/** As `tryNumeric`, and dates and time spans as days. */
export function tryOperand(value: Value): Numeric | undefined {
  return value instanceof BoxObject ? value.asNumber?.() : tryNumeric(value);
}

export function toNumeric(value: Value): Numeric {
  if (typeof value === "number") return value;
  const old = overrideOf(toNumeric);
  if (old) return old(value);
  return tryOperand(value) ?? failCast(value, "number");
}

export function tryDouble(value: Value): number | undefined {
  if (typeof value === "number") return value;
  const number = typeof value === "boolean" ? Number(value) : tryNumeric(value);
  return number === undefined ? undefined : asDouble(number);
}

export function toDouble(value: Value): number {
  return tryDouble(value) ?? asDouble(toNumeric(value));
}

/** Declines a fraction. */
export function tryInteger(value: Value): number | undefined {
  if (Number.isInteger(value)) return value as number;
  const old = overrideOf(tryInteger);
  if (old) return old(value);
  const double = tryDouble(value);
  return Number.isInteger(double) ? double : undefined;
}

export function toInteger(value: Value): number {
  return tryInteger(value) ?? failCast(value, "whole number");
}

/** Simple values only. `tryBoolean` also takes null and collections. */
export function trySimpleBoolean(value: Value): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (isNumber(value)) return typeof value === "number" ? value !== 0 : !value.isZero();
  if (typeof value !== "string") return undefined;
  const word = parseBooleanWord(value);
  if (word !== undefined) return word;
  const number = parseNumber(value);
  return number === undefined ? undefined : number !== 0;
}

export function tryBoolean(value: Value): boolean | undefined {
  if (value === null) return false;
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Struct) return value.size > 0;
  if (value instanceof Query) return value.rows.length > 0;
  return trySimpleBoolean(value);
}

export function toBoolean(value: Value): boolean {
  return typeof value === "boolean" ? value : (tryBoolean(value) ?? failCast(value, "boolean"));
}

export function tryArray(value: Value): Value[] | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof BoxObject) return value.asArray?.();
  // Java's bytes are signed.
  return value instanceof Uint8Array ? Array.from(value, (byte) => (byte << 24) >> 24) : undefined;
}

export function toArray(value: Value): Value[] {
  return tryArray(value) ?? failCast(value, "array");
}

export function checkModifiable(array: Value[]): Value[] {
  if (!Object.isFrozen(array)) return array;
  throw unmodifiableError("array");
}

/** Structs, and objects that have a struct view, such as a class instance's public scope. */
export function tryStruct(value: Value): Struct | undefined {
  if (value instanceof Struct) return value;
  return value instanceof BoxObject ? value.asStruct?.() : undefined;
}

export function toStruct(value: Value): Struct {
  return tryStruct(value) ?? failCast(value, "struct");
}

export function toDate(value: Value): DateTime {
  return tryDate(value) ?? failCast(value, "date");
}
