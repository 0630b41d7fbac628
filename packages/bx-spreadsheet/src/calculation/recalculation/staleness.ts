// Knows which results are out of date. A result, stored in the file or computed here, holds until an input changes.
import type { Range } from "../../cells/address";
import { ensure } from "../../cells/maps";
import type { Formula } from "../../cells/values";
import type { Sheet } from "../../model/sheet";
import { ColumnCache } from "../core/column-cache";
import type { CellSource, RangeNotes, Site } from "../core/scope";
import { WatchIndex } from "./watch-index";

export interface StalenessHooks {
  /** Runs before the watchers of a sheet are first needed, to add those of the results that came with the file. */
  prepare(sheet: Sheet): void;
  becameStale(site: Site): void;
}

export function isInPlace({ sheet, row, column, formula }: Site): boolean {
  return sheet.cells.rowAt(row)?.contents[column - 1] === formula;
}

export class Staleness {
  readonly stale = new Map<Formula, Site>();
  private readonly watches = new Map<Sheet, WatchIndex<Site>>();
  private readonly caches = new Map<Sheet, (ColumnCache | undefined)[]>();
  private readonly prepared = new Set<Sheet>();
  private readonly queue: Site[] = [];

  constructor(private readonly hooks: StalenessHooks) {}

  watch(site: Site, sheet: Sheet, range: Range): void {
    ensure(this.watches, sheet, () => new WatchIndex()).add(range, site);
  }

  mayWatch(sheet: Sheet): boolean {
    return !this.prepared.has(sheet) || this.watches.has(sheet) || this.caches.has(sheet);
  }

  notesOn(sheet: Sheet, range: Range): RangeNotes | undefined {
    return this.watches.get(sheet)?.notesOn(range);
  }

  cacheOf(source: CellSource, sheet: Sheet, column: number): ColumnCache {
    return (ensure(this.caches, sheet, () => [])[column] ??= new ColumnCache(source, sheet, column));
  }

  prepare(sheet: Sheet): void {
    if (this.prepared.has(sheet)) return;
    this.prepared.add(sheet);
    this.hooks.prepare(sheet);
  }

  /** Marks one formula, and not those that depend on it. */
  mark(site: Site): void {
    this.stale.set(site.formula, site);
    this.hooks.becameStale(site);
  }

  /** Marks everything that depends on the cell, however indirectly. */
  cellChanged(sheet: Sheet, row: number, column: number): void {
    this.fire(sheet, row, column);
    this.drain();
  }

  /** Marks the formulas and everything that depends on them. */
  invalidate(sites: Iterable<Site>): void {
    for (const site of sites) this.queue.push(site);
    this.drain();
  }

  /** Marks everything that depends on any cell of the sheet. */
  sheetChanged(sheet: Sheet): void {
    this.prepare(sheet);
    this.watches.get(sheet)?.forEachWatcher(this.enqueue);
    this.watches.delete(sheet);
    this.caches.delete(sheet);
    this.drain();
  }

  private readonly enqueue = (site: Site): void => void this.queue.push(site);

  private fire(sheet: Sheet, row: number, column: number): void {
    this.prepare(sheet);
    if (this.caches.size > 0) this.caches.get(sheet)?.[column]?.changed(row);
    this.watches.get(sheet)?.fire(row, column, this.enqueue);
  }

  private drain(): void {
    for (let site = this.queue.pop(); site; site = this.queue.pop()) {
      if (!isInPlace(site)) continue;
      this.mark(site);
      this.fire(site.sheet, site.row, site.column);
    }
  }
}
