import type { Sheet } from "./sheet";
import type { StructuralEdit } from "./structural-edit";

/** Keeps formula results fresh. It writes them with `Sheet.storeResult`. */
export interface Calculator {
  /** Runs after every write to a cell, so it has to be cheap. */
  cellChanged(sheet: Sheet, row: number, column: number): void;
  /** Runs after a row was hidden or shown, which SUBTOTAL depends on. */
  rowVisibilityChanged(sheet: Sheet, row: number): void;
  /** Runs before the edit, while formulas still name the cells that it will remove. */
  structureWillChange(edit: StructuralEdit): void;
  /** Runs after the edit and all its followers. */
  structureChanged(edit: StructuralEdit): void;
  /** Runs before every read of a value: brings that cell's stored result up to date. */
  beforeRead(sheet: Sheet, row: number, column: number): void;
  /** Brings every stored result up to date. */
  beforeSave(): void;
  recalculateAll(): void;
  /** Runs after a defined name or a table was added, changed or removed. */
  definitionsChanged(): void;
  /** For an importer that has written formulas with their results: takes those results as up to date. */
  trustStoredResults(): void;
}
