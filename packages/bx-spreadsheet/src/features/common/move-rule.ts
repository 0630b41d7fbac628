// A rule's formula is written for its first cell. After an edit its cells may need different formulas, and it splits.
import { type Address, axisLength, type Range, rangesOverlap } from "../../cells/address";
import { cornerOf, joinRanges, spanOf, subtractRange, withSpan } from "../../cells/geometry";
import { moveIndex, reaches, type Stretch, stretchRange } from "../../cells/line-edit";
import { formulaAfterEdit } from "../../model/formula-edits";
import type { Sheet } from "../../model/sheet";
import type { AxisEdit } from "../../model/structural-edit";
import { tokenize } from "../../syntax";
import { newGuid } from "../../xml/edits";
import type { XmlElement } from "../../xml/element";
import { mayMention } from "./feature-formulas";
import { forgetPlaces, rangesOf } from "./placed-elements";
import { featureHolders, formulaElements, rebase, replaceRanges, setRanges, tidyFeatureLists } from "./rules";

interface Rule {
  readonly ranges: Range[];
  readonly formulas: readonly string[];
}

function readRule(element: XmlElement): Rule {
  return { ranges: rangesOf(element), formulas: formulaElements(element).map(({ text }) => text) };
}

export function splitsRule(element: XmlElement, sheet: Sheet, edit: AxisEdit): boolean {
  return ruleAfter(readRule(element), sheet, edit).length > 1;
}

/** Visits the lists of rules on every sheet that the edit can reach, and then drops those named `list` that are empty. */
export function moveRules(edit: AxisEdit, list: string, move: (holder: XmlElement, sheet: Sheet) => void): void {
  for (const sheet of edit.sheet.workbook.sheets) {
    if (!mayMention(sheet, edit.sheet.name)) continue;
    for (const holder of featureHolders(sheet)) move(holder, sheet);
    tidyFeatureLists(sheet, [list]);
    forgetPlaces(sheet);
  }
}

/** The rules that a rule of any sheet becomes, with their formulas. */
export function moveRule(element: XmlElement, sheet: Sheet, edit: AxisEdit): XmlElement[] {
  const rule = readRule(element);
  if (rule.ranges.length === 0 || (sheet !== edit.sheet && !rule.formulas.some((formula) => formula.includes("!"))))
    return [element];
  return ruleAfter(rule, sheet, edit).map(({ ranges, formulas }, i) => {
    const piece = i === 0 ? element : withNewIds(element.clone());
    if (JSON.stringify(joinRanges(rule.ranges, edit.axis)) !== JSON.stringify(ranges) || i > 0)
      setRanges(piece, ranges);
    formulaElements(piece).forEach((formula, j) => (formula.text = formulas[j]));
    return piece;
  });
}

/** A rule that covered all the rows of a block of data covers its new rows too. */
export function stretchRule(element: XmlElement, stretch: Stretch): void {
  const { from, to } = stretch;
  const ranges = rangesOf(element);
  const after = ranges.map((range) => {
    // One that reaches further down already covers rows that are added there.
    const isLonger = range.top === from.top && range.bottom > from.bottom && rangesOverlap(range, from);
    return isLonger && to.top < from.top ? { ...range, top: to.top } : stretchRange(stretch, range);
  });
  if (after.every((range, i) => range === ranges[i])) return;
  replaceRanges(element, joinRanges(after, "row"));
}

function withNewIds(element: XmlElement): XmlElement {
  for (const format of element.elements("cfRule")) if (format.get("id")) format.set("id", newGuid());
  return element.set("xr:uid", undefined);
}

function ruleAfter({ ranges, formulas }: Rule, home: Sheet, edit: AxisEdit): Rule[] {
  const corner = cornerOf(ranges);
  const cuts = cutsFor(formulas, corner, edit);
  const groups: (Rule & { at: Address })[] = [];
  for (const range of ranges.flatMap((each) => cutAtBand(each, edit))) {
    for (const piece of cutRange(range, cuts, edit)) {
      const moved =
        home === edit.sheet && reaches(edit, piece)
          ? movePiece(piece, range, edit)
          : { range: piece, at: cornerOf([piece]) };
      if (!moved) continue;
      const own = formulas.map((formula) => formulaAfterEdit(rebase(formula, corner, cornerOf([piece])), home, edit));
      const group = groups.find((other) =>
        other.formulas.every((formula, i) => rebase(formula, other.at, moved.at) === own[i]),
      );
      if (group) group.ranges.push(moved.range);
      else groups.push({ at: moved.at, ranges: [moved.range], formulas: own });
    }
  }
  if (home === edit.sheet) groups[0]?.ranges.push(...vacatedParts(ranges, edit));
  return groups.map((group) => ({
    ranges: joinRanges(group.ranges, edit.axis),
    formulas: group.formulas.map((formula) => rebase(formula, group.at, cornerOf(group.ranges))),
  }));
}

/** The rows or columns at which a cell, or a cell that it refers to, crosses a border of the edit. In order. */
function cutsFor(formulas: readonly string[], corner: Address, edit: AxisEdit): number[] {
  const distances = [0];
  for (const { area } of formulas.flatMap(tokenize)) {
    if (!area) continue;
    const isFixed = edit.axis === "row" ? [area.fixedTop, area.fixedBottom] : [area.fixedLeft, area.fixedRight];
    distances.push(
      ...spanOf(area, edit.axis)
        .filter((_, end) => !isFixed[end])
        .map((index) => index - corner[edit.axis]),
    );
  }
  const borders =
    edit.kind === "move"
      ? [edit.start, edit.end + 1, edit.start + edit.by, edit.end + edit.by + 1]
      : [edit.at, edit.kind === "delete" ? edit.at + edit.count : edit.at];
  return [...new Set(borders.flatMap((border) => distances.map((distance) => border - distance)))].sort(
    (a, b) => a - b,
  );
}

function cutAtBand(range: Range, { band }: AxisEdit): Range[] {
  const inside = band && withSpan(range, "column", Math.max(range.left, band[0]), Math.min(range.right, band[1]));
  return inside && inside.left <= inside.right ? [inside, ...subtractRange(range, inside)] : [range];
}

function cutRange(range: Range, cuts: readonly number[], { axis }: AxisEdit): Range[] {
  const [first, last] = spanOf(range, axis);
  const starts = [first, ...cuts.filter((cut) => cut > first && cut <= last)];
  return starts.map((start, i) => withSpan(range, axis, start, (starts[i + 1] ?? last + 1) - 1));
}

/** Where a piece that no border crosses ends up. `at` is where its first cell does. */
function movePiece(piece: Range, whole: Range, edit: AxisEdit): { range: Range; at: Address } | undefined {
  const { axis } = edit;
  const limit = axisLength(axis);
  const [[first, last], [, wholeLast]] = [spanOf(piece, axis), spanOf(whole, axis)];
  const start = moveIndex(edit, first);
  if (start === undefined) return undefined;
  let [from, to] = [start, Math.min(start + last - first, limit)];
  if (edit.kind === "insert" && last === edit.at - 1 && last < wholeLast) to = Math.min(to + edit.count, limit);
  if (edit.kind === "insert" && isEndless(whole, edit) && first === 1) from = 1;
  if (edit.kind === "delete" && last === limit) to = limit;
  return { range: withSpan(piece, axis, from, to), at: { ...cornerOf([piece]), [axis]: start } };
}

/** Whole columns keep their rule on the rows that a move leaves empty. */
function vacatedParts(ranges: readonly Range[], edit: AxisEdit): Range[] {
  if (edit.kind !== "move") return [];
  const { axis, start, end, by } = edit;
  const [first, last] = by > 0 ? [start, Math.min(end, start + by - 1)] : [Math.max(start, end + by + 1), end];
  return ranges.filter((range) => isEndless(range, edit)).map((range) => withSpan(range, axis, first, last));
}

function isEndless(range: Range, { axis }: AxisEdit): boolean {
  const [first, last] = spanOf(range, axis);
  return first === 1 && last === axisLength(axis);
}
