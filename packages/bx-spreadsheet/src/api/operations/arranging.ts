// Sorting, finding and copying what a workbook already holds.
import {
  aliased,
  type Context,
  describeValue,
  didYouMean,
  optional,
  paramType,
  required,
  tryBoolean,
  tryInteger,
  tryText,
  type Value,
} from "@bx/runtime";
import { compareValues } from "../../calculation/core/coerce";
import { columnNumber, formatAddress, formatRange, WHOLE_SHEET, type Range } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import { sameName } from "../../cells/sheet-names";
import { plainText, type TypedValue } from "../../cells/values";
import { type FilledCell, filledCells } from "../../features/common/filled-cells";
import { findCells, replaceText } from "../../features/finding";
import { copyRows } from "../../features/row-copies";
import { copySheet } from "../../features/sheet-copies";
import { importSheet } from "../../features/sheet-copies/import";
import { sortRows } from "../../features/sorting";
import type { Sheet } from "../../model/sheet";
import { quoteSheetName } from "../../syntax";
import { toFilePath } from "../arguments/file-options";
import { optionalSheet, startRow } from "../arguments/positions";
import { type Block, resolveRange, withoutHeadings } from "../arguments/ranges";
import { toCell } from "../arguments/values";
import { method } from "../file/declare";
import { SpreadsheetFile } from "../file/spreadsheet-file";

/** Text is never a formula here. */
const toTyped = (value: Value, context: Context): TypedValue =>
  typeof value === "string" ? value : (toCell(value, context) as TypedValue);

const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : [value]);
const DIRECTIONS = paramType("boolean, or an array of them", (value) => {
  const flags = listOf(value).map((each) =>
    /^(asc|desc)(ending)?$/i.test(tryText(each) ?? "") ? /^d/i.test(tryText(each) ?? "") : tryBoolean(each),
  );
  return flags.every((flag) => flag !== undefined) ? flags : undefined;
});
const SOURCE = paramType("spreadsheet or path", (value) => (value instanceof SpreadsheetFile ? value : tryText(value)));

/** The columns that `by` names, and whether one was named by a heading in the block's own first row. */
function sortColumns(sheet: Sheet, range: Range, by: Value): { columns: number[]; startsWithHeadings: boolean } {
  const headingsAt = (row: number): string[] =>
    Array.from(
      { length: row < 1 ? 0 : Math.max(Math.min(range.right, sheet.lastColumn) - range.left + 1, 0) },
      (_, i) => plainText(sheet.getTypedValue(row, range.left + i)).trim(),
    );
  const [above, first] = [headingsAt(range.top - 1), headingsAt(range.top)];
  const indexIn = (headings: string[], name: string): number =>
    headings.findIndex((heading) => heading !== "" && sameName(heading, name));
  const isWhole = typeof by !== "string" || indexIn([...above, ...first], by.trim()) >= 0;
  let startsWithHeadings = false;
  const columns = (isWhole ? listOf(by) : by.split(",")).map((key) => {
    const name = tryText(key)?.trim() ?? "";
    const position = tryInteger(name);
    const column = position === undefined ? columnNumber(name) : range.left + position - 1;
    // In a range of whole rows, a heading such as Age also spells a column, far beyond the data.
    const isHeading =
      position === undefined && (column ?? 0) > sheet.lastColumn && indexIn([...above, ...first], name) >= 0;
    if (!isHeading && column !== undefined && column >= range.left && column <= range.right) return column;
    if (indexIn(above, name) >= 0) return range.left + indexIn(above, name);
    startsWithHeadings = true;
    if (indexIn(first, name) >= 0) return range.left + indexIn(first, name);
    const hint =
      didYouMean(name, [...above, ...first]) ||
      ` Give a heading, a letter, or a position in the range from 1 to ${range.right - range.left + 1}.`;
    throw new WorkbookError(
      `Cannot sort ${formatRange(range)} by ${describeValue(key)}, which is not one of its columns.${hint}`,
    );
  });
  return { columns, startsWithHeadings };
}

/** A first row of nothing but text, over a column that has none. */
function seemsHeaded(sheet: Sheet, range: Range): boolean {
  const cells = filledCells(sheet, range);
  const first = cells.filter(({ row }) => row === range.top);
  const isText = ({ value }: FilledCell): boolean => typeof value === "string";
  return (
    first.every(isText) &&
    first.some(({ column }) => {
      const below = cells.filter((cell) => cell.column === column && cell.row > range.top);
      return below.length > 1 && !below.some(isText);
    })
  );
}

function sort(block: Block, by: Value, directions: readonly boolean[], header: boolean | undefined): void {
  const { sheet, table } = block;
  const range = withoutHeadings(block);
  const { columns, startsWithHeadings } = sortColumns(sheet, range, by);
  if (columns.length === 0) throw new WorkbookError("Name at least one column to sort by.");
  if (directions.length !== 1 && directions.length !== columns.length)
    throw new WorkbookError(
      `Give one direction, or one for each of the ${columns.length} columns, not ${directions.length}.`,
    );
  const skipsFirst = !table && (header ?? startsWithHeadings);
  if (!table && !skipsFirst && header === undefined && seemsHeaded(sheet, range)) {
    sheet.workbook.warn(
      `Row ${range.top} looks like headings, and is sorted with the rest. To keep it in place, pass header = true.`,
    );
  }
  const keys = columns.map((column, i) => ({ column, descending: directions[i] ?? directions[0] }));
  if (!skipsFirst || range.top < range.bottom)
    sortRows(sheet, { ...range, top: range.top + Number(skipsFirst) }, keys, compareValues);
}

function searchedBlock(file: SpreadsheetFile, range: string | undefined): Block {
  return range === undefined ? { sheet: file.sheet, range: WHOLE_SHEET } : resolveRange(file.sheet, range);
}

function openSource(source: SpreadsheetFile | string, file: SpreadsheetFile, context: Context): SpreadsheetFile {
  if (source instanceof SpreadsheetFile) return source;
  const opened = new SpreadsheetFile(file.runtime);
  opened.load(toFilePath(source, context));
  return opened;
}

export const arrangingOperations = [
  method({
    name: "sortRows",
    doc: "Sorts a range's rows as Excel does. `by` is a heading, a letter or a position in the range, or an array of them. A first row that holds the heading stays.",
    isExtension: true,
    params: [
      required("range", "string"),
      optional("by", "any", 1),
      optional("descending", DIRECTIONS),
      optional("header", "boolean"),
    ],
    run: (file, { range, by, descending = [false], header }) =>
      sort(resolveRange(file.sheet, range), by, descending, header),
  }),
  method({
    name: "findCells",
    doc: "The addresses of the cells that hold a value, row by row, on the active sheet or in a range.",
    isExtension: true,
    params: [
      required("value", "any"),
      optional("range", "string"),
      optional("matchCase", "boolean", false),
      optional("wholeCell", "boolean", true),
    ],
    run(file, { value, range, ...search }, context) {
      const block = searchedBlock(file, range);
      const prefix = block.sheet === file.sheet ? "" : `${quoteSheetName(block.sheet.name)}!`;
      return findCells(block.sheet, block.range, toTyped(value, context), search).map(
        ({ row, column }) => prefix + formatAddress(row, column),
      );
    },
  }),
  method({
    name: "replaceText",
    doc: "Replaces text within the text cells of the active sheet, or of a range. A number, date or boolean that replaces a whole cell keeps its type. Formulas stay as they are.",
    isExtension: true,
    params: [
      aliased(required("old", "string"), "oldText", "find"),
      aliased(required("new", "any"), "newText", "replacement"),
      optional("range", "string"),
      optional("matchCase", "boolean", true),
      optional("wholeCell", "boolean", false),
    ],
    run(file, { old, new: replacement, range, ...search }, context) {
      if (old === "") throw new WorkbookError("The text to replace is empty.");
      const block = searchedBlock(file, range);
      replaceText(block.sheet, block.range, old, toTyped(replacement, context), search);
    },
  }),
  method({
    name: "copyRows",
    doc: "Inserts copies of rows at row `to`, or right below them, with their formats, heights, merges, rules and adjusted formulas.",
    isExtension: true,
    params: [startRow, optional("endRow", "integer"), optional("to", "integer"), optional("times", "integer", 1)],
    run: ({ sheet }, { startRow, endRow = startRow, to = endRow + 1, times }) =>
      copyRows(sheet, startRow, endRow, to, times),
  }),
  method({
    name: "importSheet",
    doc: "Appends a copy of a sheet of another workbook, with its formats. A warning names what stays behind. The active sheet stays the same.",
    isExtension: true,
    params: [required("source", SOURCE), optionalSheet, aliased(optional("newName", "string"), "newSheetName")],
    run(file, { source, sheetName, newName }, context) {
      const sheet = openSource(source, file, context).findSheet(sheetName);
      if (sheet.workbook === file.workbook) copySheet(sheet, newName ?? sheet.name);
      else importSheet(file.workbook, sheet, newName ?? sheet.name);
    },
  }),
];
