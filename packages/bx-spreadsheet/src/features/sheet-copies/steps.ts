// What copying a sheet and importing one have in common.
import { WorkbookError } from "../../cells/errors";
import type { Sheet } from "../../model/sheet";
import { tokenize } from "../../syntax";
import { nameElements } from "../common/feature-formulas";
import { claimName, tablesOf } from "../tables";
import { renameTableOnItsSheet } from "../tables/references";

export function checkCopyable(source: Sheet): void {
  const { storage } = source;
  if (storage.kind !== "worksheet")
    throw new WorkbookError(
      `"${source.name}" is a ${storage.kind}, and only a worksheet can be copied.`,
      "unsupported",
    );
  if (source.flushedRows > 0) throw new WorkbookError(`Cannot copy "${source.name}": its rows have been flushed.`);
}

export function spansSheets(formula: string): boolean {
  return formula.includes("!") && tokenize(formula).some(({ prefix }) => prefix?.lastSheet);
}

export function copyElements(source: Sheet, copy: Sheet): void {
  source.features.flush();
  const root = Object.assign(copy.elements.root, source.elements.root.clone());
  // These identify the original, to macros and to co-authoring.
  root.set("xr:uid", undefined).child("sheetPr")?.set("codeName", undefined);
  copy.storage.isTabSelected = false;
}

/** Gives the tables of a new sheet names and ids of their own. */
export function renameTables(copy: Sheet): void {
  const { workbook } = copy;
  if (tablesOf(copy).length === 0) return;
  const tables = workbook.sheets.filter((sheet) => sheet !== copy).flatMap(tablesOf);
  const names = [...tables.map(({ name }) => name), ...nameElements(workbook).map((name) => name.get("name") ?? "")];
  const taken = new Set(names.map((name) => name.toUpperCase()));
  let lastId = tables.reduce((highest, { part }) => Math.max(highest, part.xml.number("id") ?? 0), 0);
  for (const table of tablesOf(copy)) {
    const name = claimName(taken.has(table.name.toUpperCase()) ? `${table.name}_copy` : table.name, taken);
    renameTableOnItsSheet(table, name);
    table.part.xml.set("id", ++lastId).set("name", name).set("displayName", name).set("xr:uid", undefined);
  }
}
