// Arithmetic and joining are HyperFormula's. Its comparisons blur the 15th digit, so those are ours.
import { blankLike, CellError, type CellValue } from "../../cells/values";
import { keptWhileSameSize } from "../core/cell-range";
import { compareValues, keyOf } from "../core/coerce";
import { Grid, Results } from "../core/values";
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

/** The values of a range, or their keys, which are kept when it is read again. */
function valuesOf(operand: Grid, asKeys: boolean): readonly CellValue[] {
  const list = (): readonly CellValue[] => (asKeys ? operand.distinctValues().map(keyOf) : operand.distinctValues());
  return keptWhileSameSize(operand, asKeys ? "keys" : "values", list) ?? list();
}

/** The fast path over arrays of one shape. `quick` gives undefined for values that must be converted, or that fail. */
function withLoop(
  definition: FunctionDefinition,
  quick: (left: CellValue, right: CellValue) => CellValue | undefined,
  asKeys = false,
): FunctionDefinition {
  const overArrays: FunctionDefinition["overArrays"] = (args, once) => {
    const grids = args.filter((arg) => arg instanceof Grid);
    const [first, last] = [grids[0], grids[grids.length - 1]];
    if ((["height", "width", "distinctHeight", "distinctWidth"] as const).some((size) => first[size] !== last[size]))
      return undefined;
    const [left, right = left] = args.map((arg) =>
      arg instanceof Grid ? valuesOf(arg, asKeys) : [asKeys ? keyOf(arg) : arg],
    );
    const [leftStep, rightStep] = [Number(left.length > 1), Number(right.length > 1)];
    const results = new Array<CellValue>(Math.max(left.length, right.length));
    for (let i = 0; i < results.length; i++) {
      const a = left[i * leftStep];
      const b = right[i * rightStep];
      results[i] = quick(a, b) ?? once(args.length > 1 ? [a, b] : [a]);
    }
    return new Results(results, first.distinctWidth, first.height, first.width);
  };
  return { ...definition, overArrays };
}

/** NaN for text and errors. */
function asNumber(value: CellValue): number {
  return typeof value === "number" ? value : value === true ? 1 : value === false || value === null ? 0 : NaN;
}

function finite(result: number): number | undefined {
  return Number.isFinite(result) ? result + 0 : undefined;
}

function comparison(name: string): FunctionDefinition {
  const holds = COMPARISONS[name];
  const [below, equal, above] = [-1, 0, 1].map(holds);
  const quick = (left: CellValue, right: CellValue): boolean | undefined => {
    if (typeof left === "number" && typeof right === "number")
      return left < right ? below : left > right ? above : equal;
    if (typeof left === "string" && typeof right === "string" && below === above) return left === right ? equal : below;
    return left instanceof CellError || right instanceof CellError ? undefined : holds(compareOperands(left, right));
  };
  return withLoop(
    define([plainValue, plainValue], (left, right) => holds(compareOperands(left, right))),
    quick,
    true,
  );
}

export const operatorFunctions = (): Family => ({
  "+": withLoop(builtIn("+", [number, number]), (a, b) => finite(add(asNumber(a), asNumber(b)))),
  "-": withLoop(builtIn("-", [number, number]), (a, b) => finite(add(asNumber(a), -asNumber(b)))),
  "*": withLoop(builtIn("*", [number, number]), (a, b) => finite(asNumber(a) * asNumber(b))),
  "/": withLoop(builtIn("/", [number, number]), (a, b) => finite(asNumber(a) / asNumber(b))),
  negate: withLoop(builtIn("negate", [number]), (a) => finite(-asNumber(a))),
  "%": builtIn("%", [number]),
  "&": builtIn("&", [text, text]),
  ...forEachName("= <> < <= > >=", comparison),
});
