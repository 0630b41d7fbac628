// Each check is declared once, and gives both an `expect` matcher and the methods of `$assert`.
import {
  type Arguments,
  BoxError,
  BoxFunction,
  compare,
  type Context,
  equals,
  Halt,
  isNumber,
  optional,
  type Param,
  Query,
  required,
  Struct,
  subtract,
  toBoolean,
  toBoxError,
  toDouble,
  toText,
  tryNumeric,
  trySimpleBoolean,
  tryStruct,
  tryText,
  type Value,
} from "@bx/runtime";
import { compareWorkbooks, describeDifference } from "@bx/spreadsheet";
import { firstDifference, show } from "./equality";

export interface Verdict {
  readonly holds: boolean;
  /** What would satisfy the check, to follow "Expected:" or "Expected: not". */
  readonly expected: string;
  /** What was found, when the value itself does not say. */
  readonly actual?: string;
}

export interface Check<Params extends readonly Param[] = readonly Param[]> {
  /** The first is the name and the others are aliases. */
  readonly matchers: readonly string[];
  /** The names on `$assert` of the check and of its negation. */
  readonly assertions?: readonly [string, string?];
  /** What `$assert` calls the value under test, and its place among the arguments. */
  readonly subject?: readonly [name: string, position: number];
  readonly doc: string;
  readonly params: Params;
  judge(actual: Value, args: Arguments<Params>, context: Context, isNegated: boolean): Verdict;
}

function check<const Params extends readonly Param[]>(declaration: Check<Params>): Check {
  return declaration as unknown as Check;
}

const MOST_DIFFERENCES_SHOWN = 10;
const TARGET = ["target", 0] as const;
const isTrue = (context: Context, bif: string, ...args: Value[]): boolean =>
  toBoolean(context.runtime.callBif(bif, args, context));

function lengthOf(value: Value): number {
  if (value instanceof Query) return value.rows.length;
  if (Array.isArray(value) || value instanceof Uint8Array) return value.length;
  if (value instanceof BoxFunction) throw new BoxError("A function has no length.", { type: "InvalidType" });
  return tryStruct(value)?.size ?? toText(value).length;
}

function keysOf(value: Value): string[] {
  return value instanceof Query ? value.columnNames : (tryStruct(value)?.keys() ?? []);
}

function hasDeepKey(value: Value, key: string, seen = new Set<Value>()): boolean {
  if (seen.has(value)) return false;
  seen.add(value);
  if (value instanceof Struct && value.has(key)) return true;
  const inner = value instanceof Struct ? value.values() : Array.isArray(value) ? value : [];
  return inner.some((item) => hasDeepKey(item, key, seen));
}

/** The checks on text, in the form that ignores case or the one that minds it. */
function textChecks(withCase: boolean): Check[] {
  const suffix = withCase ? "WithCase" : "";
  const note = withCase ? ", minding case" : "";
  const fold = (value: Value): string => (withCase ? toText(value) : toText(value).toLowerCase());
  const includes = (whole: Value, needle: Value): boolean =>
    Array.isArray(whole)
      ? whole.some((item) => firstDifference(item, needle, withCase) === undefined)
      : tryText(whole) !== undefined && fold(whole).includes(fold(needle));
  const edge = (end: "Start" | "End"): Check => {
    const tail = withCase ? "WithCase" : "With";
    return check({
      matchers: [`to${end}${tail}`],
      assertions: [`${end.toLowerCase()}s${tail}`, `not${end}s${tail}`],
      subject: TARGET,
      doc: `${end}s with some text${note}.`,
      params: [required("needle", "string")],
      judge: (actual, { needle }) => ({
        holds: end === "Start" ? fold(actual).startsWith(fold(needle)) : fold(actual).endsWith(fold(needle)),
        expected: `text that ${end.toLowerCase()}s with ${show(needle)}`,
      }),
    });
  };
  return [
    check({
      matchers: [`toBe${suffix}`],
      assertions: withCase ? ["isEqualWithCase"] : ["isEqual", "isNotEqual"],
      subject: ["actual", 1],
      doc: `Equals a value, comparing arrays, structs and queries by content${note}.`,
      params: [optional("expected", "any", null)],
      judge(actual, { expected }) {
        const place = firstDifference(actual, expected, withCase);
        return {
          holds: place === undefined,
          expected: show(expected),
          actual: place ? `${show(actual)}, which differs at ${place}` : undefined,
        };
      },
    }),
    check({
      matchers: [`toMatch${suffix}`],
      assertions: [`match${suffix}`, `notMatch${suffix}`],
      doc: `Matches a regular expression${note}.`,
      params: [required("regex", "string")],
      judge: (actual, { regex }, context) => ({
        holds: isTrue(context, withCase ? "reFind" : "reFindNoCase", regex, actual),
        expected: `text that matches ${regex}`,
      }),
    }),
    check({
      matchers: [`toInclude${suffix}`, `toContain${suffix}`],
      assertions: [`includes${suffix}`, `notIncludes${suffix}`],
      subject: TARGET,
      doc: `Is text or an array that holds the needle${note}.`,
      params: [required("needle", "any")],
      judge: (actual, { needle }) => ({
        holds: includes(actual, needle),
        expected: `something that includes ${show(needle)}`,
      }),
    }),
    check({
      matchers: [`toBeIn${suffix}`],
      doc: `Is held by some text or an array${note}.`,
      params: [required("target", "any")],
      judge: (actual, { target }) => ({ holds: includes(target, actual), expected: `something in ${show(target)}` }),
    }),
    check({
      matchers: [`toHaveKey${suffix}`],
      assertions: withCase ? undefined : ["key", "notKey"],
      subject: TARGET,
      doc: `Has each key of a list${note}.`,
      params: [required("key", "string")],
      judge(actual, { key }, _, isNegated) {
        const isHeld = (name: string): boolean => keysOf(actual).map(fold).includes(fold(name));
        const holds = isNegated ? key.split(",").some(isHeld) : key.split(",").every(isHeld);
        return { holds, expected: `something with the key ${key}`, actual: `the keys ${show(keysOf(actual))}` };
      },
    }),
    edge("Start"),
    edge("End"),
  ];
}

function orderCheck(suffix: string, words: string, ...orders: number[]): Check {
  return check({
    matchers: [`toBe${suffix}`],
    assertions: [`is${suffix}`],
    doc: `Is ${words} a value.`,
    params: [required("target", "any")],
    judge: (actual, { target }) => ({
      holds: orders.includes(compare(actual, target)),
      expected: `${words} ${show(target)}`,
    }),
  });
}

function isOfType(actual: Value, type: string, context: Context): Verdict {
  const name = type.toLowerCase();
  const asked = name === "class" ? "component" : name;
  const holds =
    name === "function" ? actual instanceof BoxFunction : actual !== null && isTrue(context, "isValid", asked, actual);
  return { holds, expected: `a value of the type ${type}` };
}

function thrownBy(actual: Value, context: Context): BoxError | undefined {
  if (!(actual instanceof BoxFunction))
    throw new BoxError(`To check what is thrown, give a function, not ${show(actual)}.`);
  try {
    actual.call([], context);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Halt) throw thrown;
    return toBoxError(thrown);
  }
}

export function isExpectedError(error: BoxError, type: string, regex: string, context: Context): boolean {
  const texts = [error.message, error.details.detail ?? ""];
  const isWorded = regex === "" || regex === ".*" || texts.some((text) => isTrue(context, "reFindNoCase", regex, text));
  return isWorded && (type === "" || equals(error.type, type));
}

export function describeExpectedError(type: string, regex: string): string {
  return `an error${type && ` of the type ${type}`}${regex && regex !== ".*" ? ` that matches ${regex}` : ""}`;
}

const TYPES =
  "Array Binary Boolean Class Component CreditCard Date Email Float Function GUID Hex Integer Numeric Query SSN " +
  "Social_Security_Number String Struct Telephone Time URL USDate UUID XML ZipCode";

export function allChecks(): Check[] {
  return [
    ...textChecks(false),
    ...textChecks(true),
    ...[true, false].map((truth) =>
      check({
        matchers: [truth ? "toBeTrue" : "toBeFalse"],
        assertions: [truth ? "isTrue" : "isFalse"],
        doc: `Is ${truth}.`,
        params: [],
        judge: (actual) => ({ holds: trySimpleBoolean(actual) === truth, expected: String(truth) }),
      }),
    ),
    orderCheck("GT", "more than", 1),
    orderCheck("GTE", "at least", 0, 1),
    orderCheck("LT", "less than", -1),
    orderCheck("LTE", "at most", -1, 0),
    ...TYPES.split(" ").map((type) =>
      check({
        matchers: [`toBe${type}`],
        doc: `Is valid as ${type}.`,
        params: [],
        judge: (actual, _, context) => isOfType(actual, type, context),
      }),
    ),
    check({
      matchers: ["toBeTypeOf"],
      assertions: ["typeOf", "notTypeOf"],
      subject: ["actual", 1],
      doc: "Is valid as a type of `isValid`.",
      params: [required("type", "string")],
      judge: (actual, { type }, context) => isOfType(actual, type, context),
    }),
    check({
      matchers: ["toBeNull"],
      assertions: ["null", "notNull"],
      doc: "Is null.",
      params: [],
      judge: (actual) => ({ holds: actual === null, expected: "null" }),
    }),
    check({
      matchers: ["toBeSameInstanceAs"],
      assertions: ["isSameInstance", "isNotSameInstance"],
      subject: ["actual", 1],
      doc: "Is the very same object.",
      params: [required("expected", "any")],
      judge: (actual, { expected }) => ({ holds: actual === expected, expected: `the very same ${show(expected)}` }),
    }),
    check({
      matchers: ["toBeInstanceOf"],
      assertions: ["instanceOf", "notInstanceOf"],
      doc: "Is of a class, or extends or implements it.",
      params: [required("typeName", "string")],
      judge: (actual, { typeName }, context) => ({
        holds: isTrue(context, "isInstanceOf", actual, typeName),
        expected: `an instance of ${typeName}`,
      }),
    }),
    check({
      matchers: ["toBeEmpty"],
      assertions: ["isEmpty", "isNotEmpty"],
      subject: TARGET,
      doc: "Has no characters, items, keys or rows.",
      params: [],
      judge: (actual) => ({ holds: lengthOf(actual) === 0, expected: "something empty" }),
    }),
    check({
      matchers: ["toHaveLength"],
      assertions: ["lengthOf", "notLengthOf"],
      subject: TARGET,
      doc: "Has so many characters, items, keys or rows.",
      params: [required("length", "integer")],
      judge: (actual, { length }) => ({
        holds: lengthOf(actual) === length,
        expected: `a length of ${length}`,
        actual: `a length of ${lengthOf(actual)}: ${show(actual)}`,
      }),
    }),
    check({
      matchers: ["toHaveDeepKey"],
      assertions: ["deepKey", "notDeepKey"],
      subject: TARGET,
      doc: "Has a key at any depth.",
      params: [required("key", "string")],
      judge: (actual, { key }) => ({ holds: hasDeepKey(actual, key), expected: `the key ${key} at some depth` }),
    }),
    check({
      matchers: ["toThrow"],
      assertions: ["throws", "notThrows"],
      subject: TARGET,
      doc: "Is a function that throws an error of this type whose message or detail matches.",
      params: [optional("type", "string", ""), optional("regex", "string", ".*")],
      judge(actual, { type, regex }, context) {
        const error = thrownBy(actual, context);
        return {
          holds: error !== undefined && isExpectedError(error, type, regex, context),
          expected: describeExpectedError(type, regex),
          actual: error ? `${error.type}: ${error.message}` : "nothing was thrown",
        };
      },
    }),
    check({
      matchers: ["toBeCloseTo"],
      assertions: ["closeTo"],
      subject: ["actual", 1],
      doc: "Is a number within `delta` of another, or a date less than `delta` date parts from another.",
      params: [required("expected", "any"), required("delta", "numeric"), optional("datePart", "string", "")],
      judge(actual, { expected, delta, datePart }, context) {
        const [first, second] = [actual, expected].map(tryNumeric);
        const holds =
          isNumber(first) && isNumber(second)
            ? compare(subtract(first, second), delta) <= 0 && compare(subtract(second, first), delta) <= 0
            : Math.abs(toDouble(context.runtime.callBif("dateDiff", [datePart, actual, expected], context))) <
              toDouble(delta);
        return { holds: holds && actual !== null, expected: `${show(expected)} ± ${show(delta)} ${datePart}`.trim() };
      },
    }),
    check({
      matchers: ["toBeBetween"],
      assertions: ["between"],
      doc: "Is a number in a range, or a date strictly between two others.",
      params: [required("min", "any"), required("max", "any")],
      judge(actual, { min, max }, context) {
        const isNumeric = tryNumeric(actual) !== undefined;
        const order = (other: Value): number =>
          isNumeric
            ? compare(actual, other)
            : toDouble(context.runtime.callBif("dateCompare", [actual, other], context));
        const holds = isNumeric ? order(min) >= 0 && order(max) <= 0 : order(min) > 0 && order(max) < 0;
        return { holds, expected: `between ${show(min)} and ${show(max)}` };
      },
    }),
    check({
      matchers: ["toBeJSON"],
      assertions: ["isJSON"],
      doc: "Is valid JSON text.",
      params: [],
      judge: (actual, _, context) => ({ holds: isTrue(context, "isJSON", actual), expected: "JSON text" }),
    }),
    check({
      matchers: ["toSatisfy"],
      doc: "Makes a function return true.",
      params: [required("target", "function")],
      judge: (actual, { target }, context) => ({
        holds: toBoolean(target.call([actual], context)),
        expected: "a value that passes the test",
      }),
    }),
    check({
      matchers: ["toMatchWorkbook"],
      doc: "Is a spreadsheet, or the path of one, that `bx diff` finds equal to this one. Options: `formats`, `tolerance`.",
      params: [required("path", "any"), optional("formats", "boolean", false), optional("tolerance", "double", 0)],
      judge(actual, { path, formats, tolerance }, { runtime }) {
        const differences = compareWorkbooks(path, actual, { formats, tolerance, cwd: runtime.cwd });
        const lines = differences
          .slice(0, MOST_DIFFERENCES_SHOWN)
          .map((difference) => `\n${describeDifference(difference)}`);
        return {
          holds: differences.length === 0,
          expected: `the same workbook as ${show(path)}`,
          actual: `${differences.length} ${differences.length === 1 ? "difference" : "differences"} (expected → actual)${lines.join("")}`,
        };
      },
    }),
  ];
}
