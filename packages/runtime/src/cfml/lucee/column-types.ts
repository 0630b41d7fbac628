// Lucee never casts a cell. Instead a column's type follows what it holds.
import { parseBooleanWord, toText, tryNumeric, trySimpleBoolean, tryText } from "../../values/cast";
import { compareText } from "../../values/compare";
import { tryDate } from "../../values/date-cast";
import { DateTime } from "../../values/date-time";
import { isTextColumnType, type Query } from "../../values/query";
import type { Value } from "../../values/value";

const isBlank = (value: Value): boolean => value === null || value === "";

function typeOfValue(value: Value): string {
  if (typeof value === "boolean") return "boolean";
  if (value instanceof DateTime) return "timestamp";
  if (tryNumeric(value) !== undefined) return "double";
  if (typeof value !== "string") return "object";
  return parseBooleanWord(value) !== undefined ? "boolean" : tryDate(value) ? "timestamp" : "varchar";
}

function fits(value: Value, type: string): boolean {
  if (/^(integer|bigint|double|decimal)$/.test(type))
    return typeof value === "number" || tryNumeric(value) !== undefined;
  if (type === "bit" || type === "boolean") return trySimpleBoolean(value) !== undefined;
  return !/^(date|time|timestamp)$/.test(type) || tryDate(value) !== undefined;
}

export function heldTypeOf({ columns, rows }: Query, column: number): string {
  const declared = columns[column].type;
  if (isTextColumnType(declared)) return declared;
  let type = declared === "object" ? undefined : declared;
  for (const { [column]: value } of rows) {
    if (isBlank(value)) continue;
    type ??= typeOfValue(value);
    if (!fits(value, type)) type = "varchar";
    if (type === "object" || (type === "varchar" && tryText(value) === undefined)) return "object";
  }
  return type ?? declared;
}

/** By character code, so capitals come first. */
export function compareExactText(left: Value, right: Value): number {
  return compareText(toText(left), toText(right), true);
}
