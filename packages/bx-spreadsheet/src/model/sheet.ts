import { type Axis, checkAddress, checkIndex, formatAddress } from "../cells/address";
import type { CellStore, LineProperties, Row } from "../cells/cell-store";
import { dateToSerial, TimeValue, WallDate } from "../cells/dates";
import { WorkbookError } from "../cells/errors";
import type { Style, StyleId } from "../cells/style";
import {
  type CellContent,
  CellError,
  type CellInput,
  type CellValue,
  Formula,
  MAX_TEXT_LENGTH,
  storedValue,
  type TypedValue,
} from "../cells/values";
import type { Part } from "../package/part";
import type { SheetPart, SheetVisibility } from "../parts/sheet-part";
import type { OrderedElements } from "../xml/ordered-elements";
import { makeRoomForDate } from "./date-widths";
import { FeatureStates } from "./feature-states";
import type { Workbook } from "./workbook";

type RowInput = readonly (CellInput | undefined)[];

function isStoredAsItIs(value: CellInput): value is string | number | boolean | null {
  return typeof value === "number" ? Number.isFinite(value) : typeof value !== "object" || value === null;
}

/** One tab of a workbook. Its XML is parsed when something first asks for its cells or elements. */
export class Sheet {
  readonly features = new FeatureStates<Sheet>(this);
  /** Rows up to this one have been streamed out, and can no longer be read or changed. */
  flushedRows = 0;

  constructor(
    readonly workbook: Workbook,
    readonly storage: SheetPart,
  ) {}

  get name(): string {
    return this.storage.name;
  }

  /** The position among the tabs, from 0. */
  get index(): number {
    return this.workbook.sheets.indexOf(this);
  }

  get visibility(): SheetVisibility {
    return this.storage.visibility;
  }

  /** False for a chart sheet and the like, which read as empty and refuse cells. */
  get isWorksheet(): boolean {
    return this.storage.isWorksheet;
  }

  /** The package part, for its relationships. Its XML is `elements`, not `part.xml`. */
  get part(): Part {
    return this.storage.part;
  }

  /** The top-level elements other than the rows and columns. Changes to them are noticed and saved. */
  get elements(): OrderedElements {
    return this.storage.elements;
  }

  /** The cells, for reading. */
  get cells(): CellStore {
    return this.storage.cells;
  }

  /** The cells, for changing rows from `firstRow` on. The caller tells the calculator. */
  editCells(firstRow = Infinity): CellStore {
    this.checkNotFlushed(firstRow);
    return this.storage.editCells();
  }

  /**
   * The last row that has a cell, even a blank or spilled one; 0 for an empty sheet. This may compute formulas, which
   * `cells.lastRow` does not.
   */
  get lastRow(): number {
    return this.spilledCells.lastRow;
  }

  get lastColumn(): number {
    return this.spilledCells.lastColumn;
  }

  /** The cells, for reading, with all that array formulas fill. */
  get spilledCells(): CellStore {
    // Parsed first, or the calculator would unpack the sheet once more to look for formulas.
    const { cells } = this;
    this.workbook.calculator.settleSpills(this);
    return cells;
  }

  /** Where a new row goes that fills these columns: below every cell, though beside a spill that leaves it room. */
  nextRow(left: number, right: number): number {
    const { cells } = this;
    const spilled = this.workbook.calculator.spillBottom(this, left, right);
    return Math.max(cells.lastOwnRow, spilled) + 1;
  }

  /** What the cell holds, without calculating; undefined when there is no cell. */
  getContent(row: number, column: number): CellContent | undefined {
    checkAddress(row, column);
    this.checkNotFlushed(row);
    return this.cells.rowAt(row)?.contents[column - 1];
  }

  /** The value; for a formula, its fresh result. */
  getValue(row: number, column: number): CellValue {
    checkAddress(row, column);
    this.checkNotFlushed(row);
    const { cells } = this;
    if (cells.mayHaveFormulas) this.workbook.calculator.beforeRead(this, row, column);
    return storedValue(cells.rowAt(row)?.contents[column - 1]);
  }

  /** As `getValue`, but a number with a date format is a date. */
  getTypedValue(row: number, column: number): TypedValue {
    const value = this.getValue(row, column);
    return typeof value === "number" ? this.workbook.typedNumber(value, this.cells.styleAt(row, column)) : value;
  }

  getFormula(row: number, column: number): Formula | undefined {
    const content = this.getContent(row, column);
    return content instanceof Formula ? content : undefined;
  }

  /** Writes a cell and keeps its style. Text is always text; a date gets a date format unless the cell has one. */
  setValue(row: number, column: number, value: CellInput): void {
    checkAddress(row, column);
    this.checkValue(row, column, value);
    const cells = this.editCells(row);
    this.write(cells.useRow(row, column), row, column, value, cells.styleAt(row, column));
    this.workbook.onRowWritten?.(this, row);
  }

  /**
   * Writes neighbouring cells, all or none, and skips undefined. The row counts as used even when `values` is empty.
   * A cell keeps its style unless `styles` has one.
   */
  setRow(row: number, values: RowInput, firstColumn = 1, styles?: readonly (StyleId | undefined)[]): void {
    checkAddress(row, firstColumn);
    const lastColumn = values.length && firstColumn + values.length - 1;
    if (lastColumn) checkIndex("column", lastColumn);
    for (let i = 0; i < values.length; i++) this.checkValue(row, firstColumn + i, values[i]);
    const cells = this.editCells(row);
    const line = cells.useRow(row, lastColumn);
    const isNew = line.contents.length === 0 && firstColumn === 1;
    // An array that grows by itself reserves half as much again.
    if (isNew) line.contents = new Array<CellContent>(lastColumn);
    const isUnwatched = isNew && !line.cellAttributes && !this.workbook.calculator.mayWatch(this);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value === undefined) continue;
      const style = styles?.[i] ?? cells.styleIn(line, firstColumn + i);
      if (isUnwatched && isStoredAsItIs(value)) {
        line.contents[i] = value;
        line.setStyleAt(i, style);
      } else {
        this.write(line, row, firstColumn + i, value, style);
      }
    }
    if (isNew) line.shareStylesIfAlike(cells.rowAt(row - 1));
    this.workbook.onRowWritten?.(this, row);
  }

  /** For the calculator: records the result of a formula, or of another cell of an array formula's block. */
  storeResult(row: number, column: number, result: CellValue | undefined): void {
    const content = this.cells.rowAt(row)?.contents[column - 1];
    if (content instanceof Formula) {
      if (content.result === result) return;
      content.result = result;
      this.editCells()
        .ensureRow(row)
        .forgetValueMetadata(column - 1);
    } else if (storedValue(content) !== (result ?? null)) {
      this.editCells().fill(row, column, result ?? null);
    }
  }

  /** Visits every cell that exists, blank and spilled ones too, row by row. */
  forEachCell(visit: (content: CellContent, row: number, column: number) => void): void {
    this.spilledCells.forEach(visit);
  }

  /** Visits every formula. A sheet that has none is not parsed for this. */
  forEachFormula(visit: (formula: Formula, row: number, column: number) => void): void {
    if (!this.storage.mayHaveFormulas) return;
    this.cells.forEach((content, row, column) => {
      if (content instanceof Formula) visit(content, row, column);
    });
  }

  /** Replaces the text of each formula and keeps its result. The calculator is not told. */
  rewriteFormulas(rewrite: (text: string, row: number, column: number) => string): void {
    this.forEachFormula((formula, row, column) => {
      const text = rewrite(formula.text, row, column);
      if (text === formula.text) return;
      this.editCells();
      formula.text = text;
    });
  }

  /** The style that a cell shows: its own, or else its row's or its column's. */
  getStyleId(row: number, column: number): StyleId {
    checkAddress(row, column);
    this.checkNotFlushed(row);
    return this.cells.styleAt(row, column);
  }

  getStyle(row: number, column: number): Style {
    return this.workbook.styles.get(this.getStyleId(row, column));
  }

  setStyleId(row: number, column: number, style: StyleId): void {
    checkAddress(row, column);
    this.editCells(row).setStyle(row, column, style);
  }

  getLine(axis: Axis, index: number): LineProperties {
    checkIndex(axis, index);
    if (axis === "column") return this.cells.columns[index - 1] ?? {};
    this.checkNotFlushed(index);
    return this.cells.rowAt(index)?.properties ?? {};
  }

  /** Changes some properties of a row or column, unchecked; `lines.ts` has the checked operations. */
  updateLine(axis: Axis, index: number, changes: LineProperties): void {
    const before = this.getLine(axis, index);
    const properties = { ...before, ...changes };
    if (axis === "row") this.editCells(index).ensureRow(index).properties = properties;
    else this.editCells().columns[index - 1] = properties;
    if (axis === "row" && !before.hidden !== !properties.hidden)
      this.workbook.calculator.rowVisibilityChanged(this, index);
  }

  /** Throws unless a cell can hold the value. */
  checkValue(row: number, column: number, value: CellInput | undefined): void {
    if (typeof value === "string" && value.length > MAX_TEXT_LENGTH) {
      const length = value.length.toLocaleString("en-US");
      throw new WorkbookError(
        `The text for ${formatAddress(row, column)} has ${length} characters, and a cell holds at most 32,767.`,
      );
    }
    // One that has a result came from a file.
    if (value instanceof Formula && value.result === undefined)
      for (const feature of this.workbook.formulaCheckers) feature.checkFormula?.(this, value.text);
  }

  private write(line: Row, row: number, column: number, value: CellInput, style: StyleId): void {
    let content: CellContent;
    if (value instanceof WallDate) {
      const serial = dateToSerial(value, this.workbook.date1904);
      // Excel has no dates before its epoch, so these are kept as text.
      content = serial ?? value.toString();
      if (serial !== undefined) {
        style = this.workbook.dateStyle(style, serial, value instanceof TimeValue);
        makeRoomForDate(this, column, style);
      }
    } else if (typeof value === "number" && !Number.isFinite(value)) {
      content = CellError.of("#NUM!");
    } else {
      content = value;
      if (value instanceof Formula) {
        const { cells } = this;
        cells.mayHaveFormulas = true;
        if (value.arrayRange || value.attributes) cells.mayHaveBlocks = true;
        this.workbook.backlog.adopt(value, this, row, column);
      }
    }
    const old = line.contents[column - 1];
    line.contents[column - 1] = content;
    line.setStyleAt(column - 1, style);
    if (line.cellAttributes) line.cellAttributes[column - 1] = undefined;
    this.workbook.calculator.cellChanged(
      this,
      row,
      column,
      old instanceof Formula && old !== content ? old : undefined,
    );
  }

  private checkNotFlushed(row: number): void {
    if (row > this.flushedRows) return;
    throw new WorkbookError(
      `Row ${row} of "${this.name}" has already been flushed. A streaming workbook can only reach the rows after ` +
        `${this.flushedRows}: finish each row as you add it, or use an ordinary workbook.`,
    );
  }
}
