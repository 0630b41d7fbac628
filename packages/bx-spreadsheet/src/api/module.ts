import { type Bif, callBif, MethodTable, type Module, type NativeClass } from "@bx/runtime";
import { spreadsheetComponent } from "./component";
import { type Operation, SPREADSHEET } from "./declare";
import { featureOperations } from "./features";
import { addingOperations } from "./operations/adding";
import { cellOperations } from "./operations/cells";
import { exportingOperations } from "./operations/exporting";
import { fileOperations, spreadsheetFunction } from "./operations/files";
import { formattingOperations } from "./operations/formatting";
import { formulaOperations } from "./operations/formulas";
import { deletingOperations, layoutOperations } from "./operations/lines";
import { readingOperations } from "./operations/reading";
import { sheetOperations } from "./operations/sheets";
import { streamingOperations } from "./operations/streaming";
import { summaryOperations } from "./operations/summary";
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
  ...exportingOperations,
  ...streamingOperations,
  ...summaryOperations,
];

const methods = new MethodTable(OPERATIONS.flatMap(({ method }) => method ?? []));
SpreadsheetFile.methodTable = methods;

const methodNames = new Set(methods.names().map((name) => name.toLowerCase()));

/** In Adobe's CFML, `spreadsheetWrite( book, … )` is also `book.write( … )`. A method of that name comes first. */
function withMemberForm(bif: Bif): Bif {
  const name = bif.name.replace(/^Spreadsheet(.)/, (_, initial: string) => initial.toLowerCase());
  const isFree = name !== bif.name && bif.params[0]?.type === SPREADSHEET && !methodNames.has(name.toLowerCase());
  return isFree ? { ...bif, member: { on: "spreadsheet", name } } : bif;
}

/** `new SpreadsheetFile( … )` is `Spreadsheet( … )`. */
const spreadsheetClass: NativeClass = {
  name: "SpreadsheetFile",
  reference: ({ runtime }) => new SpreadsheetFile(runtime),
  construct: (positional, named, context) => callBif(spreadsheetFunction, positional, named, context),
};

export const spreadsheetModule: Module = {
  name: "spreadsheet",
  bifs: OPERATIONS.flatMap(({ bif }) => (bif ? withMemberForm(bif) : [])),
  components: [spreadsheetComponent],
  classes: [spreadsheetClass],
  objects: { spreadsheet: methods },
};
