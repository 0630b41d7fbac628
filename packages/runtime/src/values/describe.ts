import { arrayKindOf } from "./array-dimensions";
import { isNumber, numberToText } from "./number";
import { BoxObject, type Value } from "./value";

const LONGEST_QUOTE = 60;

/** "null", "boolean", "string", "numeric", "array", "binary", or an object's own name. */
export function typeNameOf(value: Value): string {
  if (typeof value === "string") return "string";
  if (value instanceof BoxObject) return value.typeName;
  if (Array.isArray(value)) return "array";
  if (isNumber(value)) return "numeric";
  if (value === null) return "null";
  return typeof value === "boolean" ? "boolean" : "binary";
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** How a message refers to a value: `[apple]`, `null`, `an array`. */
export function describeValue(value: Value): string {
  if (value === null) return "null";
  if (typeof value === "boolean") return `[${value}]`;
  if (isNumber(value)) return `[${numberToText(value)}]`;
  if (typeof value !== "string") return withArticle(typeNameOf(value));
  return `[${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}]`;
}

/** What `getClass().getName()` answers. */
export function javaClassOf(value: NonNullable<Value>): string {
  if (value instanceof BoxObject) return value.javaClass;
  if (typeof value === "string") return "java.lang.String";
  if (typeof value === "boolean") return "java.lang.Boolean";
  if (value instanceof Uint8Array) return "[B";
  if (Array.isArray(value)) {
    const name = Object.isFrozen(value) ? "unmodifiable.UnmodifiableArray" : "Array";
    return arrayKindOf(value).javaClass ?? `ortus.boxlang.runtime.types.${name}`;
  }
  if (typeof value !== "number" || !Number.isSafeInteger(value)) return "java.math.BigDecimal";
  return (value | 0) === value ? "java.lang.Integer" : "java.lang.Long";
}
