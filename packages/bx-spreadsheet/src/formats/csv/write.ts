// A sheet as delimited text (RFC 4180).
import { TimeValue, WallDate } from "../../cells/dates";
import { dateFormatKind, formatValue, GENERAL } from "../../cells/number-format";
import { plainText } from "../../cells/values";
import type { Sheet } from "../../model/sheet";
import { type LineFilter, shownLines } from "../export/table";
import type { CsvWriteOptions } from "./options";

/** What a spreadsheet program would run on opening the file. */
const FORMULA_START = /^[\t\r]|^\s*[=+\-@]./s;
/** A signed number, a rule, or a phone number that a space keeps from being arithmetic, as "+1-555-0100" would be. */
const HARMLESS = /^(?:[-+]\d[\d.,]*%?|\+\d+ [\d(][\d ().-]*|-+)$/;
const [AT_SIGN, DELETE] = [64, 127];
const SWAPPED_MARKS: Record<string, string> = { ".": ",", ",": "." };

export function looksLikeFormula(text: string): boolean {
  const startsWithLetter = text.charCodeAt(0) > AT_SIGN && text.charCodeAt(0) < DELETE;
  return !startsWithLetter && FORMULA_START.test(text) && !HARMLESS.test(text);
}

export function quoteField(text: string, delimiter: string): string {
  const needsQuotes = text.includes(delimiter) || /["\r\n]|^\s|\s$/.test(text);
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Only a cell that shows them has them written, since Excel opens such a field as minutes and seconds alone. */
function milliseconds({ time }: WallDate): string {
  return time % 1000 === 0 ? "" : new Date(time).toISOString().slice(-5, -1);
}

function numberText(
  sheet: Sheet,
  row: number,
  column: number,
  value: number | WallDate,
  options: CsvWriteOptions,
): string {
  const { numberFormat } = sheet.getStyle(row, column);
  const isDate = value instanceof WallDate;
  if (value instanceof TimeValue && !options.formatted) return value.toString();
  // A cell that shows only the time of its date has no day to show here either.
  const usesFormat =
    (options.formatted && numberFormat !== GENERAL) || (isDate && !dateFormatKind(numberFormat)?.startsWith("date"));
  const text = usesFormat
    ? formatValue(sheet.getValue(row, column) as number, numberFormat, sheet.workbook.date1904).trim()
    : `${value}${isDate && /s\.0/i.test(numberFormat) ? milliseconds(value) : ""}`;
  return options.decimal === "," && !isDate ? text.replace(/[.,]/g, (mark) => SWAPPED_MARKS[mark]) : text;
}

/** Every record has as many fields as the widest. */
export function sheetToCsv(sheet: Sheet, options: CsvWriteOptions = {}, filter?: LineFilter): string {
  const { delimiter = ",", lineEnding = "\r\n", escapeFormulas = true, verbatim } = options;
  const { rows, columns } = shownLines(sheet, filter);
  const fieldText = (row: number, column: number): string => {
    const value = sheet.getTypedValue(row, column);
    if (typeof value === "string")
      return escapeFormulas && looksLikeFormula(value) && !verbatim?.has(value) ? `'${value}` : value;
    const isNumber = typeof value === "number" || value instanceof WallDate;
    return isNumber ? numberText(sheet, row, column, value, options) : plainText(value);
  };
  const record = (row: number): string =>
    columns.map((column) => quoteField(fieldText(row, column), delimiter)).join(delimiter);
  return rows.map((row) => record(row) + lineEnding).join("");
}
