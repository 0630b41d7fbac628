import { WorkbookError } from "./errors";

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

export type Axis = "row" | "column";

/** Rows and columns count from 1. */
export interface Address {
  readonly row: number;
  readonly column: number;
}

/** A block of cells that includes both ends. */
export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const WHOLE_SHEET: Range = { top: 1, left: 1, bottom: MAX_ROWS, right: MAX_COLUMNS };

export function axisLength(axis: Axis): number {
  return axis === "row" ? MAX_ROWS : MAX_COLUMNS;
}

export function checkIndex(axis: Axis, index: number): void {
  if (Number.isInteger(index) && index >= 1 && index <= axisLength(axis)) return;
  const last = axisLength(axis).toLocaleString("en-US");
  throw new WorkbookError(`There is no ${axis} ${index}: a ${axis} is a whole number from 1 to ${last}.`);
}

export function checkAddress(row: number, column: number): void {
  checkIndex("row", row);
  checkIndex("column", column);
}

export function checkSpan(axis: Axis, start: number, end: number): void {
  checkIndex(axis, start);
  checkIndex(axis, end);
  if (start > end) throw new WorkbookError(`The first ${axis} (${start}) comes after the last (${end}).`);
}

export function checkRange(range: Range): void {
  checkSpan("row", range.top, range.bottom);
  checkSpan("column", range.left, range.right);
}

/** 27 is "AA". */
export function columnName(column: number): string {
  let name = "";
  for (let rest = column; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    name = String.fromCharCode(65 + ((rest - 1) % 26)) + name;
  }
  return name;
}

/** "AA" is 27, in either case. Undefined for anything that is not a column of a sheet. */
export function columnNumber(name: string): number | undefined {
  if (!/^[A-Za-z]{1,3}$/.test(name)) return undefined;
  let column = 0;
  for (let i = 0; i < name.length; i++) column = column * 26 + (name.charCodeAt(i) & 31);
  return column <= MAX_COLUMNS ? column : undefined;
}

export function formatAddress(row: number, column: number): string {
  return columnName(column) + row;
}

/** "A1:C3", or "A1" for a single cell. */
export function formatRange({ top, left, bottom, right }: Range): string {
  const first = formatAddress(top, left);
  return top === bottom && left === right ? first : `${first}:${formatAddress(bottom, right)}`;
}

function rowNumber(digits: string): number | undefined {
  const row = /^\d+$/.test(digits) ? Number(digits) : 0;
  return row >= 1 && row <= MAX_ROWS ? row : undefined;
}

/** Reads "B3" or "$B$3". */
export function parseAddress(text: string): Address | undefined {
  const [, letters = "", digits = ""] = /^\$?([A-Za-z]+)\$?(\d+)$/.exec(text) ?? [];
  const row = rowNumber(digits);
  const column = columnNumber(letters);
  return row && column ? { row, column } : undefined;
}

/** Reads "B3", "A1:C3", "A:C" or "2:5", with or without `$`. */
export function parseRange(text: string): Range | undefined {
  const ends = text.trim().replaceAll("$", "").split(":");
  if (ends.length > 2) return undefined;
  const [first, last = first] = ends;
  const [from, to] = [parseAddress(first), parseAddress(last)];
  if (from && to) return rangeBetween(from.row, from.column, to.row, to.column);
  if (ends.length === 1) return undefined;
  const [left, right] = [columnNumber(first), columnNumber(last)];
  if (left && right) return rangeBetween(1, left, MAX_ROWS, right);
  const [top, bottom] = [rowNumber(first), rowNumber(last)];
  return top && bottom ? rangeBetween(top, 1, bottom, MAX_COLUMNS) : undefined;
}

export function cellRange(row: number, column: number): Range {
  return { top: row, left: column, bottom: row, right: column };
}

/** The block with these two opposite corners. */
export function rangeBetween(row: number, column: number, otherRow: number, otherColumn: number): Range {
  return {
    top: Math.min(row, otherRow),
    left: Math.min(column, otherColumn),
    bottom: Math.max(row, otherRow),
    right: Math.max(column, otherColumn),
  };
}

export function rangeContains(range: Range, row: number, column: number): boolean {
  return row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;
}

export function rangesOverlap(a: Range, b: Range): boolean {
  return a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
}
