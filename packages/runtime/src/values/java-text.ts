// How Java writes and hashes values, for `toString()` and `hashCode()`.
import { tryText } from "./cast";
import { javaClassOf } from "./describe";
import { Query } from "./query";
import { Struct } from "./struct";
import type { Value } from "./value";

/** Java's `trim`, which removes spaces and control characters but no other white space. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

function indent(text: string): string {
  return text.replace(/^/gm, "  ");
}

/** One item or key to a line. `open` holds the collections being written, which may contain themselves. */
function outline(value: Value, open: readonly Value[]): string {
  if (value === null) return "[null]";
  if (open.includes(value)) return "<recursive reference>";
  const inner = (item: Value): string => outline(item, [...open, value]);
  if (Array.isArray(value)) return `[\n  ${value.map((item) => indent(inner(item))).join(",\n")}\n]`;
  if (value instanceof Query) {
    return `[\n${value.rows.map((_, index) => `  ${inner(value.rowAsStruct(index))}`).join(",\n")}\n]`;
  }
  if (!(value instanceof Struct)) return tryText(value) ?? javaClassOf(value);
  const lines = value
    .entries()
    .map(([key, item]) => `${key} : ${typeof item === "string" ? `"${item.replaceAll('"', '\\"')}"` : inner(item)}`);
  return lines.length === 0 ? "{}" : `{\n${indent(lines.join(",\n"))}\n}`;
}

export function javaToString(value: Value, open: readonly Value[] = []): string {
  if (value === null) return "null";
  if (!Array.isArray(value) || open.includes(value)) return outline(value, open);
  return `[${value.map((item) => javaToString(item, [...open, value])).join(", ")}]`;
}

export function javaHashCode(value: Value, open: readonly Value[] = []): number {
  if (value === null || open.includes(value)) return 0;
  if (typeof value === "boolean") return value ? 1231 : 1237;
  if (typeof value === "number" && (value | 0) === value) return value;
  const inner = (item: Value): number => javaHashCode(item, [...open, value]);
  if (Array.isArray(value)) return value.reduce<number>((hash, item) => (Math.imul(hash, 31) + inner(item)) | 0, 1);
  if (value instanceof Struct) {
    return value.entries().reduce((hash, [key, item]) => (hash + (inner(value.fold(key)) ^ inner(item))) | 0, 0);
  }
  const text = tryText(value) ?? javaClassOf(value);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}
