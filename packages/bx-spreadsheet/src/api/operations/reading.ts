// Reading whole rows and columns.
import { aliased, required, type Value } from "@bx/runtime";
import { checkIndex, checkSpan, columnName, columnNumber } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import { findHeaderRow } from "../../formats/export/guesses";
import { readTable } from "../../formats/export/records";
import { columnKinds, readBlock, rowValues } from "../../formats/export/table";
import type { Sheet } from "../../model/sheet";
import {
  checkCellCount,
  column,
  endColumn,
  endRow,
  indexesOf,
  optionalSheet,
  row,
  startColumn,
  startRow,
} from "../arguments/positions";
import { resolveRange, usedPart } from "../arguments/ranges";
import { fromCell, fromCells } from "../arguments/values";
import { bif, method } from "../file/declare";
import { sheetToRead } from "../file/sheet-to-read";

function readRow(sheet: Sheet, row: number): Value[] {
  return fromCells(rowValues(sheet, row));
}

function readColumn(sheet: Sheet, column: number): Value[] {
  checkIndex("column", column);
  const values = new Array<Value>(sheet.lastRow);
  for (let i = 0; i < values.length; i++) values[i] = fromCell(sheet.getTypedValue(i + 1, column));
  return values;
}

export const readingOperations = [
  method({
    name: "getRow",
    aliases: ["getRowData"],
    doc: "The values of a row, up to its last cell.",
    params: [row],
    external: true,
    run: (file, { row }) => readRow(sheetToRead(file), row),
  }),
  method({
    name: "getRows",
    doc: "An array of values for each row of a run.",
    params: [startRow, endRow],
    external: true,
    run(file, { startRow, endRow }) {
      const sheet = sheetToRead(file);
      checkSpan("row", startRow, endRow);
      return indexesOf([[startRow, endRow]]).map((row) => readRow(sheet, row));
    },
  }),
  method({
    name: "getColumn",
    doc: "The values of a column, down to the sheet's last row.",
    params: [column],
    external: true,
    run: (file, { column }) => readColumn(sheetToRead(file), column),
  }),
  method({
    name: "getColumns",
    doc: "An array of values for each column of a run.",
    params: [startColumn, endColumn],
    external: true,
    run(file, { startColumn, endColumn }) {
      const sheet = sheetToRead(file);
      checkSpan("column", startColumn, endColumn);
      return indexesOf([[startColumn, endColumn]]).map((column) => readColumn(sheet, column));
    },
  }),
  method({
    name: "getRange",
    doc: 'The values of a block such as "A1:C9" or "Sales!A:C", of a defined name or of a table, as an array of rows.',
    params: [required("range", "string")],
    external: true,
    isExtension: true,
    run(file, args) {
      const block = resolveRange(file.sheet, args.range);
      return readBlock(block.sheet, checkCellCount(usedPart(block))).map(fromCells);
    },
  }),
  method({
    name: "getLastRowNumber",
    aliases: ["getRowCount"],
    bif: "SpreadsheetGetLastRowNumber",
    doc: "The number of the last row in use, or 0 for an empty sheet.",
    params: [optionalSheet],
    run: (file, { sheetName }) => file.findSheet(sheetName).lastRow,
  }),
  bif({
    name: "SpreadsheetGetRowCount",
    doc: "The number of rows in use.",
    params: [optionalSheet],
    run(file, { sheetName }) {
      const { spilledCells, flushedRows } = file.findSheet(sheetName);
      return flushedRows + spilledCells.rows.filter((row) => row?.isUsed).length;
    },
  }),
  method({
    name: "getColumnCount",
    bif: "SpreadsheetGetColumnCount",
    doc: "The number of the last column in use, or 0 for an empty sheet.",
    params: [optionalSheet],
    run: (file, { sheetName }) => file.findSheet(sheetName).lastColumn,
  }),
  method({
    name: "getColumnNames",
    doc: "The values of the header row.",
    params: [],
    external: true,
    run: ({ sheet, headerRow }) => readRow(sheet, headerRow ?? findHeaderRow(sheet)),
  }),
  method({
    name: "getColumnTypes",
    doc: "What each column holds below its header: string, numeric, date, boolean, error, blank or mixed.",
    params: [],
    run: ({ sheet, headerRow }) => columnKinds(readTable(sheet, { headerRow, keepsMargin: true })),
  }),
  method({
    name: "getColumnName",
    doc: "The letters of a column number: 27 is AA.",
    params: [column],
    run(_, { column }) {
      checkIndex("column", column);
      return columnName(column);
    },
  }),
  method({
    name: "getColumnNumber",
    doc: "The number of a column's letters: AA is 27.",
    params: [aliased(required("columnName", "string"), "name", "column")],
    run(_, { columnName }) {
      const number = columnNumber(columnName.trim());
      if (number !== undefined) return number;
      throw new WorkbookError(`There is no column [${columnName}]: the columns are A to XFD.`);
    },
  }),
];
