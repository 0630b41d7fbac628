import { cellHeap } from "./limits";
import { RowList } from "./row-list";
import type { StyleId } from "./style";
import type { CellContent } from "./values";

/** The properties of a whole row or column. */
export interface LineProperties {
  /** A row's height in points, or a column's width in characters. Undefined is the sheet's default. */
  readonly size?: number;
  /** False when the size was fitted by a program, and Excel may change it. */
  readonly customSize?: boolean;
  readonly hidden?: boolean;
  readonly outlineLevel?: number;
  readonly collapsed?: boolean;
  /** The style of the line's empty cells, which new cells inherit. */
  readonly style?: StyleId;
  /** Attributes that are only carried along, as XML with a leading space. */
  readonly otherAttributes?: string;
}

/** A wider row is filled cell by cell, so that its long gaps, such as before a stray cell in XFD, take no memory. */
export const MAX_DENSE_WIDTH = 1024;

/** One row. Its arrays are indexed by column - 1 and may have holes. */
export class Row {
  /** Undefined is no cell; null is a blank cell. */
  contents: (CellContent | undefined)[] = [];
  /** Absent while every cell has the default style. Other rows may have the same array. */
  styles: readonly (StyleId | undefined)[] | undefined = undefined;
  properties: LineProperties | undefined = undefined;
  /** Attributes of cells that are only carried along (`cm`, `vm`, `ph`), as XML with a leading space. */
  cellAttributes: (string | undefined)[] | undefined = undefined;
  /** Whether the row counts as used: it has cells, or was added as an empty row. */
  isUsed = false;
  /** Whether it is used only because an array formula has spilled into it. */
  isBorrowed = false;
  private sharesStyles = false;

  styleAt(index: number): StyleId {
    return this.styles?.[index] ?? 0;
  }

  setStyleAt(index: number, style: StyleId): void {
    if (style !== this.styleAt(index)) this.editStyles()[index] = style;
  }

  editStyles(): (StyleId | undefined)[] {
    if (this.sharesStyles) this.styles = this.styles?.slice();
    this.sharesStyles = false;
    return (this.styles ??= new Array<StyleId>(Math.min(this.contents.length, MAX_DENSE_WIDTH))) as StyleId[];
  }

  /** Most rows look like the one above, and one array for them all saves a quarter of a sheet's memory. */
  shareStylesIfAlike(other: Row | undefined): void {
    const { styles } = this;
    if (!styles || styles.length !== other?.styles?.length || styles.length > MAX_DENSE_WIDTH) return;
    for (let i = 0; i < styles.length; i++) if (styles[i] !== other.styles[i]) return;
    this.shareStyles(other);
  }

  shareStyles(other: Row): void {
    this.styles = other.styles;
    this.sharesStyles = other.sharesStyles = true;
  }

  /** Makes a blank cell that only carries a style, and does not make the row count as used. */
  setBlank(index: number, style: StyleId): void {
    this.contents[index] = null;
    this.setStyleAt(index, style);
  }

  /** Excel would show the picture or rich error that `vm` points to, in place of a new value. */
  forgetValueMetadata(index: number): void {
    if (this.cellAttributes) this.cellAttributes[index] &&= this.cellAttributes[index].replace(/ vm=\S+/, "");
  }

  clone(): Row {
    const copy = new Row();
    copy.contents = this.contents.slice();
    copy.styles = this.styles?.slice();
    copy.properties = this.properties;
    copy.cellAttributes = this.cellAttributes?.slice();
    copy.isUsed = this.isUsed;
    copy.isBorrowed = this.isBorrowed;
    return copy;
  }

  /** Takes over the cells of these columns from another row, which is left without them. */
  takeCells(from: Row, left: number, right: number): void {
    for (let i = left - 1; i < Math.min(right, from.contents.length); i++) {
      if (from.contents[i] === undefined) continue;
      this.contents[i] = from.contents[i];
      this.setStyleAt(i, from.styleAt(i));
      if (from.cellAttributes?.[i]) (this.cellAttributes ??= [])[i] = from.cellAttributes[i];
      if (from.isUsed) [this.isUsed, this.isBorrowed] = [true, false];
      from.contents[i] = undefined;
      if (from.cellAttributes) from.cellAttributes[i] = undefined;
    }
    from.isUsed &&= from.contents.some((content) => content !== undefined);
  }
}

/** The rows and columns of one sheet. Its arrays are indexed by number - 1 and may have holes. */
export class CellStore {
  private list = new RowList<Row>();
  columns: (LineProperties | undefined)[] = [];
  /** The last used row and column; 0 when there is none. */
  lastRow = 0;
  lastColumn = 0;
  /** The last row that is used by more than a spill. */
  lastOwnRow = 0;
  /** False only when no cell holds a formula. */
  mayHaveFormulas = false;
  /** False only when no formula fills a block of cells. */
  mayHaveBlocks = true;

  /** Good until rows are next inserted or deleted. What runs for each such edit uses `rowAt`, which keeps them cheap. */
  get rows(): (Row | undefined)[] {
    return this.list.all;
  }

  set rows(rows: (Row | undefined)[]) {
    this.list = new RowList(rows);
  }

  rowAt(row: number): Row | undefined {
    return this.list.get(row - 1);
  }

  /** Removes rows at a place, and opens a gap there. Call `measure` afterwards. */
  spliceRows(at: number, removed: number, added: number): void {
    this.list.splice(at - 1, removed, added);
  }

  ensureRow(row: number): Row {
    const line = this.rowAt(row);
    if (line) return line;
    cellHeap.spend(Math.min(this.lastColumn, MAX_DENSE_WIDTH) + 1);
    return this.list.set(row - 1, new Row());
  }

  /** The row, now counted as used as far as `column`. */
  useRow(row: number, column: number): Row {
    const line = this.ensureRow(row);
    line.isUsed = true;
    line.isBorrowed = false;
    if (row > this.lastOwnRow) this.lastOwnRow = row;
    if (row > this.lastRow) this.lastRow = row;
    if (column > this.lastColumn) this.lastColumn = column;
    return line;
  }

  /** Stores one value of an array formula's block. */
  fill(row: number, column: number, value: CellContent): void {
    const line = this.ensureRow(row);
    const style = this.styleAt(row, column);
    line.contents[column - 1] = value;
    line.setStyleAt(column - 1, style);
    if (!line.isUsed) line.isUsed = line.isBorrowed = true;
    if (row > this.lastRow) this.lastRow = row;
    if (column > this.lastColumn) this.lastColumn = column;
  }

  /** Undoes `fill`. Only a format of the cell's own stays. Call `measure` after the last one. */
  release(row: number, column: number): void {
    const line = this.rows[row - 1];
    if (line?.contents[column - 1] === undefined) return;
    line.contents[column - 1] = undefined;
    if (line.styleAt(column - 1) !== this.styleAt(row, column)) line.contents[column - 1] = null;
    line.isUsed &&= line.contents.some((content) => content !== undefined && (content !== null || !line.isBorrowed));
  }

  /** The style that a cell shows, whether or not it exists. */
  styleAt(row: number, column: number): StyleId {
    return this.styleIn(this.rowAt(row), column);
  }

  styleIn(line: Row | undefined, column: number): StyleId {
    if (line?.contents[column - 1] !== undefined) return line.styleAt(column - 1);
    return line?.properties?.style ?? this.columns[column - 1]?.style ?? 0;
  }

  /** Makes a blank cell where there is none, and gives it a style. */
  setStyle(row: number, column: number, style: StyleId): void {
    const line = this.useRow(row, column);
    line.contents[column - 1] ??= null;
    line.setStyleAt(column - 1, style);
  }

  forEach(visit: (content: CellContent, row: number, column: number) => void): void {
    const { rows, lastRow } = this;
    for (let r = 0; r < lastRow; r++) {
      const contents = rows[r]?.contents;
      if (!contents) continue;
      for (let c = 0; c < contents.length; c++) {
        const content = contents[c];
        if (content !== undefined) visit(content, r + 1, c + 1);
      }
    }
  }

  /** Finds the last used row and column again, after cells were moved or removed. */
  measure(isAsWide = false): void {
    const widest = this.lastColumn;
    let row = this.list.length;
    while (row > 0 && !this.rowAt(row)?.isUsed) row--;
    this.lastRow = row;
    while (row > 0 && (!this.rowAt(row)?.isUsed || this.rowAt(row)?.isBorrowed)) row--;
    this.lastOwnRow = row;
    if (isAsWide) return;
    this.lastColumn = 0;
    for (let i = 0; i < this.lastRow && this.lastColumn < widest; i++) {
      const contents = this.list.get(i)?.contents ?? [];
      let width = contents.length;
      while (width > this.lastColumn && contents[width - 1] === undefined) width--;
      if (width > this.lastColumn) this.lastColumn = width;
    }
  }
}
