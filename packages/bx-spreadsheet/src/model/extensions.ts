// Where formulas and sheet features attach themselves to the core of the model.
import type { Calculator } from "./calculator";
import type { EditFollower } from "./structural-edit";
import type { Workbook } from "./workbook";

/** They are told of each structural edit, in this order. */
export function editFollowers(): readonly EditFollower[] {
  return [];
}

export function createCalculator(_workbook: Workbook): Calculator {
  const nothing = (): void => {};
  return {
    cellChanged: nothing,
    structureChanged: nothing,
    beforeRead: nothing,
    beforeSave: nothing,
    recalculateAll: nothing,
    structureWillChange: nothing,
    definitionsChanged: nothing,
    trustStoredResults: nothing,
  };
}
