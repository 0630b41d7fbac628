// Java's .properties format, read so that comments and untouched lines are written back as they came.
import { ORDERED, Struct } from "../../values/struct";

export interface PropertyLine {
  /** As it is written, with any continuation lines. */
  readonly source: string;
  /** Absent on comments and blank lines. */
  readonly name?: string;
  readonly value: string;
}

export const CONTROLS: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };
/** A line that ends in an odd number of backslashes goes on, unless it is a comment. */
const LOGICAL_LINE = /^[ \t\f]*[#!].*|^(?:[^\\\n]|\\[^]?)*/gm;
const ENTRY = /^((?:[^\\=:\s]|\\.)*)\s*[=:]?\s*(.*)$/s;

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-f]{4})|(.))/gi, (whole, code: string | undefined, character: string) => {
    if (code) return String.fromCharCode(parseInt(code, 16));
    return CONTROLS[character] ?? (/\w/.test(character) ? whole : character);
  });
}

/** A control character by its letter, and any other by its code. */
export function escapeCharacter(character: string): string {
  const letter = Object.keys(CONTROLS).find((key) => CONTROLS[key] === character);
  return `\\${letter ?? `u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`}`;
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, "\\$&").replace(/[\t\n\r\f\u0100-\uffff]/g, escapeCharacter);
}

export function parseProperties(text: string): PropertyLine[] {
  if (text === "") return [];
  return Array.from(text.replace(/\r\n?/g, "\n").matchAll(LOGICAL_LINE), ([source]) => {
    if (/^\s*(?:[#!]|$)/.test(source)) return { source, value: "" };
    const [, name = "", value = ""] = ENTRY.exec(source.trimStart().replace(/\\\n[ \t]*/g, "")) ?? [];
    // Unlike Java, BoxLang lets a comment follow a value.
    const uncommented = /^(?:[^\\#!]|\\.?)*/s.exec(value)?.[0] ?? "";
    return { source, name: unescape(name), value: unescape(uncommented.replace(/(?<!\\)\s+$/, "")) };
  });
}

export function propertyLine(name: string, value: string): PropertyLine {
  return { source: `${escape(name, /[\\ =:#!]/g)}=${escape(value, /[\\#!]|^ | $/g)}`, name, value };
}

export function structOfProperties(lines: readonly PropertyLine[]): Struct {
  return Struct.from(
    lines.flatMap(({ name, value }) => (name === undefined ? [] : [[name, value] as const])),
    ORDERED,
  );
}
