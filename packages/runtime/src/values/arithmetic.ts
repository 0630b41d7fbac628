// Exact decimal arithmetic. Each operation first tries scaled integers in doubles, which covers counters and money,
// and falls back to the decimal library.
import { BoxError } from "./box-error";
import { asDouble, fromDecimal, type Numeric, toDecimal } from "./number";
import { overrideOf, settings } from "./settings";

export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const MOST_PLACES = 11;
/** Integers below this have at most 15 digits, so dividing one by a power of ten gives the double that prints as it. */
const EXACT_LIMIT = 1e15;

/** The number of decimal places, or -1 when the value has too many digits for the fast path. */
function placesOf(value: number): number {
  for (let places = 0; places <= MOST_PLACES; places++) {
    const scaled = Math.round(value * POWERS_OF_TEN[places]);
    if (scaled / POWERS_OF_TEN[places] === value) return Math.abs(scaled) < EXACT_LIMIT ? places : -1;
  }
  return -1;
}

/** NaN where doubles cannot give the exact answer, as in the functions below. */
function fastSum(left: number, right: number): number {
  const sum = left + right;
  if (Number.isSafeInteger(sum) && Number.isSafeInteger(left) && Number.isSafeInteger(right)) return sum;
  const leftPlaces = placesOf(left);
  const rightPlaces = placesOf(right);
  if (leftPlaces < 0 || rightPlaces < 0) return NaN;
  const scale = POWERS_OF_TEN[Math.max(leftPlaces, rightPlaces)];
  const scaledLeft = Math.round(left * scale);
  const scaledRight = Math.round(right * scale);
  return Math.abs(scaledLeft) + Math.abs(scaledRight) < EXACT_LIMIT ? (scaledLeft + scaledRight) / scale + 0 : NaN;
}

function fastProduct(left: number, right: number): number {
  const product = left * right;
  if (Number.isSafeInteger(product) && Number.isInteger(left) && Number.isInteger(right)) return product + 0;
  const leftPlaces = placesOf(left);
  const rightPlaces = placesOf(right);
  if (leftPlaces < 0 || rightPlaces < 0) return NaN;
  const scaled = Math.round(left * POWERS_OF_TEN[leftPlaces]) * Math.round(right * POWERS_OF_TEN[rightPlaces]);
  return Math.abs(scaled) < EXACT_LIMIT ? scaled / POWERS_OF_TEN[leftPlaces + rightPlaces] + 0 : NaN;
}

function fastQuotient(left: number, right: number): number {
  const quotient = left / right;
  if (fastProduct(quotient, right) === left) return quotient + 0;
  // The double quotient can be one step away from the short decimal that is the true one.
  const rounded = Math.round(quotient * 1e8) / 1e8;
  return fastProduct(rounded, right) === left ? rounded + 0 : NaN;
}

function usesDoubles(left: number, right: number): boolean {
  return !settings.highPrecision && !(Number.isInteger(left) && Number.isInteger(right));
}

function checkDivisor(divisor: Numeric): void {
  if (typeof divisor === "number" ? divisor === 0 : divisor.isZero()) throw new BoxError("You cannot divide by zero.");
}

export function add(left: Numeric, right: Numeric): Numeric {
  const old = overrideOf(add);
  if (old) return old(left, right);
  if (typeof left === "number" && typeof right === "number") {
    if (usesDoubles(left, right)) return left + right;
    const sum = fastSum(left, right);
    if (!Number.isNaN(sum)) return sum;
  }
  return fromDecimal(toDecimal(left).plus(right));
}

export function negate(value: Numeric): Numeric {
  return typeof value === "number" ? 0 - value : value.negated();
}

export function subtract(left: Numeric, right: Numeric): Numeric {
  return add(left, negate(right));
}

export function multiply(left: Numeric, right: Numeric): Numeric {
  const old = overrideOf(multiply);
  if (old) return old(left, right);
  if (typeof left === "number" && typeof right === "number") {
    if (usesDoubles(left, right)) return left * right + 0;
    const product = fastProduct(left, right);
    if (!Number.isNaN(product)) return product;
  }
  return fromDecimal(toDecimal(left).times(right));
}

export function divide(left: Numeric, right: Numeric): Numeric {
  const old = overrideOf(divide);
  if (old) return old(left, right);
  checkDivisor(right);
  if (typeof left === "number" && typeof right === "number") {
    if (!settings.highPrecision) return left / right + 0;
    const quotient = fastQuotient(left, right);
    if (!Number.isNaN(quotient)) return quotient;
  }
  return fromDecimal(toDecimal(left).dividedBy(right));
}

/** The remainder has the sign of the dividend. */
export function modulo(left: Numeric, right: Numeric): Numeric {
  const old = overrideOf(modulo);
  if (old) return old(left, right);
  checkDivisor(right);
  if (typeof left === "number" && typeof right === "number") {
    if ((Number.isSafeInteger(left) && Number.isSafeInteger(right)) || usesDoubles(left, right)) {
      return (left % right) + 0;
    }
  }
  return fromDecimal(toDecimal(left).modulo(right));
}

export function floor(value: Numeric): Numeric {
  return typeof value === "number" ? Math.floor(value) : fromDecimal(value.floor());
}

/** The `\` operator: floors both operands, then drops the fraction of their quotient. */
export function divideWhole(left: Numeric, right: Numeric): Numeric {
  const old = overrideOf(divideWhole);
  if (old) return old(left, right);
  const dividend = floor(left);
  const divisor = floor(right);
  checkDivisor(divisor);
  if (typeof dividend === "number" && typeof divisor === "number") {
    const areSafe = Number.isSafeInteger(dividend) && Number.isSafeInteger(divisor);
    if (areSafe) return (dividend - (dividend % divisor)) / divisor + 0;
  }
  return fromDecimal(toDecimal(dividend).dividedToIntegerBy(divisor));
}

export function power(base: Numeric, exponent: Numeric): Numeric {
  const old = overrideOf(power);
  if (old) return old(base, exponent);
  const times = asDouble(exponent);
  if (times < 0) checkDivisor(base);
  if (!Number.isInteger(times) || !settings.highPrecision) {
    const result = asDouble(base) ** times;
    if (Number.isNaN(result)) throw new BoxError("A negative number cannot be raised to a fractional power.");
    if (!Number.isFinite(result)) throw new BoxError("The result of this power is too large.");
    return result;
  }
  if (times === 2) return multiply(base, base);
  if (Math.abs(times) > 999_999) throw new BoxError(`The exponent ${times} is too large.`);
  return fromDecimal(toDecimal(base).toPower(times));
}
