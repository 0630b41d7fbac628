import { WorkbookError } from "../model/errors";
import type { Workbook } from "../model/workbook";
import { readXlsx } from "../xlsx";
import { readFileBytes } from "../xlsx/files";
import type { CsvReadOptions } from "./csv/options";
import { decryptPackage, isEncryptedPackage } from "./encryption";
import { containerOf, type FileFormat } from "./file-format";

export interface OpenOptions extends CsvReadOptions {
  readonly password?: string;
}

export interface Source {
  readonly path: string;
  readonly format: FileFormat;
  readonly isEncrypted: boolean;
}

export function openWorkbook(path: string, options: OpenOptions = {}): { workbook: Workbook; source: Source } {
  const bytes = readFileBytes(path);
  const isEncrypted = isEncryptedPackage(bytes);
  if (!isEncrypted && containerOf(bytes) !== "zip")
    throw new WorkbookError(`"${path}" is not an .xlsx file.`, "format");
  const workbook = readXlsx(isEncrypted ? decryptPackage(bytes, options.password) : bytes, path);
  return { workbook, source: { path, format: "xlsx", isEncrypted } };
}
