import { existsSync } from "node:fs";
import { optional } from "@bx/runtime";
import { freeBif, method } from "../declare";
import { SpreadsheetFile } from "../spreadsheet-file";

export const fileOperations = [
  freeBif({
    name: "Spreadsheet",
    doc: "Opens the file if it exists, or else starts an empty workbook that save() writes there.",
    params: [optional("path", "string"), optional("password", "string")],
    run({ path, password }, { runtime }) {
      const file = new SpreadsheetFile(runtime);
      if (path && existsSync(file.resolve(path))) file.load(path, { password });
      else if (path) file.setPath(path);
      return file;
    },
  }),
  method({
    name: "save",
    doc: "Saves the workbook.",
    params: [optional("path", "string"), optional("password", "string")],
    run: (file, { path, password }) => file.save(path, { password }),
  }),
];
