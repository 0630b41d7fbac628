// The two halves of a reference as formulas write them: the sheet prefix and the A1 area.

export const LAST_ROW = 1_048_576;
export const LAST_COLUMN = 16_384;

/** `Data!`, `Jan:Dec!` or `[1]Prices!`. */
export interface SheetPrefix {
  /** Another workbook, with its brackets and any path. */
  book?: string;
  sheet: string;
  lastSheet?: string;
}

/** Rows and columns count from 1, and both ends are included. */
export interface Rectangle {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** A rectangle together with the way it was written. `fixed…` is a `$`. */
export interface Area extends Rectangle {
  shape: "cell" | "block" | "rows" | "columns";
  fixedTop: boolean;
  fixedLeft: boolean;
  fixedBottom: boolean;
  fixedRight: boolean;
}

export function columnOfLetters(letters: string): number {
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = column * 26 + (letters.charCodeAt(i) & 31);
  return column;
}

export function lettersOfColumn(column: number): string {
  let letters = "";
  for (let rest = column; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

export function writeArea(area: Area): string {
  const left = (area.fixedLeft ? "$" : "") + lettersOfColumn(area.left);
  const top = (area.fixedTop ? "$" : "") + area.top;
  if (area.shape === "cell") return left + top;
  const right = (area.fixedRight ? "$" : "") + lettersOfColumn(area.right);
  const bottom = (area.fixedBottom ? "$" : "") + area.bottom;
  if (area.shape === "rows") return `${top}:${bottom}`;
  return area.shape === "columns" ? `${left}:${right}` : `${left}${top}:${right}${bottom}`;
}

/** Swaps the ends of `B5:A1` so that the top left corner comes first. */
export function orderCorners(area: Area): Area {
  if (area.top > area.bottom) {
    [area.top, area.bottom, area.fixedTop, area.fixedBottom] = [area.bottom, area.top, area.fixedBottom, area.fixedTop];
  }
  if (area.left > area.right) {
    [area.left, area.right, area.fixedLeft, area.fixedRight] = [area.right, area.left, area.fixedRight, area.fixedLeft];
  }
  return area;
}

export function looksLikeCell(word: string): boolean {
  const match = /^([A-Za-z]{1,3})(\d{1,7})$/.exec(word);
  return match !== null && columnOfLetters(match[1]) <= LAST_COLUMN && +match[2] >= 1 && +match[2] <= LAST_ROW;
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
    /^(\[\d+\])?$/.test(book) && (sheet === "" || !needsQuotes(sheet)) && !(lastSheet && needsQuotes(lastSheet));
  return `${isPlain ? text : quote(text)}!`;
}

export function sameName(a: string, b: string): boolean {
  return a === b || a.toUpperCase() === b.toUpperCase();
}
