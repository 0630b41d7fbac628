// Array formulas and what-if data tables fill a block of cells, which can only move as a whole.
import { formatRange, parseRange, type Range } from "../cells/address";
import { WorkbookError } from "../cells/errors";
import { moveRange, tearsApart } from "../cells/line-edit";
import { Formula } from "../cells/values";
import type { Sheet } from "./sheet";
import type { AxisEdit } from "./structural-edit";

/** A data table's input cells, each with the attribute that says that it was deleted. */
const TABLE_INPUTS = { r1: "del1", r2: "del2" };

/** Whether an array formula fills as many cells as its result needs. A file marks that with a pointer to metadata. */
export function isDynamic(sheet: Sheet, row: number, column: number): boolean {
  const line = sheet.cells.rows[row - 1];
  const formula = line?.contents[column - 1];
  return formula instanceof Formula && (!!formula.isTyped || !!line?.cellAttributes?.[column - 1]?.includes(" cm="));
}

/** The formulas of the edited sheet that fill a block. The edit may cut a spill, which starts afresh, but no other. */
export function blocksToMove(edit: AxisEdit): Formula[] {
  const { sheet } = edit;
  const formulas: Formula[] = [];
  if (!sheet.cells.mayHaveBlocks) return formulas;
  sheet.forEachFormula((formula, row, column) => {
    const block = formula.arrayRange ?? dataTableRange(formula);
    if (!block) return;
    formulas.push(formula);
    const isSplit = tearsApart(edit, block);
    if (formula.arrayRange && isDynamic(sheet, row, column)) {
      const moved = moveRange(edit, block);
      if (isSplit || !moved || (edit.band && moved.top !== block.top))
        sheet.workbook.calculator.retractSpill(sheet, row, column);
    } else if (isSplit) {
      const what = formula.arrayRange ? "array formula" : "data table";
      throw new WorkbookError(
        `Cannot ${edit.kind} ${edit.axis}s there: it would split the ${what} in ${formatRange(block)}. Clear that block first.`,
      );
    }
  });
  sheet.cells.mayHaveBlocks = formulas.length > 0;
  return formulas;
}

export function moveBlock(edit: AxisEdit, formula: Formula): void {
  formula.arrayRange &&= moveRange(edit, formula.arrayRange);
  for (const [name, deleted] of [["ref"], ...Object.entries(TABLE_INPUTS)]) {
    const range = dataTableRange(formula, name);
    if (!range) continue;
    const moved = moveRange(edit, range);
    if (moved) formula.attributes = { ...formula.attributes, [name]: formatRange(moved) };
    else if (deleted) formula.attributes = { ...formula.attributes, [deleted]: "1" };
  }
}

/** The cells that a data table fills, or those that another of its attributes names. Undefined for any other formula. */
export function dataTableRange({ attributes }: Formula, name = "ref"): Range | undefined {
  return attributes?.t === "dataTable" ? parseRange(attributes[name] ?? "") : undefined;
}
