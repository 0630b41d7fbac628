import { MethodTable, type Module } from "@bx/runtime";
import type { Operation } from "./declare";
import { featureOperations } from "./features";
import { addingOperations } from "./operations/adding";
import { cellOperations, formulaOperations } from "./operations/cells";
import { fileOperations } from "./operations/files";
import { formattingOperations } from "./operations/formatting";
import { deletingOperations, layoutOperations } from "./operations/lines";
import { readingOperations } from "./operations/reading";
import { sheetOperations } from "./operations/sheets";
import { SpreadsheetFile } from "./spreadsheet-file";

const OPERATIONS: readonly Operation[] = [
  ...fileOperations,
  ...sheetOperations,
  ...cellOperations,
  ...formulaOperations,
  ...addingOperations,
  ...readingOperations,
  ...deletingOperations,
  ...layoutOperations,
  ...formattingOperations,
  ...featureOperations,
];

const methods = new MethodTable(OPERATIONS.flatMap(({ method }) => method ?? []));
SpreadsheetFile.methodTable = methods;

export const spreadsheetModule: Module = {
  name: "spreadsheet",
  bifs: OPERATIONS.flatMap(({ bif }) => bif ?? []),
  objects: { spreadsheet: methods },
};
