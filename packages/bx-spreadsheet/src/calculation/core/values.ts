// What a part of a formula can evaluate to.
import { CellError, type CellValue } from "../../cells/values";

export const DIV_ZERO = CellError.of("#DIV/0!");
export const NOT_AVAILABLE = CellError.of("#N/A");
export const BAD_NAME = CellError.of("#NAME?");
export const BAD_NUMBER = CellError.of("#NUM!");
export const BAD_REFERENCE = CellError.of("#REF!");
export const BAD_VALUE = CellError.of("#VALUE!");
export const NO_INTERSECTION = CellError.of("#NULL!");
export const EMPTY_ARRAY = CellError.of("#CALC!");
export const BLOCKED_SPILL = CellError.of("#SPILL!");

const ERRORS_IN_ORDER =
  "#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A #GETTING_DATA #SPILL! #CONNECT! #BLOCKED! #UNKNOWN! #FIELD! #CALC!";
const LARGEST_ARRAY = 20_000_000;

/** What ERROR.TYPE gives, and the order in which errors sort. */
export function errorNumber({ code }: CellError): number {
  return ERRORS_IN_ORDER.split(" ").indexOf(code) + 1;
}

/** Ends the function being called, with this error as its result. */
export function fail(error: CellError): never {
  throw error;
}

/** Turns a `fail` into a value. */
export function attempt<T>(compute: () => T): T | CellError {
  try {
    return compute();
  } catch (thrown) {
    if (thrown instanceof CellError) return thrown;
    throw thrown;
  }
}

/** Ends a formula that only Excel can compute. `cause` completes "formulas that use …". */
export class Uncomputable {
  constructor(
    readonly cause: string | undefined,
    /** The result for a formula that has no stored one. */
    readonly fallback?: CellError,
  ) {}
}

/**
 * A rectangle of values, indexed from 0. Rows from `distinctHeight - 1` on are all alike, and so are columns from
 * `distinctWidth - 1` on: that is how a whole column costs only as much as its used part.
 */
export abstract class Grid {
  abstract readonly height: number;
  abstract readonly width: number;
  abstract readonly distinctHeight: number;
  abstract readonly distinctWidth: number;

  abstract at(row: number, column: number): CellValue;

  /** A part of the grid. A part of a range of cells is again a range of cells. */
  slice(top: number, left: number, height: number, width: number): Grid {
    const rows = tabulate(Math.min(height, this.distinctHeight), Math.min(width, this.distinctWidth), (row, column) =>
      this.at(top + row, left + column),
    );
    return new Matrix(rows, height, width);
  }

  get size(): number {
    return this.height * this.width;
  }

  /** The value that lines up with a place in a larger grid: one row or column repeats, and the rest is #N/A. */
  stretchedAt(row: number, column: number): CellValue {
    if (this.height === 1) row = 0;
    if (this.width === 1) column = 0;
    return row < this.height && column < this.width ? this.at(row, column) : NOT_AVAILABLE;
  }

  /** Visits the values that are not blank, row by row. */
  forEach(visit: (value: Exclude<CellValue, null>, row: number, column: number) => void): void {
    const [height, width] = this.extent();
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const value = this.at(row, column);
        if (value !== null) visit(value, row, column);
      }
    }
  }

  /** Every value, row by row. */
  toRows(): CellValue[][] {
    return tabulate(this.height, this.width, (row, column) => this.at(row, column));
  }

  /** The values of the distinct rows and columns, row by row. */
  distinctValues(): readonly CellValue[] {
    return flatten(this.distinctHeight, this.distinctWidth, (row, column) => this.at(row, column));
  }

  /** The height and width outside which everything is blank. */
  protected extent(): [height: number, width: number] {
    return [this.height, this.width];
  }
}

function checkSize(height: number, width: number): void {
  if (height * width > LARGEST_ARRAY) throw new Uncomputable("an array of more than 20,000,000 values");
}

function flatten(height: number, width: number, item: (row: number, column: number) => CellValue): CellValue[] {
  checkSize(height, width);
  const values = new Array<CellValue>(height * width);
  for (let row = 0, place = 0; row < height; row++) {
    for (let column = 0; column < width; column++) values[place++] = item(row, column);
  }
  return values;
}

export function tabulate<T>(height: number, width: number, item: (row: number, column: number) => T): T[][] {
  checkSize(height, width);
  const rows = new Array<T[]>(height);
  for (let row = 0; row < height; row++) {
    const line = (rows[row] = new Array<T>(width));
    for (let column = 0; column < width; column++) line[column] = item(row, column);
  }
  return rows;
}

/** An array that belongs to no cells. */
export class Matrix extends Grid {
  readonly distinctHeight: number;
  readonly distinctWidth: number;

  constructor(
    private readonly rows: CellValue[][],
    readonly height = rows.length,
    readonly width = rows[0]?.length ?? 0,
  ) {
    super();
    if (height === 0 || width === 0) fail(EMPTY_ARRAY);
    this.distinctHeight = rows.length;
    this.distinctWidth = rows[0].length;
  }

  static column(values: CellValue[]): Matrix {
    return new Matrix(values.map((value) => [value]));
  }

  at(row: number, column: number): CellValue {
    return this.rows[Math.min(row, this.distinctHeight - 1)][Math.min(column, this.distinctWidth - 1)];
  }
}

/** The results of repeating a call over arrays. In AVERAGE(IF(A1:A9>0, B1:B9)), a blank among them counts as 0. */
export class Results extends Grid {
  readonly distinctHeight: number;

  constructor(
    private readonly values: readonly CellValue[],
    readonly distinctWidth: number,
    readonly height: number,
    readonly width: number,
  ) {
    super();
    this.distinctHeight = values.length / distinctWidth;
  }

  at(row: number, column: number): CellValue {
    const { distinctHeight, distinctWidth } = this;
    return this.values[Math.min(row, distinctHeight - 1) * distinctWidth + Math.min(column, distinctWidth - 1)];
  }

  override distinctValues(): readonly CellValue[] {
    return this.values;
  }
}

/** Several ranges as one argument: `(A1:B2,D4)` or `Jan:Dec!B2`. */
export class Union {
  constructor(readonly areas: readonly Grid[]) {}
}

export class Lambda {
  constructor(
    /** Undefined is an argument that was left empty. */
    readonly call: (args: (Value | undefined)[]) => Value,
    /** How many arguments it needs. */
    readonly arity: number,
    /** What heads its column in a GROUPBY. */
    readonly title = "CUSTOM",
  ) {}
}

/** `HSTACK(SUM, MAX)`: several functions for GROUPBY, which nothing else can call. */
export class LambdaStack extends Lambda {
  constructor(
    readonly parts: readonly Lambda[],
    readonly isAcross: boolean,
  ) {
    super(() => BAD_VALUE, 0);
  }
}

export type Value = CellValue | Grid | Union | Lambda;

/** The top left value of a grid, or the value itself. */
export function firstValue(value: Value): CellValue {
  if (typeof value !== "object") return value;
  if (value instanceof Grid) return value.at(0, 0);
  if (value instanceof Union) return BAD_VALUE;
  return value instanceof Lambda ? EMPTY_ARRAY : value;
}

export function isMany(value: unknown): value is Grid {
  return value instanceof Grid && value.size > 1;
}

/** Computes a value for each place of the grids, once they are stretched to one size. */
export function mapTogether(grids: readonly Grid[], compute: (row: number, column: number) => CellValue): Grid {
  const height = Math.max(...grids.map((grid) => grid.height));
  const width = Math.max(...grids.map((grid) => grid.width));
  // A shorter grid changes to #N/A where it ends.
  const distinct = (own: number, part: number, whole: number): number => (own === whole || own === 1 ? part : own + 1);
  const rows = Math.max(...grids.map((grid) => distinct(grid.height, grid.distinctHeight, height)));
  const columns = Math.max(...grids.map((grid) => distinct(grid.width, grid.distinctWidth, width)));
  return new Results(flatten(rows, columns, compute), columns, height, width);
}

/** Whether the grids' distinct values line up, place by place. */
export function haveOneShape([first, ...others]: readonly Grid[]): boolean {
  const sizes = ["height", "width", "distinctHeight", "distinctWidth"] as const;
  return others.every((other) => sizes.every((size) => other[size] === first[size]));
}

/** Visits grids of one size together. `count` says for how many alike places a visit stands. */
export function visitTogether(
  grids: readonly Grid[],
  visit: (row: number, column: number, count: number) => void,
): void {
  const { height, width } = grids[0];
  if (grids.some((grid) => grid.height !== height || grid.width !== width)) fail(BAD_VALUE);
  const rows = Math.max(...grids.map((grid) => grid.distinctHeight));
  const columns = Math.max(...grids.map((grid) => grid.distinctWidth));
  for (let row = 0; row < rows; row++) {
    const rowCount = row === rows - 1 ? height - row : 1;
    for (let column = 0; column < columns; column++) {
      visit(row, column, column === columns - 1 ? rowCount * (width - column) : rowCount);
    }
  }
}
