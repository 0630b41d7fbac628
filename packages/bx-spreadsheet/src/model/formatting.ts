// Formats add up key by key: each cell keeps whatever the patch does not mention.
import { checkRange, checkSpan, MAX_COLUMNS, MAX_ROWS, type Range } from "../cells/address";
import { WorkbookError } from "../cells/errors";
import { numfmt } from "../cells/number-format";
import type { Row } from "../cells/cell-store";
import type { StyleId, StylePatch } from "../cells/style";
import { makeRoomForDate } from "./date-widths";
import type { Sheet } from "./sheet";

/** Everyday codes, which are valid without loading the library that knows the rest. */
const PLAIN_FORMAT = /^(?:[$€£¥]?[#,]*0*(?:\.0+)?%?|[ymdh]+(?:[-/.,: ]+[ymdhs]+)*|@|General)$/i;

export function checkNumberFormat(numberFormat: string): void {
  // Excel would repair the file by discarding its formats.
  if (!PLAIN_FORMAT.test(numberFormat) && !numfmt().isValidFormat(numberFormat)) {
    throw new WorkbookError(
      `${JSON.stringify(numberFormat)} is not a number format that Excel accepts. Words go in double quotes, as in 0.00 "USD".`,
    );
  }
}

function restyler(sheet: Sheet, patch: StylePatch): (id: StyleId) => StyleId {
  checkNumberFormat(patch.numberFormat ?? "");
  return sheet.workbook.styles.patcher(patch);
}

function changesWidth({ numberFormat, fontSize, bold }: StylePatch): boolean {
  return numberFormat !== undefined || fontSize !== undefined || bold === true;
}

/** For the cells of a block that has just been formatted. */
function makeRoomForDates(sheet: Sheet, { top, left, bottom, right }: Range, patch: StylePatch): void {
  if (!changesWidth(patch)) return;
  const { rows } = sheet.cells;
  for (let row = top; row <= Math.min(bottom, rows.length); row++) {
    const styles = rows[row - 1]?.styles;
    if (!styles || (row > top && styles === rows[row - 2]?.styles)) continue;
    for (let column = left; column <= Math.min(right, styles.length); column++)
      makeRoomForDate(sheet, column, styles[column - 1] ?? 0);
  }
}

export function formatCell(sheet: Sheet, row: number, column: number, patch: StylePatch): void {
  const style = restyler(sheet, patch)(sheet.getStyleId(row, column));
  sheet.setStyleId(row, column, style);
  if (changesWidth(patch)) makeRoomForDate(sheet, column, style);
}

/** Formats a block. One that spans whole rows or columns costs no memory per cell. */
export function formatCellRange(sheet: Sheet, range: Range, patch: StylePatch): void {
  checkRange(range);
  const { top, left, bottom, right } = range;
  if (top === 1 && bottom === MAX_ROWS) return formatColumns(sheet, left, right, patch);
  if (left === 1 && right === MAX_COLUMNS) return formatRows(sheet, top, bottom, patch);
  const restyle = restyler(sheet, patch);
  const cells = sheet.editCells(top);
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) cells.setStyle(row, column, restyle(cells.styleAt(row, column)));
  }
  makeRoomForDates(sheet, range, patch);
}

/** Formats the rows' cells, and those that are written there later. */
export function formatRows(sheet: Sheet, start: number, end: number, patch: StylePatch): void {
  checkSpan("row", start, end);
  const restyle = restyler(sheet, patch);
  const cells = sheet.editCells(start);
  for (let row = start; row <= end; row++) {
    const line = cells.ensureRow(row);
    const rowStyle = line.properties?.style;
    for (let i = 0; i < line.contents.length; i++) {
      if (line.contents[i] !== undefined) line.setStyleAt(i, restyle(line.styleAt(i)));
    }
    line.properties = { ...line.properties, style: restyle(rowStyle ?? 0) };
    if (rowStyle !== undefined) continue;
    // A row's style hides a column's, so where the two cross a cell has to hold both.
    cells.columns.forEach((column, i) => {
      if (column?.style && line.contents[i] === undefined) line.setBlank(i, restyle(column.style));
    });
  }
  makeRoomForDates(sheet, { top: start, left: 1, bottom: end, right: MAX_COLUMNS }, patch);
}

function hasEveryCell({ contents }: Row, left: number, right: number): boolean {
  for (let i = left - 1; i < right; i++) if (contents[i] === undefined) return false;
  return true;
}

/** Formats the columns' cells, and those that are written there later. */
export function formatColumns(sheet: Sheet, start: number, end: number, patch: StylePatch): void {
  checkSpan("column", start, end);
  const restyle = restyler(sheet, patch);
  const cells = sheet.editCells(1);
  // A row that looked like the last full one ends up like it.
  let model: { readonly before: Row["styles"]; readonly line: Row } | undefined;
  const { rows } = cells;
  const mayWiden = changesWidth(patch);
  for (let index = 0; index < rows.length; index++) {
    const line = rows[index];
    if (!line) continue;
    const rowStyle = line.properties?.style;
    if (hasEveryCell(line, start, end)) {
      if (model && model.before === line.styles) {
        line.shareStyles(model.line);
        continue;
      }
      model = { before: line.styles, line };
    }
    const last = rowStyle === undefined ? Math.min(end, line.contents.length) : end;
    for (let i = start - 1; i < last; i++) {
      if (line.contents[i] !== undefined) line.setStyleAt(i, restyle(line.styleAt(i)));
      else if (rowStyle !== undefined) line.setBlank(i, restyle(rowStyle));
      if (mayWiden && line.contents[i] !== undefined) makeRoomForDate(sheet, i + 1, line.styleAt(i));
    }
  }
  for (let i = start - 1; i < end; i++) {
    const style = restyle(cells.columns[i]?.style ?? 0);
    cells.columns[i] = { ...cells.columns[i], style };
    if (mayWiden) makeRoomForDate(sheet, i + 1, style);
  }
}
