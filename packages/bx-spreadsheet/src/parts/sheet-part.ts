import { CellStore, type Row } from "../cells/cell-store";
import { WorkbookError } from "../cells/errors";
import { cellHeap } from "../cells/limits";
import { PROGRESS_STEP, type ProgressSink } from "../cells/progress";
import { pack } from "../package/deflated-run";
import type { Part } from "../package/part";
import { inflateChunks } from "../package/zlib";
import { XmlElement } from "../xml/element";
import { decodeString, encodeString } from "../xml/escape";
import { OrderedElements } from "../xml/ordered-elements";
import { parseXml } from "../xml/parse";
import { XmlScanner } from "../xml/scanner";
import { readColumns } from "./rows/line-attributes";
import { type CellContext, RowReader, seekSheetData } from "./rows/row-reader";
import type { RowWriter } from "./rows/row-writer";
import { SHEET_ORDER } from "./schema/order";

const FORMULA_TAG = /[<:]f[\s>/]/;
/** Enough of a chunk's end to hold the start of any match. */
const SEARCH_OVERLAP = 1024;

export type SheetVisibility = "visible" | "hidden" | "veryHidden";

interface SheetContent {
  readonly cells: CellStore;
  readonly elements: OrderedElements;
  /** The elements' XML when they were read, to notice changes by. */
  readonly parsedXml: string;
}

/** A sheet as its file has it: its entry in the workbook's list, and its part, parsed on first need. */
export class SheetPart {
  /** Holds the rows that a streaming workbook has already written out. */
  flushed: RowWriter | undefined;
  /** Grows with each write, so that callers can tell whether there was one since they last looked. */
  cellEdits = 0;
  private content: SheetContent | undefined;
  private hasFormulaTag: boolean | undefined;

  constructor(
    private readonly context: CellContext & { readonly onProgress: ProgressSink | undefined },
    readonly entry: XmlElement,
    readonly part: Part,
    /** The relationship's kind: "worksheet", "chartsheet", "dialogsheet", "xlMacrosheet". */
    readonly kind: string,
  ) {}

  get name(): string {
    return decodeString(this.entry.get("name") ?? "");
  }

  set name(name: string) {
    this.entry.set("name", encodeString(name));
  }

  get visibility(): SheetVisibility {
    const state = this.entry.get("state");
    return state === "hidden" || state === "veryHidden" ? state : "visible";
  }

  set visibility(visibility: SheetVisibility) {
    this.entry.set("state", visibility === "visible" ? undefined : visibility);
  }

  /** Whether this kind of sheet has cells. */
  get isWorksheet(): boolean {
    return this.kind === "worksheet" || this.kind.endsWith("Macrosheet");
  }

  get isParsed(): boolean {
    return this.content !== undefined;
  }

  /** Whether the part has to be written anew. */
  get isChanged(): boolean {
    return (
      this.cellEdits > 0 ||
      (this.content !== undefined && this.content.elements.root.toXml() !== this.content.parsedXml)
    );
  }

  get cells(): CellStore {
    return (this.content ?? this.parse()).cells;
  }

  get elements(): OrderedElements {
    return (this.content ?? this.parse()).elements;
  }

  editCells(): CellStore {
    const { cells } = this;
    if (this.cellEdits === 0 && !this.isWorksheet) {
      throw new WorkbookError(`"${this.name}" is a ${this.kind}, which has no cells. Select a worksheet first.`);
    }
    this.cellEdits++;
    return cells;
  }

  /** False only when the sheet has no formula. It does not parse the sheet. */
  get mayHaveFormulas(): boolean {
    return this.content ? this.content.cells.mayHaveFormulas : (this.hasFormulaTag ??= this.search(FORMULA_TAG));
  }

  /** False only when the sheet is unparsed and its XML lacks this text in any case. */
  mayContain(text: string): boolean {
    // Other characters can be written in more than one way, so only the longest plain stretch is looked for.
    const plain = text.split(/[^\w -]/).reduce((a, b) => (b.length > a.length ? b : a));
    return this.isParsed || this.search(new RegExp(plain, "i"));
  }

  /** Whether the sheet's tab is selected. It does not parse the sheet. */
  get isTabSelected(): boolean {
    if (this.content) return this.views().some((view) => view.flag("tabSelected"));
    const [start] = this.part.xmlChunks();
    return /\stabSelected\s*=\s*["'](1|true)/.test(start?.toString("latin1").split("sheetData", 1)[0] ?? "");
  }

  set isTabSelected(selected: boolean) {
    if (selected === this.isTabSelected) return;
    if (this.views().length === 0)
      this.elements.ensure("sheetViews").append(new XmlElement("sheetView", { workbookViewId: 0 }));
    for (const view of this.views()) view.set("tabSelected", selected ? 1 : undefined);
  }

  /** Reads the rows from the file without keeping them, until `visit` returns false. */
  streamRows(visit: (row: Row, number: number) => unknown, context: CellContext = this.context): void {
    const scanner = this.part.scan();
    if (!seekSheetData(scanner)) return;
    const reader = new RowReader(scanner, context);
    for (let row = reader.next(); row; row = reader.next()) if (visit(row, reader.rowNumber) === false) return;
  }

  /** Reads back the rows that a streaming workbook has written out, until `visit` returns false. */
  streamFlushedRows(visit: (row: Row, number: number) => unknown): void {
    if (!this.flushed) return;
    const rows = pack("<sheetData>", this.flushed.flush(), "</sheetData>");
    const scanner = new XmlScanner(inflateChunks(rows.packedChunks(), rows.size), this.part.label);
    scanner.nextChild();
    const reader = new RowReader(scanner, this.context);
    for (let row = reader.next(); row; row = reader.next()) if (visit(row, reader.rowNumber) === false) return;
  }

  reportProgress(action: "Reading" | "Writing", rows: number, done = false): void {
    this.context.onProgress?.(`${action} ${this.name}`, rows, done);
  }

  private views(): XmlElement[] {
    return this.elements.get("sheetViews")?.elements("sheetView") ?? [];
  }

  private search(pattern: RegExp): boolean {
    let carried = "";
    for (const chunk of this.part.xmlChunks()) {
      const text = chunk.toString("latin1");
      if (pattern.test(carried + text.slice(0, SEARCH_OVERLAP)) || pattern.test(text)) return true;
      carried = (text.length < SEARCH_OVERLAP ? carried + text : text).slice(-SEARCH_OVERLAP);
    }
    return false;
  }

  /** The rows go to the cell store, and all that surrounds them becomes a tree. */
  private parse(): SheetContent {
    const cells = new CellStore();
    const scanner = this.part.scan();
    scanner.startRecording();
    const hasSheetData = seekSheetData(scanner);
    let xml = scanner.stopRecording("afterTag");
    if (hasSheetData) {
      if (!scanner.isEmpty) xml = `${xml.slice(0, -1)}/>`;
      this.readRows(new RowReader(scanner, this.context), cells);
      scanner.startRecording();
      scanner.leave(1);
      xml += scanner.stopRecording("afterTag");
    }
    const elements = new OrderedElements(parseXml(xml, this.part.label), SHEET_ORDER);
    cells.columns = readColumns(elements.getAll("cols"));
    return (this.content = { cells, elements, parsedXml: elements.root.toXml() });
  }

  private readRows(reader: RowReader, cells: CellStore): void {
    let count = 0;
    for (let row = reader.next(); row; row = reader.next()) {
      const earlier = cells.rows[reader.rowNumber - 1];
      row.shareStylesIfAlike(cells.rowAt(reader.rowNumber - 1));
      if (earlier) mergeRows(earlier, row);
      else cells.rows[reader.rowNumber - 1] = row;
      if (row.isUsed) cells.useRow(reader.rowNumber, row.contents.length);
      if (++count % PROGRESS_STEP === 0) this.reportProgress("Reading", count);
      cellHeap.spend(row.contents.length + 1);
    }
    cells.mayHaveFormulas = reader.sawFormula;
    this.reportProgress("Reading", count, true);
  }
}

/** Some programs write one row in several pieces. */
function mergeRows(row: Row, piece: Row): void {
  row.properties ??= piece.properties;
  piece.contents.forEach((content, i) => {
    if (content === undefined) return;
    row.contents[i] = content;
    row.setStyleAt(i, piece.styleAt(i));
  });
}
