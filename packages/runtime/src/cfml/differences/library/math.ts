import { formatInRadix, parseInRadix } from "../../../library/math/radix";
import { defineDifference, type Difference } from "../../../modules/difference";
import { rest } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toNumeric, toText } from "../../../values/cast";
import { javaTrim } from "../../../values/java-text";
import { fromBigInt, fromDecimal, isNumber, type Numeric, toBigInt, toDecimal } from "../../../values/number";
import { round } from "../../../values/rounding";
import { asBoxLang, settings } from "../../../values/settings";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { doubleText, toLong } from "./doubles";
import { may, need, numberType } from "./signature";

const INT_LIMIT = 2 ** 31;

function inDouble(
  of: string,
  compute: (number: number) => number,
  isDefinedFor?: (number: number) => boolean,
): Difference {
  return defineDifference({
    feature: "floating-point",
    says: "Computes in doubles, where BoxLang computes in decimals and gives other last digits.",
    fix: "Round the result: round( sqr( number ), 8 ).",
    check: isLeftToAudit,
    of,
    params: [need("number", numberType())],
    run({ number }) {
      if (isDefinedFor?.(number) === false) throw new BoxError(`${of}( ${doubleText(number)} ) is not defined.`);
      return compute(number) + 0;
    },
  });
}

function parseLong(text: string, radix: number): Numeric {
  const number = parseInRadix(text, radix);
  if (toLong(number) === toBigInt(number)) return number;
  throw new BoxError(`[${text}] does not fit in 64 bits.`);
}

function radixOf(name: string): number {
  return { bin: 2, oct: 8, dec: 10, hex: 16 }[name.trim().toLowerCase()] ?? Number(name);
}

export function mathDifferences(): Difference[] {
  const NUMBER = need("number", numberType());
  return [
    inDouble("sqr", Math.sqrt, (number) => number >= 0),
    inDouble("log", Math.log, (number) => number > 0),
    inDouble("log10", Math.log10, (number) => number > 0),
    inDouble("exp", Math.exp),
    inDouble("sin", Math.sin),
    inDouble("cos", Math.cos),
    inDouble("tan", Math.tan),
    defineDifference({
      feature: "floating-point",
      says: "Gives the nearest double, where BoxLang gives 34 digits.",
      fix: "Round what is computed from it: round( pi() * r ^ 2, 8 ).",
      check: isLeftToAudit,
      of: "pi",
      run: () => Math.PI,
    }),
    defineDifference({
      feature: "date-numbers",
      says: "Takes a date for its number of days from 1899-12-30, where BoxLang refuses it or counts from 1970.",
      fix: 'Count the days yourself: dateDiff( "d", createDate( 1899, 12, 30 ), date ).',
      check: isLeftToAudit,
      of: ["abs", "sgn", "ceiling", "floor", "incrementValue", "decrementValue", "atn"],
      params: [NUMBER],
      when: () => !settings.preciseMath,
      run: ({ number }, _, boxlang) => boxlang([number]),
    }),
    defineDifference({
      feature: "date-numbers",
      says: "Takes dates for their numbers of days from 1899-12-30, where BoxLang refuses them.",
      fix: "Choose with a comparison: first > second ? first : second.",
      check: isLeftToAudit,
      of: ["max", "min"],
      params: [need("number1", numberType()), need("number2", numberType())],
      run: ({ number1, number2 }, _, boxlang) => boxlang([number1, number2]),
    }),
    defineDifference({
      feature: "rounding",
      engines: ["lucee"],
      says: "Drops the fraction and stops at 2147483647, where BoxLang rounds down: int( -2.5 ) is -2, not -3.",
      fix: "Use fix().",
      check: isLeftToAudit,
      of: "int",
      params: [NUMBER],
      run: ({ number }) => Math.max(-INT_LIMIT, Math.min(Math.trunc(number), INT_LIMIT - 1)) + 0,
    }),
    defineDifference({
      feature: "rounding",
      says: "Without decimal places a tie goes up, and negative places count as none, where BoxLang rounds -2.5 to -3.",
      fix: "Write floor( number + 0.5 ).",
      check: isLeftToAudit,
      of: "round",
      params: [NUMBER, may("precision", "truncated", 0)],
      when: () => !settings.preciseMath,
      run: ({ number, precision }) =>
        precision > 0 ? round(number, precision) : fromBigInt(toLong(Math.round(number))),
    }),
    defineDifference({
      feature: "radix",
      says: "Writes a negative number with a sign unless the radix is 2, 8 or 16, where BoxLang writes its 32 bits.",
      fix: 'Write the sign yourself: "-" & formatBaseN( abs( number ), radix ).',
      check: isLeftToAudit,
      of: "formatBaseN",
      params: [NUMBER, need("radix", "truncated")],
      run({ number, radix }) {
        const whole = Math.trunc(number);
        if ((whole | 0) !== whole) throw new BoxError(`[${doubleText(number)}] does not fit in 32 bits.`);
        return whole >= 0 || [2, 8, 16].includes(radix)
          ? formatInRadix(whole, radix)
          : `-${formatInRadix(-whole, radix)}`;
      },
    }),
    defineDifference({
      feature: "radix",
      says: "Ignores white space around the digits, where BoxLang refuses it.",
      fix: "Trim the text first.",
      check: isLeftToAudit,
      of: "inputBaseN",
      params: [need("string", "string"), need("radix", "truncated")],
      run: ({ string, radix }) => parseLong(string.trim().replace(/^0x/, ""), radix),
    }),
    defineDifference({
      feature: "numeric-text",
      says: "Takes booleans and dates, and refuses group separators, where BoxLang does the reverse.",
      fix: "Test with isNumeric(), and add 0.",
      check: isLeftToAudit,
      of: "parseNumber",
      params: [need("number", "any"), may("radix", "string", "dec")],
      run: ({ number, radix }) =>
        radixOf(radix) === 10 ? toNumeric(number) : parseLong(toText(number).trim(), radixOf(radix)),
    }),
    defineDifference({
      feature: "numeric-text",
      says: "Skips leading white space and a plus sign, where BoxLang gives 0.",
      fix: 'Remove them first: val( reReplace( text, "^\\s*\\+?", "" ) ).',
      check: isLeftToAudit,
      of: "val",
      params: [need("value|string", "string")],
      run: ({ value }) => Number(/^[+-]?(?:\d+\.?\d*|\.\d+)/.exec(javaTrim(value))?.[0] ?? 0) + 0,
    }),
    defineDifference({
      feature: "precision-evaluate",
      says: "Evaluates any expressions, and divides to 16 places, where BoxLang takes one sum of literals and gives 34 digits.",
      fix: "Write the arithmetic itself, which is exact on BoxLang.",
      effects: "outside",
      of: "precisionEvaluate",
      params: [rest("expressions")],
      run({ expressions }, context) {
        const evaluate = (source: Value): Value =>
          typeof source === "string" ? asBoxLang(() => context.evaluate(source)) : source;
        const result = expressions.map(evaluate).at(-1) ?? null;
        if (!isNumber(result) || typeof expressions.at(-1) !== "string") return result;
        // As a number it would print only 12 of its places.
        const exact = toDecimal(result).toDecimalPlaces(16);
        return exact.decimalPlaces() > 12 ? exact.toFixed() : fromDecimal(exact);
      },
    }),
  ];
}
