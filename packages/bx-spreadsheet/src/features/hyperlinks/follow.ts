import type { Feature } from "../../model/feature";
import type { Sheet } from "../../model/sheet";
import { isAxisEdit } from "../../model/structural-edit";
import type { XmlElement } from "../../xml/element";
import { moveListItems, moveRef } from "../common/move-items";
import { forgetPlaces } from "../common/placed-elements";
import { followListLater, type MoveBlock } from "../common/waiting-edits";
import { dropUnusedUrls } from "./index";

export const hyperlinkFeature: Feature = {
  follow(_workbook, edit) {
    if (isAxisEdit(edit)) followListLater(edit, "hyperlinks", moveLinks);
    if (edit.kind !== "clearSheet") return;
    const links = linksOf(edit.sheet);
    edit.sheet.elements.remove("hyperlinks");
    dropUnusedUrls(edit.sheet, links);
  },
};

function linksOf(sheet: Sheet): XmlElement[] {
  return sheet.elements.get("hyperlinks")?.elements() ?? [];
}

function moveLinks(sheet: Sheet, move: MoveBlock): void {
  const before = linksOf(sheet);
  moveListItems(sheet, "hyperlinks", "hyperlink", (link) => moveRef(link, move));
  forgetPlaces(sheet);
  if (linksOf(sheet).length < before.length) dropUnusedUrls(sheet, before);
}
