import { formatRange } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import { isSingleCell, spanOf } from "../../cells/geometry";
import { reaches, tearsApart } from "../../cells/line-edit";
import type { Feature } from "../../model/feature";
import type { Sheet } from "../../model/sheet";
import { type AxisEdit, isAxisEdit } from "../../model/structural-edit";
import type { XmlElement } from "../../xml/element";
import { moveListItems, moveRef } from "../common/move-items";
import { forgetPlaces, rangesOf } from "../common/placed-elements";
import { followListLater, type MoveBlock } from "../common/waiting-edits";
import { mergedRanges } from "./index";

export const mergeFeature: Feature = {
  check(_workbook, edit) {
    if (!isAxisEdit(edit) || !edit.band) return;
    const torn = mergedRanges(edit.sheet).find((merge) => !reaches(edit, merge) && tearsApart(edit, merge));
    if (torn) {
      throw new WorkbookError(
        `Cannot move the cells below the table: that would tear the merged cells ${formatRange(torn)}. Unmerge them, or move what stands beside the table.`,
      );
    }
  },
  follow(_workbook, edit) {
    if (edit.kind === "clearSheet") edit.sheet.elements.remove("mergeCells");
    if (!isAxisEdit(edit)) return;
    if (edit.kind === "move") moveListItems(edit.sheet, "mergeCells", "mergeCell", (merge) => survives(merge, edit));
    followListLater(edit, "mergeCells", moveMerges);
  },
};

function moveMerges(sheet: Sheet, move: MoveBlock): void {
  moveListItems(
    sheet,
    "mergeCells",
    "mergeCell",
    (merge) => moveRef(merge, move) && !rangesOf(merge).some(isSingleCell),
  );
  forgetPlaces(sheet);
}

/** A move undoes a merge that it tears or lands on, since merges must never overlap. */
function survives(merge: XmlElement, { axis, start, end, by }: AxisEdit & { kind: "move" }): boolean {
  const [range] = rangesOf(merge);
  if (!range) return true;
  const [first, last] = spanOf(range, axis);
  const touches = (offset: number): boolean => first <= end + offset && last >= start + offset;
  return (first >= start && last <= end) || !(touches(0) || touches(by));
}
