import path from "node:path";
import { BoxObject, type MethodTable, type Runtime, type Value } from "@bx/runtime";
import { type FileFormat, formatOfPath } from "../formats/file-format";
import { openWorkbook, type OpenOptions, type Source } from "../formats/open";
import { saveWorkbook, type SaveOptions, workbookBytes } from "../formats/save";
import { WorkbookError } from "../model/errors";
import type { Sheet } from "../model/sheet";
import type { Workbook } from "../model/workbook";
import { createWorkbook, startStreaming } from "../xlsx";

const CLASS_NAME = "ortus.boxlang.modules.spreadsheet.SpreadsheetFile";

/** What scripts hold: a workbook, and where and how it is saved. */
export class SpreadsheetFile extends BoxObject {
  /** The module fills this in, since the methods are declared in terms of this class. */
  static methodTable: MethodTable | undefined = undefined;

  /** As the script gave it. */
  path: string | undefined = undefined;
  format: FileFormat = "xlsx";
  /** `undefined` until the script says: then files are replaced, except where that loses something. */
  overwrite: boolean | undefined = undefined;
  autoClose = false;
  isStreaming = false;
  /** The header row of exports that name none. */
  headerRow: number | undefined = undefined;
  private source: Source | undefined = undefined;
  /** The last save's password, which goes on protecting that one file. */
  private lock: { readonly path: string; readonly password: string } | undefined = undefined;
  private current: Workbook | undefined = undefined;
  private isClosed = false;

  constructor(
    readonly runtime: Runtime,
    firstSheetName?: string,
  ) {
    super();
    if (firstSheetName !== undefined) this.adopt(createWorkbook(firstSheetName));
  }

  get typeName(): string {
    return "spreadsheet";
  }

  override get javaClass(): string {
    return CLASS_NAME;
  }

  override get methods(): MethodTable | undefined {
    return SpreadsheetFile.methodTable;
  }

  override isInstanceOf(typeName: string): boolean {
    return typeName === "spreadsheetfile";
  }

  override getProperty(name: string): Value | undefined {
    return name.toLowerCase() === "workbook" ? this : undefined;
  }

  /** Made on first use, so that `Spreadsheet().process( … )` builds none. */
  get workbook(): Workbook {
    if (this.isClosed)
      throw new WorkbookError("This spreadsheet is closed. Open its file again with Spreadsheet( path ).");
    return this.current ?? this.adopt(createWorkbook());
  }

  get sheet(): Sheet {
    return this.workbook.activeSheet;
  }

  /** By name or number, or else the active one. Text that names no sheet may be a number. */
  findSheet(sheet: string | number | undefined): Sheet {
    if (sheet === undefined || sheet === "") return this.sheet;
    const named = this.workbook.findSheet(String(sheet));
    if (named && (typeof sheet === "string" || sheet > this.workbook.sheets.length)) return named;
    return this.workbook.getSheet(/^\d+$/.test(String(sheet)) ? Number(sheet) : sheet);
  }

  resolve(file: string): string {
    if (file.trim() === "") throw new WorkbookError("The path is empty.", "file");
    return path.resolve(this.runtime.cwd, file);
  }

  setPath(file: string): void {
    this.path = file;
    this.format = formatOfPath(file) ?? this.format;
  }

  load(file: string, options: OpenOptions = {}): void {
    const { workbook, source } = openWorkbook(this.resolve(file), options);
    this.adopt(workbook);
    this.source = source;
    this.path = file;
    this.format = source.format;
    this.lock = source.isEncrypted && options.password ? { path: source.path, password: options.password } : undefined;
    this.isClosed = this.isStreaming = false;
  }

  save(file: string | undefined, options: Omit<SaveOptions, "format" | "source"> = {}): void {
    const given = file ?? this.path;
    if (given === undefined) {
      throw new WorkbookError('There is nowhere to save. Pass a path, as in save( "report.xlsx" ), or call setPath().');
    }
    const target = this.resolve(given);
    const password = options.password ?? (this.lock?.path === target ? this.lock.password : undefined);
    const overwrite = options.overwrite ?? this.overwrite;
    const { format, source } = this;
    saveWorkbook(this.workbook, target, { ...options, password, overwrite, format, source });
    this.lock = password ? { path: target, password } : undefined;
    this.setPath(given);
    if (this.autoClose) this.close();
  }

  toBytes(): Uint8Array {
    const { format, source } = this;
    return workbookBytes(this.workbook, this.path ?? "", { format, source, password: this.lock?.password });
  }

  stream(windowRows: number): void {
    startStreaming(this.workbook, windowRows);
    this.isStreaming = true;
  }

  close(): void {
    this.current = undefined;
    this.isClosed = true;
  }

  private adopt(workbook: Workbook): Workbook {
    this.connect(workbook);
    return (this.current = workbook);
  }

  private connect(workbook: Workbook): void {
    workbook.onWarning = (message) => this.runtime.warn(message);
  }
}
