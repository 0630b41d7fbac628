// Creating, loading, streaming and saving xlsx workbooks.
import { extname } from "node:path";
import { checkSheetName } from "../model/sheet-names";
import { Workbook } from "../model/workbook";
import { blankPackage } from "./blank-parts";
import { bufferSource, writeFileAtomically } from "./files";
import { openSource } from "./open-source";
import { WorkbookPart } from "./workbook-part";
import { packageChunks } from "./write-package";

export { streamXlsxRows } from "./streaming-read";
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
  return openSource(bufferSource(bytes), name, false);
}

/** `extension` picks the content type, such as ".xlsm"; without it the workbook keeps its own. */
export function writeXlsx(workbook: Workbook, { extension }: { extension?: string } = {}): Buffer {
  return Buffer.concat(Array.from(packageChunks(workbook, extension), (chunk) => Buffer.from(chunk)));
}

export function saveXlsx(workbook: Workbook, path: string): void {
  writeFileAtomically(path, packageChunks(workbook, extname(path)));
}
