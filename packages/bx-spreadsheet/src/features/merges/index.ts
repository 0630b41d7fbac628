import { checkRange, formatRange, type Range } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import { isSingleCell } from "../../cells/geometry";
import type { Sheet } from "../../model/sheet";
import { XmlElement } from "../../xml/element";
import { worksheetElements } from "../common/checks";
import { addPlaced, findPlaced, rangesOf, removePlaced } from "../common/placed-elements";
import { tableOverlapping } from "../tables";

export function mergedRanges(sheet: Sheet): Range[] {
  return sheet.elements.get("mergeCells")?.elements().flatMap(rangesOf) ?? [];
}

/** Merging the same block again does nothing, so that a script can run twice on one file. */
export function mergeCells(sheet: Sheet, range: Range): void {
  checkRange(range);
  const elements = worksheetElements(sheet);
  const ref = formatRange(range);
  const refuse = (reason: string): WorkbookError => new WorkbookError(`Cannot merge ${ref}: ${reason}.`);
  if (isSingleCell(range)) throw refuse("a merge needs two cells or more");
  const other = findPlaced(sheet, elements.get("mergeCells"), range)[0]?.get("ref");
  if (other === ref) return;
  if (other) throw refuse(`it overlaps the merged cells ${other}. Unmerge those first`);
  const table = tableOverlapping(sheet, range);
  if (table) throw refuse(`it overlaps the table ${table.name}, and a table cannot hold merged cells`);
  const list = elements.get("mergeCells") ?? elements.add(new XmlElement("mergeCells", { count: 0 }));
  addPlaced(sheet, list, new XmlElement("mergeCell", { ref }));
  sheet.workbook.calculator.obstaclesChanged(sheet, range);
}

/** Undoes every merge that the block touches. */
export function unmergeCells(sheet: Sheet, range: Range): void {
  checkRange(range);
  const list = sheet.elements.get("mergeCells");
  if (!list) return;
  for (const merge of findPlaced(sheet, list, range)) removePlaced(sheet, list, merge);
  if (!list.child("mergeCell")) sheet.elements.remove("mergeCells");
  sheet.workbook.calculator.obstaclesChanged(sheet, range);
}
