import { decodeBytes, encodeBytes } from "../../../library/binary/encodings";
import { defineDifference, type Difference } from "../../../modules/difference";
import { oneOf, type ParamType, paramType } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toText } from "../../../values/cast";
import { decodeText, encodeText } from "../../../values/charset";
import { describeValue } from "../../../values/describe";
import { isLeftToAudit } from "../checks/warnings";
import { may, need } from "./signature";

export type LuceeEncoding = "hex" | "base64" | "UU";

const UU_LINE_BYTES = 45;
const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

export function encodingType(): ParamType<LuceeEncoding> {
  return oneOf("hex", "base64", "UU");
}

/** Takes Base64 text too. */
export function bytesType(): ParamType<Uint8Array> {
  return paramType("binary", (value) =>
    value instanceof Uint8Array ? value : typeof value === "string" ? looseBase64(value) : undefined,
  );
}

/** Whatever is not a digit of either Base64 alphabet is skipped. */
function looseBase64(text: string): Buffer {
  const digits = text.replace(/=.*/s, "").replace(/[^\w+/-]/g, "");
  if (digits.length % 4 === 1 || (digits === "" && text.trim() !== ""))
    throw new BoxError(`${describeValue(text)} is not valid Base64.`);
  return Buffer.from(digits, "base64");
}

/** Each line starts with its count of bytes. A digit is a character from the space on. */
function uuencode(bytes: Uint8Array): string {
  const digit = (value: number): string => String.fromCharCode(32 + Math.max(0, value));
  let text = "";
  for (let start = 0; start <= bytes.length; start += UU_LINE_BYTES) {
    const line = bytes.subarray(start, start + UU_LINE_BYTES);
    text += `${digit(line.length)}${encodeBytes(line, "base64").replace(/./g, (letter) => digit(BASE64_DIGITS.indexOf(letter)))}\n`;
  }
  return text;
}

function uudecode(text: string): Buffer {
  const valueOf = (character: string): number => (character.charCodeAt(0) - 32) & 63;
  const lines = text
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => {
      const count = valueOf(line);
      // Trailing spaces are digits, and are often trimmed away.
      const digits = line.slice(1).padEnd(Math.ceil(count / 3) * 4);
      if (count > UU_LINE_BYTES || digits.length > line.length + 3)
        throw new BoxError(`${describeValue(text)} is not uuencoded text.`);
      return Buffer.from(
        digits.replace(/./gs, (character) => BASE64_DIGITS[valueOf(character)]),
        "base64",
      ).subarray(0, count);
    });
  return Buffer.concat(lines);
}

export function encodeAsLucee(bytes: Uint8Array, encoding: LuceeEncoding): string {
  return encoding === "UU"
    ? uuencode(bytes)
    : encoding === "hex"
      ? encodeBytes(bytes, "hex").toUpperCase()
      : encodeBytes(bytes, "base64");
}

export function decodeAsLucee(text: string, encoding: LuceeEncoding): Buffer {
  return encoding === "UU" ? uudecode(text) : encoding === "hex" ? decodeBytes(text, "hex") : looseBase64(text);
}

export function binaryDifferences(): Difference[] {
  const BINARY = need("binary|binaryData", bytesType());
  const lenient = {
    feature: "binary-encodings",
    says: "Reads real uuencoding, where BoxLang takes it for Base64.",
    fix: "Store hex or Base64 in place of UU.",
    check: isLeftToAudit,
  };
  return [
    defineDifference({
      feature: "binary-encodings",
      says: "Writes hex in capitals, and real uuencoding, where BoxLang writes small letters, and Base64 for UU.",
      fix: 'Write uCase( binaryEncode( bytes, "hex" ) ).',
      of: "binaryEncode",
      params: [BINARY, need("encoding", encodingType())],
      run: ({ binary, encoding }) => encodeAsLucee(binary, encoding),
    }),
    defineDifference({
      ...lenient,
      of: "binaryDecode",
      params: [
        need("string|encoded_binary|encodedBinary|value", "string"),
        need("encoding|binaryEncoding", encodingType()),
        may("precise", "boolean"),
      ],
      run: ({ string, encoding, precise }) =>
        precise && encoding === "base64" ? decodeBytes(string, encoding) : decodeAsLucee(string, encoding),
    }),
    defineDifference({
      ...lenient,
      says: "Skips whatever is not Base64, and with a charset encodes the text itself, where BoxLang refuses the one and ignores the other.",
      fix: 'Remove the strays with reReplace( text, "[^A-Za-z0-9+/=]", "", "all" ), or use charsetDecode().',
      of: "toBinary",
      params: [need("data", "any"), may("charset", "string")],
      run: ({ data, charset }) =>
        data instanceof Uint8Array ? data : charset ? encodeText(toText(data), charset) : looseBase64(toText(data)),
    }),
    defineDifference({
      ...lenient,
      says: "Takes Base64 text for a binary, which BoxLang refuses.",
      fix: "Call toBinary() first.",
      of: "charsetEncode",
      params: [BINARY, need("encoding", "string")],
      run: ({ binary, encoding }) => decodeText(binary, encoding),
    }),
  ];
}
