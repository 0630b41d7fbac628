// <bx:spreadsheet>. Apart from reading and writing files, each action is a call of a fluent method.
import { type Context, defineComponent, Struct, type Value } from "@bx/runtime";
import { newSpreadsheet } from "../operations/opening";
import {
  ATTRIBUTES,
  type Attributes,
  chosenSheet,
  needed,
  spreadsheetOf,
  valueOrVariable,
  variableName,
} from "./attributes";
import { read } from "./reading";
import { update, write } from "./writing";

type Call = readonly [method: string, args: Record<string, Value | undefined>];

function callFor(attributes: Attributes, context: Context): Call {
  const { action, row, column, includeColumnNames } = attributes;
  const need = (...names: ("row" | "column" | "endRow" | "endColumn" | "data" | "formula")[]): Record<string, Value> =>
    Object.fromEntries(names.map((name) => [name, needed(attributes, name)]));
  const format = (): Record<string, Value> => ({ format: needed(attributes, "formatstruct") });
  const block = (): Record<string, Value> => {
    const { row: startRow, column: startColumn, ...ends } = need("row", "column", "endRow", "endColumn");
    return { startRow, startColumn, ...ends };
  };
  switch (action) {
    case "delete":
    case "setActiveSheet":
      return [
        action === "delete" ? "deleteSheet" : "selectSheet",
        { sheet: chosenSheet(attributes) ?? needed(attributes, "sheetname") },
      ];
    case "addRow":
    case "addColumn":
      return [action, { ...need("data"), row, column }];
    case "addRows": {
      const data =
        attributes.query === undefined ? needed(attributes, "data") : valueOrVariable(attributes, "query", context);
      return [action, { data, row, column, includeColumnNames }];
    }
    case "deleteRow":
      return [action, need("row")];
    case "deleteColumn":
      return [action, need("column")];
    case "setCellValue":
      return [action, { value: needed(attributes, "value"), ...need("row", "column") }];
    case "setCellFormula":
      return [action, need("formula", "row", "column")];
    case "formatCell":
      return [action, { ...format(), ...need("row", "column") }];
    case "formatRow":
      return [action, { ...format(), ...need("row") }];
    case "formatColumn":
      return [action, { ...format(), ...need("column") }];
    case "formatCells":
      return ["formatCellRange", { ...format(), ...block() }];
    case "mergeCells":
      return [action, block()];
    default:
      return [action, {}];
  }
}

function run(attributes: Attributes, context: Context): void {
  const { action, sheetname, xmlformat, format } = attributes;
  if (action === "read") return read(attributes, context);
  if (action === "write") return write(attributes, context);
  if (action === "update") return update(attributes, context);
  if (action === "create") {
    return context.assign(
      variableName(attributes, "name"),
      newSpreadsheet(context, sheetname, xmlformat && format !== "xls"),
    );
  }
  const file = spreadsheetOf(attributes, context);
  const [method, args] = callFor(attributes, context);
  const result = context.callMethod(file, method, [], Struct.of(args));
  if (action === "info") context.assign(attributes.result, result);
}

export const spreadsheetComponent = defineComponent({
  name: "spreadsheet",
  doc: "Reads, writes, creates or edits a spreadsheet. `name` and `query` take a value or the name of a variable.",
  params: ATTRIBUTES,
  strict: true,
  body: "none",
  run,
});
