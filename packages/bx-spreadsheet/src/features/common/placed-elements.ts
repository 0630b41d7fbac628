import { parseRanges } from "../../xml/edits";
import type { XmlElement } from "../../xml/element";
import type { Range } from "../../cells/address";
import type { Sheet } from "../../model/sheet";
import { RangeIndex } from "../../cells/range-index";

/** The indexes of a sheet's merges, links and the like, by the list that holds them. */
class Indexes {
  byList = new WeakMap<XmlElement, RangeIndex<XmlElement>>();
}

/** The blocks that an element applies to. Newer features give them in a child. */
export function rangesOf(element: XmlElement): Range[] {
  return parseRanges(element.get("ref") ?? element.get("sqref") ?? element.child("sqref")?.text);
}

function indexOf(sheet: Sheet, list: XmlElement): RangeIndex<XmlElement> {
  const { byList } = sheet.features.get(Indexes);
  let index = byList.get(list);
  if (!index) {
    byList.set(list, (index = new RangeIndex()));
    for (const element of list.elements()) for (const range of rangesOf(element)) index.add(range, element);
  }
  return index;
}

/** The children of a list that apply to any cell of the block. */
export function findPlaced(sheet: Sheet, list: XmlElement | undefined, range: Range): XmlElement[] {
  return list
    ? [
        ...new Set(
          indexOf(sheet, list)
            .overlapping(range)
            .map(({ item }) => item),
        ),
      ]
    : [];
}

export function addPlaced(sheet: Sheet, list: XmlElement, element: XmlElement): void {
  const index = indexOf(sheet, list);
  for (const range of rangesOf(element)) index.add(range, element);
  list.append(element);
  recount(list, 1);
}

export function removePlaced(sheet: Sheet, list: XmlElement, element: XmlElement): void {
  const index = indexOf(sheet, list);
  for (const placed of rangesOf(element).flatMap((range) => index.overlapping(range))) {
    if (placed.item === element) index.remove(placed);
  }
  list.children.splice(list.children.indexOf(element), 1);
  recount(list, -1);
}

/** For after a change that went around the functions above. */
export function forgetPlaces(sheet: Sheet): void {
  sheet.features.get(Indexes).byList = new WeakMap();
}

function recount(list: XmlElement, change: number): void {
  const count = list.number("count");
  if (count !== undefined) list.set("count", count + change);
}
