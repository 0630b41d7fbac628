import { dateOrTime, type WallDate } from "../cells/dates";
import { type WarningSink, WorkbookError } from "../cells/errors";
import type { ProgressSink } from "../cells/progress";
import { checkSheetName, sameName } from "../cells/sheet-names";
import type { StyleId, Styles } from "../cells/style";
import type { Package } from "../package/package";
import type { Part } from "../package/part";
import type { SheetVisibility } from "../parts/sheet-part";
import type { WorkbookPart } from "../parts/workbook-part";
import type { OrderedElements } from "../xml/ordered-elements";
import type { Calculator } from "./calculator";
import type { Extensions, Feature } from "./feature";
import { FeatureStates } from "./feature-states";
import { FormulaBacklog } from "./formula-backlog";
import { followSheetEdit } from "./formula-edits";
import { Sheet } from "./sheet";
import { isAxisEdit, type SheetStretch, type StructuralEdit } from "./structural-edit";

const DATE_FORMATS = { date: "yyyy-mm-dd", time: "hh:mm:ss", dateTime: "yyyy-mm-dd hh:mm:ss", elapsed: "[h]:mm:ss" };

/** A workbook in memory. Each one, new or loaded, stands on an xlsx package that keeps what the model does not know. */
export class Workbook {
  readonly features = new FeatureStates<Workbook>(this);
  readonly backlog = new FormulaBacklog(this);
  readonly date1904: boolean;
  /** The few features that look at each new formula. */
  readonly formulaCheckers: readonly Feature[];
  /** False until a sheet is selected. */
  hasChosenSheet = false;
  calculator: Calculator;
  /** Set while the workbook streams its rows out. */
  onRowWritten: ((sheet: Sheet, row: number) => void) | undefined = undefined;
  onWarning: WarningSink = (message) => process.stderr.write(`Warning: ${message}\n`);
  private readonly tabs: Sheet[];
  private active: Sheet;
  private readonly warned = new Set<string>();
  private readonly datePatchers: Partial<Record<keyof typeof DATE_FORMATS, (id: StyleId) => StyleId>> = {};

  constructor(
    readonly storage: WorkbookPart,
    readonly extensions: Extensions,
  ) {
    this.date1904 = storage.date1904;
    this.formulaCheckers = extensions.features.filter((feature) => feature.checkFormula);
    this.tabs = storage.sheets.map((sheet) => new Sheet(this, sheet));
    // Not the tab that the file opens on: a script must not depend on where someone last clicked.
    this.active = this.tabs.find((sheet) => sheet.isWorksheet) ?? this.tabs[0];
    this.calculator = extensions.createCalculator(this);
  }

  get package(): Package {
    return this.storage.package;
  }

  /** The workbook's own package part, for its relationships. */
  get part(): Part {
    return this.storage.part;
  }

  /** The top-level elements of the workbook part. Changes to them are noticed and saved. */
  get elements(): OrderedElements {
    return this.storage.elements;
  }

  get styles(): Styles {
    return this.storage.styles;
  }

  /** In tab order. */
  get sheets(): readonly Sheet[] {
    return this.tabs;
  }

  /** The sheet that calls act on. */
  get activeSheet(): Sheet {
    return this.active;
  }

  /** Whether Excel recalculates everything when it opens the file. */
  get recalculateOnOpen(): boolean {
    return this.elements.get("calcPr")?.flag("fullCalcOnLoad") ?? false;
  }

  set recalculateOnOpen(on: boolean) {
    if (on !== this.recalculateOnOpen) this.elements.ensure("calcPr").set("fullCalcOnLoad", on ? "1" : undefined);
  }

  /** Hears of sheets being parsed and written. */
  set onProgress(sink: ProgressSink | undefined) {
    this.storage.onProgress = sink;
  }

  /** Passes a message to the warning sink, once for each topic. */
  warn(message: string, topic = message): void {
    if (this.warned.has(topic)) return;
    this.warned.add(topic);
    this.onWarning(message);
  }

  /** A date or a time, if the style shows the number as one. */
  typedNumber(value: number, style: StyleId): WallDate | number {
    return this.styles.isDate(style) ? dateOrTime(value, this.styles.get(style).numberFormat, this.date1904) : value;
  }

  /** The style itself if it shows dates, or else the same look with a format that suits this serial. */
  dateStyle(style: StyleId, serial: number, isDuration: boolean): StyleId {
    if (this.styles.isDate(style)) return style;
    const kind = serial < 1 ? "time" : isDuration ? "elapsed" : Number.isInteger(serial) ? "date" : "dateTime";
    return (this.datePatchers[kind] ??= this.styles.patcher({ numberFormat: DATE_FORMATS[kind] }))(style);
  }

  /** Names match in any case. */
  findSheet(name: string): Sheet | undefined {
    return this.tabs.find((sheet) => sheet.name === name) ?? this.tabs.find((sheet) => sameName(sheet.name, name));
  }

  /** A sheet by its name, or by its number from 1. Digits that name no sheet are a number. */
  getSheet(nameOrNumber: string | number): Sheet {
    const named = typeof nameOrNumber === "string" ? this.findSheet(nameOrNumber) : undefined;
    const sheet = named ?? (/^\d+$/.test(`${nameOrNumber}`) ? this.tabs[Number(nameOrNumber) - 1] : undefined);
    if (sheet) return sheet;
    const names = this.tabs.map(({ name }) => `"${name}"`).join(", ");
    throw new WorkbookError(
      `There is no sheet ${JSON.stringify(nameOrNumber)}. The workbook has ${this.tabs.length}: ${names}.`,
    );
  }

  /** Makes calls act on the sheet and, unless it is hidden, makes the saved file open on it. */
  selectSheet(sheet: Sheet): void {
    this.active = sheet;
    this.hasChosenSheet = true;
    if (sheet.visibility === "visible") this.storage.showSheet(sheet.storage);
  }

  /** Appends an empty sheet without selecting it. */
  createSheet(name = this.unusedSheetName()): Sheet {
    this.checkNewName(name);
    const sheet = new Sheet(this, this.storage.addSheet(name));
    this.applyEdit({ kind: "addSheet", sheet }, () => this.tabs.push(sheet));
    return sheet;
  }

  renameSheet(sheet: Sheet, name: string): void {
    if (name === sheet.name) return;
    this.checkNewName(name, sheet);
    this.applyEdit({ kind: "renameSheet", sheet, from: sheet.name, to: name }, () => (sheet.storage.name = name));
  }

  deleteSheet(sheet: Sheet): void {
    const successor = this.visibleNeighbour(sheet, "delete");
    const { index } = sheet;
    this.applyEdit({ kind: "deleteSheet", sheet, index }, () => this.tabs.splice(index, 1));
    this.storage.removeSheet(sheet.storage, successor.storage);
    if (this.active === sheet) this.selectSheet(successor);
  }

  /** `position` counts from 1. */
  moveSheet(sheet: Sheet, position: number): void {
    if (!Number.isInteger(position) || position < 1 || position > this.tabs.length) {
      throw new WorkbookError(
        `A sheet cannot move to position ${position}: the positions are 1 to ${this.tabs.length}.`,
      );
    }
    const [from, to] = [sheet.index, position - 1];
    if (from === to) return;
    this.applyEdit({ kind: "moveSheet", sheet, from, to }, () => {
      this.tabs.splice(to, 0, ...this.tabs.splice(from, 1));
      this.storage.moveSheet(from, to);
    });
  }

  setSheetVisibility(sheet: Sheet, visibility: SheetVisibility): void {
    if (visibility !== "visible") this.storage.leaveSheet(sheet.storage, this.visibleNeighbour(sheet, "hide").storage);
    sheet.storage.visibility = visibility;
  }

  /** Makes a structural change, and has everything that refers to cells or sheets follow it. */
  applyEdit(edit: StructuralEdit, change: () => void): void {
    checkFlushedFormulas(this, edit);
    const { features } = this.extensions;
    for (const feature of features) feature.check?.(this, edit);
    this.calculator.structureWillChange(edit);
    if (isAxisEdit(edit)) {
      this.backlog.record(edit, change);
    } else {
      this.backlog.settle();
      change();
      followSheetEdit(this, edit);
    }
    for (const feature of features) feature.follow?.(this, edit);
    this.calculator.structureChanged(edit);
  }

  /** Has the formulas, names, charts and rules that covered a block of data cover what it has become. */
  applyStretch(stretch: SheetStretch): void {
    this.backlog.record(stretch);
    for (const feature of this.extensions.features) feature.stretch?.(this, stretch);
    this.calculator.stretched(stretch);
  }

  private visibleNeighbour(sheet: Sheet, action: string): Sheet {
    const isCandidate = (other: Sheet): boolean => other !== sheet && other.visibility === "visible";
    const neighbour = this.tabs.slice(sheet.index).find(isCandidate) ?? this.tabs.findLast(isCandidate);
    if (neighbour) return neighbour;
    throw new WorkbookError(
      `Cannot ${action} "${sheet.name}": a workbook needs one visible sheet. Create or unhide another first.`,
    );
  }

  private checkNewName(name: string, renamed?: Sheet): void {
    checkSheetName(name);
    const holder = this.findSheet(name);
    if (holder && holder !== renamed)
      throw new WorkbookError(`The workbook already has a sheet named "${holder.name}".`);
  }

  private unusedSheetName(): string {
    let number = this.tabs.length + 1;
    while (this.findSheet(`Sheet${number}`)) number++;
    return `Sheet${number}`;
  }
}

/** Formulas that have been streamed out cannot follow an edit. */
function checkFlushedFormulas(workbook: Workbook, edit: StructuralEdit): void {
  if (edit.kind === "addSheet" || edit.kind === "moveSheet") return;
  if (edit.kind === "insert" && edit.axis === "row" && edit.at > edit.sheet.cells.lastRow) return;
  const holder = workbook.sheets.find((sheet) => sheet.storage.flushed?.wroteFormula);
  if (!holder || (edit.kind === "deleteSheet" && edit.sheet === holder)) return;
  throw new WorkbookError(
    `Rows of "${holder.name}" with formulas have already been flushed, so their references cannot follow this change. ` +
      "Make it before adding the rows, or use an ordinary workbook.",
  );
}
