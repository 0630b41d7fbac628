import type { Workbook } from "../model/workbook";
import { saveXlsx, writeXlsx } from "../xlsx";
import { writeFileAtomically } from "../xlsx/files";
import { encryptPackage } from "./encryption";
import { extensionOf, type FileFormat } from "./file-format";
import type { Source } from "./open";

export interface SaveOptions {
  readonly format: FileFormat;
  readonly source?: Source;
  readonly password?: string;
  readonly overwrite?: boolean;
}

export function workbookBytes(workbook: Workbook, path: string, { password }: SaveOptions): Buffer {
  const zip = writeXlsx(workbook, { extension: extensionOf(path) });
  return password ? encryptPackage(zip, password) : zip;
}

export function saveWorkbook(workbook: Workbook, path: string, options: SaveOptions): void {
  if (options.password) writeFileAtomically(path, workbookBytes(workbook, path, options));
  else saveXlsx(workbook, path);
}
