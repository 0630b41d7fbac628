// Which cells of a chart's data are its categories, its series and their names.
import { type Axis, formatRange, type Range } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import { isSingleCell, spanOf, withSpan } from "../../cells/geometry";
import type { CellValue } from "../../cells/values";
import type { Sheet } from "../../model/sheet";
import { quoteSheetName } from "../../syntax";
import { ANCHORED, writeArea } from "../../syntax/reference";
import { readPoints } from "./points";

/** Each is a reference with its sheet. */
export interface Series {
  readonly name: string | undefined;
  readonly categories: string | undefined;
  readonly values: string;
}

export interface ChartData {
  readonly sheet: Sheet;
  /** Side by side, they make one grid. */
  readonly blocks: readonly Range[];
  readonly seriesIn: Axis;
}

export interface SeriesLayout {
  readonly series: readonly Series[];
  readonly pointCount: number;
  readonly hasNumericCategories: boolean;
}

const MOST_SERIES = 255;

function reference(sheet: Sheet, range: Range): string {
  return `${quoteSheetName(sheet.name)}!${writeArea({ ...range, ...ANCHORED, shape: isSingleCell(range) ? "cell" : "block" })}`;
}

/** The first line gives the categories unless it is the only one, and the first cell of each line names it. */
export function layOutSeries({ sheet, blocks, seriesIn }: ChartData): SeriesLayout {
  const along = seriesIn === "column" ? "row" : "column";
  const refuse = (problem: string): WorkbookError =>
    new WorkbookError(`Cannot chart ${blocks.map(formatRange).join(",")}: ${problem}.`);
  const [first, last] = spanOf(blocks[0], along);
  if (blocks.some((block) => `${spanOf(block, along)}` !== `${[first, last]}`))
    throw refuse(`its blocks must cover the same ${along}s`);
  if (first === last) throw refuse(`the first ${along} names the series, and there is no ${along} of values after it`);
  const lines = blocks.flatMap((block) => {
    const [start, end] = spanOf(block, seriesIn);
    return Array.from({ length: Math.min(end - start + 1, MOST_SERIES + 2) }, (_, i) =>
      withSpan(block, seriesIn, start + i, start + i),
    );
  });
  const points = (line: Range): Range => withSpan(line, along, first + 1, last);
  const categories = lines.length > 1 ? points(lines.shift() as Range) : undefined;
  if (lines.length > MOST_SERIES) throw refuse(`a chart has at most ${MOST_SERIES} series`);
  for (const line of lines) warnOfText(sheet, points(line));
  return {
    pointCount: last - first,
    hasNumericCategories:
      categories !== undefined && !valuesIn(sheet, categories).some((value) => typeof value === "string"),
    series: lines.map((line) => ({
      name: reference(sheet, withSpan(line, along, first, first)),
      categories: categories && reference(sheet, categories),
      values: reference(sheet, points(line)),
    })),
  };
}

function valuesIn(sheet: Sheet, range: Range): CellValue[] {
  return readPoints(sheet, range, false)
    .flat()
    .map(({ value }) => value);
}

function warnOfText(sheet: Sheet, range: Range): void {
  const text = valuesIn(sheet, range).find((value) => typeof value === "string" && value !== "");
  if (text === undefined) return;
  sheet.workbook.warn(
    `The chart's series ${formatRange(range)} holds text, such as ${JSON.stringify(text)}, which is drawn as 0. ` +
      'Write numbers there, or leave it out by naming the blocks, as in "A1:A9,C1:C9".',
  );
}
