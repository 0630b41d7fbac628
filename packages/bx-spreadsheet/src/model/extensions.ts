// Where formulas and sheet features attach themselves to the core of the model.
import { cellFormulaFollower, WorkbookCalculator } from "../formula";
import type { Calculator } from "./calculator";
import type { EditFollower } from "./structural-edit";
import type { Workbook } from "./workbook";

/** They are told of each structural edit, in this order. */
export function editFollowers(): readonly EditFollower[] {
  return [cellFormulaFollower];
}

export function createCalculator(workbook: Workbook): Calculator {
  return new WorkbookCalculator(workbook);
}
