// The results that came with a file. A sheet's are looked into only when something could make them stale.
import type { Formula } from "../../cells/values";
import type { Sheet } from "../../model/sheet";
import type { CellSource, Site } from "../core/scope";
import { watchStoredPrecedents } from "./stored-precedents";

export interface StoredResultHooks {
  isStale(formula: Formula): boolean;
  /** For each formula of a sheet whose results are watched from now on. */
  found(site: Site, lacksResult: boolean): void;
}

export class StoredResults {
  /** Sheets whose stored results are being watched. */
  private readonly indexed = new Set<Sheet>();
  /** Sheets that have been searched for array formulas without a stored result. */
  private readonly searched = new Set<Sheet>();
  private lastSearched: Sheet | undefined = undefined;
  /** Libraries that cannot calculate store 0 for every result, and ask Excel to recalculate. */
  private readonly mayHavePlaceholders: boolean;

  constructor(
    private readonly source: CellSource,
    private readonly hooks: StoredResultHooks,
  ) {
    this.mayHavePlaceholders = source.workbook.recalculateOnOpen;
  }

  /** Starts afresh. `distrusted` are sheets whose every result is about to be computed. */
  reset(distrusted: readonly Sheet[] = []): void {
    this.indexed.clear();
    this.searched.clear();
    this.lastSearched = undefined;
    for (const sheet of distrusted) this.indexed.add(sheet);
  }

  /** Runs before a sheet first changes. */
  prepare(changed: Sheet): void {
    for (const sheet of this.source.workbook.sheets)
      if (sheet === changed || this.mayLookElsewhere(sheet)) this.index(sheet);
  }

  /** Runs before the formula's result is read. */
  check(sheet: Sheet, formula: Formula): void {
    if (this.mayLackResult(formula)) this.index(sheet);
  }

  /** An array formula of the file that has no stored result has not filled its block yet. */
  findUnfilledBlocks(sheet: Sheet): void {
    if (sheet === this.lastSearched) return;
    this.lastSearched = sheet;
    if (this.searched.has(sheet)) return;
    this.searched.add(sheet);
    if (this.indexed.has(sheet) || !sheet.storage.mayHaveFormulas || !sheet.storage.mayContain("array")) return;
    sheet.forEachFormula((formula) => formula.arrayRange && this.check(sheet, formula));
  }

  index(sheet: Sheet): void {
    if (this.indexed.has(sheet)) return;
    this.indexed.add(sheet);
    let hasPlaceholders = this.mayHavePlaceholders;
    if (hasPlaceholders) sheet.forEachFormula((formula) => (hasPlaceholders &&= this.mayLackResult(formula)));
    sheet.forEachFormula((formula, row, column) => {
      if (this.hooks.isStale(formula)) return;
      const site = { sheet, row, column, formula };
      watchStoredPrecedents(this.source, site);
      this.hooks.found(site, formula.result === undefined || formula.hasStandIn || hasPlaceholders);
    });
  }

  /** Spares parsing a large sheet whose formulas stay within it. */
  private mayLookElsewhere(sheet: Sheet): boolean {
    if (this.indexed.has(sheet) || !sheet.storage.mayHaveFormulas) return false;
    const { definitions } = this.source;
    const hasShortcuts = definitions.hasOwnNames || definitions.allTables().size > 0;
    return hasShortcuts || sheet.storage.mayContain("!") || sheet.storage.mayContain("INDIRECT");
  }

  private mayLackResult({ result, hasStandIn }: Formula): boolean {
    return result === undefined || hasStandIn || (result === 0 && this.mayHavePlaceholders);
  }
}
