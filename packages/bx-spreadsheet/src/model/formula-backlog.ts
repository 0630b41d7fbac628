// The formulas of cells follow edits of rows and columns when their text is next wanted. So a thousand insertions
// rewrite each formula once, and not a thousand times.
import { cellRange, type Range, rangesOverlap } from "../cells/address";
import { stretchRange } from "../cells/line-edit";
import type { Formula, PendingEdits } from "../cells/values";
import { type Area, moveAreas, stretchArea } from "../syntax";
import { EditHistory, type LoggedEdit, moveArea } from "./edit-history";
import { describePlace, warnOfLostRange } from "./formula-edits";
import type { Sheet } from "./sheet";
import { type AxisEdit, describeEdit, type SheetStretch } from "./structural-edit";
import type { Workbook } from "./workbook";

/** Until this many rows have been searched, a deletion is followed at once, so that a warning names its line. */
const PROMPT_ROWS = 20_000;
/** Bounds the memory that the edits take. */
const MOST_EDITS = 2 ** 17;

class Pending implements PendingEdits {
  /** How many of the edits the text has followed. */
  private followed: number;
  private readonly start: number;

  constructor(
    private readonly history: EditHistory,
    private readonly sheet: Sheet,
    private readonly row: number,
    private readonly column: number,
  ) {
    this.followed = this.start = history.length;
  }

  skip(): void {
    this.followed = this.history.length;
  }

  apply(text: string): string {
    const { history, sheet, followed } = this;
    if (followed === history.length) return text;
    this.skip();
    const after = moveAreas(text, (area, name, isTotalled) => {
      const target = name === undefined ? sheet : sheet.workbook.findSheet(name);
      if (!target) return area;
      return history.follow(area, target, followed, history.length, (each, edit, index) =>
        edit.kind === "stretch" ? this.stretch(each, edit, index, isTotalled) : this.move(each, edit),
      );
    });
    if (after !== text) sheet.storage.editCells();
    return after;
  }

  private move(area: Area, edit: AxisEdit): Area | undefined {
    const moved = moveArea(area, edit);
    const cell = moved ? undefined : this.cellAfter(this.history.length);
    if (cell) {
      const place = describePlace(this.sheet, cell.top, cell.left);
      warnOfLostRange(this.sheet.workbook, describeEdit(edit), "formula", `in ${place}`);
    }
    return moved;
  }

  private stretch(area: Area, edit: SheetStretch, index: number, isTotalled: boolean): Area {
    if (stretchRange(edit, area) === area) return area;
    const mayBeInside = edit.sheet === this.sheet && (area.shape === "cell" || !area.fixedTop || !area.fixedBottom);
    const cell = mayBeInside ? this.cellAfter(index) : undefined;
    if (cell && (rangesOverlap(cell, edit.from) || rangesOverlap(cell, edit.to)))
      return stretchArea(edit, area, "inside");
    return stretchArea(edit, area, isTotalled && area.shape === "cell" ? "list" : "outside");
  }

  /** Where the formula itself stands after this many edits. */
  private cellAfter(count: number): Range | undefined {
    return this.history.followRange(cellRange(this.row, this.column), this.sheet, this.start, count);
  }
}

export class FormulaBacklog {
  private history: EditHistory | undefined;
  private searchedRows = 0;

  constructor(private readonly workbook: Workbook) {}

  /** Makes the change, which moves cells, and notes that formulas have to follow it. */
  record(edit: LoggedEdit, change?: () => void): void {
    if (this.history?.length === MOST_EDITS) this.settle();
    const history = this.history ?? this.open();
    change?.();
    history.add(edit);
    if ((edit.kind === "delete" || edit.kind === "move") && this.searchedRows < PROMPT_ROWS) this.settle();
  }

  /** For a formula that has just been written: only later edits concern it. */
  adopt(formula: Formula, sheet: Sheet, row: number, column: number): void {
    if (formula.pending) formula.unshare();
    formula.pending = this.history && new Pending(this.history, sheet, row, column);
  }

  /** Brings every text up to date. */
  settle(): void {
    if (!this.history) return;
    this.history = undefined;
    for (const sheet of this.workbook.sheets) {
      sheet.forEachFormula((formula) => {
        void formula.text;
        formula.pending = undefined;
      });
    }
  }

  private open(): EditHistory {
    const history = (this.history = new EditHistory());
    for (const sheet of this.workbook.sheets) {
      if (sheet.storage.mayHaveFormulas) this.searchedRows += sheet.cells.lastRow;
      sheet.forEachFormula((formula, row, column) => this.adopt(formula, sheet, row, column));
    }
    return history;
  }
}
