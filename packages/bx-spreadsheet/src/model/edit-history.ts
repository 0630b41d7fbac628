// A list of edits of rows and columns, which can tell where a reference ends up without going through each of them.
import { MAX_ROWS, type Range } from "../cells/address";
import { moveRange } from "../cells/line-edit";
import type { Area } from "../syntax";
import type { Sheet } from "./sheet";
import type { AxisEdit, SheetStretch } from "./structural-edit";

export type LoggedEdit = AxisEdit | SheetStretch;

/**
 * What a run of edits of one sheet does to a row: none above `first` moves, and each from `past` on moves by `shift`.
 * `first` is 0 when the run moves columns.
 */
interface Summary {
  readonly sheet: Sheet | undefined;
  readonly first: number;
  readonly past: number;
  readonly shift: number;
}

/** Gives an area after one edit, which is the `index`th. */
export type Step = (area: Area, edit: LoggedEdit, index: number) => Area | undefined;

const RELATIVE = { fixedTop: false, fixedLeft: false, fixedBottom: false, fixedRight: false };

export function moveArea(area: Area, edit: LoggedEdit): Area | undefined {
  const moved = edit.kind === "stretch" ? area : moveRange(edit, area);
  return moved && { ...area, ...moved };
}

function summarize(edit: LoggedEdit): Summary {
  const { sheet } = edit;
  if (edit.kind === "stretch") return { sheet, first: edit.from.bottom, past: edit.from.bottom + 1, shift: 0 };
  if (edit.axis === "column" || edit.kind === "move") return { sheet, first: 0, past: Infinity, shift: 0 };
  const [past, shift] = edit.kind === "insert" ? [edit.at, edit.count] : [edit.at + edit.count, -edit.count];
  return { sheet, first: edit.at, past: edit.band ? Infinity : past, shift };
}

function combine(a: Summary, b: Summary): Summary {
  return {
    sheet: a.sheet === b.sheet ? a.sheet : undefined,
    first: Math.min(a.first, b.first),
    past: a.sheet === b.sheet ? Math.max(a.past, b.past - a.shift) : Infinity,
    shift: a.shift + b.shift,
  };
}

/** Undefined when the edits have to be taken in smaller runs. */
function skip(area: Area, sheet: Sheet, { sheet: edited, first, past, shift }: Summary): Area | undefined {
  if ((edited && edited !== sheet) || area.bottom < first || (area.shape === "columns" && first > 0)) return area;
  // Near the end of the sheet a range is cut short instead of moved.
  if (area.bottom < past || area.bottom > MAX_ROWS / 2 || Math.abs(shift) > MAX_ROWS / 4) return undefined;
  if (area.top >= past) return { ...area, top: area.top + shift, bottom: area.bottom + shift };
  return area.top < first ? { ...area, bottom: area.bottom + shift } : undefined;
}

export class EditHistory {
  private readonly edits: LoggedEdit[] = [];
  /** `levels[n][i]` sums up the `2 ** n` edits from `i * 2 ** n` on. */
  private readonly levels: Summary[][] = [];

  get length(): number {
    return this.edits.length;
  }

  add(edit: LoggedEdit): void {
    this.edits.push(edit);
    let summary = summarize(edit);
    for (let level = 0; ; level++) {
      const runs = (this.levels[level] ??= []);
      if (runs.push(summary) % 2 === 1) return;
      summary = combine(runs[runs.length - 2], summary);
    }
  }

  /** Where a block of the sheet's cells is after the edits from `start` up to `end`. */
  followRange(range: Range, sheet: Sheet, start = 0, end = this.length): Range | undefined {
    return this.follow({ ...range, ...RELATIVE, shape: "cell" }, sheet, start, end, moveArea);
  }

  /** An area of the sheet after the edits from `start` up to `end`. `step` takes those that cannot be skipped. */
  follow(given: Area, sheet: Sheet, start: number, end: number, step: Step): Area | undefined {
    let area: Area | undefined = given;
    for (let index = start; area && index < end;) {
      let level = 31 - Math.clz32(end - index);
      if (index > 0) level = Math.min(level, 31 - Math.clz32(index & -index));
      let moved: Area | undefined;
      while (!(moved = skip(area, sheet, this.levels[level][index >> level])) && level > 0) level--;
      area = moved ?? step(area, this.edits[index], index);
      index += 1 << level;
    }
    return area;
  }
}
