import fc from "fast-check";
import { expect, test } from "vitest";
import { clockAt, epochDay, MS_PER_DAY } from "./calendar";

const RUNS = { numRuns: 5000 };

test("a clock shows what Date does, inside and outside its range", () => {
  const aroundMidnight = fc
    .tuple(fc.integer({ min: -800_000, max: 200_000 }), fc.constantFrom(-1, -0.5, 0, 0.5))
    .map(([day, offset]) => day * MS_PER_DAY + offset);
  const property = fc.property(fc.oneof(aroundMidnight, fc.maxSafeInteger(), fc.double()), (wallClockMs) => {
    const date = new Date(wallClockMs);
    expect(clockAt(wallClockMs)).toEqual({
      ...{ year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() },
      ...{ hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() },
      millisecond: date.getUTCMilliseconds(),
    });
  });
  fc.assert(property, RUNS);
});

test("a day's number is Date's, when the month or day carries over too", () => {
  const year = fc.oneof(fc.integer({ min: -500, max: 2500 }), fc.integer({ min: -300_000, max: 300_000 }));
  const part = fc.integer({ min: -40, max: 400 });
  const property = fc.property(year, part, part, (year, month, day) => {
    expect(epochDay(year, month, day)).toBe(new Date(0).setUTCFullYear(year, month - 1, day) / MS_PER_DAY);
  });
  fc.assert(property, RUNS);
});
