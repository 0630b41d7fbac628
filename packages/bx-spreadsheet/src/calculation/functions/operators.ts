// Arithmetic and joining are HyperFormula's. Its comparisons blur the 15th digit, so those are ours.
import { blankLike, CellError, type CellValue } from "../../cells/values";
import { keptValues, keptWhileSameSize } from "../core/cell-range";
import { compareValues, keyOf } from "../core/coerce";
import { Grid, haveOneShape, Results } from "../core/values";
import { builtIn, define, type Family, forEachName, type FunctionDefinition } from "./define";
import { number, type Plain, plainValue, text } from "./parameters";
import { add } from "./tally";

const COMPARISONS: Record<string, (order: number) => boolean> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

/** A blank is 0, "" or FALSE, as the other side needs. */
export function compareOperands(left: Plain, right: Plain): number {
  return compareValues(left ?? blankLike(right), right ?? blankLike(left));
}

function keysOf(operand: Grid): Values {
  const list = (): Values => operand.distinctValues().map(keyOf);
  return keptWhileSameSize(operand, "keys", list) ?? list();
}

/** Each operand has a value for every place, or one for all. `once` computes a place the plain way. */
type Loop = (left: Values, right: Values, once: (left: CellValue, right: CellValue) => CellValue) => CellValue[];
type Values = readonly CellValue[];

/** The fast path over arrays of one shape. */
function withLoop(definition: FunctionDefinition, loop: Loop, asKeys = false): FunctionDefinition {
  const overArrays: FunctionDefinition["overArrays"] = (args, once) => {
    const grids = args.filter((arg) => arg instanceof Grid);
    if (!haveOneShape(grids)) return undefined;
    const [left, right = left] = args.map((arg) =>
      arg instanceof Grid ? (asKeys ? keysOf : keptValues)(arg) : [asKeys ? keyOf(arg) : arg],
    );
    const results = loop(left, right, (a, b) => once(args.length > 1 ? [a, b] : [a]));
    return new Results(results, grids[0].distinctWidth, grids[0].height, grids[0].width);
  };
  return { ...definition, overArrays };
}

/** NaN for text and errors. */
function asNumber(value: CellValue): number {
  return typeof value === "number" ? value : value === true ? 1 : value === false || value === null ? 0 : NaN;
}

/** A choice within the loop is several times faster than calling a function for the operator. */
function calculate(operator: string, a: number, b: number): number {
  if (operator === "*") return a * b;
  if (operator === "/") return a / b;
  return operator === "negate" ? -a : add(a, operator === "+" ? b : -b);
}

function arithmetic(operator: "+" | "-" | "*" | "/" | "negate"): FunctionDefinition {
  const loop: Loop = (left, right, once) => {
    const results = new Array<CellValue>(Math.max(left.length, right.length));
    for (let i = 0; i < results.length; i++) {
      const a = left[left.length > 1 ? i : 0];
      const b = right[right.length > 1 ? i : 0];
      const result = calculate(operator, asNumber(a), asNumber(b));
      results[i] = Number.isFinite(result) ? result + 0 : once(a, b);
    }
    return results;
  };
  return withLoop(builtIn(operator, operator === "negate" ? [number] : [number, number]), loop);
}

function comparison(name: string): FunctionDefinition {
  const holds = COMPARISONS[name];
  const [below, equal, above] = [-1, 0, 1].map(holds);
  const isEquality = below === above;
  const loop: Loop = (left, right, once) => {
    const results = new Array<CellValue>(Math.max(left.length, right.length));
    for (let i = 0; i < results.length; i++) {
      const a = left[left.length > 1 ? i : 0];
      const b = right[right.length > 1 ? i : 0];
      if (typeof a === "number" && typeof b === "number") results[i] = a < b ? below : a > b ? above : equal;
      else if (isEquality && typeof a === "string" && typeof b === "string") results[i] = a === b ? equal : below;
      else results[i] = a instanceof CellError || b instanceof CellError ? once(a, b) : holds(compareOperands(a, b));
    }
    return results;
  };
  return withLoop(
    define([plainValue, plainValue], (left, right) => holds(compareOperands(left, right))),
    loop,
    true,
  );
}

export const operatorFunctions = (): Family => ({
  "+": arithmetic("+"),
  "-": arithmetic("-"),
  "*": arithmetic("*"),
  "/": arithmetic("/"),
  negate: arithmetic("negate"),
  "%": builtIn("%", [number]),
  "&": builtIn("&", [text, text]),
  ...forEachName("= <> < <= > >=", comparison),
});
