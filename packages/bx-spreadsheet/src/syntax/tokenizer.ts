// The one formula tokenizer. It never fails, and the tokens' texts join to the exact input,
// so a rewrite changes only the tokens that it means to.
import { MAX_COLUMNS, MAX_ROWS } from "../cells/address";
import { looksLikeCell, orderCorners } from "./reference";
import type { Area, SheetPrefix } from "./reference";

export type TokenKind =
  | "number"
  | "text" // "text", or 'text' where no ! follows
  | "error"
  | "reference"
  | "name"
  | "function" // the name only: its ( is the next token
  | "table" // Sales[Amount], [@Price]
  | "symbol"
  | "space"
  | "unknown";

export interface Token {
  kind: TokenKind;
  /** The source text, with any sheet prefix. */
  text: string;
  /** The source text after the sheet prefix. */
  body: string;
  prefix: SheetPrefix | undefined;
  area: Area | undefined;
}

const WORD_PART = String.raw`[\w.\\?\u00a1-\uffff]`;
const sticky = (source: string): RegExp => new RegExp(source, "y");

const NOT_AFTER_REFERENCE = /[\w.\\?\u00a1-\uffff([!]/;
const PLAIN_PREFIX = sticky(String.raw`(\[[^\[\]]+\])?(${WORD_PART}*)(?::(${WORD_PART}+))?!(?!=)`);
const QUOTED_PREFIX = /'((?:[^']|'')*)'(?::'((?:[^']|'')*)')?!(?!=)/y;
const WORD = sticky(String.raw`[A-Za-z_\\\u00a1-\uffff]${WORD_PART}*`);
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const TEXT = /"(?:[^"]|"")*"|'(?:[^']|'')*'/y;
const ERROR =
  /#(?:N\/A|DIV\/0!|NAME\?|GETTING_DATA|(?:NULL|VALUE|REF|NUM|SPILL|CALC|FIELD|BLOCKED|UNKNOWN|BUSY|CONNECT)!)/iy;
const SPACE = /[ \t\r\n\u00a0]+/y;
const SINGLE_SYMBOLS = "+-*/^&=%(){},;:@";

function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

function token(kind: TokenKind, text: string, area?: Area): Token {
  return { kind, text, body: text, prefix: undefined, area };
}

/** One end of a reference: `$A$1`, `$A` or `$1`. What it lacks is 0. */
interface Corner {
  column: number;
  row: number;
  fixedColumn: boolean;
  fixedRow: boolean;
  end: number;
}

function readCorner(source: string, at: number): Corner | undefined {
  let column = 0;
  let row = 0;
  let end = at;
  const startsFixed = source[end] === "$";
  if (startsFixed) end++;
  for (let letter; end < source.length && (letter = (source.charCodeAt(end) | 32) - 96) >= 1 && letter <= 26; end++)
    column = column * 26 + letter;
  const fixedRow = column === 0 ? startsFixed : source[end] === "$";
  if (column > 0 && fixedRow) end++;
  const digitsAt = end;
  for (let digit; end < source.length && (digit = source.charCodeAt(end) - 48) >= 0 && digit <= 9; end++)
    row = row * 10 + digit;
  const isWellFormed = row > 0 || (column > 0 && end === digitsAt && !fixedRow);
  if (!isWellFormed || column > MAX_COLUMNS || row > MAX_ROWS) return undefined;
  if (end < source.length && NOT_AFTER_REFERENCE.test(source[end]) && !source.startsWith(".:", end)) return undefined;
  return { column, row, fixedColumn: column === 0 || startsFixed, fixedRow: row === 0 || fixedRow, end };
}

const shapeOf = ({ column, row }: Corner): Area["shape"] => (column === 0 ? "rows" : row === 0 ? "columns" : "block");

function readReference(source: string, at: number): Token | undefined {
  const first = readCorner(source, at);
  if (!first) return undefined;
  // A dot beside the colon trims the range on that side.
  let colon = source[first.end] === "." ? first.end + 1 : first.end;
  const second = source[colon++] === ":" ? readCorner(source, source[colon] === "." ? colon + 1 : colon) : undefined;
  const last = second && shapeOf(second) === shapeOf(first) ? second : first;
  if (last === first && shapeOf(first) !== "block") return undefined;
  const area = orderCorners({
    shape: last === first ? "cell" : shapeOf(first),
    left: first.column || 1,
    top: first.row || 1,
    right: last.column || MAX_COLUMNS,
    bottom: last.row || MAX_ROWS,
    fixedLeft: first.fixedColumn,
    fixedTop: first.fixedRow,
    fixedRight: last.fixedColumn,
    fixedBottom: last.fixedRow,
  });
  return token("reference", source.slice(at, last.end), area);
}

/** The end of the bracket group that opens at `at`, or -1. In it, `'` escapes the next character. */
function bracketsEnd(source: string, at: number): number {
  for (let i = at, depth = 0; i < source.length; i++) {
    if (source[i] === "'") i++;
    else if (source[i] === "[") depth++;
    else if (source[i] === "]" && --depth === 0) return i + 1;
  }
  return -1;
}

/** Anything that may follow a sheet prefix. */
function readOperand(source: string, at: number): Token | undefined {
  if (source[at] === "#") {
    const error = matchAt(ERROR, source, at);
    return error ? token("error", error[0]) : undefined;
  }
  const found = readReference(source, at);
  if (found) return found;
  const word = matchAt(WORD, source, at)?.[0] ?? "";
  const next = source[at + word.length];
  if (next === "[") {
    const end = bracketsEnd(source, at + word.length);
    if (end > 0) return token("table", source.slice(at, end));
  }
  return word ? token(next === "(" ? "function" : "name", word) : undefined;
}

function readPrefix(source: string, at: number): [SheetPrefix, number] | undefined {
  const quoted = matchAt(QUOTED_PREFIX, source, at);
  if (quoted) {
    const inside = (quoted[2] === undefined ? quoted[1] : `${quoted[1]}:${quoted[2]}`).replaceAll("''", "'");
    const bookEnd = inside.lastIndexOf("]") + 1;
    const [sheet, lastSheet] = inside.slice(bookEnd).split(":");
    return [{ book: inside.slice(0, bookEnd) || undefined, sheet, lastSheet }, quoted[0].length];
  }
  const plain = matchAt(PLAIN_PREFIX, source, at);
  if (!plain) return undefined;
  const [text, book, sheet, lastSheet] = plain;
  // A1:Data!B2 is a range that ends on a qualified cell, but Q1:Q4!B2 spans sheets.
  if (lastSheet && looksLikeCell(sheet) && !looksLikeCell(lastSheet)) return undefined;
  return [{ book, sheet, lastSheet }, text.length];
}

function readQualified(source: string, at: number, followsRange: boolean): Token | undefined {
  const found = readPrefix(source, at);
  if (!found) return undefined;
  const [prefix, length] = found;
  const operand = followsRange && prefix.lastSheet ? undefined : readOperand(source, at + length);
  if (!operand) return undefined;
  operand.prefix = prefix;
  operand.text = source.slice(at, at + length) + operand.body;
  return operand;
}

function readToken(source: string, at: number, hasSheets: boolean): Token {
  const first = source[at];
  if (SINGLE_SYMBOLS.includes(first)) return token("symbol", first);
  if (first === "<" || first === ">") {
    const pair = first + source[at + 1];
    return token("symbol", pair === "<=" || pair === ">=" || pair === "<>" ? pair : first);
  }
  const operand = (hasSheets && readQualified(source, at, source[at - 1] === ":")) || readOperand(source, at);
  if (operand?.body === "#REF!") {
    // Excel leaves #REF!A1 behind when a sheet is deleted.
    const orphan = readReference(source, at + operand.text.length)?.text ?? "";
    operand.text += orphan;
  }
  if (operand) return operand;
  let match = matchAt(NUMBER, source, at);
  if (match) return token("number", match[0]);
  match = matchAt(TEXT, source, at);
  if (match) return token("text", match[0]);
  match = matchAt(SPACE, source, at);
  if (match) return token("space", match[0]);
  return token(first === "#" ? "symbol" : "unknown", first);
}

/** Splits a formula, given without its leading `=`. */
export function tokenize(formula: string): Token[] {
  const tokens: Token[] = [];
  const hasSheets = formula.includes("!");
  for (let at = 0; at < formula.length;) {
    const next = readToken(formula, at, hasSheets);
    tokens.push(next);
    at += next.text.length;
  }
  return tokens;
}

/** The characters that a text token stands for. */
export function unquote(text: string): string {
  return text.slice(1, -1).replaceAll(text[0] + text[0], text[0]);
}

/** The token's sheet prefix exactly as it was written. */
export function prefixText({ prefix, text, body }: Token): string {
  return prefix ? text.slice(0, text.lastIndexOf(body)) : "";
}

/** Replaces the tokens for which `replace` returns text, and keeps the rest as written. */
export function rewriteTokens(formula: string, replace: (token: Token) => string | undefined): string {
  let result = "";
  for (const each of tokenize(formula)) result += replace(each) ?? each.text;
  return result;
}

/** Text as a formula spells it. */
export function quoteText(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
