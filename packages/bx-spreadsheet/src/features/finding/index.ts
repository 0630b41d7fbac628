// Finding and replacing what cells hold.
import { escapeRegExp } from "@bx/runtime";
import { type Address, type Range, rangeContains } from "../../cells/address";
import { Formula, plainText, RichText, type TypedValue } from "../../cells/values";
import type { Sheet } from "../../model/sheet";
import { decodeString, encodeString } from "../../xml/escape";
import { parseFragment } from "../../xml/parse";
import { formulaBlocks } from "../common/cell-copies";
import { filledCells } from "../common/filled-cells";

export interface Search {
  readonly matchCase: boolean;
  /** Whether the text must be all of the cell. */
  readonly wholeCell: boolean;
}

function patternFor(text: string, { matchCase, wholeCell }: Search): RegExp {
  const literal = escapeRegExp(text);
  return new RegExp(wholeCell ? `^${literal}$` : literal, matchCase ? "gu" : "giu");
}

/** Row by row. A formula counts by its result, and a number equals the text of its digits, as it does in a script. */
export function findCells(sheet: Sheet, range: Range, sought: TypedValue, search: Search): Address[] {
  const textOf = (value: TypedValue): string =>
    plainText(typeof value === "number" ? Number(value.toPrecision(15)) : value);
  const pattern = patternFor(textOf(sought), search);
  return filledCells(sheet, range).filter(
    ({ row, column }) => textOf(sheet.getTypedValue(row, column)).search(pattern) >= 0,
  );
}

/**
 * Changes all the cells or none. Formulas and what they spill are left alone. A cell that is nothing but the old text
 * takes the value with its type, so that a number put in a template's placeholder counts in its totals.
 */
export function replaceText(sheet: Sheet, range: Range, old: string, given: TypedValue, search: Search): void {
  const replacement = plainText(given);
  const pattern = patternFor(old, search);
  const blocks = formulaBlocks(sheet);
  const changes = filledCells(sheet, range).flatMap(({ row, column, value }) => {
    if (typeof value !== "string" || value.search(pattern) < 0) return [];
    const content = sheet.getContent(row, column);
    if (content instanceof Formula || blocks.some((block) => rangeContains(block, row, column))) return [];
    const isWhole = typeof given !== "string" && value.match(pattern)?.[0] === value.trim();
    const result = isWhole ? given : value.replace(pattern, () => replacement) || null;
    sheet.checkValue(row, column, result);
    const keepsFonts = typeof result === "string" && content instanceof RichText;
    return [{ row, column, content: keepsFonts ? replaceInRuns(content, result, pattern, replacement) : result }];
  });
  for (const { row, column, content } of changes) sheet.setValue(row, column, content);
}

/** Each replacement takes the font of the run in which its match began. */
function replaceInRuns(
  { text: before, xml }: RichText,
  after: string,
  pattern: RegExp,
  replacement: string,
): RichText | string {
  const runs = parseFragment(`<si>${xml}</si>`).elements("r");
  const texts = runs.map((run) => decodeString(run.child("t")?.text ?? ""));
  if (texts.join("") !== before) return after;
  const characters = before.split("");
  for (const { index, 0: match } of before.matchAll(pattern))
    characters.fill("", index, index + match.length)[index] = replacement;
  let end = 0;
  const kept = runs.filter((run, i) => {
    const text = characters.slice(end, (end += texts[i].length)).join("");
    if (text) run.elements("t")[0].set("xml:space", "preserve").text = encodeString(text);
    return text !== "";
  });
  return new RichText(after, kept.map((run) => run.toXml()).join(""));
}
