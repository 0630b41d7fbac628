import { WorkbookError } from "../../cells/errors";
import { sameName } from "../../cells/sheet-names";
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import { displayFormula, normalizeFormula, quoteSheetName, rewriteTokens } from "../../syntax";
import { ANCHORED, writeArea } from "../../syntax/reference";
import { tidyLists } from "../../xml/edits";
import { XmlElement } from "../../xml/element";
import { checkName } from "../common/checks";
import { nameElements } from "../common/feature-formulas";
import { findTable } from "../tables";
import { checkMentions } from "../formulas/checks";

/** The names through which Excel stores settings of a sheet. */
export type SheetSetting = "_xlnm.Print_Area" | "_xlnm.Print_Titles" | "_xlnm._FilterDatabase";

/** `scope` is the index of the sheet that the name is local to. */
export function findName(workbook: Workbook, name: string, scope: number | undefined): XmlElement | undefined {
  return nameElements(workbook).find(
    (element) => sameName(element.get("name") ?? "", name) && element.number("localSheetId") === scope,
  );
}

/** The name that a formula on this sheet means: a local one hides one of the workbook. */
export function nameSeenFrom({ workbook, index }: Sheet, name: string): XmlElement | undefined {
  return findName(workbook, name, index) ?? findName(workbook, name, undefined);
}

function storeName(workbook: Workbook, name: string, scope: number | undefined, formula: string): XmlElement {
  const element =
    findName(workbook, name, scope) ??
    workbook.elements.ensure("definedNames").append(new XmlElement("definedName", { name, localSheetId: scope }));
  element.text = formula;
  return element;
}

/** The references with their sheet. One without any `$` is anchored, or it would move with the cell that uses it. */
function qualify(formula: string, sheet: Sheet): string {
  return rewriteTokens(normalizeFormula(formula, { isName: true }), ({ area, prefix, text, body }) => {
    if (!area) return undefined;
    const anchored = body.includes("$") ? body : writeArea({ ...area, ...ANCHORED });
    return (prefix ? text.slice(0, -body.length) : `${quoteSheetName(sheet.name)}!`) + anchored;
  });
}

/** Defines a name for the whole workbook, or redefines it. References without a sheet mean this one. */
export function defineName(sheet: Sheet, name: string, formula: string): void {
  const { workbook } = sheet;
  checkName(name, "range");
  if (findTable(workbook, name))
    throw new WorkbookError(`[${name}] cannot be the name of a range: a table has that name.`);
  const stored = qualify(formula, sheet);
  checkMentions(workbook, stored);
  storeName(workbook, name, undefined, stored);
  workbook.calculator.definitionsChanged();
}

export function nameFormula(sheet: Sheet, name: string): string | undefined {
  const element = nameSeenFrom(sheet, name);
  return element && displayFormula(element.text);
}

/** Stores the references of a setting, or removes it when there are none. */
export function setSheetSetting(sheet: Sheet, name: SheetSetting, references: readonly string[]): void {
  const { workbook, index } = sheet;
  const element = storeName(workbook, name, index, references.map((reference) => qualify(reference, sheet)).join(","));
  if (name === "_xlnm._FilterDatabase") element.set("hidden", 1);
  if (references.length === 0) workbook.elements.get("definedNames")?.remove(element);
  tidyLists(workbook.elements.root, "definedNames");
  workbook.calculator.definitionsChanged();
}
