import { asBuffer } from "../../values/charset";
import { oneOf } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { describeValue } from "../../values/describe";

export type BinaryEncoding = "hex" | "UU" | "base64" | "base64Url";

/** In BoxLang "UU" is Base64 in lines of 76 characters. */
export const BINARY_ENCODING = oneOf<BinaryEncoding>("hex", "UU", "base64", "base64Url");

export function encodeBytes(bytes: Uint8Array, encoding: BinaryEncoding): string {
  const buffer = asBuffer(bytes);
  if (encoding === "hex") return buffer.toString("hex");
  const base64 = buffer.toString("base64");
  if (encoding === "UU") return base64.replace(/.{76}(?=.)/g, "$&\r\n");
  return encoding === "base64" ? base64 : base64.replaceAll("+", "-").replaceAll("/", "_");
}

/** White space and wrong padding are forgiven in Base64. Node would skip any other fault in silence. */
export function decodeBytes(text: string, encoding: BinaryEncoding): Buffer {
  if (encoding === "hex") {
    if (text.length % 2 === 0 && !/[^\da-f]/i.test(text)) return Buffer.from(text, "hex");
    throw new BoxError(`${describeValue(text)} is not hex, which is pairs of the digits 0-9 and a-f.`);
  }
  const digits = text.replace(/\s+/g, "").replace(/(?<!=)=+$/, "");
  const stray = encoding === "base64Url" ? /[^\w-]/ : /[^A-Za-z\d+/]/;
  if (digits.length % 4 !== 1 && !stray.test(digits)) return Buffer.from(digits, "base64");
  throw new BoxError(`${describeValue(text)} is not valid ${encoding === "base64Url" ? "Base64URL" : "Base64"}.`);
}
