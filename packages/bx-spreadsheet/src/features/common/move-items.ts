import { formatRange, parseRange } from "../../cells/address";
import { moveRange } from "../../cells/line-edit";
import type { Sheet } from "../../model/sheet";
import type { AxisEdit } from "../../model/structural-edit";
import { keepChildren } from "../../xml/edits";
import type { XmlElement } from "../../xml/element";
import { featureHolders, tidyFeatureLists } from "./rules";
import type { MoveBlock } from "./waiting-edits";

/** Moves the block in an attribute. False when all of it is gone. */
export function moveRef(element: XmlElement, by: AxisEdit | MoveBlock, attribute = "ref"): boolean {
  const range = parseRange(element.get(attribute) ?? "");
  const moved = range && (typeof by === "function" ? by(range) : moveRange(by, range));
  if (range && moved && formatRange(moved) !== formatRange(range)) element.set(attribute, formatRange(moved));
  return !range || moved !== undefined;
}

/** Offers each item of the sheet's lists of this name to `move`, and removes those for which it gives false. */
export function moveListItems(sheet: Sheet, list: string, item: string, move: (item: XmlElement) => boolean): void {
  if (!sheet.elements.get(list) && !sheet.elements.get("extLst")) return;
  for (const holder of featureHolders(sheet)) for (const each of holder.elements(list)) keepChildren(each, item, move);
  tidyFeatureLists(sheet, [list]);
}
