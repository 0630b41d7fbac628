// Lifting cells off a sheet and putting them down elsewhere, as sorting, copying and importing do.
import { type Range } from "../../cells/address";
import { isSingleCell } from "../../cells/geometry";
import type { StyleId } from "../../cells/style";
import { type CellContent, Formula } from "../../cells/values";
import { dataTableRange } from "../../model/formula-blocks";
import type { Sheet } from "../../model/sheet";

export interface LiftedCell {
  readonly content: CellContent | undefined;
  readonly style: StyleId;
  /** As in `Row.cellAttributes`. */
  readonly attributes: string | undefined;
}

/** The blocks that formulas fill beyond their own cell. Call it after reading a value, so that arrays have spilled. */
export function formulaBlocks(sheet: Sheet): Range[] {
  const blocks: Range[] = [];
  if (!sheet.cells.mayHaveBlocks) return blocks;
  sheet.forEachFormula((formula) => {
    const block = formula.arrayRange ?? dataTableRange(formula);
    if (block && !isSingleCell(block)) blocks.push(block);
  });
  return blocks;
}

export function liftCell({ cells }: Sheet, row: number, column: number): LiftedCell {
  const line = cells.rows[row - 1];
  return {
    content: line?.contents[column - 1],
    style: cells.styleAt(row, column),
    attributes: line?.cellAttributes?.[column - 1],
  };
}

/** The cell with its formula, if it has one, rewritten for a place that is `rows` further down. */
export function movedCell(cell: LiftedCell, rows: number, rewrite: (formula: string) => string): LiftedCell {
  if (!(cell.content instanceof Formula)) return cell;
  const formula = cell.content.clone();
  formula.text = rewrite(formula.text);
  const block = formula.arrayRange;
  formula.arrayRange = block && { ...block, top: block.top + rows, bottom: block.bottom + rows };
  return { ...cell, content: formula };
}

export function putCell(sheet: Sheet, row: number, column: number, { content, style, attributes }: LiftedCell): void {
  if (content === undefined && sheet.getContent(row, column) === undefined && style === sheet.getStyleId(row, column))
    return;
  sheet.setValue(row, column, content ?? null);
  sheet.setStyleId(row, column, style);
  if (attributes) (sheet.editCells(row).ensureRow(row).cellAttributes ??= [])[column - 1] = attributes;
}
