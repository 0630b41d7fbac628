import { type Method } from "../../modules/methods";
import type { NativeClass } from "../../modules/module";
import { optional, paramType, required } from "../../modules/params";
import { toText, tryText } from "../../values/cast";
import { javaToString } from "../../values/java-text";
import {
  asDouble,
  checkFinite,
  compareNumbers,
  fromBigInt,
  type Numeric,
  parseNumber,
  toBigInt,
  toDecimal,
} from "../../values/number";
import type { Value } from "../../values/value";
import { ClassObject } from "../java-core/any-value";
import { numberFormatError } from "../java-core/big-decimal";
import { type DeclareStatic, javaClass, javaError, TEXT, VALUE } from "../java-core/define";
import { wholeInRadix } from "../math/radix";
import { isWhitespace } from "../string/trimming";

const NUMBER = required("number", "numeric");
const PAIR = [required("left", "numeric"), required("right", "numeric")] as const;
const DOUBLE = required("number", "double");
const RADIX = optional(
  "radix",
  paramType("radix from 2 to 36", (value) =>
    typeof value === "number" && Number.isInteger(value) && value >= 2 && value <= 36 ? value : undefined,
  ),
  10,
);
const CHARACTER = required(
  "character",
  paramType("character", (value) => (typeof value === "number" ? String.fromCharCode(value) : tryText(value)?.[0])),
);

const DOUBLE_FUNCTIONS = [
  "sqrt",
  "cbrt",
  "exp",
  "expm1",
  "log",
  "log10",
  "log1p",
  "sin",
  "cos",
  "tan",
  "asin",
  "acos",
  "atan",
  "sinh",
  "cosh",
  "tanh",
  "floor",
  "ceil",
  "round",
] as const;

function parseWhole(text: string, radix: number, bits: number): Numeric {
  const whole = wholeInRadix(text, radix);
  if (whole === undefined || BigInt.asIntN(bits, whole) !== whole) throw numberFormatError(text);
  return fromBigInt(whole);
}

function comparisons(method: DeclareStatic): Method[] {
  return [
    method("compare", PAIR, ({ left, right }) => compareNumbers(left, right)),
    method("max", PAIR, ({ left, right }) => (compareNumbers(left, right) < 0 ? right : left)),
    method("min", PAIR, ({ left, right }) => (compareNumbers(left, right) > 0 ? right : left)),
  ];
}

function wholeNumberClass(name: string, parser: string, bits: number): NativeClass {
  const unsigned = (number: Numeric, radix: number): string => BigInt.asUintN(bits, toBigInt(number)).toString(radix);
  return javaClass(`java.lang.${name}`, {
    statics: (method) => [
      ...["init", `valueOf ${parser}`].map((names) =>
        method(names, [TEXT, RADIX], ({ text, radix }) => parseWhole(text, radix, bits)),
      ),
      method("toString", [NUMBER, RADIX], ({ number, radix }) => toBigInt(number).toString(radix)),
      method("toHexString", [NUMBER], ({ number }) => unsigned(number, 16)),
      method("toOctalString", [NUMBER], ({ number }) => unsigned(number, 8)),
      method("toBinaryString", [NUMBER], ({ number }) => unsigned(number, 2)),
      method("bitCount", [NUMBER], ({ number }) => unsigned(number, 2).replaceAll("0", "").length),
      method("signum", [NUMBER], ({ number }) => compareNumbers(number, 0)),
      ...comparisons(method),
    ],
    fields() {
      const limit = 1n << BigInt(bits - 1);
      return {
        MAX_VALUE: fromBigInt(limit - 1n),
        MIN_VALUE: fromBigInt(-limit),
        SIZE: bits,
        BYTES: bits / 8,
        TYPE: primitiveType(name),
      };
    },
  });
}

const primitiveType = (boxed: string): Value => new ClassObject(boxed.toLowerCase().replace("integer", "int"));

function parseDouble(text: string): number {
  const number = parseNumber(text.replace(/[df]$/i, ""));
  if (number === undefined) throw numberFormatError(text);
  return asDouble(number);
}

/** Java always writes a point, and an exponent outside 0.001 to 10 million. */
function doubleText(number: number): string {
  const size = Math.abs(number);
  const text =
    size === 0 || (size >= 1e-3 && size < 1e7) ? String(number) : number.toExponential().replace(/e\+?/, "E");
  return text.replace(/^-?\d+(?=E|$)/, "$&.0");
}

function fractionClass(name: string, MAX_VALUE: number, MIN_VALUE: number): NativeClass {
  return javaClass(`java.lang.${name}`, {
    statics: (method) => [
      ...["init", `valueOf parse${name}`].map((names) => method(names, [TEXT], ({ text }) => parseDouble(text))),
      method("toString", [DOUBLE], ({ number }) => doubleText(number)),
      method("isNaN", [DOUBLE], ({ number }) => Number.isNaN(number)),
      method("isInfinite", [DOUBLE], ({ number }) => Math.abs(number) === Infinity),
      ...comparisons(method),
    ],
    fields: () => ({
      MAX_VALUE,
      MIN_VALUE,
      NaN,
      POSITIVE_INFINITY: Infinity,
      NEGATIVE_INFINITY: -Infinity,
      TYPE: primitiveType(name),
    }),
  });
}

function floorDivide(left: Numeric, right: Numeric): Numeric {
  if (right === 0) throw javaError("java.lang.ArithmeticException", "You cannot divide by zero.");
  return fromBigInt(toBigInt(toDecimal(checkFinite(left)).dividedBy(checkFinite(right)).floor()));
}

const isTrue = (value: Value): boolean => toText(value).toLowerCase() === "true";

export const primitiveClasses = (): NativeClass[] => [
  wholeNumberClass("Byte", "parseByte", 8),
  wholeNumberClass("Short", "parseShort", 16),
  wholeNumberClass("Integer", "parseInt", 32),
  wholeNumberClass("Long", "parseLong", 64),
  fractionClass("Double", Number.MAX_VALUE, Number.MIN_VALUE),
  fractionClass("Float", 3.4028235e38, 1.4e-45),
  javaClass("java.lang.Boolean", {
    statics: (method) => [
      ...["init", "valueOf parseBoolean"].map((names) => method(names, [VALUE], ({ value }) => isTrue(value))),
      method("toString", [required("truth", "boolean")], ({ truth }) => javaToString(truth)),
    ],
    fields: () => ({ TRUE: true, FALSE: false, TYPE: primitiveType("Boolean") }),
  }),
  javaClass("java.lang.Character", {
    statics: (method) => [
      ...["init", "valueOf"].map((name) => method(name, [CHARACTER], ({ character }) => character)),
      method("toString toChars", [VALUE], ({ value }) =>
        typeof value === "number" && value >= 0 && value <= 0x10ffff
          ? String.fromCodePoint(Math.trunc(value))
          : toText(value),
      ),
      ...Object.entries({
        isDigit: /\p{Nd}/u,
        "isLetter isAlphabetic": /\p{L}/u,
        isLetterOrDigit: /[\p{L}\p{Nd}]/u,
        isUpperCase: /\p{Uppercase}/u,
        isLowerCase: /\p{Lowercase}/u,
      }).map(([names, members]) => method(names, [CHARACTER], ({ character }) => members.test(character))),
      method("isWhitespace", [CHARACTER], ({ character }) => isWhitespace(character)),
      method("toUpperCase", [CHARACTER], ({ character }) => character.toUpperCase()),
      method("toLowerCase", [CHARACTER], ({ character }) => character.toLowerCase()),
      method("getNumericValue", [CHARACTER], ({ character }) =>
        /[a-z\d]/i.test(character) ? parseInt(character, 36) : -1,
      ),
    ],
  }),
  javaClass("java.lang.Math", {
    statics: (method) => [
      ...DOUBLE_FUNCTIONS.map((name) => method(name, [DOUBLE], ({ number }) => Math[name](number) + 0)),
      ...(["pow", "atan2", "hypot"] as const).map((name) =>
        method(name, PAIR, ({ left, right }) => Math[name](asDouble(left), asDouble(right))),
      ),
      method("abs", [NUMBER], ({ number }) => (typeof number === "number" ? Math.abs(number) : number.abs())),
      method("signum", [NUMBER], ({ number }) => compareNumbers(number, 0)),
      method("toRadians", [DOUBLE], ({ number }) => number * (Math.PI / 180)),
      method("toDegrees", [DOUBLE], ({ number }) => number * (180 / Math.PI)),
      method("floorDiv", PAIR, ({ left, right }) => floorDivide(left, right)),
      method("floorMod", PAIR, ({ left, right }) =>
        fromBigInt(toBigInt(left) - toBigInt(floorDivide(left, right)) * toBigInt(right)),
      ),
      method("random", [], () => Math.random()),
      ...comparisons(method),
    ],
    fields: () => ({ PI: Math.PI, E: Math.E }),
  }),
];
