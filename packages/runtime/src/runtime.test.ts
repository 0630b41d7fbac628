import fc from "fast-check";
import { expect, test } from "vitest";
import { Runtime } from "./runtime";

const runtime = new Runtime({ host: { stdout() {}, stderr() {} }, cwd: process.cwd() });

function outcome(source) {
  try {
    return runtime.run(source);
  } catch (error) {
    return error.type;
  }
}

test("constants, locals and arguments that are read in place give what a call's result gives", () => {
  const value = fc.constantFrom("0", "7", "2.5", "2147483647", '"3"', '"x"', '""', "true", "null", "[ 4, 5 ]");
  const operand = fc.constantFrom("given", "own", "local.own", "shadowed", "outer", "2.0", '"1"');
  const operator = fc.constantFrom("+", "-", "*", "/", "%", "&", "<", "==").map((sign) => `A ${sign} B`);
  const form = fc.oneof(operator, fc.constantFrom("[ A, B ]", "A[ B ]", '"<#A##B#>"', "max( A, B )", "A.find( B )"));
  fc.assert(
    fc.property(fc.tuple(value, value, value), operand, operand, form, ([given, own, outer], a, b, text) => {
      const [inPlace, called] = ["$&", "same( $& )"].map((reading) => {
        const expression = text.replace(/[AB]/g, reading).replace("A", a).replace("B", b);
        return outcome(`
          function same( value ) { return value; }
          function compute( given, shadowed ) { var own = ${own}; var shadowed = own; return ${expression}; }
          outer = ${outer};
          jsonSerialize( compute( ${given}, 9 ) )`);
      });
      expect(inPlace).toBe(called);
    }),
    { numRuns: 500 },
  );
});
