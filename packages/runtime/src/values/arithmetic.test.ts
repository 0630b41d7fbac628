import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { add, divide, divideWhole, modulo, multiply, power, subtract } from "./arithmetic";
import { Decimal, fromDecimal, numberToText, parseNumber } from "./number";
import { round } from "./rounding";

const SEEDED = { seed: 20240115, numRuns: 10_000 };

/** Up to 17 digits, with the point anywhere: counters, money, and both sides of each fast path's limits. */
const written = fc
  .tuple(fc.bigInt(-(10n ** 17n), 10n ** 17n), fc.integer({ min: 0, max: 16 }), fc.integer({ min: -13, max: 3 }))
  .map(([digits, dropped, exponent]) => Number(`${digits / 10n ** BigInt(dropped)}e${exponent}`));
const nearLimits = fc
  .tuple(
    fc.constantFrom(1e15, 2 ** 52, 2 ** 53, 1e16, 1e21, 94906266, 31622776),
    fc.integer({ min: -3, max: 3 }),
    fc.boolean(),
  )
  .map(([limit, step, isNegative]) => (limit + step) * (isNegative ? -1 : 1));
const anyDouble = fc.double({ min: -1e25, max: 1e25, noNaN: true }).map((double) => double + 0);
const operand = fc.oneof({ arbitrary: written, weight: 5 }, fc.integer({ min: -100, max: 100 }), nearLimits, anyDouble);

/** Each value has one form, so the type must agree as well as the digits. */
const shape = (number) => [typeof number, Object.is(number, -0), numberToText(number)].join(" ");

describe("fast paths equal the decimal library", () => {
  test.each([
    ["+", add, (left, right) => left.plus(right)],
    ["-", subtract, (left, right) => left.minus(right)],
    ["*", multiply, (left, right) => left.times(right)],
    ["/", divide, (left, right) => left.dividedBy(right)],
    ["%", modulo, (left, right) => left.modulo(right)],
    ["\\", divideWhole, (left, right) => left.floor().dividedToIntegerBy(right.floor())],
  ])(
    "%s",
    (_, fast, exact) => {
      const property = fc.property(operand, operand, (left, right) => {
        const expected = exact(new Decimal(left), new Decimal(right));
        fc.pre(expected.isFinite());
        expect(shape(fast(left, right))).toBe(shape(fromDecimal(expected)));
      });
      fc.assert(property, SEEDED);
    },
    60_000,
  );

  test("a quotient that comes out even", () => {
    const property = fc.property(written, written, (quotient, divisor) => {
      const dividend = multiply(quotient, divisor);
      fc.pre(divisor !== 0);
      expect(shape(divide(dividend, divisor))).toBe(shape(fromDecimal(new Decimal(dividend).dividedBy(divisor))));
    });
    fc.assert(property, SEEDED);
  }, 60_000);

  test("^", () => {
    const property = fc.property(written, fc.integer({ min: 0, max: 5 }), (base, exponent) => {
      expect(shape(power(base, exponent))).toBe(shape(fromDecimal(new Decimal(base).toPower(exponent))));
    });
    fc.assert(property, SEEDED);
  }, 60_000);

  test("round", () => {
    const property = fc.property(operand, fc.integer({ min: 0, max: 15 }), (number, places) => {
      const expected = new Decimal(number).toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
      expect(shape(round(number, places))).toBe(shape(fromDecimal(expected)));
    });
    fc.assert(property, SEEDED);
  }, 60_000);

  test("a number's text reads back as the same number", () => {
    const property = fc.property(operand, (number) => {
      expect(parseNumber(numberToText(number))).toBe(number);
    });
    fc.assert(property, SEEDED);
  }, 60_000);
});

test("a short number's text is read as it is with a space after it", () => {
  const text = fc.stringMatching(/^-?\d{1,9}(\.\d{1,6})?$/);
  fc.assert(fc.property(text, (digits) => void expect(parseNumber(digits)).toEqual(parseNumber(`${digits} `))));
});
