// A JavaScript number stands for the decimal that it prints as, so 0.1 is exactly one tenth.
// A value that no double prints as is a Decimal. Each value has just one of the two forms.
import { Decimal as DecimalLibrary } from "decimal.js";
import { BoxError } from "./box-error";
import { overrideOf, settings } from "./settings";

export type Decimal = DecimalLibrary;
export const Decimal = DecimalLibrary.clone({
  precision: 34,
  rounding: DecimalLibrary.ROUND_HALF_EVEN,
  modulo: DecimalLibrary.ROUND_DOWN,
});

export type Numeric = number | Decimal;

/** Any decimal of up to this many digits survives the trip through a double. */
const SAFE_DIGITS = 15;
const MOST_DOUBLE_DIGITS = 17;
const SHORT_NUMBER = /^-?\d{1,8}(?:\.\d{1,5})?$/;
const NUMBER_TEXT = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,5})?$/i;

export function isDecimal(value: unknown): value is Decimal {
  return value instanceof DecimalLibrary;
}

export function isNumber(value: unknown): value is Numeric {
  return typeof value === "number" || value instanceof DecimalLibrary;
}

export function toDecimal(value: Numeric): Decimal {
  return typeof value === "number" ? new Decimal(value) : value;
}

/** Gives the plain number wherever one stands for the decimal exactly. Every Decimal result goes through here. */
export function fromDecimal(decimal: Decimal): Numeric {
  if (!decimal.isFinite()) return decimal.toNumber();
  const digits = decimal.precision();
  if (digits > MOST_DOUBLE_DIGITS && (settings.highPrecision || decimal.isInteger())) return decimal;
  const double = decimal.toNumber() + 0;
  if (digits <= SAFE_DIGITS && Math.abs(decimal.e) < 300) return double;
  return decimal.equals(double) || !(settings.highPrecision || decimal.isInteger()) ? double : decimal;
}

export function fromBigInt(value: bigint): Numeric {
  const double = Number(value);
  return Number.isSafeInteger(double) ? double : fromDecimal(new Decimal(value.toString()));
}

/** Drops the fraction. */
export function toBigInt(value: Numeric): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  return BigInt(toDecimal(checkFinite(value)).truncated().toFixed());
}

/** Only Java's Math and Double make the numbers that this rejects. */
export function checkFinite(value: Numeric): Numeric {
  if (typeof value !== "number" || Number.isFinite(value)) return value;
  throw new BoxError(`[${value}] is not a finite number.`);
}

/** The nearest double. */
export function asDouble(value: Numeric): number {
  return typeof value === "number" ? value : value.toNumber();
}

export function parseNumber(text: string): Numeric | undefined {
  if (SHORT_NUMBER.test(text)) return Number(text) + 0;
  const old = overrideOf(parseNumber);
  if (old) return old(text);
  const trimmed = text.trim();
  if (!NUMBER_TEXT.test(trimmed)) return undefined;
  if (trimmed.length <= SAFE_DIGITS && !/e/i.test(trimmed)) return Number(trimmed) + 0;
  return fromDecimal(new Decimal(trimmed).toSignificantDigits());
}

/** No exponent and no trailing zeros. */
export function numberToText(value: Numeric): string {
  if (Number.isSafeInteger(value)) return `${value as number}`;
  const old = overrideOf(numberToText);
  if (old) return old(value);
  if (typeof value !== "number") return value.toFixed();
  const text = String(value);
  const size = Math.abs(value);
  return (size >= 1e21 && size !== Infinity) || (size < 1e-6 && size !== 0) ? new Decimal(text).toFixed() : text;
}

export function compareNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === "number" && typeof right === "number") return left < right ? -1 : left > right ? 1 : 0;
  return toDecimal(left).comparedTo(right);
}
