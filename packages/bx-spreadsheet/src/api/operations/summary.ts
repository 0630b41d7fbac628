// The structs that describe a sheet or workbook.
import { DateTime, ORDERED, Struct } from "@bx/runtime";
import { documentProperties, isProtected } from "../../model/features";
import { optionalSheet } from "../arguments/positions";
import { method } from "../declare";
import type { SpreadsheetFile } from "../spreadsheet-file";

const TYPE_NAMES = { xlsx: "Excel (2007)", xls: "Excel", csv: "CSV", tsv: "TSV" };

function describeWorkbook({ workbook, sheet, format, path }: SpreadsheetFile): Struct {
  const sheetNames = workbook.sheets.map(({ name }) => name);
  const { created, modified, ...texts } = documentProperties(workbook);
  const [creationDate, lastSaved] = [created, modified].map((date) => (date ? new DateTime(date.getTime()) : ""));
  return Struct.of(
    {
      ...texts,
      creationDate,
      lastSaved,
      lastEdited: lastSaved,
      sheetCount: sheetNames.length,
      sheets: sheetNames.length,
      sheetNames,
      currentSheet: sheet.name,
      rowCount: sheet.lastRow,
      columnCount: sheet.lastColumn,
      spreadsheetType: TYPE_NAMES[format],
      format,
      path: path?.given ?? "",
    },
    ORDERED,
  );
}

export const summaryOperations = [
  method({
    name: "info",
    bif: "SpreadsheetInfo",
    doc: "A struct of the document's properties, its sheets, and the size of the active one.",
    params: [],
    external: true,
    run: describeWorkbook,
  }),
  method({
    name: "getSheetInfo",
    doc: "A struct of a sheet's name, sheetIndex, rowCount, columnCount, isProtected and visibility.",
    params: [optionalSheet],
    external: true,
    run(file, { sheetName }) {
      const sheet = file.findSheet(sheetName);
      const { name, index, lastRow, lastColumn, visibility } = sheet;
      const facts = {
        name,
        sheetIndex: index + 1,
        rowCount: lastRow,
        columnCount: lastColumn,
        isProtected: isProtected(sheet),
        visibility,
      };
      return Struct.of(facts, ORDERED);
    },
  }),
];
