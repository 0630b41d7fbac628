// Gives each field of a file its type, by the conventions that the whole file shows.
import { WallDate } from "../../cells/dates";
import type { WarningSink } from "../../cells/errors";
import type { TypedValue } from "../../cells/values";
import { bareNumber, parseAmount } from "./amounts";
import { isAmbiguousDate, isAmbiguousNumber, parseDateField, parseNumberField, type TypedField } from "./fields";
import type { CsvReadOptions, FieldConventions } from "./options";

/** By column, the number format that shows a value as the file did, where General would not. */
export type Formats = (string | undefined)[];

/** Every number, amount and date is short, and starts or ends with a digit or ends with its sign. */
const MAY_BE_TYPED = /^\d.{0,39}$|^.{1,39}\d\s?[$€£¥%]?[-)]?$|^.{1,35}\d ?[AP]M$/i;

/** Nothing else that starts with a letter has a type, but for the booleans. */
const NAMED_MONTH = /^[a-z]{3,9} \d\d?,? \d{4}/i;
const SHORTEST_NAMED_MONTH = "May 1 2024".length;
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const DELETE = 127;
const LONGEST_PLAIN_NUMBER = 15;
const DECIMAL_FORMATS = Array.from({ length: LONGEST_PLAIN_NUMBER }, (_, places) => `0.${"0".repeat(places)}`);
const MOST_KNOWN_DATES = 5000;

function untyped(field: string, text: string): TypedValue {
  if (text === "TRUE" || text === "true") return true;
  return text === "FALSE" || text === "false" ? false : field;
}

/** For a field that starts with a letter. Undefined when it may be a date. */
function wordValueOf(field: string): TypedValue | undefined {
  if (field.length >= SHORTEST_NAMED_MONTH && NAMED_MONTH.test(field)) return undefined;
  const last = field.charCodeAt(field.length - 1);
  return untyped(field, last > SPACE && last < DELETE ? field : field.trim());
}

/** Reads `-12.50`. With so few digits, they and their power of ten are exact, and the quotient is rightly rounded. */
function plainNumber(field: string): number | undefined {
  const { length } = field;
  if (length > LONGEST_PLAIN_NUMBER) return undefined;
  const first = field.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let divisor = 0;
  for (let i = first; i < length; i++) {
    const code = field.charCodeAt(i);
    if (code === POINT && divisor === 0 && i > first) {
      divisor = 1;
    } else {
      const isLeadingZero = digits === 0 && divisor === 0 && i > first;
      if (code < ZERO || code > ZERO + 9 || isLeadingZero) return undefined;
      digits = digits * 10 + code - ZERO;
      divisor *= 10;
    }
  }
  if (first === length || divisor === 1) return undefined;
  const number = divisor === 0 ? digits : digits / divisor;
  return first === 0 ? number : 0 - number;
}

export class FieldTypes {
  /** A file names the same days again and again. */
  private readonly knownDates = new Map<string, TypedField>();
  private readonly doubts = new Set<string>();

  constructor(
    private readonly conventions: FieldConventions,
    private readonly options: CsvReadOptions,
    /** Names a line in a warning. */
    private readonly placeOf: (line: number) => string,
    private readonly warn: WarningSink,
  ) {}

  valuesOf(fields: readonly string[], line: number, formats: Formats): TypedValue[] {
    const values = new Array<TypedValue>(fields.length);
    for (let i = 0; i < fields.length; i++) {
      formats[i] = undefined;
      values[i] = this.valueOf(fields[i], i, line, formats);
    }
    return values;
  }

  /** `index` counts columns from 0. */
  valueOf(field: string, index: number, line: number, formats: Formats): TypedValue {
    if (field === "" || this.options.detectTypes === false) return field || null;
    return this.commonValueOf(field, index, formats) ?? this.anyValueOf(field, index, line, formats);
  }

  /** The quick way for words, plain numbers and dates that were seen before. */
  private commonValueOf(field: string, index: number, formats: Formats): TypedValue | undefined {
    const lowerInitial = field.charCodeAt(0) | 32;
    if (lowerInitial >= 97 && lowerInitial <= 122) return wordValueOf(field);
    const number = plainNumber(field);
    if (number === undefined) {
      const date = this.knownDates.get(field);
      if (date?.format) formats[index] = date.format;
      return date && new WallDate(date.number);
    }
    const { codeColumns, decimal } = this.conventions;
    const point = field.indexOf(".");
    if (point < 0) return codeColumns.size > 0 && codeColumns.has(index) ? undefined : number;
    const places = field.length - point - 1;
    if (decimal === "," || (decimal === undefined && places === 3)) return undefined;
    if (field.charCodeAt(field.length - 1) === ZERO) formats[index] = DECIMAL_FORMATS[places];
    return number;
  }

  /** As `valueOf`, the long way, for a field that is not empty. */
  anyValueOf(field: string, index: number, line: number, formats: Formats): TypedValue {
    const text = field.trim();
    if (!MAY_BE_TYPED.test(text)) return untyped(field, text);
    if (this.conventions.codeColumns.has(index) && /^\d+$/.test(text)) return field;
    const typed = this.typedField(text, line);
    if (typed?.isDate && this.knownDates.size < MOST_KNOWN_DATES) this.knownDates.set(field, typed);
    if (typed?.format) formats[index] = typed.format;
    return !typed ? field : typed.isDate ? new WallDate(typed.number) : typed.number;
  }

  private typedField(text: string, line: number): TypedField | undefined {
    const { decimal, dateOrder } = this.conventions;
    if (decimal === undefined && isAmbiguousNumber(bareNumber(text))) {
      return this.doubt(text, line, "its mark may be for decimals or for thousands", 'decimal = "," or "."');
    }
    const typed =
      this.number(text, parseNumberField) ?? parseDateField(text, dateOrder) ?? this.number(text, parseAmount);
    if (typed || dateOrder !== undefined || !isAmbiguousDate(text)) return typed;
    return this.doubt(text, line, "either the day or the month may come first", 'dateOrder = "dmy" or "mdy"');
  }

  private number(text: string, parse: typeof parseNumberField): TypedField | undefined {
    const { decimal } = this.conventions;
    return decimal ? parse(text, decimal) : (parse(text, ".") ?? parse(text, ","));
  }

  private doubt(text: string, line: number, cause: string, option: string): undefined {
    if (this.doubts.has(cause)) return;
    this.doubts.add(cause);
    this.warn(`${text} ${this.placeOf(line)} and values like it stay text, because ${cause}. Pass ${option}.`);
  }
}
