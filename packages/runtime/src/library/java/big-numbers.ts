// The classes of java.math. The methods of their instances are in java-core/big-decimal.ts.
import type { NativeClass } from "../../modules/module";
import { optional, required } from "../../modules/params";
import { toInteger, toText } from "../../values/cast";
import { Decimal, type Numeric, parseNumber } from "../../values/number";
import type { Value } from "../../values/value";
import { bigInteger, MODE, MODES, numberFormatError, withScale } from "../java-core/big-decimal";
import { javaClass, VALUE } from "../java-core/define";
import { wholeInRadix } from "../math/radix";

const CONSTANTS = { ZERO: 0, ONE: 1, TWO: 2, TEN: 10 };

/** A scale moves the point that many places to the left. */
function newDecimal({ value, scale = 0 }: { value: Value; scale?: number }): Numeric {
  const text = toText(value).trim();
  if (parseNumber(text) === undefined) throw numberFormatError(text);
  const places = /\.(\d+)$/.exec(text)?.[1].length ?? 0;
  return withScale(new Decimal(scale === 0 ? text : `${new Decimal(text).toFixed()}e${-scale}`), places + scale);
}

const unsigned = (bytes: Uint8Array): bigint => BigInt(`0x0${Buffer.from(bytes).toString("hex")}`);

/** Takes `( digits )`, `( digits, radix )`, `( bytes )` and `( sign, bytes )`. */
function wholeOf(value: Value, second: Value): bigint {
  if (value instanceof Uint8Array) return BigInt.asIntN(value.length * 8, unsigned(value));
  if (second instanceof Uint8Array) return BigInt(Math.sign(toInteger(value))) * unsigned(second);
  const text = toText(value).trim();
  const whole = wholeInRadix(text, toInteger(second));
  if (whole === undefined) throw numberFormatError(text);
  return whole;
}

export const bigNumberClasses = (): NativeClass[] => [
  javaClass("java.math.BigDecimal", {
    statics: (method) =>
      ["init", "valueOf"].map((name) => method(name, [VALUE, optional("scale", "integer")], newDecimal)),
    fields: () => ({ ...CONSTANTS, ...Object.fromEntries(MODES.map((mode, index) => [`ROUND_${mode}`, index])) }),
  }),
  javaClass("java.math.BigInteger", {
    statics: (method) =>
      ["init", "valueOf"].map((name) =>
        method(name, [VALUE, optional("second", "any", 10)], ({ value, second }) => bigInteger(wholeOf(value, second))),
      ),
    fields: () => Object.fromEntries(Object.entries(CONSTANTS).map(([name, n]) => [name, bigInteger(BigInt(n))])),
  }),
  javaClass("java.math.RoundingMode", {
    statics: (method) => [method("valueOf", [required("mode", MODE)], ({ mode }) => MODES[mode])],
    fields: () => Object.fromEntries(MODES.map((mode) => [mode, mode])),
  }),
];
