import { isSimpleValue, isStruct } from "../../../library/decision/types";
import { isValid } from "../../../library/decision/validation";
import { Duration } from "../../../library/temporal/duration";
import { defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { oneOf } from "../../../modules/params";
import { arrayKindOf } from "../../../values/array-dimensions";
import { BoxError } from "../../../values/box-error";
import { toDouble, toText, trySimpleBoolean } from "../../../values/cast";
import { BoxFunction } from "../../../values/function";
import { isNumber, parseNumber } from "../../../values/number";
import { didYouMean } from "../../../values/suggest";
import type { Value } from "../../../values/value";
import { hasArgumentsFrom, isLeftToAudit } from "../checks/warnings";
import { luceeDate } from "./date-reading";
import { may, need } from "./signature";
import { isFunctionOfKind, isLuceeDate, luceeChecks } from "./validation";

interface Validation {
  readonly type: string;
  readonly value: Value;
  readonly min: Value | undefined;
  readonly max: Value | undefined;
}

function validator(): (validation: Validation, context: Context) => boolean {
  let checks: ReturnType<typeof luceeChecks> | undefined;
  return ({ type, value, min, max }, context) => {
    const name = type.trim().toLowerCase();
    if (name === "regex" || name === "regular_expression") return isValid(name, value, { min }, context);
    const check = (checks ??= luceeChecks()).get(name === "range" ? "numeric" : name);
    if (!check) throw new BoxError(`Invalid type [${type}].${didYouMean(name, [...checks.keys()])}`);
    if (name !== "range" && min === undefined) return check(value, context);
    if (!["range", "string", "numeric", "integer", "float"].includes(name))
      throw new BoxError(`The type [${type}] takes no limits.`);
    if (min === undefined || max === undefined) throw new BoxError("A range needs both [min] and [max].");
    if (!check(value, context)) return false;
    const size = name === "string" ? toText(value).length : toDouble(value);
    return size >= toDouble(min) && size <= toDouble(max);
  };
}

/** The numbers of an address, in which * is the least or the greatest. */
function addressParts(address: string, wildcard: 0 | 255): number[] {
  const text = address.trim();
  if (/^(?:\d{1,3}|\*)(?:\.(?:\d{1,3}|\*)){3}$/.test(text))
    return text.split(".").map((part) => (part === "*" ? wildcard : Number(part)));
  const [head, tail = []] = text.split("::").map((half) => (half === "" ? [] : half.split(":")));
  const zeros = Array<string>(text.includes("::") ? Math.max(0, 8 - head.length - tail.length) : 0).fill("0");
  const groups = [...head, ...zeros, ...tail];
  if (groups.length !== 8 || !groups.every((group) => /^(?:[\da-f]{1,4}|\*)$/i.test(group)))
    throw new BoxError(`[${address}] is not an IP address.`);
  return groups.map((group) => (group === "*" ? wildcard * 257 : parseInt(group, 16)));
}

function isInRange(range: string, address: readonly number[]): boolean {
  const [first, last = first] = range.split("-");
  const order = (end: readonly number[]): number => address.map((part, index) => part - end[index]).find(Boolean) ?? 0;
  const [least, most] = [addressParts(first, 0), addressParts(last, 255)];
  return least.length === address.length && order(least) >= 0 && order(most) <= 0;
}

function predicate(of: string, says: string, fix: string, test: (value: Value) => boolean): Difference {
  return defineDifference({
    feature: "decisions",
    says,
    fix,
    check: isLeftToAudit,
    effects: "none",
    of,
    params: [need("value|string|number|object|obj|variable", "any")],
    run: ({ value }) => test(value),
  });
}

export function decisionDifferences(): Difference[] {
  const testNull = "Test isNull() first.";
  return [
    predicate(
      "isNumeric",
      'Refuses "1,000" and time spans, which BoxLang accepts.',
      'Also test that find( ",", text ) is 0.',
      (value) => (typeof value === "string" ? parseNumber(value) !== undefined : isNumber(value)),
    ),
    predicate(
      "isBoolean",
      "Refuses null, which BoxLang accepts.",
      testNull,
      (value) => trySimpleBoolean(value) !== undefined,
    ),
    predicate(
      "isSimpleValue",
      "Accepts a time span, which BoxLang refuses.",
      "Keep the span as a number: span + 0.",
      (value) => isSimpleValue(value) || value instanceof Duration,
    ),
    predicate(
      "isDate",
      'Accepts spellings such as "3/4" and "1.5", and refuses a day that the month lacks, where BoxLang does the reverse.',
      "Test the spelling with a regular expression, and then the day with daysInMonth().",
      isLuceeDate,
    ),
    predicate(
      "isNumericDate",
      "Accepts dates as well as numbers, where BoxLang accepts numbers and booleans.",
      "Write isNumeric( value ) || isDate( value ).",
      (value) => luceeDate(value) !== undefined,
    ),
    predicate(
      "isClosure",
      "Refuses an arrow function, which BoxLang accepts.",
      "Test isCustomFunction() too.",
      (value) => isFunctionOfKind(value, "closure"),
    ),
    defineDifference({
      feature: "decisions",
      says: 'Takes an arrow function for a "lambda", where BoxLang takes it for a "closure".',
      fix: "Leave the type out.",
      check: hasArgumentsFrom(2),
      effects: "none",
      of: "isCustomFunction",
      params: [need("name|object", "any"), may("type", oneOf("udf", "closure", "lambda"))],
      run: ({ name, type }) => (type ? isFunctionOfKind(name, type) : name instanceof BoxFunction),
    }),
    defineDifference({
      feature: "ignored-argument",
      says: "Can test the count of dimensions, which BoxLang ignores.",
      fix: "Test arrayGetMetadata( array ).dimensions.",
      check: hasArgumentsFrom(2),
      of: "isArray",
      params: [need("value", "any"), may("dimension", "truncated")],
      when: ({ dimension }) => dimension !== undefined,
      run: ({ value, dimension }) => Array.isArray(value) && arrayKindOf(value).dimensions === dimension,
    }),
    defineDifference({
      feature: "is-valid",
      says: "Has its own rule for each type, more types, and limits for text and numbers, where BoxLang has other rules and ignores the limits.",
      fix: 'Test with a pattern of your own: isValid( "regex", value, pattern ).',
      of: "isValid",
      params: [
        need("type", "string"),
        need("value", "any"),
        may("min|min_or_pattern|pattern", "any"),
        may("max", "any"),
      ],
      run: validator(),
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has tests that BoxLang lacks.",
      fix: "Use isStruct(), and compare the numbers of an address from listToArray().",
      adds: [
        defineBif({
          name: "isNotMap",
          doc: "Tells whether a value is no struct or map.",
          params: [need("obj", "any")],
          run: ({ obj }) => !isStruct(obj),
        }),
        defineBif({
          name: "isIPInRange",
          doc: 'Tells whether an address is in a list or array of ranges, such as "10.0.0.1-10.0.0.9" and "10.1.*.*".',
          params: [need("ips", "any"), need("ip", "string")],
          run({ ips, ip }) {
            const address = addressParts(ip, 0);
            return (Array.isArray(ips) ? ips.map(toText) : toText(ips).split(",")).some((range) =>
              isInRange(range, address),
            );
          },
        }),
      ],
    }),
  ];
}
