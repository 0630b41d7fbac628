// A BigDecimal is an ordinary number. One with trailing zeros, such as 1.50, is a Decimal whose scale is kept aside.
// A BigInteger is a Decimal that is noted as one.
import { Decimal as DecimalLibrary } from "decimal.js";
import type { Bif } from "../../modules/bif";
import { optional, paramType, required, rest } from "../../modules/params";
import { add, divide, modulo, multiply, negate, subtract } from "../../values/arithmetic";
import { toInteger, tryText } from "../../values/cast";
import {
  asDouble,
  checkFinite,
  compareNumbers,
  Decimal,
  fromDecimal,
  toBigInt,
  toDecimal,
  type Numeric,
} from "../../values/number";
import { asBoxLang } from "../../values/settings";
import type { Value } from "../../values/value";
import { javaMethodOf } from "../collection/java-method";
import { javaError } from "./define";

/** Java numbers its rounding modes in this order. */
export const MODES = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "UNNECESSARY"];
const UNNECESSARY = MODES.length - 1;
const LARGEST_SCALE = 100_000;

function modeOf(value: Value): number | undefined {
  const mode = typeof value === "number" ? value : MODES.indexOf(tryText(value)?.toUpperCase() ?? "");
  return mode in MODES ? mode : undefined;
}

export const MODE = paramType("rounding mode", modeOf);
const OTHER = required("other", "numeric");

const scales = new WeakMap<Decimal, number>();

function scaleOf(number: Numeric): number {
  return (typeof number === "number" ? undefined : scales.get(number)) ?? toDecimal(number).decimalPlaces();
}

export function withScale(number: Numeric, scale: number): Numeric {
  const decimal = new Decimal(number);
  if (scale <= decimal.decimalPlaces()) return fromDecimal(decimal);
  scales.set(decimal, scale);
  return decimal;
}

const bigIntegers = new WeakSet<Decimal>();

export function bigInteger(whole: bigint): Decimal {
  const decimal = new Decimal(whole.toString());
  bigIntegers.add(decimal);
  return decimal;
}

export function isBigInteger(number: Numeric): boolean {
  return typeof number !== "number" && bigIntegers.has(number);
}

export function plainText(number: Numeric): string {
  return toDecimal(checkFinite(number)).toFixed(scaleOf(number));
}

function rescale(number: Numeric, scale: number, mode: number): Numeric {
  if (Math.abs(scale) > LARGEST_SCALE)
    throw javaError("java.lang.ArithmeticException", `The scale [${scale}] is too large.`);
  const rounding = (mode === UNNECESSARY ? Decimal.ROUND_DOWN : mode) as DecimalLibrary.Rounding;
  const rounded = toDecimal(checkFinite(number)).toNearest(`1e${-scale}`, rounding);
  if (mode !== UNNECESSARY || rounded.equals(number)) return withScale(rounded.isZero() ? 0 : rounded, scale);
  throw javaError(
    "java.lang.ArithmeticException",
    `Rounding necessary: give a rounding mode for ${plainText(number)}.`,
  );
}

/** Takes `( divisor )`, `( divisor, mode )` and `( divisor, scale, mode )`. */
function quotient(dividend: Numeric, divisor: Numeric, options: readonly Value[]): Numeric {
  const result = divide(dividend, divisor);
  if (options.length === 0) return withScale(result, scaleOf(dividend) - scaleOf(divisor));
  const mode = modeOf(options[options.length - 1]);
  if (mode === undefined)
    throw javaError("java.lang.IllegalArgumentException", `Use a rounding mode of: ${MODES.join(", ")}.`);
  return rescale(result, options.length > 1 ? toInteger(options[0]) : scaleOf(dividend), mode);
}

function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw javaError("java.lang.ArithmeticException", "You cannot divide by zero.");
  return divisor;
}

export function numberFormatError(text: string): Error {
  return javaError("java.lang.NumberFormatException", `For input string: "${text}"`);
}

const onNumbers = javaMethodOf<Numeric>("numeric");
/** Java's decimals are exact on an engine that computes in doubles too. */
const method: typeof onNumbers = (name, doc, params, run) =>
  onNumbers(name, doc, params, (...given) => asBoxLang(() => run(...given)));
/** Gives what a BigInteger makes of an operation, and undefined for any other number. */
const whole = (self: Numeric, other: Numeric, run: (self: bigint, other: bigint) => bigint): Numeric | undefined =>
  isBigInteger(self) ? bigInteger(run(toBigInt(self), toBigInt(other))) : undefined;
const widerScale = (left: Numeric, right: Numeric): number => Math.max(scaleOf(left), scaleOf(right));

export const numberBifs: Bif[] = [
  ...["intValue", "longValue"].map((name) =>
    method(name, "Drops the fraction.", [], (self) => fromDecimal(toDecimal(self).truncated())),
  ),
  method("toBigInteger", "Drops the fraction.", [], (self) => bigInteger(toBigInt(self))),
  ...["doubleValue", "floatValue"].map((name) => method(name, "Gives the nearest double.", [], asDouble)),
  method(
    "compareTo",
    "Gives -1, 0 or 1 as it is less than, equal to or greater than a number.",
    [OTHER],
    (self, { other }) => compareNumbers(self, other),
  ),
  method(
    "add",
    "Gives the sum.",
    [OTHER],
    (self, { other }) => whole(self, other, (a, b) => a + b) ?? withScale(add(self, other), widerScale(self, other)),
  ),
  method(
    "subtract",
    "Gives the difference.",
    [OTHER],
    (self, { other }) =>
      whole(self, other, (a, b) => a - b) ?? withScale(subtract(self, other), widerScale(self, other)),
  ),
  method(
    "multiply",
    "Gives the product.",
    [OTHER],
    (self, { other }) =>
      whole(self, other, (a, b) => a * b) ?? withScale(multiply(self, other), scaleOf(self) + scaleOf(other)),
  ),
  method(
    "divide",
    "Gives the quotient, with a scale and rounding mode if given.",
    [OTHER, rest("options")],
    (self, { other, options }) => whole(self, other, (a, b) => a / nonZero(b)) ?? quotient(self, other, options),
  ),
  method(
    "remainder",
    "Gives what is left after dividing.",
    [OTHER],
    (self, { other }) =>
      whole(self, other, (a, b) => a % nonZero(b)) ?? withScale(modulo(self, other), widerScale(self, other)),
  ),
  method(
    "negate",
    "Changes the sign.",
    [],
    (self) => whole(self, 0, (a) => -a) ?? withScale(negate(self), scaleOf(self)),
  ),
  method("signum", "Gives the sign: -1, 0 or 1.", [], (self) => compareNumbers(self, 0)),
  method("scale", "Counts the decimal places.", [], scaleOf),
  method(
    "setScale",
    "Rounds or pads to a number of decimal places.",
    [required("scale", "integer"), optional("mode", MODE, UNNECESSARY)],
    (self, { scale, mode }) => rescale(self, scale, mode),
  ),
  method("stripTrailingZeros", "Drops the zeros that end the fraction.", [], (self) => withScale(self, 0)),
  method("toPlainString", "Writes it with all its decimal places.", [], plainText),
];
