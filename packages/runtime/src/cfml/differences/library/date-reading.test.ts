import fc from "fast-check";
import { expect, test } from "vitest";
import { pad } from "../../../values/calendar";
import { tryDate } from "../../../values/date-cast";
import { readLuceeDate } from "./date-reading";

test("a date in a plain spelling is the one that each engine's own reader finds", () => {
  const upTo = (max: number) => fc.tuple(fc.nat(max), fc.constantFrom(1, 2, 2, 2)).map(([n, width]) => pad(n, width));
  const parts = fc.tuple(fc.integer({ min: 990, max: 3010 }), upTo(13), upTo(32), upTo(25), upTo(61), upTo(61));
  const zone = fc.constantFrom(undefined, "UTC", "America/Sao_Paulo");
  const property = fc.property(parts, zone, fc.constantFrom("en-US", "en-GB"), ([y, m, d, ...time], zone, locale) => {
    const day = `${y}-${m}-${d}`;
    for (const text of [day, `${day} ${time.join(":")}`, `${day}T${time.join(":")}`, `${m}/${d}/${y}`]) {
      // A space after the text takes it the long way.
      expect(tryDate(text, { zone, locale })).toEqual(tryDate(`${text} `, { zone, locale }));
      expect(readLuceeDate(text, zone)).toEqual(readLuceeDate(`${text} `, zone));
    }
  });
  fc.assert(property, { numRuns: 1000 });
}, 60_000);
