// Creating, loading, streaming and saving xlsx workbooks.
import { extname } from "node:path";
import type { Row } from "../model/cell-store";
import { serialToDate } from "../model/dates";
import { WorkbookError } from "../model/errors";
import { checkSheetName } from "../model/sheet-names";
import { storedValue, type TypedValue } from "../model/values";
import { Workbook } from "../model/workbook";
import { blankPackage } from "./blank-parts";
import { bufferSource, type ByteSource, withFileSource, writeFileAtomically } from "./files";
import { Package } from "./package/package";
import { readZip } from "./package/zip-reader";
import { WorkbookPart } from "./workbook-part";
import { packageChunks } from "./write-package";

export { flushRows, startStreaming } from "./streaming-write";

export function createWorkbook(firstSheetName = "Sheet1"): Workbook {
  checkSheetName(firstSheetName);
  const storage = new WorkbookPart(blankPackage());
  storage.addSheet(firstSheetName);
  storage.ensureStyles();
  return new Workbook(storage);
}

/** Opens a workbook without parsing its sheets. `name` is the file's path, for messages. */
export function readXlsx(bytes: Buffer, name = "the workbook"): Workbook {
  return open(bufferSource(bytes), name, false);
}

/** `extension` picks the content type, such as ".xlsm"; without it the workbook keeps its own. */
export function writeXlsx(workbook: Workbook, { extension }: { extension?: string } = {}): Buffer {
  return Buffer.concat(Array.from(packageChunks(workbook, extension), (chunk) => Buffer.from(chunk)));
}

export function saveXlsx(workbook: Workbook, path: string): void {
  writeFileAtomically(path, packageChunks(workbook, extname(path)));
}

/**
 * Calls back for each row that has cells, with null for a blank and the stored result for a formula, until the
 * callback returns false. Memory does not grow with the file. Without a sheet, it reads the first worksheet.
 */
export function streamXlsxRows(
  file: string | Buffer,
  sheet: string | number | undefined,
  visit: (values: TypedValue[], row: number) => unknown,
): void {
  const stream = (source: ByteSource, name: string): void => {
    const workbook = open(source, name, true);
    const { sheets, storage } = workbook;
    const chosen =
      sheet === undefined ? (sheets.find((each) => each.isWorksheet) ?? sheets[0]) : workbook.getSheet(sheet);
    try {
      chosen.storage.streamRows((row, number) => !row.isUsed || visit(typedValues(row, workbook), number));
    } finally {
      storage.sharedStrings.close();
    }
  };
  if (typeof file === "string") withFileSource(file, (source) => stream(source, file));
  else stream(bufferSource(file), "the workbook");
}

function typedValues(row: Row, { styles, date1904 }: Workbook): TypedValue[] {
  return row.contents.map((content, i) => {
    const value = storedValue(content);
    return typeof value === "number" && styles.isDate(row.styleAt(i))
      ? (serialToDate(value, date1904) ?? value)
      : value;
  });
}

function open(source: ByteSource, name: string, isStreaming: boolean): Workbook {
  const label = name.startsWith('"') ? name : `"${name}"`;
  const files = new Package(
    label,
    readZip(source, label).map((entry) => [entry.name, entry]),
  );
  const storage = new WorkbookPart(files, isStreaming);
  if (storage.sheets.length === 0) throw new WorkbookError(`${label} is damaged: it has no sheets.`, "format");
  return new Workbook(storage);
}
