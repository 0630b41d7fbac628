// Protection, defined names and document properties.
import { aliased, didYouMean, optional, required, Struct, toText, type Value } from "@bx/runtime";
import { WorkbookError } from "../../model/errors";
import {
  defineName,
  nameFormula,
  protectSheet,
  setDocumentProperty,
  TEXT_PROPERTIES,
  unprotectSheet,
} from "../../model/features";
import { optionalSheet } from "../arguments/positions";
import { method } from "../declare";

const PROTECTION = [optional("password", "string"), optionalSheet] as const;
const OTHER_SPELLINGS = new Map([
  ["creator", "author"],
  ["description", "comments"],
  ["lastmodifiedby", "lastauthor"],
]);

function findProperty(key: string): (typeof TEXT_PROPERTIES)[number] {
  const name = OTHER_SPELLINGS.get(key.toLowerCase()) ?? key.toLowerCase();
  const property = TEXT_PROPERTIES.find((each) => each.toLowerCase() === name);
  if (property) return property;
  const hint = didYouMean(key, TEXT_PROPERTIES) || ` They are ${TEXT_PROPERTIES.join(", ")}.`;
  throw new WorkbookError(`[${key}] is not a document property.${hint}`);
}

function propertyText(value: Value): string {
  return Array.isArray(value) ? value.map(propertyText).join(", ") : toText(value ?? "");
}

export const settingOperations = [
  method({
    name: "protectSheet",
    doc: "Stops people from editing the sheet's locked cells in Excel. This is not encryption.",
    params: PROTECTION,
    run: (file, { password, sheetName }) => protectSheet(file.findSheet(sheetName), password),
  }),
  method({
    name: "unprotectSheet",
    doc: "Lifts a sheet's protection. A password, if given, has to be the right one.",
    params: PROTECTION,
    run: (file, { password, sheetName }) => unprotectSheet(file.findSheet(sheetName), password),
  }),
  method({
    name: "createNamedRange",
    doc: 'Names a range such as "A2:A9" of the active sheet, for formulas on any sheet to use.',
    params: [required("name", "string"), aliased(required("range", "string"), "reference")],
    run: ({ sheet }, { name, range }) => defineName(sheet, name, range),
  }),
  method({
    name: "getNamedRange",
    doc: 'What a name stands for, such as "Sheet1!$A$2:$A$9", or null.',
    params: [required("name", "string")],
    run: ({ sheet }, { name }) => nameFormula(sheet, name) ?? null,
  }),
  method({
    name: "setInfo",
    bif: "SpreadsheetAddInfo",
    doc: "Sets document properties: author, title, subject, keywords, comments, category, lastAuthor, company and manager.",
    params: [required("info", "struct")],
    arrange: (positional) =>
      positional.length === 2 && typeof positional[0] === "string"
        ? [Struct.from([[positional[0], positional[1]]])]
        : positional,
    run({ workbook }, { info }) {
      const properties = info.entries().map(([key, value]) => [findProperty(key), propertyText(value)] as const);
      for (const [property, text] of properties) setDocumentProperty(workbook, property, text);
    },
  }),
];
