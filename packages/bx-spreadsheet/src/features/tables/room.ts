// Making room under a table, or closing it up, without disturbing what stands beside the table.
import { MAX_COLUMNS, type Range, rangeContains } from "../../cells/address";
import { type LineEdit, reaches, tearsApart } from "../../cells/line-edit";
import { Formula, isBlank } from "../../cells/values";
import { isDynamic } from "../../model/formula-blocks";
import type { Sheet } from "../../model/sheet";
import { formulaBlocks } from "../common/cell-copies";
import { linkedPart } from "../common/links";
import { rangesOf } from "../common/placed-elements";
import { tablesOf } from "./index";

/** The blocks of the drawings that stretch with their cells. */
function stretchingDrawings(sheet: Sheet): Range[] {
  const anchors = linkedPart(sheet, "drawing")?.xml.descendants("twoCellAnchor") ?? [];
  return anchors
    .filter((anchor) => (anchor.get("editAs") ?? "twoCell") === "twoCell")
    .map((anchor) => {
      const at = (corner: string, axis: string): number => Number(anchor.child(corner)?.child(axis)?.text) + 1;
      return { top: at("from", "row"), left: at("from", "col"), bottom: at("to", "row"), right: at("to", "col") };
    });
}

/** Spilled cells do not count, since a spill starts afresh after the edit. */
function filledColumns(sheet: Sheet, top: number, bottom: number): number[] {
  const { cells } = sheet;
  const spills = formulaBlocks(sheet).filter((block) => isDynamic(sheet, block.top, block.left));
  const columns = new Set<number>();
  for (let row = top; row <= bottom; row++) {
    cells.rows[row - 1]?.contents.forEach((content, i) => {
      if (isBlank(content)) return;
      if (content instanceof Formula || !spills.some((block) => rangeContains(block, row, i + 1))) columns.add(i + 1);
    });
  }
  return [...columns];
}

/** The widest band around the table that has none of these columns; undefined when that is the whole row. */
function bandBetween({ left, right }: Range, taken: readonly number[]): LineEdit["band"] {
  const first = Math.max(0, ...taken.filter((column) => column < left)) + 1;
  const last = Math.min(MAX_COLUMNS + 1, ...taken.filter((column) => column > right)) - 1;
  return first === 1 && last === MAX_COLUMNS ? undefined : [first, last];
}

function edgesBeside(sheet: Sheet, top: number, bottom: number): number[] {
  return [...tablesOf(sheet).map(({ range }) => range), ...stretchingDrawings(sheet)]
    .filter((block) => block.top <= bottom && block.bottom >= top)
    .flatMap(({ left, right }) => [left, right]);
}

function tearsSomething(sheet: Sheet, edit: LineEdit): boolean {
  const merges = sheet.elements.get("mergeCells")?.elements().flatMap(rangesOf) ?? [];
  return [...merges, ...tablesOf(sheet).map(({ range }) => range)].some(
    (block) => !reaches(edit, block) && tearsApart(edit, block),
  );
}

/** The columns that move when rows are inserted at `at` for a table in `range`. Whole rows lose nothing, at worst. */
export function bandToInsert(sheet: Sheet, range: Range, at: number): LineEdit["band"] {
  const above = filledColumns(sheet, at - 1, at - 1);
  const running = filledColumns(sheet, at, at).filter((column) => above.includes(column));
  const band = bandBetween(range, [...running, ...edgesBeside(sheet, at, at - 1)]);
  return band && tearsSomething(sheet, { kind: "insert", axis: "row", at, count: 1, band }) ? undefined : band;
}

export function bandToDelete(sheet: Sheet, range: Range, start: number, end: number): LineEdit["band"] {
  const filled = filledColumns(sheet, start, end);
  const band = bandBetween(range, [...filled, ...edgesBeside(sheet, start, end)]);
  const edit = { kind: "delete", axis: "row", at: start, count: end - start + 1, band } as const;
  return band && tearsSomething(sheet, edit) ? bandBetween(range, filled) : band;
}
