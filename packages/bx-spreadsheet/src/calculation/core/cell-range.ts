import { MAX_COLUMNS, MAX_ROWS, type Range } from "../../cells/address";
import { type CellValue, Formula } from "../../cells/values";
import type { Sheet } from "../../model/sheet";
import type { ColumnCache } from "./column-cache";
import type { RangeNotes, Scope } from "./scope";
import { BAD_REFERENCE, BAD_VALUE, fail, Grid, type Value } from "./values";

/** Cells of a sheet, read from the model on demand and never copied. */
export class CellRange extends Grid {
  readonly height: number;
  readonly width: number;

  private constructor(
    private readonly scope: Scope,
    readonly sheet: Sheet,
    readonly range: Range,
  ) {
    super();
    this.height = range.bottom - range.top + 1;
    this.width = range.right - range.left + 1;
  }

  /** The range, which the formula being computed now depends on. */
  static watched(scope: Scope, sheet: Sheet, range: Range): CellRange {
    if (range.top < 1 || range.left < 1 || range.bottom > MAX_ROWS || range.right > MAX_COLUMNS) fail(BAD_REFERENCE);
    scope.source.watch(scope.site, sheet, range);
    return new CellRange(scope, sheet, range);
  }

  get distinctHeight(): number {
    return Math.max(1, Math.min(this.height, this.sheet.lastRow - this.range.top + 2));
  }

  get distinctWidth(): number {
    return Math.max(1, Math.min(this.width, this.sheet.lastColumn - this.range.left + 2));
  }

  /** How many of its rows are not below the sheet's last. */
  get usedHeight(): number {
    return Math.max(0, Math.min(this.height, this.sheet.cells.lastRow - this.range.top + 1));
  }

  /** Of its first column. */
  get cache(): ColumnCache | undefined {
    return this.scope.source.cacheOf?.(this.sheet, this.range.left);
  }

  at(row: number, column: number): CellValue {
    return this.scope.source.read(this.sheet, this.range.top + row, this.range.left + column);
  }

  formulaAt(row: number, column: number): Formula | undefined {
    const content = this.sheet.cells.rows[this.range.top + row - 1]?.contents[this.range.left + column - 1];
    return content instanceof Formula ? content : undefined;
  }

  override slice(row: number, column: number, height: number, width: number): CellRange {
    return new CellRange(this.scope, this.sheet, this.block(row, column, height, width));
  }

  /** Like `slice`, but it may lie outside this range. */
  offset(row: number, column: number, height: number, width: number): CellRange {
    return CellRange.watched(this.scope, this.sheet, this.block(row, column, height, width));
  }

  /** The one cell in the row or column of the formula: Excel's implicit intersection. */
  intersection(): CellValue {
    const row = this.height === 1 ? 0 : this.scope.site.row - this.range.top;
    const column = this.width === 1 ? 0 : this.scope.site.column - this.range.left;
    return row >= 0 && row < this.height && column >= 0 && column < this.width ? this.at(row, column) : BAD_VALUE;
  }

  /** Undefined for a small range, which is quicker to read again. */
  get notes(): RangeNotes | undefined {
    return this.size > 32 ? this.scope.source.notesOn(this.sheet, this.range) : undefined;
  }

  protected override extent(): [number, number] {
    return [this.distinctHeight, this.distinctWidth];
  }

  private block(row: number, column: number, height: number, width: number): Range {
    const [top, left] = [this.range.top + row, this.range.left + column];
    return { top, left, bottom: top + height - 1, right: left + width - 1 };
  }
}

/** Something costly to keep, such as an index: built when a range of cells is asked for it a second time. */
export function keptForReuse<T>(grid: Value, key: unknown, build: () => T): T | undefined {
  const notes = grid instanceof CellRange ? grid.notes : undefined;
  if (!notes) return undefined;
  notes.set(key, notes.has(key) ? (notes.get(key) ?? build()) : undefined);
  return notes.get(key) as T | undefined;
}

/** The same for something with a place for each distinct cell: a whole column gains some when the sheet grows beside it. */
export function keptWhileSameSize<T>(grid: Grid, key: unknown, build: () => T): T | undefined {
  const size = grid.distinctHeight * grid.distinctWidth;
  const kept = keptForReuse(grid, key, () => ({ size, value: build() }));
  return kept?.size === size ? kept.value : undefined;
}

/** The grid's distinct values, which are kept when a range is read again. */
export function keptValues(grid: Grid): readonly CellValue[] {
  return keptWhileSameSize(grid, "values", () => grid.distinctValues()) ?? grid.distinctValues();
}

/** A result that depends on nothing but the value: kept until a cell changes, if the value is a range of cells. */
export function remembered(value: Value, key: string, compute: () => Value): Value {
  const notes = value instanceof CellRange ? value.notes : undefined;
  if (!notes) return compute();
  if (!notes.has(key)) notes.set(key, compute());
  return notes.get(key) as Value;
}
