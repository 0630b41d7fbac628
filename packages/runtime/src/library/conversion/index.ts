import { defineBif } from "../../modules/bif";
import type { Module } from "../../modules/module";
import { optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { toNumeric, toText, tryArray, tryStruct } from "../../values/cast";
import { decodeText, encodeText } from "../../values/charset";
import { describeValue } from "../../values/describe";
import { displayText } from "../../values/display";
import { currentLocale } from "../../values/locale";
import { type Numeric, parseNumber } from "../../values/number";
import { Query } from "../../values/query";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import { decodeBytes, encodeBytes } from "../binary/encodings";
import { frozen } from "../collection/positions";
import { LOCALE } from "../locales/params";
import { parseLocalNumber } from "../locales/parse-number";
import { parseInRadix } from "../math/radix";
import { jsonBifs } from "./json";
import { dataNavigate, navigatorMethods } from "./navigator";

const RADIX_NAMES = new Map(Object.entries({ bin: 2, oct: 8, dec: 10, hex: 16 }));
const COLLECTIONS = ["array", "struct", "query"];

function readInRadix(text: string, radix: string): Numeric {
  const base = RADIX_NAMES.get(radix.toLowerCase()) ?? Number(radix);
  if (Number.isInteger(base)) return base === 10 ? toNumeric(text) : parseInRadix(text, base);
  throw new BoxError(`Invalid radix [${radix}]. Use 2 to 36, bin, oct, dec or hex.`, {
    javaClass: "BoxValidationException",
  });
}

function toUnmodifiable(value: Value): Value {
  if (value instanceof Query)
    return Object.assign(
      value.duplicate((cell) => cell),
      { isUnmodifiable: true },
    );
  const array = tryArray(value);
  if (array) return frozen(array.slice());
  const struct = tryStruct(value)?.copy();
  if (!struct)
    throw new BoxError(`Only an array, struct or query can be made unmodifiable, not ${describeValue(value)}.`);
  struct.locked = "all";
  return struct;
}

function toModifiable(value: Value): Value {
  if (value instanceof Query && value.isUnmodifiable) return value.duplicate((cell) => cell);
  if (value instanceof Struct && value.locked === "all") return value.copy();
  return Array.isArray(value) && Object.isFrozen(value) ? value.slice() : value;
}

export const conversionModule: Module = {
  name: "conversion",
  bifs: [
    ...jsonBifs,
    dataNavigate,
    defineBif({
      name: "toString",
      doc: "Any value as text. Bytes are decoded with `encoding`.",
      params: [required("value", "any"), optional("encoding", "string")],
      member: ["string", "binary"].map((on) => ({ on, name: "toString" })),
      run: ({ value, encoding }) => (value instanceof Uint8Array ? decodeText(value, encoding) : displayText(value)),
    }),
    defineBif({
      name: "toBase64",
      doc: "Writes bytes or text in Base64.",
      params: [required("string_or_object", "any"), optional("encoding", "string", "UTF-8")],
      member: ["string", "binary"].map((on) => ({ on, name: "toBase64" })),
      run: ({ string_or_object: value, encoding }) =>
        encodeBytes(value instanceof Uint8Array ? value : encodeText(displayText(value), encoding), "base64"),
    }),
    defineBif({
      name: "toBinary",
      doc: "The bytes that Base64 text stands for.",
      params: [required("base64_or_object", "any")],
      member: { on: "string", name: "toBinary" },
      run: ({ base64_or_object: value }) =>
        value instanceof Uint8Array ? value : decodeBytes(toText(value), "base64"),
    }),
    defineBif({
      name: "toNumeric",
      doc: "Reads a number, in a radix from 2 to 36 or named bin, oct, dec or hex.",
      params: [required("value", "string"), optional("radix", "string", "dec")],
      run: ({ value, radix }) => readInRadix(value, radix),
    }),
    defineBif({
      name: "parseNumber",
      aliases: ["LSParseNumber"],
      doc: "Reads a number as a locale writes it, or in the radix bin, oct, dec or hex.",
      params: [required("number", "string"), optional("locale", "string"), optional("radix", "string")],
      run({ number, locale, radix }, context) {
        const base = locale !== undefined && RADIX_NAMES.has(locale.toLowerCase()) ? locale : radix;
        if (base !== undefined) return readInRadix(number, base);
        const tag = LOCALE.cast(locale ?? null, context) ?? currentLocale();
        const parsed = parseNumber(number) ?? parseLocalNumber(number, tag);
        if (parsed === undefined)
          throw new BoxError(`${describeValue(number)} could not be parsed as a number in ${tag}.`);
        return parsed;
      },
    }),
    defineBif({
      name: "toUnmodifiable",
      doc: "A shallow copy of an array, struct or query that cannot be changed.",
      params: [required("value", "any")],
      member: COLLECTIONS.map((on) => ({ on, name: "toUnmodifiable" })),
      run: ({ value }) => toUnmodifiable(value),
    }),
    defineBif({
      name: "toModifiable",
      doc: "A shallow copy of an unmodifiable collection that can be changed. Any other value comes back as it is.",
      params: [required("value", "any")],
      member: COLLECTIONS.map((on) => ({ on, name: "toModifiable" })),
      run: ({ value }) => toModifiable(value),
    }),
  ],
  objects: { navigator: navigatorMethods },
};
