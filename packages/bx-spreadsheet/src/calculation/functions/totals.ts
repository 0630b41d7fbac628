// SUM and its kind. The cells are gathered here by Excel's rules, and HyperFormula totals them.
import { CellError, type CellValue } from "../../cells/values";
import { CellRange, keptValues, remembered } from "../core/cell-range";
import { toNumber } from "../core/coerce";
import type { Scope } from "../core/scope";
import {
  attempt,
  BAD_NUMBER,
  DIV_ZERO,
  firstValue,
  type Grid,
  haveOneShape,
  type Value,
  visitTogether,
} from "../core/values";
import { tallyColumn } from "./column-totals";
import { define, type Family, forEachName, type FunctionDefinition, parameterAt, variadic } from "./define";
import { findFunction } from "./index";
import {
  anything,
  areasOf,
  array,
  cells,
  grid,
  listOf,
  notError,
  numbersIn,
  onlyNumber,
  valuesAsNumbers,
  visitValues,
  whole,
} from "./parameters";
import { add } from "./tally";

/** Handing over a longer list costs more than adding it up. */
const LONG_LIST = 32;

/** HyperFormula's total of a list of numbers. */
export function total(name: string, values: readonly number[], { engine }: Scope): Value {
  if (name === "SUM" && values.length > LONG_LIST) {
    const sum = values.reduce(add, 0);
    return Number.isFinite(sum) ? sum + 0 : BAD_NUMBER;
  }
  if (values.length > 0) return engine.call(name, [listOf(values)]);
  if (/^(SUM|M[AI][XN]|PRODUCT)/.test(name)) return 0;
  return /^(AVERAGE|STDEV|VAR|SKEW)/.test(name) ? DIV_ZERO : BAD_NUMBER;
}

export function totalOfArea(name: string, area: Grid, scope: Scope, ...extra: number[]): Value {
  const definition = findFunction(name) as FunctionDefinition;
  return definition.run([parameterAt(definition, 0).convert(area as never, scope), ...extra], scope);
}

/** What a function gives for a range that holds these values. */
export function totalOfValues(name: string, values: CellValue[], scope: Scope, ...extra: number[]): Value {
  return totalOfArea(name, listOf(values), scope, ...extra);
}

/**
 * A range's numbers, condensed by `condense`. The result is kept until a cell changes, and a range that is one row
 * longer builds on it, so a column of running totals takes linear time.
 */
function condensed(key: string, range: Value, condense: (part: Value, earlier: number[]) => number[]): number[] {
  const notes = range instanceof CellRange ? range.notes : undefined;
  if (!notes || !(range instanceof CellRange)) return condense(range, []);
  if (!notes.has(key)) {
    const { height, width } = range;
    const earlier = range.slice(0, 0, height - 1, width).notes?.get(key) as number[] | undefined;
    notes.set(key, earlier ? condense(range.slice(height - 1, 0, 1, width), earlier) : condense(range, []));
  }
  return notes.get(key) as number[];
}

/** At most one number, which stands for all of the argument's in a SUM, MIN or MAX. */
function partial(name: string, value: Value, scope: Scope): number[] {
  const tally = tallyColumn(value, [], "all");
  if (tally) return tally.numbers > 0 || tally.error ? [notError(tally.total(name))] : [];
  return condensed(name, value, (part, earlier) => {
    const values = earlier.concat(numbersIn(part, scope));
    return values.length > 1 ? [notError(total(name, values, scope)) as number] : values;
  });
}

function countWhere(key: string, areas: readonly Grid[], test: (value: CellValue) => boolean): number {
  const countPart = (part: Value, [count = 0]: number[]): number[] => {
    visitValues([part as Grid], (value, alike) => (count += test(value) ? alike : 0));
    return [count];
  };
  return areas.reduce((sum, area) => sum + condensed(key, area, countPart)[0], 0);
}

function countNumbers(value: Value, scope: Scope): number {
  const areas = areasOf(value);
  if (areas)
    return tallyColumn(value, [], "all")?.numbers ?? countWhere("COUNT", areas, (each) => typeof each === "number");
  return attempt(() => toNumber(firstValue(value), scope.date1904)) instanceof CellError ? 0 : 1;
}

function countValues(value: Value): number {
  const areas = areasOf(value);
  return areas ? (tallyColumn(value, [], "all")?.filled ?? countWhere("COUNTA", areas, () => true)) : 1;
}

/** Larger grids are visited cell by cell, which takes no memory. */
const LARGEST_LIST = 2_000_000;

/** The products that are not 0, from lists of one length. */
function productsOf(lists: (readonly CellValue[])[]): number[] {
  const products: number[] = [];
  for (let place = 0; place < lists[0].length; place++) {
    let product = 1;
    for (let i = 0; i < lists.length; i++) {
      const value = lists[i][place];
      if (typeof value === "object") notError(value);
      product *= typeof value === "number" ? value : 0;
    }
    if (product !== 0) products.push(product);
  }
  return products;
}

function sumOfProducts(arrays: Grid[], scope: Scope): Value {
  // A lone cell is taken as a value, and so has to be a number.
  if (arrays.length > 1 && arrays[0].size === 1) arrays.forEach(onlyNumber);
  const [{ size, distinctHeight, distinctWidth }] = arrays;
  if (size === distinctHeight * distinctWidth && size <= LARGEST_LIST && haveOneShape(arrays))
    return total("SUM", productsOf(arrays.map(keptValues)), scope);
  const products: number[] = [];
  visitTogether(arrays, (row, column, count) => {
    let product = count;
    for (const each of arrays) {
      const value = notError(each.at(row, column));
      product *= typeof value === "number" ? value : 0;
    }
    if (product !== 0) products.push(product);
  });
  return total("SUM", products, scope);
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

export const totalFunctions = (): Family => ({
  ...forEachName("SUM MIN MAX", (name) =>
    variadic(
      [],
      whole((value, scope) => partial(name, value, scope)),
      (parts, scope) => total(name, parts.flat(), scope),
    ),
  ),
  AVERAGE: variadic([], anything, (args, scope) => {
    const parts = args.flatMap((arg) => partial("SUM", arg, scope));
    return scope.engine.call("/", [
      total("SUM", parts, scope) as number,
      sum(args.map((arg) => countNumbers(arg, scope))),
    ]);
  }),
  ...forEachName(
    "PRODUCT SUMSQ MEDIAN AVEDEV DEVSQ GEOMEAN HARMEAN SKEW SKEW.P STDEV STDEV.S STDEVP STDEV.P VAR VAR.S VARP VAR.P",
    (name) =>
      variadic([], anything, (args, scope) =>
        remembered(args.length === 1 ? args[0] : null, name, () =>
          total(
            name,
            args.flatMap((arg) => numbersIn(arg, scope)),
            scope,
          ),
        ),
      ),
  ),
  ...forEachName("AVERAGEA MAXA MINA STDEVA STDEVPA VARA VARPA", (name) =>
    variadic([], valuesAsNumbers, (lists, scope) => total(name, lists.flat(), scope)),
  ),
  COUNT: variadic([], whole(countNumbers), sum),
  COUNTA: variadic([], whole(countValues), sum),
  COUNTBLANK: define([cells], (range) => range.size - countWhere("filled", [range], (value) => value !== "")),
  SUMPRODUCT: variadic([], array, sumOfProducts),
  PERCENTOF: define([grid, grid], (part, all, scope) =>
    scope.engine.call(
      "/",
      [part, all].map((each) => partial("SUM", each, scope)[0] ?? 0),
    ),
  ),
});
