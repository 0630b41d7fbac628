// Keeps a formula pointing at the same cells when the grid or the sheets change. Other workbooks are left alone.
import { LAST_COLUMN, LAST_ROW, orderCorners, sameName, writeArea, writePrefix } from "./reference";
import type { Area, Rectangle } from "./reference";
import { prefixText, rewriteTokens } from "./tokenizer";
import type { Token } from "./tokenizer";

/**
 * `count` rows or columns from `at` are inserted, deleted, or moved `by` places over whatever was there
 * (as by cut and paste).
 */
export type GridEdit = { sheet: string; axis: "row" | "column"; at: number; count: number } & (
  { kind: "insert" | "delete" } | { kind: "move"; by: number }
);

type Span = [first: number, last: number];

function spanAfterMove([first, last]: Span, start: number, end: number, by: number): Span | undefined {
  const isMoved = (line: number): boolean => line >= start && line <= end;
  const isOverwritten = (line: number): boolean => isMoved(line - by) && !isMoved(line);
  if (isMoved(first) && isMoved(last)) return [first + by, last + by];
  if (isOverwritten(first) && isOverwritten(last)) return undefined;
  // An end follows its cells as long as it does not pass the other end.
  if (isMoved(first) && first + by <= last) return [first + by, last];
  if (isMoved(last) && last + by >= first) return [first, last + by];
  return [first, last];
}

/** Where rows or columns `first` to `last` are after the edit; undefined when they are gone. */
export function moveSpan(first: number, last: number, edit: GridEdit): Span | undefined {
  const limit = edit.axis === "row" ? LAST_ROW : LAST_COLUMN;
  if (first === 1 && last === limit) return [first, last];
  const { at, count } = edit;
  const end = at + count - 1;
  let span: Span | undefined;
  if (edit.kind === "move") span = spanAfterMove([first, last], at, end, edit.by);
  else if (edit.kind === "insert") span = [first >= at ? first + count : first, last >= at ? last + count : last];
  else span = [first > end ? first - count : Math.min(first, at), last > end ? last - count : Math.min(last, at - 1)];
  if (!span || span[0] > span[1] || span[0] > limit || span[1] < 1) return undefined;
  return [Math.max(span[0], 1), Math.min(span[1], limit)];
}

/** Where a rectangle of the edited sheet is afterwards; undefined when it is gone. */
export function moveRectangle<T extends Rectangle>(box: T, edit: GridEdit): T | undefined {
  const isRows = edit.axis === "row";
  const span = isRows ? moveSpan(box.top, box.bottom, edit) : moveSpan(box.left, box.right, edit);
  return span && (isRows ? { ...box, top: span[0], bottom: span[1] } : { ...box, left: span[0], right: span[1] });
}

function withArea(token: Token, area: Area | undefined): string {
  return prefixText(token) + (area ? writeArea(area) : "#REF!");
}

/**
 * `homeSheet` is the sheet that references without a prefix mean; undefined for a workbook-wide name or a chart.
 * As in Excel, a range across several sheets does not follow an edit of just one of them.
 */
export function moveReferences(formula: string, homeSheet: string | undefined, edit: GridEdit): string {
  const isHome = homeSheet !== undefined && sameName(homeSheet, edit.sheet);
  if (!isHome && !formula.includes("!")) return formula;
  return rewriteTokens(formula, (token) => {
    const { area, prefix } = token;
    if (!area) return undefined;
    const isEdited = prefix
      ? !prefix.book && sameName(prefix.sheet, edit.sheet) && sameName(prefix.lastSheet ?? prefix.sheet, edit.sheet)
      : isHome;
    return isEdited ? withArea(token, moveRectangle(area, edit)) : undefined;
  });
}

/** The area as seen from a cell `rows` down and `columns` right; undefined when that is off the grid. */
export function offsetArea(area: Area, rows: number, columns: number): Area | undefined {
  const moved = orderCorners({
    ...area,
    top: area.fixedTop ? area.top : area.top + rows,
    bottom: area.fixedBottom ? area.bottom : area.bottom + rows,
    left: area.fixedLeft ? area.left : area.left + columns,
    right: area.fixedRight ? area.right : area.right + columns,
  });
  return moved.top >= 1 && moved.left >= 1 && moved.bottom <= LAST_ROW && moved.right <= LAST_COLUMN
    ? moved
    : undefined;
}

/** The formula as if copied `rows` down and `columns` right, which is how a shared formula is read. */
export function offsetFormula(formula: string, rows: number, columns: number): string {
  if (rows === 0 && columns === 0) return formula;
  return rewriteTokens(formula, (token) => token.area && withArea(token, offsetArea(token.area, rows, columns)));
}

export function renameSheetInFormula(formula: string, oldName: string, newName: string): string {
  if (!formula.includes("!")) return formula;
  const rename = (name: string): string => (sameName(name, oldName) ? newName : name);
  return rewriteTokens(formula, ({ prefix, body }) => {
    if (!prefix || prefix.book) return undefined;
    const sheet = rename(prefix.sheet);
    const lastSheet = prefix.lastSheet && rename(prefix.lastSheet);
    return sheet === prefix.sheet && lastSheet === prefix.lastSheet
      ? undefined
      : writePrefix({ sheet, lastSheet }) + body;
  });
}

/** `sheetNames` is the tab order before the deletion: a range across sheets that loses an end shrinks along it. */
export function deleteSheetInFormula(formula: string, deleted: string, sheetNames: readonly string[]): string {
  if (!formula.includes("!")) return formula;
  const position = (name: string): number => sheetNames.findIndex((each) => sameName(each, name));
  return rewriteTokens(formula, ({ prefix, body, kind }) => {
    if (!prefix || prefix.book || kind === "function") return undefined;
    const ends = [prefix.sheet, prefix.lastSheet ?? prefix.sheet];
    if (!ends.some((name) => sameName(name, deleted))) return undefined;
    const [from, to] = ends.map(position).sort((a, b) => a - b);
    const left = from < 0 ? [] : sheetNames.slice(from, to + 1).filter((name) => !sameName(name, deleted));
    if (left.length === 0) return "#REF!";
    return writePrefix({ sheet: left[0], lastSheet: left.length > 1 ? left.at(-1) : undefined }) + body;
  });
}
