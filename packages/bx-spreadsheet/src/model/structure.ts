// Inserting, deleting and moving rows and columns.
import { type Axis, axisLength, checkIndex, checkSpan } from "../cells/address";
import { type CellStore, Row } from "../cells/cell-store";
import { WorkbookError } from "../cells/errors";
import type { LineEdit } from "../cells/line-edit";
import { Formula } from "../cells/values";
import { blocksToMove, moveBlock } from "./formula-blocks";
import { formatInsertedColumns, formatInsertedRows } from "./inserted-formats";
import type { Sheet } from "./sheet";
import type { AxisEdit } from "./structural-edit";

/** How many arguments one call can safely take. */
const MAX_ARGUMENTS = 16_384;

type Band = LineEdit["band"];

/** Opens a gap of `count` rows or columns at `at`. */
export function insertLines(sheet: Sheet, axis: Axis, at: number, count = 1, band?: Band): void {
  if (count === 0) return;
  checkSpan(axis, at, at + count - 1);
  const last = axis === "row" ? sheet.cells.lastRow : sheet.cells.lastColumn;
  if (last >= at && last + count > axisLength(axis)) {
    throw new WorkbookError(
      `Cannot insert at ${axis} ${at}: ${axis} ${last} would be pushed off the end of the sheet.`,
    );
  }
  apply({ kind: "insert", sheet, axis, at, count, band }, at);
}

/** Deletes rows or columns and closes the gap. */
export function deleteLines(sheet: Sheet, axis: Axis, start: number, end = start, band?: Band): void {
  checkSpan(axis, start, end);
  apply({ kind: "delete", sheet, axis, at: start, count: end - start + 1, band }, start);
}

/** Moves rows or columns over whatever is at their destination. */
export function shiftLines(sheet: Sheet, axis: Axis, start: number, end: number, by: number): void {
  checkSpan(axis, start, end);
  checkIndex(axis, start + by);
  checkIndex(axis, end + by);
  if (by !== 0) apply({ kind: "move", sheet, axis, start, end, by }, Math.min(start, start + by));
}

/** Gives a new sheet the cells, rows and columns of another sheet of the same workbook. */
export function copyCells(source: Sheet, target: Sheet): void {
  const from = source.cells;
  if (source.flushedRows > 0) throw new WorkbookError(`Cannot copy "${source.name}": its rows have been flushed.`);
  const to = target.editCells(1);
  Object.assign(to, from, { columns: from.columns.slice(), rows: from.rows.map((row) => row?.clone()) });
  to.forEach((content, row, column) => {
    if (content instanceof Formula) to.ensureRow(row).contents[column - 1] = content.clone();
  });
  target.workbook.calculator.sheetCopied(target);
}

function apply(edit: AxisEdit, firstAffected: number): void {
  const { sheet } = edit;
  const cells = sheet.editCells(edit.axis === "row" ? firstAffected : 1);
  const blocks = blocksToMove(edit);
  sheet.workbook.applyEdit(edit, () => {
    if (edit.band && edit.kind !== "move") moveBand(cells, edit, ...edit.band);
    else if (edit.axis === "row") moveRows(cells, edit);
    else moveColumns(cells, edit);
    for (const formula of blocks) moveBlock(edit, formula);
  });
}

function moveRows(cells: CellStore, edit: AxisEdit): void {
  if (edit.kind === "move") moveItems(cells.rows, edit);
  else if (edit.kind === "delete") cells.spliceRows(edit.at, edit.count, 0);
  else {
    cells.spliceRows(edit.at, 0, edit.count);
    formatInsertedRows(cells, edit.at, edit.count);
  }
  cells.measure(edit.kind === "insert");
}

/** The rows themselves stay, with their heights. */
function moveBand(cells: CellStore, edit: AxisEdit & { readonly at: number }, left: number, right: number): void {
  const pieces = cells.rows.slice(edit.at - 1).map((row) => {
    const piece = row && new Row();
    if (row) piece?.takeCells(row, left, right);
    return piece;
  });
  moveItems(pieces, { ...edit, at: 1 } as AxisEdit);
  pieces.forEach((piece, i) => piece && cells.ensureRow(edit.at + i).takeCells(piece, left, right));
  cells.measure();
}

function moveColumns(cells: CellStore, edit: AxisEdit): void {
  moveItems(cells.columns, edit);
  for (const row of cells.rows) {
    if (!row) continue;
    moveItems(row.contents, edit);
    if (row.styles) moveItems(row.editStyles(), edit);
    if (row.cellAttributes) moveItems(row.cellAttributes, edit);
  }
  if (edit.kind === "insert") formatInsertedColumns(cells, edit.sheet.workbook.styles, edit.at, edit.count);
  cells.lastColumn = axisLength("column");
  cells.measure();
}

/** Applies the edit to an array that is indexed by row or column number - 1. */
function moveItems(items: unknown[], edit: AxisEdit): void {
  if (edit.kind === "delete") {
    items.splice(edit.at - 1, edit.count);
  } else if (edit.kind === "move") {
    const moved = items.slice(edit.start - 1, edit.end);
    items.fill(undefined, edit.start - 1, edit.end).fill(undefined, edit.start - 1 + edit.by, edit.end + edit.by);
    moved.forEach((item, i) => (items[edit.start - 1 + edit.by + i] = item));
  } else if (edit.at <= items.length) {
    for (let left = edit.count; left > 0; left -= MAX_ARGUMENTS) {
      items.splice(edit.at - 1, 0, ...new Array<undefined>(Math.min(left, MAX_ARGUMENTS)));
    }
    items.length = Math.min(items.length, axisLength(edit.axis));
  }
}
