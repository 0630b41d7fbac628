import type { Feature } from "../../model/feature";
import type { Sheet } from "../../model/sheet";
import { type AxisEdit, isAxisEdit } from "../../model/structural-edit";
import { replaceChildren } from "../../xml/edits";
import type { XmlElement } from "../../xml/element";
import { moveRule, moveRules, splitsRule, stretchRule } from "../common/move-rule";
import { formattingLists } from "../common/rules";

export const conditionalFormatFeature: Feature = {
  follow(_workbook, edit) {
    if (!isAxisEdit(edit)) return;
    moveRules(edit, "conditionalFormattings", (holder, sheet) =>
      replaceChildren(holder.child("conditionalFormattings") ?? holder, "conditionalFormatting", (element) =>
        followFormatting(element, sheet, edit),
      ),
    );
  },
  stretch(_workbook, stretch) {
    for (const list of formattingLists(stretch.sheet))
      for (const rule of list.elements("conditionalFormatting")) stretchRule(rule, stretch);
  },
};

/** When one of several formats on the same cells splits, the others must not: a colour scale spans all its cells. */
function followFormatting(element: XmlElement, sheet: Sheet, edit: AxisEdit): XmlElement[] {
  const formats = element.elements("cfRule");
  if (formats.length < 2 || !splitsRule(element, sheet, edit)) return moveRule(element, sheet, edit);
  return formats.flatMap((_, kept) => {
    const single = element.clone();
    single.elements("cfRule").forEach((format, i) => i === kept || single.remove(format));
    return moveRule(single, sheet, edit);
  });
}
