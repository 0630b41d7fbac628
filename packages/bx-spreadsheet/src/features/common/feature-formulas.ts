// Every formula that stands outside a cell: in names, rules, links, tables, charts, shapes and controls.
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import type { Package } from "../../package/package";
import type { Part } from "../../package/part";
import { relationshipsPath } from "../../package/relationships";
import { forEachElement } from "../../xml/edits";
import type { XmlElement } from "../../xml/element";
import { linkedPart, partsOfKind } from "./links";
import { vmlRoot } from "./vml";

/** `holder` is "chart", or else the name of the element that has the formula as its text. */
export type Rewrite = (formula: string, holder?: string) => string;

const IN_TEXT = new Set([
  "formula",
  "formula1",
  "formula2",
  "f",
  "calculatedColumnFormula",
  "totalsRowFormula",
  "FmlaLink",
  "FmlaRange",
  "FmlaPict",
  "FmlaTxbx",
  "FmlaGroup",
]);
const IN_ATTRIBUTES = [
  "textlink",
  "linkedCell",
  "listFillRange",
  "fmlaLink",
  "fmlaRange",
  "fmlaTxbx",
  "fmlaGroup",
  "cellRange",
];
const WITHOUT_FORMULAS = new Set("dimension sheetViews sheetFormatPr cols sheetData mergeCells pageMargins".split(" "));
const RULES = new Set(["conditionalFormatting", "dataValidation"]);

function rewriteAttribute(element: XmlElement, name: string, rewrite: Rewrite): void {
  const formula = element.get(name);
  if (formula) element.set(name, rewrite(formula));
}

function rewriteText(element: XmlElement, rewrite: Rewrite, holder = element.name): void {
  const { text } = element;
  const rewritten = text && rewrite(text, holder);
  if (rewritten !== text) element.text = rewritten;
}

function rewriteTree(element: XmlElement, rewrite: Rewrite, inRules = rewrite): void {
  const children = element.elements();
  const own = RULES.has(element.name) ? inRules : rewrite;
  if (IN_TEXT.has(element.name) && children.length === 0) rewriteText(element, own);
  if (element.name === "cfvo") rewriteAttribute(element, "val", rewrite);
  for (const name of IN_ATTRIBUTES) rewriteAttribute(element, name, rewrite);
  for (const child of children) rewriteTree(child, own, inRules);
}

function rewriteLinks({ children }: XmlElement, rewrite: Rewrite): void {
  for (const link of children) {
    if (typeof link !== "string" && link.get("location") && !link.relationshipId)
      rewriteAttribute(link, "location", rewrite);
  }
}

/** The formulas among the sheet's own elements. `inRules` takes those that are relative to the cells of a rule. */
export function rewriteElementFormulas(sheet: Sheet, rewrite: Rewrite, inRules = rewrite): void {
  for (const element of sheet.elements.root.elements()) {
    if (element.name === "hyperlinks") rewriteLinks(element, rewrite);
    else if (!WITHOUT_FORMULAS.has(element.name)) rewriteTree(element, rewrite, inRules);
  }
}

/** The formulas in the parts that belong to the sheet. It does not parse the sheet, unless that has form controls. */
export function rewritePartFormulas(sheet: Sheet, rewrite: Rewrite): void {
  if (sheet.part.relationships.isEmpty) return;
  const controls = partsOfKind(sheet.part, "ctrlProp");
  for (const part of [...controls, ...partsOfKind(sheet.part, "table")]) rewriteTree(part.xml, rewrite);
  for (const drawing of partsOfKind(sheet.part, "drawing")) rewriteDrawing(sheet.workbook.package, drawing, rewrite);
  const mayHaveControls = partsOfKind(sheet.part, "vmlDrawing").some(
    (part) => part.originalSize > 0 && mentionsFormula(sheet, part),
  );
  const legacy = mayHaveControls || controls.length > 0 ? linkedPart(sheet, "legacyDrawing") : undefined;
  if (legacy) rewriteTree(vmlRoot(legacy), rewrite);
}

class SearchedDrawings {
  readonly results = new Map<Part, boolean>();
}

function mentionsFormula(sheet: Sheet, part: Part): boolean {
  const { results } = sheet.features.get(SearchedDrawings);
  if (!results.has(part)) results.set(part, part.bytes().includes(":Fmla"));
  return results.get(part) === true;
}

function rewriteDrawing(files: Package, drawing: Part, rewrite: Rewrite): void {
  rewriteTree(drawing.xml, rewrite);
  const links =
    drawing.relationships.all("hyperlink").length > 0 ? files.part(relationshipsPath(drawing.path)) : undefined;
  for (const link of links?.xml.elements() ?? []) {
    rewriteAttribute(link, "Target", (target) => (target.startsWith("#") ? `#${rewrite(target.slice(1))}` : target));
  }
  for (const chart of chartsOf(drawing)) {
    forEachElement(chart.xml, (element) => {
      if (element.name === "f" || element.name === "nf" || element.name === "sqref")
        rewriteText(element, rewrite, "chart");
    });
    for (const shapes of partsOfKind(chart, "chartUserShapes")) rewriteTree(shapes.xml, rewrite);
  }
}

export function chartsOf(drawing: Part): Part[] {
  return ["chart", "chartEx"].flatMap((kind) => partsOfKind(drawing, kind));
}

export function nameElements(workbook: Workbook): XmlElement[] {
  return workbook.elements.get("definedNames")?.elements("definedName") ?? [];
}

/** `home` is the sheet that a name is local to. */
export function rewriteNames(
  workbook: Workbook,
  rewrite: (formula: string, home: Sheet | undefined, name: string) => string,
): void {
  for (const name of nameElements(workbook)) {
    rewriteText(name, (formula) =>
      rewrite(formula, workbook.sheets[name.number("localSheetId") ?? -1], name.get("name") ?? ""),
    );
  }
}

/** Whether the XML of a sheet may hold some text, remembered for as long as the sheet stays unparsed. */
class Mentions {
  readonly results = new Map<string, boolean>();
}

export function mayMention(sheet: Sheet, text: string): boolean {
  if (sheet.storage.isParsed) return true;
  const { results } = sheet.features.get(Mentions);
  if (!results.has(text)) results.set(text, sheet.storage.mayContain(text));
  return results.get(text) === true;
}
