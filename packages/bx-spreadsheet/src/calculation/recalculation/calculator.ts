// Keeps a workbook's results fresh. An edit only marks what depends on it; a formula is computed when it is read
// or saved, from the cells of the model itself.
import type { Range } from "../../cells/address";
import { type CellValue, Formula, storedValue } from "../../cells/values";
import type { Calculator } from "../../model/calculator";
import { dataTableRange, isDynamic } from "../../model/formula-blocks";
import type { Sheet } from "../../model/sheet";
import { isAxisEdit, type SheetStretch, type StructuralEdit } from "../../model/structural-edit";
import type { Workbook } from "../../model/workbook";
import { tryParse } from "../../syntax/parser";
import type { ColumnCache } from "../core/column-cache";
import { Definitions } from "../core/definitions";
import { type CellSource, type Mode, type RangeNotes, type Site, VISIBILITY_COLUMN } from "../core/scope";
import { Grid, Matrix, Uncomputable } from "../core/values";
import { asDisplayed, asResult, evaluateFormula } from "../evaluation";
import { Evaluation } from "../evaluation/translate";
import { computeDataTable } from "../evaluation/what-if";
import { ArrayBlocks, blockAt } from "./array-blocks";
import { Circles } from "./circles";
import { deferSpill, noteIfTyped } from "./deferred-spills";
import { Problems } from "./problems";
import { Scheduler } from "./scheduler";
import { MOST_ROUNDS, Spills } from "./spills";
import { isInPlace, Staleness } from "./staleness";
import { StoredResults } from "./stored-results";

export class WorkbookCalculator implements Calculator, CellSource {
  private staleness = this.createStaleness();
  private spills = this.createSpills();
  private readonly scheduler = new Scheduler(
    (site) => this.compute(site),
    (site) => this.abandon(site, new Uncomputable("more depth or memory than there is")),
  );
  private knownDefinitions: Definitions | undefined;
  private readonly usingDefinitions = new Set<Site>();
  private readonly awaitingSheets = new Map<Site, string>();
  /** Sheets whose cells have moved. Each formula there is stale, and is marked so when it is wanted; these have been. */
  private readonly moved = new Map<Sheet, Set<Formula>>();
  /** The state of the edit that is being made: whether its sheet has spills. */
  private editing: { readonly hasSpills: boolean } | undefined;
  /** Formulas whose inputs changed while they were being computed. */
  private readonly disturbed = new Set<Formula>();
  private readonly problems = new Problems();
  private readonly circles: Circles;
  private readonly stored: StoredResults;

  constructor(readonly workbook: Workbook) {
    this.circles = new Circles(workbook, this.problems);
    this.stored = new StoredResults(this, {
      isStale: (formula) => this.staleness.stale.has(formula),
      found: (site, lacksResult) => {
        this.spills.own(site);
        if (lacksResult) this.staleness.mark(site);
      },
    });
  }

  mayWatch(sheet: Sheet): boolean {
    return this.staleness.mayWatch(sheet) || this.spills.hasSpread(sheet);
  }

  cellChanged(sheet: Sheet, row: number, column: number, replaced?: Formula): void {
    const formula = sheet.cells.rowAt(row)?.contents[column - 1];
    if (formula instanceof Formula) {
      noteIfTyped(formula);
      if (this.moved.size > 0) this.moved.get(sheet)?.add(formula);
      this.staleness.mark({ sheet, row, column, formula });
    }
    this.staleness.cellChanged(sheet, row, column);
    this.spills.cellChanged(sheet, row, column, replaced);
  }

  sheetCopied(copy: Sheet): void {
    this.markSheet(copy);
    this.staleness.sheetChanged(copy);
  }

  obstaclesChanged(sheet: Sheet, range: Range): void {
    this.staleness.prepare(sheet);
    this.spills.obstaclesChanged(sheet, range);
  }

  stretched({ sheet, from }: SheetStretch): void {
    this.definitionsChanged();
    // Whatever was stretched has been watching the old last row.
    for (let column = from.left; column <= Math.min(from.right, sheet.cells.lastColumn); column++)
      this.staleness.cellChanged(sheet, from.bottom, column);
  }

  retractSpill(sheet: Sheet, row: number, column: number): void {
    const formula = sheet.getFormula(row, column);
    if (formula) this.spills.retract({ sheet, row, column, formula });
  }

  settleSpills(sheet: Sheet): void {
    if (this.scheduler.isBusy || this.editing) return;
    this.stored.findUnfilledBlocks(sheet);
    if (this.spills.mayChange(sheet)) this.settle();
  }

  spillBottom(sheet: Sheet, left: number, right: number): number {
    this.stored.findUnfilledBlocks(sheet);
    if (this.spills.mayReach(sheet, right)) this.settle();
    return this.spills.bottomIn(sheet, left, right);
  }

  rowVisibilityChanged(sheet: Sheet, row: number): void {
    this.staleness.cellChanged(sheet, row, VISIBILITY_COLUMN);
  }

  structureWillChange(edit: StructuralEdit): void {
    if (edit.kind === "moveSheet" || edit.kind === "deleteSheet") this.definitionsChanged();
    const movesCells = isAxisEdit(edit) || edit.kind === "clearSheet" || edit.kind === "deleteSheet";
    if (movesCells) this.staleness.prepare(edit.sheet);
    this.editing = { hasSpills: movesCells && this.spills.forgetPlaces(edit.sheet) };
  }

  structureChanged(edit: StructuralEdit): void {
    this.knownDefinitions = undefined;
    if (edit.kind === "addSheet" || edit.kind === "renameSheet") {
      const waiting = [...this.awaitingSheets.keys()];
      this.awaitingSheets.clear();
      this.staleness.invalidate(waiting);
    } else if (edit.kind !== "moveSheet") {
      if (edit.kind === "deleteSheet") this.moved.delete(edit.sheet);
      else this.moved.set(edit.sheet, new Set());
      if (this.editing?.hasSpills && this.moved.has(edit.sheet)) this.markSheet(edit.sheet);
      this.staleness.sheetChanged(edit.sheet);
    }
    this.editing = undefined;
  }

  definitionsChanged(): void {
    this.knownDefinitions = undefined;
    for (const sheet of this.workbook.sheets) this.stored.index(sheet);
    const sites = [...this.usingDefinitions];
    this.usingDefinitions.clear();
    this.staleness.invalidate(sites);
  }

  beforeRead(sheet: Sheet, row: number, column: number): void {
    const formula = sheet.cells.rowAt(row)?.contents[column - 1];
    if (formula instanceof Formula) this.stored.check(sheet, formula);
    // A value of the cell's own blocks any spill, so computing cannot change it.
    else if (formula != null && !sheet.cells.mayHaveBlocks) return;
    if (formula instanceof Formula && this.moved.size > 0) this.markIfMoved({ sheet, row, column, formula });
    this.stored.findUnfilledBlocks(sheet);
    // The second round is for arrays that the first has found on other sheets, or has moved.
    for (let round = 0; round < 2; round++) {
      this.settle();
      if (formula instanceof Formula) this.refresh(this.staleness.stale.get(formula));
      if (!this.spills.hasStale) return;
    }
  }

  beforeSave(): void {
    this.refreshAll();
    for (const [site, name] of this.awaitingSheets) {
      if (isInPlace(site)) this.problems.reportMissingSheet(site, name);
    }
  }

  recalculateAll(): void {
    this.trustStoredResults();
    this.stored.reset(this.workbook.sheets);
    for (const sheet of this.workbook.sheets) this.markSheet(sheet);
    this.refreshAll();
  }

  trustStoredResults(): void {
    this.staleness = this.createStaleness();
    this.spills = this.createSpills();
    this.knownDefinitions = undefined;
    this.stored.reset();
    for (const each of [this.usingDefinitions, this.awaitingSheets, this.moved]) each.clear();
  }

  get definitions(): Definitions {
    return (this.knownDefinitions ??= new Definitions(this.workbook));
  }

  read(sheet: Sheet, row: number, column: number): CellValue {
    const content = sheet.cells.rowAt(row)?.contents[column - 1];
    if (typeof content !== "object") return content ?? null;
    if (!(content instanceof Formula)) return storedValue(content);
    this.stored.check(sheet, content);
    if (this.moved.size > 0) this.markIfMoved({ sheet, row, column, formula: content });
    const site = this.staleness.stale.get(content);
    if (site && this.scheduler.isWaiting(content)) {
      this.circles.found(this.scheduler.circleThrough(content));
      return content.result ?? 0;
    }
    if (site) this.scheduler.run(site);
    if (content.result === undefined) throw new Uncomputable(undefined);
    return content.result;
  }

  watch(site: Site, sheet: Sheet, range: Range): void {
    if (sheet !== site.sheet) this.stored.findUnfilledBlocks(sheet);
    this.staleness.watch(site, sheet, range);
  }

  watchDefinitions(site: Site): void {
    this.usingDefinitions.add(site);
  }

  awaitSheet(site: Site, name: string): void {
    this.awaitingSheets.set(site, name);
  }

  notesOn(sheet: Sheet, range: Range): RangeNotes | undefined {
    return this.circles.isOpen ? undefined : this.staleness.notesOn(sheet, range);
  }

  cacheOf(sheet: Sheet, column: number): ColumnCache | undefined {
    return this.circles.isOpen ? undefined : this.staleness.cacheOf(this, sheet, column);
  }

  private createStaleness(): Staleness {
    return new Staleness({
      prepare: (changed) => this.stored.prepare(changed),
      becameStale: (site) => {
        this.spills.becameStale(site);
        if (this.scheduler.isWaiting(site.formula)) this.disturbed.add(site.formula);
      },
    });
  }

  private createSpills(): Spills {
    return new Spills(this.staleness, {
      definitions: () => this.definitions,
      refresh: (site) => this.refresh(site),
      reportCircle: (site) => this.problems.reportCircle(site),
    });
  }

  private markSheet(sheet: Sheet): void {
    const marked = this.moved.get(sheet);
    this.moved.delete(sheet);
    sheet.forEachFormula((formula, row, column) => {
      const site = { sheet, row, column, formula };
      if (!marked?.has(formula)) this.staleness.mark(site);
      this.spills.own(site);
    });
  }

  private markIfMoved(site: Site): void {
    const marked = this.moved.get(site.sheet);
    if (!marked || marked.has(site.formula)) return;
    marked.add(site.formula);
    this.staleness.mark(site);
  }

  private settle(isComputingAll = false): void {
    if (this.moved.size > 0) {
      for (const sheet of this.moved.keys()) if (isComputingAll || this.spills.mayChange(sheet)) this.markSheet(sheet);
    }
    if (this.spills.hasStale) this.spills.settle(isComputingAll);
  }

  private refreshAll(): void {
    for (let round = 0; round < 2; round++) {
      this.settle(true);
      for (const site of [...this.staleness.stale.values()]) this.refresh(site);
      if (!this.spills.hasStale) return;
    }
  }

  private refresh(site: Site | undefined): void {
    const { stale } = this.staleness;
    for (let round = 0; site && stale.has(site.formula); round++) {
      const isGone = !this.workbook.sheets.includes(site.sheet) || !isInPlace(site);
      if (!isGone && round < MOST_ROUNDS) {
        this.scheduler.run(site);
        this.circles.iterate(this.recompute);
      } else {
        stale.delete(site.formula);
        if (!isGone) this.problems.reportCircle(site);
      }
    }
  }

  private readonly recompute = (sites: Site[]): void => {
    this.staleness.invalidate(sites);
    for (const site of sites) if (this.staleness.stale.has(site.formula)) this.scheduler.run(site);
  };

  private modeOf(site: Site): Mode {
    if (site.formula.isTyped) return "dynamic";
    return !site.formula.arrayRange ? "single" : isDynamic(site.sheet, site.row, site.column) ? "dynamic" : "array";
  }

  private compute(site: Site): void {
    if (this.awaitingSheets.size > 0) this.awaitingSheets.delete(site);
    try {
      const table = dataTableRange(site.formula);
      if (table) new ArrayBlocks(this.staleness).fill(site, table, computeDataTable(this, site, table));
      else this.computeFormula(site);
      this.finish(site.formula);
    } catch (thrown) {
      if (!(thrown instanceof Uncomputable)) throw thrown;
      this.abandon(site, thrown);
    }
  }

  private computeFormula(site: Site): void {
    const { sheet, row, column, formula } = site;
    const tree = tryParse(formula.text);
    if (!tree) throw new Uncomputable("syntax that is not understood");
    const scope = new Evaluation(this, site, this.modeOf(site));
    const result = evaluateFormula(tree, scope);
    if (this.circles.frozen.size > 0 && this.circles.frozen.has(formula))
      sheet.storeResult(row, column, formula.result ?? 0);
    else if (result instanceof Grid || scope.usedArrays || formula.arrayRange)
      this.storeArray(site, scope.mode, result);
    else sheet.storeResult(row, column, asDisplayed(asResult(result), site));
  }

  private abandon(site: Site, reason: Uncomputable): void {
    deferSpill(site, this.definitions);
    this.problems.keepStoredResult(site, reason);
    this.finish(site.formula);
  }

  private finish(formula: Formula): void {
    if (this.circles.frozen.size > 0) this.circles.frozen.delete(formula);
    if (this.disturbed.size === 0 || !this.disturbed.delete(formula)) this.staleness.stale.delete(formula);
  }

  private storeArray(site: Site, mode: Mode, result: CellValue | Grid): void {
    const blocks = new ArrayBlocks(this.staleness);
    const grid = result instanceof Grid ? result : new Matrix([[result]]);
    if (mode === "dynamic") blocks.spill(site, grid);
    else blocks.fill(site, site.formula.arrayRange ?? blockAt(site), grid);
    this.spills.own(site);
  }
}
