const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
/** Characters that XML 1.0 cannot hold in any form. */
const FORBIDDEN = "\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff\\ud800-\\udfff";
const SPECIAL_IN_TEXT = new RegExp(`[&<>\\r${FORBIDDEN}]`, "gu");
const SPECIAL_IN_ATTRIBUTE = new RegExp(`[&<>"\\t\\n\\r${FORBIDDEN}]`, "gu");
/** Nearly all text has none of these, and testing is several times faster than replacing nothing. */
const MAY_BE_SPECIAL = /[^ !#-%'-;=?-\ud7ff]/;
const SPECIAL_IN_STRING = new RegExp(`_(?=x[0-9A-Fa-f]{4}[_${FORBIDDEN}])|[${FORBIDDEN}]`, "gu");

function hexEscape(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
}

function escapeCharacter(character: string): string {
  return ESCAPES[character] ?? hexEscape(character);
}

export function escapeText(text: string): string {
  return MAY_BE_SPECIAL.test(text) ? text.replace(SPECIAL_IN_TEXT, escapeCharacter) : text;
}

export function escapeAttribute(text: string): string {
  return MAY_BE_SPECIAL.test(text) ? text.replace(SPECIAL_IN_ATTRIBUTE, escapeCharacter) : text;
}

/** Resolves entities and line ends, as an XML parser does. */
export function unescapeXml(xml: string): string {
  return xml.replace(
    /\r\n?|&(?:#(\d{1,7})|#x([0-9A-Fa-f]{1,6})|(amp|lt|gt|quot|apos));/g,
    (whole, decimal, hex, name) => {
      if (whole[0] === "\r") return "\n";
      if (name) return ENTITIES[name];
      const code = decimal ? Number(decimal) : parseInt(hex, 16);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

/** Spreadsheet text spells the characters that XML forbids as `_xHHHH_`. The result still needs XML escaping. */
export function encodeString(text: string): string {
  return text.replace(SPECIAL_IN_STRING, hexEscape);
}

export function decodeString(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
    : text;
}
