import type { Span } from "../ast";

const MAX_WIDTH = 100;
const CONTEXT_BEFORE = 50;
const WIDE = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF00-\uFF60\u{1F300}-\u{1FAFF}]/gu;

/** Control characters would move the terminal's cursor, and tabs have no fixed width. */
function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/[\x00-\x1F\x7F-\x9F]/g, "\uFFFD");
}

function displayWidth(text: string): number {
  return [...text.replace(WIDE, "  ").replace(/[\u0300-\u036F]/g, "")].length;
}

/** Two lines: the span's first source line behind its number, and carets under the span. Long lines are cropped. */
export function formatExcerpt({ source, start, end }: Span): string {
  const { line, column } = source.position(start);
  const text = source.lineText(line);
  const at = column - 1;
  const from = text.length > MAX_WIDTH ? Math.max(0, at - CONTEXT_BEFORE) : 0;
  const to = Math.min(text.length, from + MAX_WIDTH);
  const markedTo = Math.min(to, at + Math.max(0, end - start));

  const before = (from > 0 ? "…" : "") + printable(text.slice(from, at));
  const marked = printable(text.slice(at, markedTo));
  const after = printable(text.slice(markedTo, to)) + (to < text.length ? "…" : "");
  const carets = " ".repeat(displayWidth(before)) + "^".repeat(Math.max(1, displayWidth(marked)));
  return `${`${line} | ${before}${marked}${after}`.trimEnd()}\n${" ".repeat(String(line).length)} | ${carets}`;
}
