// Knows the formulas that fill other cells, or may, and has them computed before those cells are read or counted.
import { cellRange, formatRange, type Range, rangesOverlap } from "../../cells/address";
import { isSingleCell } from "../../cells/geometry";
import { ensure } from "../../cells/maps";
import type { Formula } from "../../cells/values";
import { dataTableRange, isDynamic } from "../../model/formula-blocks";
import type { Sheet } from "../../model/sheet";
import { tryParse } from "../../syntax/parser";
import type { Definitions } from "../core/definitions";
import type { Site } from "../core/scope";
import { BLOCKED_SPILL } from "../core/values";
import { givesArray, mayBeMany } from "../evaluation/array-shape";
import { ArrayBlocks, blockAt } from "./array-blocks";
import { describeSite } from "./problems";
import { isInPlace, type Staleness } from "./staleness";
import { WatchIndex } from "./watch-index";

/** How often arrays may change each other's inputs before that counts as a circle. */
export const MOST_ROUNDS = 50;

class SheetSpills {
  /** Stale formulas that may fill other cells. */
  readonly stale = new Map<Formula, Site>();
  /** Those that have become stale since a row was last added. */
  unchecked: Site[] = [];
  /** Those of them that are written to give an array, and have room below. */
  readonly open = new Map<Formula, Site>();
  /** The formulas that fill more than their own cell, or are blocked. */
  readonly spread = new Map<Formula, Site>();
  /** The same, by the cells that they fill. */
  owners = new WatchIndex<Site>();
  /** False while every formula that was looked at gives one value. */
  maySpill = false;
}

export interface SpillHooks {
  refresh(site: Site): void;
  reportCircle(site: Site): void;
  definitions(): Definitions;
}

function fillsBlock(formula: Formula): boolean {
  return (formula.arrayRange ?? dataTableRange(formula)) !== undefined;
}

function hasRoomBelow({ sheet, row, column, formula }: Site): boolean {
  return (
    (formula.arrayRange?.bottom ?? row) > row || (sheet.cells.rowAt(row + 1)?.contents[column - 1] ?? null) === null
  );
}

export class Spills {
  hasStale = false;
  private readonly sheets = new Map<Sheet, SheetSpills>();
  private readonly singles = new WeakSet<Formula>();

  constructor(
    private readonly staleness: Staleness,
    private readonly hooks: SpillHooks,
  ) {}

  becameStale(site: Site): void {
    const { formula } = site;
    if (!fillsBlock(formula) && (!formula.isTyped || this.singles.has(formula))) return;
    const state = this.of(site.sheet);
    if (state.stale.get(formula) !== site) state.unchecked.push(site);
    state.stale.set(formula, site);
    this.hasStale = true;
  }

  /** Notes the block that a formula fills now. */
  own(site: Site): void {
    const { formula } = site;
    if (!formula.arrayRange) return;
    const state = this.of(site.sheet);
    state.maySpill = true;
    const isSingle = isSingleCell(formula.arrayRange);
    if (!isSingle) state.owners.add(formula.arrayRange, site);
    if (!isSingle || formula.result === BLOCKED_SPILL) state.spread.set(formula, site);
    else state.spread.delete(formula);
  }

  hasSpread(sheet: Sheet): boolean {
    return (this.sheets.get(sheet)?.spread.size ?? 0) > 0;
  }

  cellChanged(sheet: Sheet, row: number, column: number, replaced: Formula | undefined): void {
    if (replaced?.arrayRange) this.retract({ sheet, row, column, formula: replaced });
    const state = this.sheets.get(sheet);
    if (state?.spread.size) state.owners.fire(row, column, (owner) => this.overwritten(owner, cellRange(row, column)));
  }

  obstaclesChanged(sheet: Sheet, range: Range): void {
    for (const site of [...(this.sheets.get(sheet)?.spread.values() ?? [])]) {
      const { arrayRange, result } = site.formula;
      if (!isInPlace(site) || !isDynamic(sheet, site.row, site.column)) continue;
      if (result === BLOCKED_SPILL || (arrayRange && rangesOverlap(arrayRange, range))) this.retract(site);
    }
  }

  /** Takes back the cells that a formula has filled, except one that has just been written. */
  retract(site: Site, written?: Range): void {
    new ArrayBlocks(this.staleness).resize(site, blockAt(site), written);
    this.sheets.get(site.sheet)?.spread.delete(site.formula);
    this.staleness.invalidate([site]);
  }

  /** Forgets where the sheet's formulas stand. True when some of them have to be found again at once. */
  forgetPlaces(sheet: Sheet): boolean {
    const state = this.sheets.get(sheet);
    if (!state) return false;
    this.findOpen(state);
    const hadSpills = state.open.size + state.spread.size > 0;
    state.open.clear();
    state.spread.clear();
    if (hadSpills) state.owners = new WatchIndex();
    return hadSpills;
  }

  /** False when settling cannot change which cells the sheet has. */
  mayChange(sheet: Sheet): boolean {
    const state = this.sheets.get(sheet);
    if (!state) return false;
    for (const formula of state.stale.keys()) {
      if (state.maySpill || this.maySpill(state, formula)) break;
      state.stale.delete(formula);
    }
    return state.maySpill;
  }

  /** Spares parsing twice when `isComputingAll`. */
  settle(isComputingAll = false): void {
    const rounds = new Map<Formula, number>();
    while (this.hasStale) {
      this.hasStale = false;
      for (const state of this.sheets.values()) {
        state.maySpill ||= isComputingAll;
        for (const [formula, site] of state.stale) {
          state.stale.delete(formula);
          if (!isComputingAll && !this.maySpill(state, formula)) continue;
          const round = (rounds.get(formula) ?? 0) + 1;
          if (fillsBlock(formula)) rounds.set(formula, round);
          if (round <= MOST_ROUNDS) this.hooks.refresh(site);
          else this.hooks.reportCircle(site);
        }
        state.unchecked = [];
        state.open.clear();
      }
    }
  }

  /** Whether a stale formula could spill down into these columns. */
  mayReach(sheet: Sheet, right: number): boolean {
    const state = this.sheets.get(sheet);
    if (!state) return false;
    this.findOpen(state);
    for (const site of state.open.values()) {
      if (!isInPlace(site) || !hasRoomBelow(site)) state.open.delete(site.formula);
      else if (site.column <= right) return true;
    }
    return false;
  }

  bottomIn(sheet: Sheet, left: number, right: number): number {
    const state = this.sheets.get(sheet);
    if (!state || sheet.cells.lastRow === sheet.cells.lastOwnRow) return 0;
    let bottom = 0;
    for (const site of state.spread.values()) {
      const block = site.formula.arrayRange;
      if (block && block.left <= right && block.right >= left && isInPlace(site))
        bottom = Math.max(bottom, block.bottom);
    }
    return bottom;
  }

  private of(sheet: Sheet): SheetSpills {
    return ensure(this.sheets, sheet, () => new SheetSpills());
  }

  private findOpen(state: SheetSpills): void {
    for (let site = state.unchecked.pop(); site; site = state.unchecked.pop()) {
      const { formula } = site;
      if (!isInPlace(site) || !hasRoomBelow(site)) continue;
      if (state.spread.has(formula) || this.isWrittenToSpill(site)) state.open.set(formula, site);
    }
  }

  /** Not every lookup that could give an array: computing each as its row is added would take quadratic time. */
  private isWrittenToSpill({ formula, sheet }: Site): boolean {
    const tree = tryParse(formula.text);
    if (tree && (fillsBlock(formula) || mayBeMany(tree))) return givesArray(tree, this.hooks.definitions(), sheet);
    if (tree) this.of(sheet).stale.delete(formula);
    return false;
  }

  private maySpill(state: SheetSpills, formula: Formula): boolean {
    const tree = fillsBlock(formula) ? undefined : tryParse(formula.text);
    if (fillsBlock(formula) || (tree && mayBeMany(tree))) return (state.maySpill = true);
    this.singles.add(formula);
    return false;
  }

  private overwritten(owner: Site, cell: Range): void {
    const block = owner.formula.arrayRange;
    if (!block || !rangesOverlap(block, cell) || !isInPlace(owner)) return;
    if (cell.top === owner.row && cell.left === owner.column) this.own(owner);
    else if (isDynamic(owner.sheet, owner.row, owner.column)) this.retract(owner, cell);
    else {
      owner.sheet.workbook.warn(
        `The array formula in ${describeSite(owner)} fills ${formatRange(block)}, and will replace a value written there.`,
      );
    }
  }
}
