// Validations and conditional formats: formulas that are written for the top left cell, and apply to several blocks.
import type { Address, Range } from "../../cells/address";
import { cornerOf } from "../../cells/geometry";
import type { Sheet } from "../../model/sheet";
import { offsetFormula } from "../../syntax";
import { forEachElement, formatRanges, keepChildren, tidyLists } from "../../xml/edits";
import type { XmlElement } from "../../xml/element";
import { rangesOf } from "./placed-elements";

const FORMULA_ELEMENTS = new Set(["formula", "formula1", "formula2", "f"]);

/** The elements inside a rule whose text is a formula. */
export function formulaElements(rule: XmlElement): XmlElement[] {
  const found: XmlElement[] = [];
  forEachElement(rule, (element) => {
    if (FORMULA_ELEMENTS.has(element.name) && element.elements().length === 0) found.push(element);
  });
  return found;
}

/** The formula of one cell as another cell of the same rule sees it. */
export function rebase(formula: string, from: Address, to: Address): string {
  return offsetFormula(formula, to.row - from.row, to.column - from.column);
}

export function setRanges(element: XmlElement, ranges: readonly Range[]): void {
  const child = element.child("sqref");
  if (child) child.text = formatRanges(ranges);
  else element.set("sqref", formatRanges(ranges));
}

/** Gives a rule other blocks, with its formulas written for their first cell. */
export function replaceRanges(rule: XmlElement, ranges: readonly Range[]): void {
  const [from, to] = [cornerOf(rangesOf(rule)), cornerOf(ranges)];
  for (const formula of formulaElements(rule)) formula.text = rebase(formula.text, from, to);
  setRanges(rule, ranges);
}

/** The parents of the sheet's `<conditionalFormatting>` elements. An extension has them in a list. */
export function formattingLists(sheet: Sheet): XmlElement[] {
  return featureHolders(sheet).map((holder) => holder.child("conditionalFormattings") ?? holder);
}

/** The sheet's root and its extensions, which is where lists of rules stand. */
export function featureHolders({ elements }: Sheet): XmlElement[] {
  return [elements.root, ...(elements.get("extLst")?.elements("ext") ?? [])];
}

/** Drops the lists that have become empty, and then the extensions that have. */
export function tidyFeatureLists(sheet: Sheet, names: readonly string[]): void {
  const { root } = sheet.elements;
  for (const holder of featureHolders(sheet)) {
    if (!names.some((name) => holder.child(name))) continue;
    const hadContent = holder.elements().length > 0;
    for (const name of names) tidyLists(holder, name);
    if (holder === root || !hadContent || holder.elements().length > 0) continue;
    root.child("extLst")?.remove(holder);
    keepChildren(root, "extLst", (list) => list.elements().length > 0);
  }
}
