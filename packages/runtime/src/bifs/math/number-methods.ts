// The methods of Java's Number and BigDecimal that scripts call.
import { BoxError } from "../../errors/box-error";
import { type Bif, defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";
import { add, divide, modulo, multiply, negate, power, subtract } from "../../values/arithmetic";
import { asDouble, Decimal, fromBigInt, fromDecimal, type Numeric, numberToText, toDecimal } from "../../values/number";
import type { Value } from "../../values/value";
import { round, toBigInt, truncate } from "./rounding";

/** In the order of Java's numbers for them. */
const ROUNDING_MODES = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN"];

const narrowed = (bits: number) => (number: Numeric) => fromBigInt(BigInt.asIntN(bits, toBigInt(number)));

const UNARY: Readonly<Record<string, readonly [string, (number: Numeric) => Value]>> = {
  byteValue: ["The low 8 bits of the whole part.", narrowed(8)],
  shortValue: ["The low 16 bits of the whole part.", narrowed(16)],
  intValue: ["The low 32 bits of the whole part.", narrowed(32)],
  longValue: ["The low 64 bits of the whole part.", narrowed(64)],
  floatValue: ["The number to single precision.", (number) => Number(Math.fround(asDouble(number)).toPrecision(7))],
  doubleValue: ["The nearest double.", asDouble],
  toBigInteger: ["The whole part.", truncate],
  toPlainString: ["The number as text, with no exponent.", numberToText],
  stripTrailingZeros: ["The same number, since none keeps trailing zeros.", (number) => number],
  negate: ["The number with its sign changed.", negate],
  signum: ["-1, 0 or 1.", (number) => Math.sign(asDouble(number))],
  scale: ["The count of decimal places.", (number) => toDecimal(number).decimalPlaces()],
  precision: ["The count of significant digits.", (number) => toDecimal(number).precision(true)],
};

const BINARY = { add, subtract, multiply, divide, remainder: modulo, pow: power };

export const numberMethods: Bif[] = [
  ...Object.entries(UNARY).map(([name, [doc, compute]]) =>
    defineBif({
      name,
      doc,
      params: [required("number", "numeric")],
      member: { on: "numeric", name },
      memberOnly: true,
      run: ({ number }) => compute(number),
    }),
  ),
  ...Object.entries(BINARY).map(([name, compute]) =>
    defineBif({
      name,
      doc: `BigDecimal's \`${name}\`, to 34 digits.`,
      params: [required("number", "numeric"), required("other", "numeric")],
      member: { on: "numeric", name },
      memberOnly: true,
      run: ({ number, other }) => compute(number, other),
    }),
  ),
  defineBif({
    name: "setScale",
    doc: "Rounds to a count of decimal places, by a rounding mode's name or number.",
    params: [required("number", "numeric"), required("places", "integer"), optional("mode", "string", "HALF_UP")],
    member: { on: "numeric", name: "setScale" },
    memberOnly: true,
    run({ number, places, mode }) {
      const index = /^[0-6]$/.test(mode) ? Number(mode) : ROUNDING_MODES.indexOf(mode.toUpperCase());
      if (index < 0) throw new BoxError(`[${mode}] is not a rounding mode. Use one of ${ROUNDING_MODES.join(", ")}.`);
      if (index === Decimal.ROUND_HALF_UP) return round(number, places);
      return fromDecimal(toDecimal(number).toNearest(`1e${-places}`, index as typeof Decimal.rounding));
    },
  }),
];
