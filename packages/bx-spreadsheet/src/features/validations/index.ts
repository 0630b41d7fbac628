import { renderSheetElement } from "../../parts/xforms/feature-xforms";
import { quoteText } from "../../syntax/tokenizer";
import { XmlElement } from "../../xml/element";
import { encodeString } from "../../xml/escape";
import { checkRange, type Range } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import type { Sheet } from "../../model/sheet";
import { checkLength, worksheetElements } from "../common/checks";
import { subtractRange } from "../../cells/geometry";
import { addPlaced, findPlaced, rangesOf, removePlaced } from "../common/placed-elements";
import { featureHolders, replaceRanges, setRanges, tidyFeatureLists } from "../common/rules";

export type ValidationType = "list" | "whole" | "decimal" | "date" | "time" | "textLength" | "custom";
export const VALIDATION_OPERATORS = [
  "between",
  "notBetween",
  "equal",
  "notEqual",
  "greaterThan",
  "lessThan",
  "greaterThanOrEqual",
  "lessThanOrEqual",
] as const;
export type ValidationOperator = (typeof VALIDATION_OPERATORS)[number];

export interface Validation {
  readonly type: ValidationType;
  readonly operator?: ValidationOperator;
  /** As stored: no leading `=`. */
  readonly formulas: readonly string[];
  readonly allowBlank: boolean;
  readonly showDropdown: boolean;
  readonly errorTitle?: string;
  readonly errorMessage?: string;
}

const USE_CELLS = 'Put the choices in cells, and pass their range, as in formula1 = "Lists!$A$1:$A$50".';

/** The formula of a drop-down list with these choices. */
export function listFormula(choices: readonly string[]): string {
  if (choices.length === 0) throw new WorkbookError("A list validation needs at least one choice.");
  const split = choices.find((choice) => choice.includes(","));
  if (split) throw new WorkbookError(`Excel would split the choice [${split}] at its comma. ${USE_CELLS}`);
  checkLength("The list of choices", choices.join(","), 255, USE_CELLS);
  return quoteText(encodeString(choices.join(",")));
}

/** A cell has one validation, so the new one replaces any other on its cells. */
export function addValidation(sheet: Sheet, range: Range, validation: Validation): void {
  checkRange(range);
  const elements = worksheetElements(sheet);
  const rule = render(validation);
  setRanges(rule, [range]);
  freeCells(sheet, range);
  addPlaced(
    sheet,
    elements.get("dataValidations") ?? elements.add(new XmlElement("dataValidations", { count: 0 })),
    rule,
  );
}

function render({
  type,
  operator,
  formulas,
  allowBlank,
  showDropdown,
  errorTitle = "",
  errorMessage = "",
}: Validation): XmlElement {
  checkLength("The error title", errorTitle, 32);
  checkLength("The error message", errorMessage, 255);
  // exceljs takes the limits of a date rule for dates, though they can be any formula.
  const model = {
    type: type === "date" ? "decimal" : type,
    operator,
    formulae: formulas,
    allowBlank,
    showErrorMessage: true,
  };
  const [rule] = renderSheetElement("dataValidations", { A1: model }).elements();
  rule
    .set("type", type)
    .set("errorTitle", encodeString(errorTitle) || undefined)
    .set("error", encodeString(errorMessage) || undefined);
  // Despite its name, this attribute hides the arrow.
  return rule.set("showDropDown", type === "list" && !showDropdown ? 1 : undefined);
}

function freeCells(sheet: Sheet, hole: Range): void {
  for (const list of featureHolders(sheet).flatMap((holder) => holder.elements("dataValidations"))) {
    const overlapped = findPlaced(sheet, list, hole);
    for (const rule of overlapped) {
      const rest = rangesOf(rule).flatMap((range) => subtractRange(range, hole));
      removePlaced(sheet, list, rule);
      if (rest.length === 0) continue;
      replaceRanges(rule, rest);
      addPlaced(sheet, list, rule);
    }
    if (overlapped.length > 0) tidyFeatureLists(sheet, ["dataValidations"]);
  }
}
