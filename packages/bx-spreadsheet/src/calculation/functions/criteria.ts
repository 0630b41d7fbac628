// Conditions such as ">5", "<>" and "a*", as COUNTIF and the database functions read them.
import { escapeRegExp } from "@bx/runtime";
import { CellError, type CellValue } from "../../cells/values";
import { compareValues, criterionKey, keyOf, parseBoolean, parseNumber, toFifteenDigits } from "../core/coerce";

export interface Criterion {
  test(value: CellValue): boolean;
  /** When it asks for equality: the `criterionKey` of the values that pass. */
  readonly key?: CellValue;
  /** When it compares with a number. */
  readonly bound?: Bound;
  /** The condition, when it was given as text. */
  text?: string;
}

export interface Bound {
  readonly limit: number;
  readonly isLower: boolean;
  readonly isInclusive: boolean;
}

const ORDER_TESTS: Record<string, ((order: number) => boolean) | undefined> = {
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

export function hasWildcards(text: string): boolean {
  return /[*?~]/.test(text);
}

/** Finds a pattern with `*`, `?` and the escape `~` in any case. It never backtracks over a `*`. */
export class Wildcard {
  private readonly pieces: RegExp[];

  constructor(pattern: string, isWhole: boolean) {
    const sources = [isWhole ? "^" : ""];
    for (const [part] of pattern.matchAll(/~[*?~]|./gs)) {
      if (part === "*") sources.push("");
      else sources[sources.length - 1] += part === "?" ? "." : escapeRegExp(part[part.length - 1]);
    }
    if (isWhole) sources[sources.length - 1] += "$";
    this.pieces = sources.map((source) => new RegExp(source, "gis"));
  }

  /** Where the first match starts, or -1. */
  indexIn(text: string, from = 0): number {
    let start: number | undefined;
    for (const piece of this.pieces) {
      piece.lastIndex = from;
      const match = piece.exec(text);
      if (!match) return -1;
      start ??= match.index;
      from = match.index + match[0].length;
    }
    return start ?? -1;
  }

  matches(value: CellValue): boolean {
    return typeof value === "string" && this.indexIn(value) === 0;
  }
}

function equalTo(operand: CellValue, date1904: boolean): Criterion {
  const key = keyOf(operand);
  return { key, test: (value) => (typeof key === "number" ? criterionKey(value, date1904) : keyOf(value)) === key };
}

function parseOperand(text: string, date1904: boolean): CellValue {
  if (/^#(N\/A|DIV\/0!|NAME\?|(NULL|VALUE|REF|NUM|SPILL|CALC)!)$/i.test(text)) return CellError.of(text.toUpperCase());
  return parseNumber(text, date1904) ?? parseBoolean(text) ?? text;
}

function equality(operand: CellValue, date1904: boolean): Criterion {
  if (operand === "") return { test: (value) => value === null };
  if (typeof operand !== "string" || !hasWildcards(operand)) return equalTo(operand, date1904);
  const wildcard = new Wildcard(operand, true);
  return { test: (value) => wildcard.matches(value) };
}

/** With `isPrefix`, bare text stands for anything that starts with it, as in a database's criteria. */
export function parseCriterion(condition: CellValue, date1904: boolean, isPrefix = false): Criterion {
  if (typeof condition !== "string") return equalTo(condition ?? 0, date1904);
  const criterion = parseText(condition, date1904, isPrefix);
  criterion.text = condition;
  return criterion;
}

function parseText(condition: string, date1904: boolean, isPrefix: boolean): Criterion {
  if (condition === "") return { test: (value) => value === null || value === "" };
  const operator = /^(<>|[<>]=?|=)?/.exec(condition)?.[0] ?? "";
  const text = condition.slice(operator.length);
  const operand = parseOperand(text, date1904);
  const holds = ORDER_TESTS[operator];
  if (holds) {
    const type = operand instanceof CellError || text === "" ? undefined : typeof operand;
    const bound =
      typeof operand === "number"
        ? { limit: toFifteenDigits(operand), isLower: holds(1), isInclusive: holds(0) }
        : undefined;
    return { bound, test: (value) => typeof value === type && holds(compareValues(value, operand)) };
  }
  if (operator !== "<>")
    return equality(isPrefix && operator === "" && operand === text ? `${text}*` : operand, date1904);
  if (typeof operand === "number") return { test: (value) => keyOf(value) !== keyOf(operand) };
  const { test } = equality(operand, date1904);
  return { test: (value) => !test(value) };
}
