// Finding and comparing items.
import { foldCase } from "../../../library/collection/case-variants";
import { firstOccurrence } from "../../../library/collection/equality";
import { isSimpleValue } from "../../../library/decision/types";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { toBoolean, toText, tryText } from "../../../values/cast";
import { equals, sameContent } from "../../../values/compare";
import { BoxFunction } from "../../../values/function";
import { Query } from "../../../values/query";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { isLeftToAudit, isValueUsed } from "../checks/warnings";
import { luceeNumber } from "./doubles";
import { chaining, may, need } from "./signature";

type Matcher = (item: Value) => boolean;

/** With case, simple values are compared as text. Without it, as `==` compares them. */
export function areAlike(left: Value, right: Value, caseSensitive: boolean): boolean {
  if (left === right) return true;
  if (left === null || right === null) return false;
  // Unequal whole numbers differ as text too, and unequal texts do when case counts.
  if (Number.isSafeInteger(left) && Number.isSafeInteger(right)) return false;
  if (caseSensitive && typeof left === "string" && typeof right === "string") return false;
  if (isSimpleValue(left) && isSimpleValue(right))
    return caseSensitive ? toText(left) === toText(right) : equals(left, right);
  if (Array.isArray(left) && Array.isArray(right))
    return left.length === right.length && left.every((item, index) => areAlike(item, right[index], caseSensitive));
  if (left instanceof Query && right instanceof Query) {
    return areAlike(left.columnNames, right.columnNames, false) && areAlike(left.rows, right.rows, caseSensitive);
  }
  if (!(left instanceof Struct && right instanceof Struct)) return sameContent(left, right);
  return (
    left.size === right.size &&
    left.entries().every(([key, item]) => right.has(key) && areAlike(item, right.get(key) ?? null, caseSensitive))
  );
}

function matcher(value: Value, caseSensitive: boolean, context: Context, isSubstring = false): Matcher {
  if (value instanceof BoxFunction && caseSensitive)
    return (item) => item !== null && toBoolean(value.call([item], context));
  if (!isSubstring) return (item) => item !== null && areAlike(item, value, caseSensitive);
  const part = foldCase(toText(value), caseSensitive);
  return (item) => foldCase(tryText(item) ?? "", caseSensitive).includes(part);
}

/** Text that is no number, boolean or date can equal only the same text, so it needs no search. */
export function withoutRepeats(array: readonly Value[], caseSensitive: boolean): Value[] {
  const isFirst = firstOccurrence();
  const others: Value[] = [];
  return array.filter((item) => {
    if (caseSensitive && item !== null && isSimpleValue(item)) return isFirst(toText(item));
    if (typeof item === "string" && luceeNumber(item) === undefined) return isFirst(foldCase(item));
    return !others.some((other) => areAlike(other, item, caseSensitive)) && others.push(item) > 0;
  });
}

function positionsOf(array: Value[], isMatch: Matcher): number[] {
  return array.flatMap((item, index) => (isMatch(item) ? index + 1 : []));
}

function searches(caseSensitive: boolean): Difference[] {
  const suffix = caseSensitive ? "" : "NoCase";
  const SEARCH = [
    need("array|haystack|arr", "array"),
    need("value|value_or_closure|needle|object|obj|o|closure|function|udf|callback", "any"),
  ] as const;
  const exact = {
    feature: "exact-search",
    says: caseSensitive
      ? 'Compares simple items as text, where BoxLang finds 1 in "1.0" and true in "yes".'
      : "Ignores case inside nested arrays and structs too, where BoxLang does not.",
    fix: "Search with a function: array.find( ( item ) => compare( item, value ) == 0 ).",
    check: isLeftToAudit,
  };
  const remove = (
    { array, value, scope }: { array: Value[]; value: Value; scope: string },
    context: Context,
  ): boolean => {
    const positions = positionsOf(array, matcher(value, caseSensitive, context));
    for (const position of scope.toLowerCase() === "all" ? positions.reverse() : positions.slice(0, 1))
      array.splice(position - 1, 1);
    return positions.length > 0;
  };
  const DELETION = [need("array", "modifiableArray"), need("value", "any"), may("scope", "string", "one")] as const;
  return [
    defineDifference({
      feature: "array-contains",
      says: "Gives the item's position, where BoxLang gives a boolean.",
      fix: `Use arrayFind${suffix}().`,
      check: isValueUsed,
      of: `arrayContains${suffix}`,
      params: [...SEARCH, may("substringMatch", "boolean", false)],
      run: ({ array, value, substringMatch }, context) =>
        array.findIndex(matcher(value, caseSensitive, context, substringMatch)) + 1,
    }),
    defineDifference({
      ...exact,
      of: `arrayFind${suffix}`,
      params: SEARCH,
      run: ({ array, value }, context) => array.findIndex(matcher(value, caseSensitive, context)) + 1,
    }),
    defineDifference({
      ...exact,
      of: `arrayFindAll${suffix}`,
      params: SEARCH,
      run: ({ array, value }, context) => positionsOf(array, matcher(value, caseSensitive, context)),
    }),
    ...chaining({ ...exact, of: `arrayDelete${suffix}`, params: DELETION, run: remove }),
  ];
}

export function arraySearchDifferences(): Difference[] {
  return [...searches(true), ...searches(false)];
}
