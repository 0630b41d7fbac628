import {
  BoxFunction,
  displayText,
  equals,
  isNumber,
  Query,
  Struct,
  tryText,
  typeNameOf,
  type Value,
} from "@bx/runtime";

const LONGEST_SHOWN = 300;

/** Where two values first differ, such as `[ 2 ].total`, or `undefined` when they are equal as TestBox judges it. */
export function firstDifference(
  left: Value,
  right: Value,
  caseSensitive: boolean,
  enclosing: readonly Value[] = [],
): string | undefined {
  if (left === right || enclosing.includes(left)) return undefined;
  const within = (steps: Iterable<readonly [string, Value | undefined, Value | undefined]>): string | undefined => {
    for (const [step, first, second] of steps) {
      const rest =
        first === undefined || second === undefined
          ? ""
          : firstDifference(first, second, caseSensitive, [...enclosing, left]);
      if (rest !== undefined) return step + rest;
    }
    return undefined;
  };
  if (left instanceof Query && right instanceof Query) {
    const columnsOf = (query: Query): string =>
      query.columnNames
        .map((name) => name.toLowerCase())
        .sort()
        .join();
    if (columnsOf(left) !== columnsOf(right)) return ".columnList";
    return firstDifference(left.rowsAsStructs(), right.rowsAsStructs(), caseSensitive, [...enclosing, left]);
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    const longer = left.length > right.length ? left : right;
    return within(longer.map((_, index) => [`[ ${index + 1} ]`, left[index], right[index]]));
  }
  if (left instanceof Struct && right instanceof Struct) {
    return within([...left.keys(), ...right.keys()].map((key) => [`.${key}`, left.get(key), right.get(key)]));
  }
  // Numbers that print alike are equal, which matters where an old engine prints fewer digits than it holds.
  if (isNumber(left) && isNumber(right) && tryText(left) === tryText(right)) return undefined;
  return left !== null && right !== null && equals(left, right, caseSensitive) ? undefined : "";
}

function literalOf(value: Value, enclosing: readonly Value[]): string {
  if (enclosing.includes(value)) return "…";
  const inner = (item: Value): string => literalOf(item, [...enclosing, value]);
  if (value === null || typeof value === "boolean") return String(value);
  if (typeof value === "string") return JSON.stringify(value);
  if (isNumber(value)) return displayText(value);
  if (value instanceof Query) return `query ${inner(value.rowsAsStructs())}`;
  if (Array.isArray(value)) return value.length ? `[ ${value.slice(0, LONGEST_SHOWN).map(inner).join(", ")} ]` : "[]";
  if (value instanceof Struct)
    return value.size
      ? `{ ${value
          .entries()
          .map(([key, item]) => `${key} : ${inner(item)}`)
          .join(", ")} }`
      : "{}";
  if (value instanceof BoxFunction) return `function ${value.name}`;
  return (value instanceof Uint8Array ? undefined : tryText(value)) ?? `<${typeNameOf(value)}>`;
}

/** A value on one line, for a failure's message. */
export function show(value: Value): string {
  const text = literalOf(value, []);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
