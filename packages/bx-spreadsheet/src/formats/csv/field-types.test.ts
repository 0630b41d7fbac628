import fc from "fast-check";
import { expect, test } from "vitest";
import { FieldTypes } from "./field-types";

test("the quick way types a field as the long way does", () => {
  const piece = fc.constantFrom(
    ..."0|1|25|500|1234567|99999999|07|.|.|,|-| |%|$|e+1|true|Item |May 5, 2024|2024-03-09|1/2/2024| 9:30 PM".split(
      "|",
    ),
  );
  const field = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
  const conventions = fc.record({
    decimal: fc.constantFrom(undefined, ".", ","),
    dateOrder: fc.constantFrom(undefined, "dmy", "mdy"),
    codeColumns: fc.constantFrom(new Set<number>(), new Set([0])),
  });
  fc.assert(
    fc.property(conventions, fc.array(field, { minLength: 30 }), (chosen, fields) => {
      const [quick, long] = (["valueOf", "anyValueOf"] as const).map((way) => {
        const warnings: string[] = [];
        const types = new FieldTypes(chosen, {}, String, (warning) => warnings.push(warning));
        const values = [...fields, ...fields].map((text, line) => {
          const formats: string[] = [];
          return [types[way](text, 0, line, formats), formats];
        });
        return { values, warnings };
      });
      expect(quick).toEqual(long);
    }),
    { numRuns: 300 },
  );
});
