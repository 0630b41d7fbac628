import { renderSheetElement } from "../../parts/xforms/feature-xforms";
import { checkRange, formatRange, type Range } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import type { Sheet } from "../../model/sheet";
import { worksheetElements } from "../common/checks";
import { setSheetSetting } from "../names";
import { tableOverlapping } from "../tables";

/** A sheet has one filter, so this replaces any other. */
export function setAutoFilter(sheet: Sheet, range: Range): void {
  checkRange(range);
  const ref = formatRange(range);
  const table = tableOverlapping(sheet, range);
  if (table)
    throw new WorkbookError(
      `Cannot filter ${ref}: it overlaps the table ${table.name}, which has filter buttons of its own.`,
    );
  if (sheet.elements.get("autoFilter")?.get("ref") === ref) return;
  worksheetElements(sheet).set(renderSheetElement("autoFilter", ref));
  setSheetSetting(sheet, "_xlnm._FilterDatabase", [ref]);
}
