// What a sheet's rules make each cell look like, for an export that has to show it.
import { type Address, cellRange } from "../../cells/address";
import { RangeIndex } from "../../cells/range-index";
import type { Color, StylePatch } from "../../cells/style";
import { blankLike, CellError, isBlank, plainText, type CellValue } from "../../cells/values";
import type { ValueOrder } from "../../model/probe";
import type { Sheet } from "../../model/sheet";
import { readDifferential } from "../../parts/styles/differential";
import type { XmlElement } from "../../xml/element";
import { rangesOf } from "../common/placed-elements";
import { RuleCells } from "./rule-cells";

export interface RuleLook {
  readonly format: StylePatch;
  /** Its ends are shares of the cell's width. */
  readonly bar?: { readonly color: Color; readonly from: number; readonly to: number };
  readonly icon?: { readonly set: string; readonly index: number };
}

type Matcher = (value: CellValue, cell: Address) => RuleLook | undefined;

/** Each takes the order of the value against the rule's first and second operand. */
const COMPARISONS = new Map(
  Object.entries<(first: number, second: number) => boolean>({
    equal: (order) => order === 0,
    notEqual: (order) => order !== 0,
    greaterThan: (order) => order > 0,
    greaterThanOrEqual: (order) => order >= 0,
    lessThan: (order) => order < 0,
    lessThanOrEqual: (order) => order <= 0,
    between: (first, second) => first * second <= 0,
    notBetween: (first, second) => first * second > 0,
  }),
);

/** Where several rules set the same thing, the one with the lowest priority number wins. */
export function ruleLooks(sheet: Sheet, compare: ValueOrder): (row: number, column: number) => RuleLook | undefined {
  const holders = sheet.elements.root.descendants("conditionalFormatting");
  if (holders.length === 0) return () => undefined;
  const probe = sheet.workbook.extensions.createProbe(sheet.workbook);
  const rules = holders.flatMap((holder) =>
    holder.elements("cfRule").map((element) => ({ element, ranges: rangesOf(holder) })),
  );
  const index = new RangeIndex<{ priority: number; stops: boolean; match: Matcher }>();
  for (const { element, ranges } of rules) {
    // One without a priority only adds details to another rule.
    const priority = element.number("priority");
    if (priority === undefined) continue;
    const match = matcherOf(new RuleCells(sheet, ranges, probe), element, compare);
    const rule = { priority, stops: element.flag("stopIfTrue") ?? false, match };
    for (const range of ranges) index.add(range, rule);
  }
  return (row, column) => {
    const applying = index.overlapping(cellRange(row, column)).map(({ item }) => item);
    let look: RuleLook | undefined;
    for (const { match, stops } of applying.sort((a, b) => a.priority - b.priority)) {
      const own = match(sheet.getValue(row, column), { row, column });
      if (own) look = { ...own, ...look, format: { ...own.format, ...look?.format } };
      if (own && stops) break;
    }
    return look;
  };
}

function matcherOf(cells: RuleCells, rule: XmlElement, compare: ValueOrder): Matcher {
  const gauge = rule.child(rule.get("type") ?? "");
  if (gauge) return gaugeMatcher(cells, gauge);
  const { styles } = cells.sheet.workbook.storage;
  const own = rule.child("dxf");
  const look = {
    format: own ? readDifferential(own, styles.colors) : styles.getDifferential(rule.number("dxfId") ?? -1),
  };
  const holds = testOf(cells, rule, compare);
  return (value, cell) => (holds(value, cell) ? look : undefined);
}

function testOf(cells: RuleCells, rule: XmlElement, compare: ValueOrder): (value: CellValue, cell: Address) => boolean {
  const formulas = [...rule.elements("formula"), ...rule.elements("f")].map(({ text }) => text);
  const type = rule.get("type");
  switch (type) {
    case "cellIs":
      return (value, cell) => {
        const operands = formulas.map((formula) => cells.evaluate(formula, cell));
        if ([value, ...operands].some((each) => each instanceof CellError)) return false;
        const [first, second] = operands.map((operand) =>
          compare(value ?? blankLike(operand), operand ?? blankLike(value)),
        );
        return COMPARISONS.get(rule.get("operator") ?? "")?.(first, second) ?? false;
      };
    case "top10": {
      const { numbers } = cells;
      const rank = rule.number("rank") ?? 10;
      const count = Math.min(
        rule.flag("percent") ? Math.max(Math.floor((numbers.length * rank) / 100), 1) : rank,
        numbers.length,
      );
      const isBottom = rule.flag("bottom");
      return (value) =>
        typeof value === "number" &&
        (isBottom ? value <= numbers[count - 1] : value >= numbers[numbers.length - count]);
    }
    case "aboveAverage": {
      const { numbers } = cells;
      const mean = numbers.reduce((sum, each) => sum + each, 0) / numbers.length;
      const deviation = Math.sqrt(numbers.reduce((sum, each) => sum + (each - mean) ** 2, 0) / numbers.length);
      const side = (rule.flag("aboveAverage") ?? true) ? 1 : -1;
      const limit = mean + side * deviation * (rule.number("stdDev") ?? 0);
      const least = rule.flag("equalAverage") ? 0 : Number.MIN_VALUE;
      return (value) => typeof value === "number" && side * compare(value, limit) >= least;
    }
    case "duplicateValues":
    case "uniqueValues": {
      const counts = new Map<string, number>();
      const key = (value: CellValue): string => plainText(value).toLowerCase();
      for (const value of cells.values) counts.set(key(value), (counts.get(key(value)) ?? 0) + 1);
      return (value) => !isBlank(value) && (counts.get(key(value)) === 1) === (type === "uniqueValues");
    }
    default:
      // Excel stores a formula with every other kind of rule.
      return (_value, cell) => {
        const result = formulas.length > 0 && cells.evaluate(formulas[0], cell);
        return result === true || (typeof result === "number" && result !== 0);
      };
  }
}

function gaugeMatcher(cells: RuleCells, gauge: XmlElement): Matcher {
  const stops = gauge.elements("cfvo");
  const limits = stops.map((stop) => cells.limitOf(stop));
  const colors = [...gauge.elements("color"), ...gauge.elements("fillColor")].map(
    (color) => cells.sheet.workbook.storage.styles.colors.resolve(color) ?? "FFFFFF",
  );
  const share = (value: number, low: number, high: number): number =>
    high > low ? Math.min(Math.max((value - low) / (high - low), 0), 1) : 1;
  return (value) => {
    if (typeof value !== "number" || stops.length < 2 || limits.some(Number.isNaN)) return undefined;
    if (gauge.name === "iconSet") {
      const reached = Math.max(
        limits.findLastIndex((limit, i) => (stops[i].flag("gte") === false ? value > limit : value >= limit)),
        0,
      );
      const index = gauge.flag("reverse") ? stops.length - 1 - reached : reached;
      return { format: {}, icon: { set: gauge.get("iconSet") ?? "3TrafficLights1", index } };
    }
    if (gauge.name === "colorScale") {
      const i = limits.length > 2 && value > limits[1] ? 1 : 0;
      return colors[i + 1]
        ? { format: { fillColor: blend(colors[i], colors[i + 1], share(value, limits[i], limits[i + 1])) } }
        : undefined;
    }
    const [low, high] = limits.map((limit, i) =>
      /^(auto)?m(in|ax)$/i.test(stops[i].get("type") ?? "") ? [Math.min, Math.max][i](limit, 0) : limit,
    );
    const [from, to] = [Math.min(value, 0), Math.max(value, 0)].map((end) => share(end, low, high));
    return { format: {}, bar: { color: value < 0 ? "FF0000" : (colors[0] ?? "638EC6"), from, to } };
  };
}

function blend(from: Color, to: Color, share: number): Color {
  const end = Buffer.from(to, "hex");
  const channels = Buffer.from(from, "hex").map((channel, i) => Math.round(channel + (end[i] - channel) * share));
  return Buffer.from(channels).toString("hex").toUpperCase();
}
