// Reads a file as what its content shows it to be.
import { type WarningSink, WorkbookError } from "../cells/errors";
import type { TypedValue } from "../cells/values";
import type { Sheet } from "../model/sheet";
import type { Workbook } from "../model/workbook";
import { type ByteSource, readFileBytes, readFileStart, withFileSource } from "../package/files";
import { readZip } from "../package/zip-reader";
import type { Encoding } from "./csv/encoding";
import type { CsvDialect, CsvReadOptions } from "./csv/options";
import { DelimitedFile } from "./csv/read";
import { looksLikeFormula } from "./csv/write";
import { decryptPackage, isEncryptedPackage } from "./encryption";
import { warnIfHidden } from "./export/guesses";
import { rowValues } from "./export/table";
import { readForeignText, readForeignZip } from "./foreign";
import { foreignZip } from "./foreign/kinds";
import { readWithSheetJs } from "./foreign/sheetjs";
import type { Imported } from "./importing";
import { containerOf, extensionOf, type FileFormat, formatOfPath, isDelimited } from "./kinds/file-format";
import { readXls } from "./xls/read";
import { readXlsx, streamXlsxRows } from "./xlsx";

export interface OpenOptions extends CsvReadOptions {
  readonly password?: string;
  readonly onWarning?: WarningSink;
  /** Told now and then how many rows of a text file have been read. */
  readonly onRow?: (rows: number) => void;
}

/** What saving needs to know of the file that a workbook came from. */
export interface Source {
  readonly path: string;
  readonly format: FileFormat;
  readonly isEncrypted?: boolean;
  /** What the file has and the workbook does not, such as "charts". */
  readonly unread?: readonly string[];
  readonly dialect?: CsvDialect;
  readonly encoding?: Encoding;
  /** The fields of a text file that Excel would run. Saving back to that file leaves them as they were. */
  readonly formulaLike?: ReadonlySet<string>;
}

export interface OpenedFile {
  readonly workbook: Workbook;
  readonly source: Source;
}

export type RowVisitor = (values: TypedValue[], row: number) => void;

function notAWorkbook(path: string, reason: string): WorkbookError {
  return new WorkbookError(`"${path}" is not a spreadsheet that bx reads: ${reason}.`, "format");
}

/** A page, or else delimited text. */
function openText(bytes: ByteSource, path: string, options: OpenOptions): DelimitedFile | Imported {
  const { onWarning = () => {} } = options;
  const format = formatOfPath(path);
  if (bytes.size === 0 && !isDelimited(format))
    throw notAWorkbook(
      path,
      "the file is empty (0 bytes). To write a new one there, start from Spreadsheet() and save( path )",
    );
  const text = new DelimitedFile(bytes, path, options, format === "tsv" ? "\t" : ",", onWarning);
  const page = readForeignText(text, bytes, path, options, onWarning);
  if (page) return page;
  if (text.isText && (isDelimited(format) || text.isTable)) return text;
  throw notAWorkbook(
    path,
    `its content is not .xlsx, .xls or delimited text${format ? `, despite its ${extensionOf(path)} name` : ""}`,
  );
}

function decrypt(bytes: Buffer, path: string, password: string | undefined): Buffer {
  try {
    return decryptPackage(bytes, password);
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    throw new WorkbookError(`Cannot open "${path}". ${error.message}`, error.kind);
  }
}

function isText(path: string): boolean {
  return containerOf(readFileStart(path, 8)) === "other";
}

function formulaLikeTexts(sheet: Sheet): Set<string> {
  const texts = new Set<string>();
  sheet.forEachCell((content) => {
    if (typeof content === "string" && looksLikeFormula(content)) texts.add(content);
  });
  return texts;
}

function opened({ workbook, unread }: Imported, path: string, format: FileFormat, isEncrypted = false): OpenedFile {
  return { workbook, source: { path, format, isEncrypted, unread: [...unread] } };
}

function openAny(path: string, options: OpenOptions): OpenedFile {
  const { onWarning = () => {} } = options;
  if (isText(path)) {
    return withFileSource(path, (bytes) => {
      const text = openText(bytes, path, options);
      if (!(text instanceof DelimitedFile)) return opened(text, path, formatOfPath(path) === "xls" ? "xls" : "xlsx");
      const { dialect, encoding } = text;
      const format = dialect.delimiter === "\t" ? "tsv" : "csv";
      const workbook = text.toWorkbook(options.onRow);
      return {
        workbook,
        source: { path, format, dialect, encoding, formulaLike: formulaLikeTexts(workbook.activeSheet) },
      };
    });
  }
  const bytes = readFileBytes(path);
  const isEncrypted = isEncryptedPackage(bytes);
  if (!isEncrypted && containerOf(bytes) !== "zip")
    return opened(readXls(bytes, path, onWarning) ?? readWithSheetJs(bytes, path, "oldBiff", onWarning), path, "xls");
  const zip = isEncrypted ? decrypt(bytes, path, options.password) : bytes;
  const imported = readForeignZip(zip, path, onWarning) ?? { workbook: readXlsx(zip, path), unread: new Set<string>() };
  return opened(imported, path, "xlsx", isEncrypted);
}

/** Whether the file is one whose sheets can be read a piece at a time, straight from the disk. */
export function isXlsxPackage(path: string): boolean {
  return (
    containerOf(readFileStart(path, 8)) === "zip" &&
    !withFileSource(path, (bytes) => foreignZip(readZip(bytes, `"${path}"`)))
  );
}

export function openWorkbook(path: string, options: OpenOptions = {}): OpenedFile {
  const file = openAny(path, options);
  if (options.onWarning) file.workbook.onWarning = options.onWarning;
  return file;
}

/** Any text counts as "csv". */
export function detectFormat(path: string): FileFormat {
  const container = containerOf(readFileStart(path, 8));
  if (container === "other") return "csv";
  return container === "zip" || isEncryptedPackage(readFileBytes(path)) ? "xlsx" : "xls";
}

/** Whether the file opens as an Excel workbook, or would with its password. */
export function isWorkbookFile(path: string): boolean {
  try {
    return !isText(path) && openAny(path, {}) !== undefined;
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    return error.kind === "password";
  }
}

export function visitSheetRows(sheet: Sheet, visit: RowVisitor): void {
  // Rows that the visitor adds are not visited.
  const { lastRow } = sheet;
  for (let row = 1; row <= lastRow; row++) {
    if (row <= sheet.flushedRows || sheet.cells.rows[row - 1]?.isUsed) visit(rowValues(sheet, row), row);
  }
}

/** Visits the rows that a sheet has, by default the first. Only .xlsx and delimited files are not held in memory. */
export function streamRows(
  path: string,
  sheet: string | number | undefined,
  options: OpenOptions,
  visit: RowVisitor,
): void {
  const visitLoaded = (workbook: Workbook): void => {
    if (options.onWarning) workbook.onWarning = options.onWarning;
    if (sheet === undefined) warnIfHidden(workbook.sheets[0]);
    visitSheetRows(workbook.getSheet(sheet ?? 1), visit);
  };
  if (isXlsxPackage(path)) return streamXlsxRows(path, sheet, visit, options.onWarning);
  if (isText(path)) {
    return withFileSource(path, (bytes) => {
      const text = openText(bytes, path, options);
      if (!(text instanceof DelimitedFile)) return visitLoaded(text.workbook);
      if (sheet !== undefined && !/^(1|sheet1)$/i.test(`${sheet}`)) {
        throw new WorkbookError(
          `There is no sheet ${JSON.stringify(sheet)}: "${path}" is delimited text, which has one, "Sheet1".`,
        );
      }
      text.forEachRow((values, row) => visit(values, row));
    });
  }
  const bytes = readFileBytes(path);
  if (!isEncryptedPackage(bytes)) return visitLoaded(openWorkbook(path, options).workbook);
  const zip = decrypt(bytes, path, options.password);
  const foreign = readForeignZip(zip, path, options.onWarning ?? (() => {}));
  if (foreign) visitLoaded(foreign.workbook);
  else streamXlsxRows(zip, sheet, visit, options.onWarning);
}
