import fc from "fast-check";
import { expect, test } from "vitest";
import type { Context } from "../../modules/context";
import { parseJson, tryParseJson } from "./parse";
import { serializeJson } from "./serialize";

const written = (text: string) => serializeJson(parseJson(text), {} as Context);

test("objects that repeat their keys read and write as each does alone", () => {
  const key = fc.constantFrom("id", "ID", "id2", "", "\\u0069d", "a\\\\", 'a\\"');
  const value = fc.constantFrom(
    "0",
    "-0",
    "-1.50",
    "123456789.1234",
    "1234567890.12345",
    "1e2",
    "null",
    "[1]",
    '{"id":1}',
  );
  const fields = fc.array(fc.tuple(key, value), { maxLength: 3 });
  fc.assert(
    fc.property(fc.array(fields, { maxLength: 450, size: "max" }), (objects) => {
      // A space after a number takes it the long way.
      const texts = (gap: string) => objects.map((each) => `{${each.map(([k, v]) => `"${k}":${v}${gap}`)}}`);
      expect(written(`[${texts("")}]`)).toBe(`[${texts(" ").map(written)}]`);
    }),
    { numRuns: 30 },
  );
});

test("a short number is read, or refused, as it is the long way", () => {
  const spelling = fc.string({ unit: fc.constantFrom(..."00159.-e"), maxLength: 16 });
  const number = fc.oneof(spelling, fc.stringMatching(/^-?\d{1,9}(\.\d{1,9})?$/));
  const syntax = fc.constantFrom({}, { lenient: true }, { lenient: true, lucee: "json5" });
  const property = fc.property(number, syntax, (text, chosen) => {
    expect(tryParseJson(`[${text}]`, chosen)).toEqual(tryParseJson(`[${text} ]`, chosen));
  });
  fc.assert(property, { numRuns: 5000 });
});
