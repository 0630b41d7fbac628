import type { Range } from "../cells/address";
import type { Formula } from "../cells/values";
import type { Sheet } from "./sheet";
import type { SheetStretch, StructuralEdit } from "./structural-edit";

/** Keeps formula results fresh. It writes them with `Sheet.storeResult`. */
export interface Calculator {
  /** False when nothing depends on the sheet, so that a plain value in a new row needs no `cellChanged`. */
  mayWatch(sheet: Sheet): boolean;
  /** Runs after every write to a cell, so it has to be cheap. `replaced` is a formula that the cell held. */
  cellChanged(sheet: Sheet, row: number, column: number, replaced?: Formula): void;
  /** Runs after a new sheet was given all the cells of another at once. */
  sheetCopied(copy: Sheet): void;
  /** Runs after cells were merged or unmerged, or a table took them in or gave them up: either blocks a spill. */
  obstaclesChanged(sheet: Sheet, range: Range): void;
  stretched(stretch: SheetStretch): void;
  /** Takes back what the formula in this cell has spilled, until it is next needed. */
  retractSpill(sheet: Sheet, row: number, column: number): void;
  /** Runs before the size of a sheet is read: has its arrays spill. */
  settleSpills(sheet: Sheet): void;
  /** The last row that a spill reaches in these columns, or 0. */
  spillBottom(sheet: Sheet, left: number, right: number): number;
  /** Runs after a row was hidden or shown, which SUBTOTAL depends on. */
  rowVisibilityChanged(sheet: Sheet, row: number): void;
  /** Runs before the edit, while formulas still name the cells that it will remove. */
  structureWillChange(edit: StructuralEdit): void;
  /** Runs after the edit and all its followers. */
  structureChanged(edit: StructuralEdit): void;
  /** Runs before every read of a value on a sheet with formulas: brings that cell's stored result up to date. */
  beforeRead(sheet: Sheet, row: number, column: number): void;
  /** Brings every stored result up to date. */
  beforeSave(): void;
  recalculateAll(): void;
  /** Runs after a defined name or a table was added, changed or removed. */
  definitionsChanged(): void;
  /** For an importer that has written formulas with their results: takes those results as up to date. */
  trustStoredResults(): void;
}
