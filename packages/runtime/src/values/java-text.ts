// How Java writes and hashes values, for `toString()` and `hashCode()`.
import { tryText } from "./cast";
import { javaClassOf } from "./describe";
import { displayText } from "./display";
import { Query } from "./query";
import { Struct } from "./struct";
import { BoxObject, type Value } from "./value";

/** Java's `trim`, which removes spaces and control characters but no other white space. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

const identities = new WeakMap<object, number>();

/** A number that stays with an object for its life. */
export function identityHashCode(value: Value): number {
  if (typeof value !== "object" || value === null) return javaHashCode(value);
  let identity = identities.get(value);
  if (identity === undefined) identities.set(value, (identity = Math.floor(Math.random() * 0x7fffffff)));
  return identity;
}

/** `open` holds the arrays being written, which may contain themselves. */
export function javaToString(value: Value, open?: readonly Value[]): string {
  if (value === null) return "null";
  if (Array.isArray(value)) {
    if (open?.includes(value)) return "(this Collection)";
    const inside = [...(open ?? []), value];
    return `[${value.map((item) => javaToString(item, inside)).join(", ")}]`;
  }
  if (value instanceof Struct || value instanceof Query) return displayText(value);
  return tryText(value) ?? `${javaClassOf(value)}@${identityHashCode(value).toString(16)}`;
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
  if (value instanceof BoxObject && !value.equals) return identityHashCode(value);
  const text = tryText(value) ?? javaClassOf(value);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}
