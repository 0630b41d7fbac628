// Inserting copies of rows, as Excel's "Insert Copied Cells" does.
import {
  checkIndex,
  checkSpan,
  formatRange,
  MAX_COLUMNS,
  type Range,
  rangeContains,
  rangesOverlap,
} from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import { joinRanges, subtractRange, withSpan } from "../../cells/geometry";
import type { Sheet } from "../../model/sheet";
import { offsetFormula } from "../../syntax";
import { keepChildren } from "../../xml/edits";
import type { XmlElement } from "../../xml/element";
import { allComments, setComment } from "../comments";
import { formulaBlocks, liftCell, movedCell, putCell } from "../common/cell-copies";
import { moveListItems } from "../common/move-items";
import { addPlaced, findPlaced, forgetPlaces, rangesOf } from "../common/placed-elements";
import { formattingLists, replaceRanges, tidyFeatureLists } from "../common/rules";
import { dataOf, tablesOf } from "../tables";
import { insertRows, resizeTable } from "../tables/rows";

/** Inserts `times` copies of the rows, so that the first copied row is row `to`. */
export function copyRows(sheet: Sheet, start: number, end: number, to: number, times: number): void {
  checkSpan("row", start, end);
  checkIndex("row", to);
  const refuse = (problem: string): WorkbookError =>
    new WorkbookError(`Cannot copy rows ${start} to ${end}: ${problem}.`);
  if (times < 0) throw refuse(`the number of copies cannot be ${times}`);
  if (to > start && to <= end) throw refuse(`row ${to} is among them. Put the copies above or below`);
  sheet.getValue(start, 1);
  const cut = formulaBlocks(sheet).find(
    (block) => rangesOverlap(block, rowsRange(start, end)) && (block.top < start || block.bottom > end),
  );
  if (cut) throw refuse(`a formula fills ${formatRange(cut)}, and only a part of that would be copied`);
  if (times === 0) return;

  const height = end - start + 1;
  insertRows(sheet, to, height * times);
  if (to === end + 1) continueBlock(sheet, rowsRange(start, end), end + height * times);
  const source = to <= start ? rowsRange(start + height * times, end + height * times) : rowsRange(start, end);
  const distances = Array.from({ length: times }, (_, copy) => to + copy * height - source.top);
  copyCellsOf(sheet, source, distances);
  copyRules(sheet, source, distances, rowsRange(to, to + height * times - 1));
  copyAnnotations(sheet, source, distances);
}

/** Copies right below their originals carry on a list: a table, total or chart that ended with those takes them in. */
function continueBlock(sheet: Sheet, from: Range, bottom: number): void {
  for (const table of tablesOf(sheet)) {
    if (table.totalsRows === 0 && table.range.bottom === from.bottom && dataOf(table).top <= from.top)
      resizeTable(table, bottom);
  }
  sheet.workbook.applyStretch({ kind: "stretch", sheet, from, to: { ...from, bottom } });
}

function rowsRange(top: number, bottom: number): Range {
  return { top, bottom, left: 1, right: MAX_COLUMNS };
}

function lowered(range: Range, rows: number): Range {
  return { ...range, top: range.top + rows, bottom: range.bottom + rows };
}

function copyCellsOf(sheet: Sheet, source: Range, distances: readonly number[]): void {
  const cells = sheet.editCells(source.top);
  for (const distance of distances) {
    // From the last cell back, so that an array formula comes after the cells that it fills.
    for (let row = source.bottom; row >= source.top; row--) {
      const [line, copy] = [cells.rows[row - 1], cells.ensureRow(row + distance)];
      copy.properties = line?.properties;
      if (line?.isUsed) cells.useRow(row + distance, 0);
      for (let column = Math.max(line?.contents.length ?? 0, copy.contents.length); column >= 1; column--) {
        const cell = movedCell(liftCell(sheet, row, column), distance, (formula) =>
          offsetFormula(formula, distance, 0),
        );
        putCell(sheet, row + distance, column, cell);
      }
    }
  }
}

/** The new rows get the validations and conditional formats of their originals, and no others. */
function copyRules(sheet: Sheet, source: Range, distances: readonly number[], copies: Range): void {
  const spread = (rule: XmlElement): boolean => {
    const ranges = rangesOf(rule);
    if (!ranges.some((range) => rangesOverlap(range, source) || rangesOverlap(range, copies))) return true;
    const copied = ranges
      .filter((range) => rangesOverlap(range, source))
      .map((range) => withSpan(range, "row", Math.max(range.top, source.top), Math.min(range.bottom, source.bottom)));
    const after = joinRanges(
      [
        ...ranges.flatMap((range) => subtractRange(range, copies)),
        ...distances.flatMap((distance) => copied.map((range) => lowered(range, distance))),
      ],
      "row",
    );
    if (after.length === 0) return false;
    replaceRanges(rule, after);
    return true;
  };
  for (const list of formattingLists(sheet)) keepChildren(list, "conditionalFormatting", spread);
  tidyFeatureLists(sheet, ["conditionalFormattings"]);
  moveListItems(sheet, "dataValidations", "dataValidation", spread);
  forgetPlaces(sheet);
}

/** Merges, links and notes that lie wholly in the rows. */
function copyAnnotations(sheet: Sheet, source: Range, distances: readonly number[]): void {
  for (const list of ["mergeCells", "hyperlinks"].flatMap((name) => sheet.elements.get(name) ?? [])) {
    for (const element of findPlaced(sheet, list, source)) {
      const [range] = rangesOf(element);
      if (range.top < source.top || range.bottom > source.bottom) continue;
      for (const copy of distances.map((distance) => lowered(range, distance))) {
        const isTaken = findPlaced(sheet, list, copy).length > 0;
        if (!isTaken) addPlaced(sheet, list, element.clone().set("ref", formatRange(copy)).set("xr:uid", undefined));
      }
    }
  }
  for (const { row, column, text, author } of allComments(sheet)) {
    if (!rangeContains(source, row, column)) continue;
    for (const distance of distances) setComment(sheet, row + distance, column, text, { author });
  }
}
