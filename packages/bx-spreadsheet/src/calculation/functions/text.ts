import { escapeRegExp } from "@bx/runtime";
import { WINDOWS_1252_EXTRAS } from "../../cells/code-page";
import { tryFormatValue } from "../../cells/number-format";
import { CellError, type CellValue, MAX_TEXT_LENGTH } from "../../cells/values";
import { quoteText } from "../../syntax/tokenizer";
import { parseNumber, parsePlainNumber, roundDecimal, toText } from "../core/coerce";
import type { Scope } from "../core/scope";
import { BAD_VALUE, fail, type Grid, Matrix, NOT_AVAILABLE, tabulate, type Value } from "../core/values";
import { Wildcard } from "./criteria";
import {
  builtIn,
  builtIns,
  define,
  type Family,
  forEachName,
  type FunctionDefinition,
  returningMany,
  variadic,
} from "./define";
import {
  anything,
  anyValue,
  areasOf,
  array,
  asArray,
  boolean,
  integer,
  listOf,
  number,
  optional,
  type Plain,
  plainValue,
  text,
  texts,
  toGrid,
  trailing,
} from "./parameters";

function format(value: Plain, code: string, { date1904 }: Scope): Value {
  const shown = typeof value === "string" ? (parseNumber(value, date1904) ?? value) : (value ?? 0);
  if (code === "" && typeof shown === "number") return "";
  // A logical value goes through a format as text does.
  const result = tryFormatValue(code === "@" || typeof shown === "boolean" ? toText(value) : shown, code, date1904);
  // numfmt shows a date that Excel cannot as a row of #.
  return result === undefined || (/^#{6,}$/.test(result) && typeof shown === "number") ? BAD_VALUE : result;
}

function withDecimals(value: number, places: number, code: (digits: string) => string): Value {
  if (places > 127) return BAD_VALUE;
  return tryFormatValue(roundDecimal(value, places), code(places > 0 ? `0.${"0".repeat(places)}` : "0")) ?? BAD_VALUE;
}

function numberValue(source: string, decimal: string, group: string): Value {
  if (decimal === "" || decimal[0] === group[0]) return BAD_VALUE;
  const [, digits, percents] = /^(.*?)(%*)$/s.exec(source.replace(/\s/g, "")) ?? [];
  const [before, ...after] = (digits || "0").split(decimal[0]);
  const value = parsePlainNumber([before.replaceAll(group[0] ?? "", ""), ...after].join("."));
  return value === undefined ? BAD_VALUE : value / 100 ** percents.length;
}

function substitute(source: string, old: string, replacement: string, instance: number | undefined): Value {
  if (instance !== undefined && instance < 1) return BAD_VALUE;
  const parts = old === "" ? [source] : source.split(old);
  if (instance === undefined) return parts.join(replacement);
  return instance >= parts.length
    ? source
    : parts.slice(0, instance).join(old) + replacement + parts.slice(instance).join(old);
}

function finder(find: (wanted: string, source: string, from: number) => number): FunctionDefinition {
  return define([text, text, trailing(integer, 1)], (wanted, source, start) => {
    const position = start < 1 || start > source.length + 1 ? -1 : find(wanted, source, start - 1);
    return position < 0 ? BAD_VALUE : position + 1;
  });
}

function textsOf(values: Grid): string[] {
  return values.toRows().flat().map(toText);
}

function join(delimiters: Grid, skipsEmpty: boolean, args: Value[], scope: Scope): Value {
  const between = textsOf(delimiters);
  const parts = skipsEmpty
    ? args.flatMap((arg) => texts.convert(arg as never, scope)).filter((part) => part !== "")
    : args.flatMap((arg) => (areasOf(arg) ?? [toGrid(arg)]).flatMap(textsOf));
  return parts.map((part, i) => (i === 0 ? part : between[(i - 1) % between.length] + part)).join("");
}

function delimiterPattern(delimiters: Grid, ignoresCase: boolean): RegExp {
  return new RegExp(textsOf(delimiters).map(escapeRegExp).join("|"), ignoresCase ? "gi" : "g");
}

function besideDelimiter(side: (source: string, start: number, end: number) => string): FunctionDefinition {
  return define(
    [
      text,
      array,
      optional(integer, 1),
      optional(boolean, false),
      optional(boolean, false),
      optional(anyValue, NOT_AVAILABLE),
    ],
    (source, delimiters, instance, ignoresCase, endMatches, otherwise) => {
      if (instance === 0 || Math.abs(instance) > Math.max(1, source.length)) return BAD_VALUE;
      const spans = [...source.matchAll(delimiterPattern(delimiters, ignoresCase))].map(({ index, 0: match }) => [
        index,
        index + match.length,
      ]);
      if (instance < 0) spans.reverse();
      if (endMatches) spans.push(instance < 0 ? [0, 0] : [source.length, source.length]);
      const span = spans[Math.abs(instance) - 1];
      return span ? side(source, span[0], span[1]) : otherwise;
    },
  );
}

function split(
  source: string,
  across: Grid | undefined,
  down: Grid | undefined,
  skipsEmpty: boolean,
  ignoresCase: boolean,
  padding: CellValue,
): Value {
  const cut = (piece: string, delimiters: Grid | undefined): string[] => {
    if (delimiters && textsOf(delimiters).includes("")) fail(BAD_VALUE);
    const parts = delimiters ? piece.split(delimiterPattern(delimiters, ignoresCase)) : [piece];
    return skipsEmpty ? parts.filter((part) => part !== "") : parts;
  };
  if (source === "" || (!across && !down)) return BAD_VALUE;
  const rows = cut(source, down).map((line) => cut(line, across));
  const width = Math.max(0, ...rows.map((row) => row.length));
  return new Matrix(tabulate(rows.length, width, (row, column) => rows[row][column] ?? padding));
}

function describe(value: CellValue, isStrict: boolean): string {
  if (value instanceof CellError) return value.code;
  return isStrict && typeof value === "string" ? quoteText(value) : toText(value);
}

function characterCode(source: string): Value {
  if (source === "") return BAD_VALUE;
  const windows = WINDOWS_1252_EXTRAS.indexOf(source[0]);
  if (windows >= 0) return 128 + windows;
  return source.charCodeAt(0) < 256 ? source.charCodeAt(0) : "?".charCodeAt(0);
}

export const textFunctions = (): Family => ({
  TEXT: define([plainValue, text], format),
  FIXED: define([number, optional(integer, 2), optional(boolean, false)], (value, places, isPlain) =>
    withDecimals(value, places, (digits) => (isPlain ? digits : `#,##${digits}`)),
  ),
  DOLLAR: define([number, optional(integer, 2)], (value, places) =>
    withDecimals(value, places, (digits) => `$#,##${digits};($#,##${digits})`),
  ),
  VALUE: define([plainValue], (value, { date1904 }) => {
    if (typeof value === "string") return parseNumber(value, date1904) ?? BAD_VALUE;
    return typeof value === "boolean" ? BAD_VALUE : (value ?? 0);
  }),
  NUMBERVALUE: define([text, optional(text, "."), optional(text, undefined)], (source, decimal, group) =>
    numberValue(source, decimal, group ?? (decimal.startsWith(",") ? "." : ",")),
  ),
  CONCAT: variadic([], asArray(texts), (lists, { engine }) => engine.call("CONCATENATE", [listOf(lists.flat())])),
  TEXTJOIN: variadic([array, optional(boolean, true)], anything, join),
  SUBSTITUTE: define([text, text, text, trailing(integer, undefined)], substitute),
  ...forEachName("FIND FINDB", () => finder((wanted, source, from) => source.indexOf(wanted, from))),
  ...forEachName("SEARCH SEARCHB", () =>
    finder((wanted, source, from) => new Wildcard(wanted, false).indexIn(source, from)),
  ),
  // Excel changes case letter by letter, so ß stays as it is.
  UPPER: define([text], (source, { engine }) =>
    source
      .split("ß")
      .map((part) => engine.call("UPPER", [part]))
      .join("ß"),
  ),
  ...builtIns("CLEAN LEN LOWER PROPER TRIM UNICODE", text),
  EXACT: builtIn("EXACT", [text, text]),
  CONCATENATE: variadic([], text, (parts, { engine }) => engine.call("CONCATENATE", parts)),
  // Outside East Asian locales a byte is a character, and no character has a second width.
  ...forEachName("ASC DBCS JIS", () => define([text], (source) => source)),
  LENB: builtIn("LEN", [text]),
  ...forEachName("LEFT LEFTB RIGHT RIGHTB", (name) => builtIn(name.replace(/B$/, ""), [text, trailing(integer, 1)])),
  ...forEachName("MID MIDB", () => builtIn("MID", [text, integer, integer])),
  ...forEachName("REPLACE REPLACEB", () => builtIn("REPLACE", [text, integer, integer, text])),
  REPT: define([text, integer], (source, count, { engine }) =>
    source.length * count > MAX_TEXT_LENGTH ? BAD_VALUE : engine.call("REPT", [source, count]),
  ),
  CHAR: define([integer], (code) =>
    code < 1 || code > 255 ? BAD_VALUE : (WINDOWS_1252_EXTRAS[code - 128] ?? String.fromCharCode(code)),
  ),
  UNICHAR: define([integer], (code) => {
    if (code < 1 || code > 0x10ffff) return BAD_VALUE;
    return (code >= 0xd800 && code <= 0xdfff) || (code & 0xfffe) === 0xfffe
      ? NOT_AVAILABLE
      : String.fromCodePoint(code);
  }),
  CODE: define([text], characterCode),
  ENCODEURL: define([text], (source) =>
    new URLSearchParams({ "": source })
      .toString()
      .slice(1)
      .replace(/[+*]/g, (sign) => (sign === "+" ? "%20" : "%2A")),
  ),
  TEXTBEFORE: besideDelimiter((source, start) => source.slice(0, start)),
  TEXTAFTER: besideDelimiter((source, _start, end) => source.slice(end)),
  VALUETOTEXT: define([anyValue, optional(boolean, false)], describe),
  ARRAYTOTEXT: define([array, optional(boolean, false)], (values, isStrict) => {
    const rows = values.toRows().map((row) => row.map((value) => describe(value, isStrict)));
    return isStrict ? `{${rows.map((row) => row.join(",")).join(";")}}` : rows.flat().join(", ");
  }),
  ...returningMany({
    TEXTSPLIT: define(
      [
        text,
        optional(array, undefined),
        optional(array, undefined),
        optional(boolean, false),
        optional(boolean, false),
        optional(anyValue, NOT_AVAILABLE),
      ],
      split,
    ),
  }),
});
