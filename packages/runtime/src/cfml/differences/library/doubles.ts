// Lucee's numbers are doubles, which it prints to twelve places.
import { tryOperand } from "../../../values/cast";
import { asDouble, Decimal, type Numeric, toBigInt } from "../../../values/number";
import type { Value } from "../../../values/value";
import { readLuceeDate, withoutWeekday } from "./date-reading";

const PRINTED_PLACES = 12;
const LONG_LIMIT = 2 ** 63;

/** The double's exact value, rounded. Digits past those that tell it from its neighbours are zeros, as in Java. */
export function fixedDigits(size: number, places: number, ties: "up" | "even"): string {
  const text = String(size);
  const point = text.indexOf(".");
  // Only a number that prints with an exponent needs the decimal library to count its places.
  const given = text.includes("e") ? new Decimal(size).decimalPlaces() : point < 0 ? 0 : text.length - point - 1;
  const extra = given - places;
  if (extra <= 0 || places > 99) return new Decimal(size).toFixed(places);
  if (ties === "up" || extra > 1) return size.toFixed(places);
  return new Decimal(size.toFixed(100)).toFixed(places, Decimal.ROUND_HALF_EVEN);
}

export function doubleText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
  if (Number.isInteger(value))
    return Math.abs(value) < LONG_LIMIT ? BigInt(value).toString() : new Decimal(value).toFixed();
  const short = String(value);
  if (short.length <= PRINTED_PLACES && !short.includes("e")) return short;
  const digits = fixedDigits(Math.abs(value), PRINTED_PLACES, "even").replace(/\.?0+$/, "");
  return value < 0 && digits !== "0" ? `-${digits}` : digits;
}

/** Java's cast to a 64-bit integer, which stops at the ends of the range. */
export function toLong(value: Numeric): bigint {
  const double = asDouble(value);
  if (Math.abs(double) >= LONG_LIMIT) return double > 0 ? 2n ** 63n - 1n : -(2n ** 63n);
  return typeof value === "number" ? BigInt(Math.trunc(value) || 0) : toBigInt(value);
}

/** Numbers, booleans, dates, time spans, and text that spells any of them. */
export function luceeNumber(value: Value): Numeric | undefined {
  return (
    tryOperand(value) ??
    (typeof value === "string" && withoutWeekday(value) === value ? readLuceeDate(value)?.asNumber() : undefined)
  );
}

export function luceeDouble(value: Value): number | undefined {
  const number = luceeNumber(value);
  return number === undefined ? undefined : asDouble(number);
}
