// A part of a sheet for people to look at: for `bx view` and the REPL.
import type { Value } from "@bx/runtime";
import { rangeFromText } from "../api/arguments/positions";
import { SpreadsheetFile } from "../api/file/spreadsheet-file";
import { MAX_ROWS, WHOLE_SHEET, type Range } from "../cells/address";
import type { WarningSink } from "../cells/errors";
import { isBlank, plainText, type TypedValue } from "../cells/values";
import { sheetToCsv } from "../formats/csv/write";
import { sheetToHtml } from "../formats/export/html";
import { tableToJson } from "../formats/export/json";
import { withoutMargins } from "../formats/export/records";
import { type LineFilter, shownLines, uniqueNames } from "../formats/export/table";
import type { Sheet } from "../model/sheet";
import { type ExcerptRequest, withExcerpt } from "./excerpt";
import { formulaText, previewExcerpt, type SheetPreview } from "./sheet-preview";

export type { SheetPreview } from "./sheet-preview";

export interface ViewOptions {
  /** A name, or a number from 1. */
  readonly sheet?: string;
  /** "A1:D20", "B:D" or "100:200". */
  readonly range?: string;
  /** Shows formulas in place of their results. */
  readonly formulas?: boolean;
  readonly maxRows?: number;
  readonly password?: string;
  readonly onWarning?: WarningSink;
}

function requestOf(options: ViewOptions, usualRows: number): ExcerptRequest {
  const block = options.range === undefined ? WHOLE_SHEET : rangeFromText(options.range);
  return { ...options, block, maxRows: options.maxRows ?? (block.bottom < MAX_ROWS ? Infinity : usualRows) };
}

/** `usualRows` limits the rows unless the options say which are wanted. */
export function previewFile(path: string, options: ViewOptions, usualRows: number): SheetPreview {
  const request = requestOf(options, usualRows);
  return withExcerpt(path, request, (excerpt) =>
    previewExcerpt(excerpt, request.block, request.maxRows, request.formulas),
  );
}

/** The active sheet of a script's spreadsheet; undefined for any other value. */
export function previewSpreadsheet(
  value: Value,
  options: Pick<ViewOptions, "range" | "formulas"> & { maxRows: number },
): SheetPreview | undefined {
  if (!(value instanceof SpreadsheetFile)) return undefined;
  const { unloaded } = value;
  // Looking at a file that waits to be streamed must not load it.
  if (unloaded) {
    const source = { sheet: unloaded.sheet?.toString(), password: unloaded.options.password };
    return previewFile(unloaded.path.resolved, { ...options, ...source }, options.maxRows);
  }
  const { sheet } = value;
  const { block, maxRows } = requestOf(options, Infinity);
  const kept = { ...block, top: Math.max(block.top, sheet.flushedRows + 1) };
  return previewExcerpt({ tab: sheet, cells: sheet, isCut: false }, kept, maxRows, options.formulas);
}

/** The same text as `toCSV`, `toJson` and `toHtml` give. The first row that holds something is the header. */
export function exportFile(path: string, format: "csv" | "json" | "html", options: ViewOptions): string {
  const request = requestOf(options, Infinity);
  const block = { ...request.block, bottom: Math.min(request.block.bottom, request.block.top + request.maxRows - 1) };
  return withExcerpt(path, { ...request, block }, ({ cells: sheet }) => {
    if (options.formulas) spellOutFormulas(sheet);
    const filter = filterOf(block);
    if (format === "csv") return sheetToCsv(sheet, { lineEnding: "\n" }, filter);
    const { rows, columns } = shownLines(sheet, filter);
    const valuesOf = (row: number): TypedValue[] => columns.map((column) => sheet.getTypedValue(row, column));
    if (format === "html")
      return `${sheetToHtml(sheet, rows.find((row) => !valuesOf(row).every(isBlank)) ?? 0, filter)}\n`;
    const [header = [], ...records] = rows.map(valuesOf).filter((values) => !values.every(isBlank));
    const headings = header.map((value) => plainText(value).trim());
    const kept = withoutMargins(headings, records);
    const pick = <Item>(items: readonly Item[]): Item[] => kept.map((index) => items[index]);
    return `${tableToJson({ names: pick(uniqueNames(headings)), rows: records.map(pick) }, true)}\n`;
  });
}

function filterOf({ top, left, bottom, right }: Range): LineFilter {
  return (axis, index) => (axis === "row" ? index >= top && index <= bottom : index >= left && index <= right);
}

function spellOutFormulas(sheet: Sheet): void {
  sheet.forEachFormula(
    (formula, row, column) => (sheet.cells.ensureRow(row).contents[column - 1] = formulaText(formula)),
  );
}
