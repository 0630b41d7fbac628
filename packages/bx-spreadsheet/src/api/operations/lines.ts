// Deleting, moving, hiding, sizing and grouping rows and columns.
import { aliased, optional, required, type Value } from "@bx/runtime";
import { type Axis, checkSpan, MAX_COLUMNS } from "../../model/address";
import { fitColumns } from "../../formats/column-fit";
import { clearRange, emptyColumns, emptyRows } from "../../model/clearing";
import { WorkbookError } from "../../model/errors";
import { getLineSize, groupLines, setLineHidden, setLineSize, ungroupLines } from "../../model/lines";
import type { Sheet } from "../../model/sheet";
import { deleteLines, shiftLines } from "../../model/structure";
import {
  COLUMN,
  column,
  COLUMN_SPANS,
  endColumn,
  endRow,
  indexesOf,
  row,
  ROW_SPANS,
  type Span,
  startColumn,
  startRow,
} from "../arguments/positions";
import { bif, method, type Operation } from "../declare";

const PIXELS_PER_CHARACTER = 7;
const hide = aliased(optional("hide", "boolean", true), "hidden");
const collapse = aliased(optional("collapse", "boolean", false), "collapsed");
const columns = aliased(required("column", COLUMN_SPANS), "columns", "columnNumber", "columnRange", "col");

/** A start and a count, or Adobe's span. */
function emptyLines(sheet: Sheet, axis: Axis, spans: readonly Span[], count: number): void {
  if (count < 1) throw new WorkbookError(`The number of ${axis}s must be at least 1, not ${count}.`);
  for (const [first, last] of spans) {
    const end = Math.max(last, first + count - 1);
    checkSpan(axis, first, end);
    (axis === "row" ? emptyRows : emptyColumns)(sheet, first, end);
  }
}

function isHidden(sheet: Sheet, axis: Axis, index: number): Value {
  const { hidden, size } = sheet.getLine(axis, index);
  return hidden === true || size === 0;
}

function shifting(axis: Axis, name: string, direction: string): Operation {
  return method({
    name: `shift${name}`,
    bif: `SpreadsheetShift${name}`,
    doc: `Moves ${axis}s over those at their destination; a positive offset is ${direction}. References follow.`,
    params: [
      aliased(required("start", COLUMN), `start${axis}`),
      aliased(optional("end", COLUMN), `end${axis}`),
      aliased(optional("offset", "integer", 1), "n", `${axis}s`),
    ],
    run: ({ sheet }, { start, end, offset }) => shiftLines(sheet, axis, start, end ?? start, offset),
  });
}

export const deletingOperations = [
  method({
    name: "clearRow",
    doc: "Blanks the cells of a row and keeps their formats.",
    params: [row],
    run: ({ sheet }, { row }) => clearRange(sheet, { top: row, left: 1, bottom: row, right: MAX_COLUMNS }),
  }),
  method({
    name: "deleteRow",
    aliases: ["removeRow"],
    doc: "Deletes a row and moves those below it up.",
    params: [row],
    run: ({ sheet }, { row }) => deleteLines(sheet, "row", row),
  }),
  method({
    name: "deleteRows",
    doc: "Deletes a run of rows and moves those below it up.",
    params: [startRow, endRow],
    run: ({ sheet }, { startRow, endRow }) => deleteLines(sheet, "row", startRow, endRow),
  }),
  method({
    name: "deleteColumn",
    doc: "Deletes a column and moves those after it left.",
    params: [column],
    run: ({ sheet }, { column }) => deleteLines(sheet, "column", column),
  }),
  method({
    name: "deleteColumns",
    doc: "Deletes a run of columns and moves those after it left.",
    params: [startColumn, endColumn],
    run: ({ sheet }, { startColumn, endColumn }) => deleteLines(sheet, "column", startColumn, endColumn),
  }),
  bif({
    name: "SpreadsheetDeleteRow",
    doc: "Empties a row. Nothing moves.",
    params: [row],
    run: ({ sheet }, { row }) => emptyLines(sheet, "row", [[row, row]], 1),
  }),
  bif({
    name: "SpreadsheetDeleteRows",
    doc: 'Empties `numRows` rows, or a span such as "2,4-7". Nothing moves.',
    params: [aliased(required("startRow", ROW_SPANS), "rows", "range"), optional("numRows", "integer", 1)],
    run: ({ sheet }, { startRow, numRows }) => emptyLines(sheet, "row", startRow, numRows),
  }),
  bif({
    name: "SpreadsheetDeleteColumn",
    doc: "Empties a column. Nothing moves.",
    params: [column],
    run: ({ sheet }, { column }) => emptyLines(sheet, "column", [[column, column]], 1),
  }),
  bif({
    name: "SpreadsheetDeleteColumns",
    doc: 'Empties `numColumns` columns, or a span such as "2,4-7". Nothing moves.',
    params: [aliased(columns, "columns", "range", "startColumn"), optional("numColumns", "integer", 1)],
    run: ({ sheet }, { column, numColumns }) => emptyLines(sheet, "column", column, numColumns),
  }),
  shifting("row", "Rows", "down"),
  shifting("column", "Columns", "right"),
];

export const layoutOperations = [
  method({
    name: "hideRow",
    doc: "Hides a row.",
    params: [row],
    run: ({ sheet }, { row }) => setLineHidden(sheet, "row", row, true),
  }),
  method({
    name: "showRow",
    doc: "Shows a hidden row.",
    params: [row],
    run: ({ sheet }, { row }) => setLineHidden(sheet, "row", row, false),
  }),
  method({
    name: "setRowHidden",
    bif: "SpreadsheetSetRowHidden",
    doc: "Hides or shows a row.",
    params: [row, hide],
    run: ({ sheet }, { row, hide }) => setLineHidden(sheet, "row", row, hide),
  }),
  method({
    name: "isRowHidden",
    bif: "SpreadsheetIsRowHidden",
    doc: "Whether a row is hidden.",
    params: [row],
    run: ({ sheet }, { row }) => isHidden(sheet, "row", row),
  }),
  method({
    name: "hideColumn",
    doc: "Hides a column.",
    params: [column],
    run: ({ sheet }, { column }) => setLineHidden(sheet, "column", column, true),
  }),
  method({
    name: "showColumn",
    doc: "Shows a hidden column.",
    params: [column],
    run: ({ sheet }, { column }) => setLineHidden(sheet, "column", column, false),
  }),
  method({
    name: "setColumnHidden",
    bif: "SpreadsheetSetColumnHidden",
    doc: "Hides or shows a column.",
    params: [column, hide],
    run: ({ sheet }, { column, hide }) => setLineHidden(sheet, "column", column, hide),
  }),
  method({
    name: "isColumnHidden",
    bif: "SpreadsheetIsColumnHidden",
    doc: "Whether a column is hidden.",
    params: [column],
    run: ({ sheet }, { column }) => isHidden(sheet, "column", column),
  }),
  method({
    name: "setRowHeight",
    bif: "SpreadsheetSetRowHeight",
    doc: "Sets a row's height in points.",
    params: [row, required("height", "double")],
    run: ({ sheet }, { row, height }) => setLineSize(sheet, "row", row, height),
  }),
  method({
    name: "setColumnWidth",
    bif: "SpreadsheetSetColumnWidth",
    doc: 'Sets the width of a column, or of a span such as "2-4", in characters.',
    params: [columns, required("width", "double")],
    run({ sheet }, { column, width }) {
      for (const index of indexesOf(column)) setLineSize(sheet, "column", index, width);
    },
  }),
  bif({
    name: "SpreadsheetGetColumnWidth",
    doc: "A column's width in pixels, or else in characters.",
    params: [column, optional("returnWidthInPixels", "boolean", true)],
    run({ sheet }, { column, returnWidthInPixels }) {
      const width = getLineSize(sheet, "column", column);
      return returnWidthInPixels ? Math.round(width * PIXELS_PER_CHARACTER) : width;
    },
  }),
  method({
    name: "autoSizeColumn",
    doc: "Fits a column to what its cells show.",
    params: [columns],
    run: ({ sheet }, { column }) => fitColumns(sheet, indexesOf(column)),
  }),
  method({
    name: "autoSizeColumns",
    doc: "Fits the listed columns, by default all, to what their cells show.",
    params: [aliased(optional("columnNumbers", COLUMN_SPANS), "columns")],
    run: ({ sheet }, { columnNumbers }) => fitColumns(sheet, columnNumbers && indexesOf(columnNumbers)),
  }),
  method({
    name: "groupRows",
    bif: "SpreadsheetGroupRows",
    bifChains: true,
    doc: "Puts rows one level deeper in the outline.",
    params: [startRow, endRow, collapse],
    run: ({ sheet }, { startRow, endRow, collapse }) => groupLines(sheet, "row", startRow, endRow, collapse),
  }),
  method({
    name: "ungroupRows",
    bif: "SpreadsheetUngroupRows",
    bifChains: true,
    doc: "Takes rows one level out of the outline.",
    params: [startRow, endRow],
    run: ({ sheet }, { startRow, endRow }) => ungroupLines(sheet, "row", startRow, endRow),
  }),
  method({
    name: "groupColumns",
    bif: "SpreadsheetGroupColumns",
    bifChains: true,
    doc: "Puts columns one level deeper in the outline.",
    params: [startColumn, endColumn, collapse],
    run: ({ sheet }, { startColumn, endColumn, collapse }) =>
      groupLines(sheet, "column", startColumn, endColumn, collapse),
  }),
  method({
    name: "ungroupColumns",
    bif: "SpreadsheetUngroupColumns",
    bifChains: true,
    doc: "Takes columns one level out of the outline.",
    params: [startColumn, endColumn],
    run: ({ sheet }, { startColumn, endColumn }) => ungroupLines(sheet, "column", startColumn, endColumn),
  }),
];
