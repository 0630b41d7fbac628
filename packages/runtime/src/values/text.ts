// Small changes to text that many subjects need.
import { decodeText, encodeText } from "./charset";

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Escapes only what would be read as markup in an element or in double quotes. */
export function escapeMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Text as a script spells it. */
export function stringLiteral(text: string): string {
  return `"${text.replace(/["#]/g, "$&$&")}"`;
}

/** A UTF-16 code unit as JSON and JavaScript escape it. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Writes the bytes of each match as a URL does. */
export function percentEncode(text: string, unsafe: RegExp, charset?: string): string {
  return text.replace(unsafe, (run) => encodeText(run, charset).toString("hex").toUpperCase().replace(/../g, "%$&"));
}

/** A `%` that two hex digits do not follow stays as it is. */
export function percentDecode(text: string, charset?: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => decodeText(Buffer.from(run.replaceAll("%", ""), "hex"), charset));
}
