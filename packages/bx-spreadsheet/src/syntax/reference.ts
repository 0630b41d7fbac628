// The two halves of a reference as formulas write them: the sheet prefix and the A1 area.
import { columnName, parseAddress, type Range } from "../cells/address";

/** `Data!`, `Jan:Dec!` or `[1]Prices!`. */
export interface SheetPrefix {
  /** Another workbook, with its brackets and any path. */
  book?: string;
  sheet: string;
  lastSheet?: string;
}

/** A range together with the way it was written. `fixed…` is a `$`. */
export interface Area extends Range {
  shape: "cell" | "block" | "rows" | "columns";
  fixedTop: boolean;
  fixedLeft: boolean;
  fixedBottom: boolean;
  fixedRight: boolean;
}

export function writeArea(area: Area): string {
  const left = (area.fixedLeft ? "$" : "") + columnName(area.left);
  const top = (area.fixedTop ? "$" : "") + area.top;
  if (area.shape === "cell") return left + top;
  const right = (area.fixedRight ? "$" : "") + columnName(area.right);
  const bottom = (area.fixedBottom ? "$" : "") + area.bottom;
  if (area.shape === "rows") return `${top}:${bottom}`;
  return area.shape === "columns" ? `${left}:${right}` : `${left}${top}:${right}${bottom}`;
}

/** Swaps the ends of `B5:A1` so that the top left corner comes first. */
export function orderCorners(area: Area): Area {
  if (area.top > area.bottom) {
    area = { ...area, top: area.bottom, bottom: area.top, fixedTop: area.fixedBottom, fixedBottom: area.fixedTop };
  }
  if (area.left <= area.right) return area;
  return { ...area, left: area.right, right: area.left, fixedLeft: area.fixedRight, fixedRight: area.fixedLeft };
}

export function looksLikeCell(word: string): boolean {
  return parseAddress(word) !== undefined;
}

function needsQuotes(sheet: string): boolean {
  return (
    !/^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) ||
    looksLikeCell(sheet) ||
    /^(R\d*(C\d*)?|C\d*|TRUE|FALSE)$|^[RC]\d/i.test(sheet)
  );
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

/** The name as it must stand before `!`: `Data`, but `'Q1'` and `'Cash flow'`. */
export function quoteSheetName(sheet: string): string {
  return needsQuotes(sheet) ? quote(sheet) : sheet;
}

export function writePrefix({ book = "", sheet, lastSheet }: SheetPrefix): string {
  const text = book + (lastSheet === undefined ? sheet : `${sheet}:${lastSheet}`);
  const isPlain =
    /^(\[[\w.]+\])?$/.test(book) && (sheet === "" || !needsQuotes(sheet)) && !(lastSheet && needsQuotes(lastSheet));
  return `${isPlain ? text : quote(text)}!`;
}

/** The four `$` of an area that stays where it is. */
export const ANCHORED = { fixedTop: true, fixedLeft: true, fixedBottom: true, fixedRight: true } as const;
