import { BoxError, CFML_FUNCTION_NAMES, type Module, nearNames } from "@bx/runtime";
import { differenceNotes } from "./differences";
import { entriesOf, type Entry } from "./entries";

const MOST_SUGGESTIONS = 8;

function wrap(words: readonly string[], width: number, firstIndent: string, indent: string): string {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push((last === undefined ? firstIndent : indent) + word);
  }
  return lines.join("\n");
}

/** The keys of each struct that a call takes, with what each key takes. */
function keyLines([call]: Entry["calls"], width: number): string[] {
  return (call?.params ?? []).flatMap(({ name, type }) => {
    const keys = [...(type.keys?.() ?? [])];
    const column = Math.max(...keys.map(([key]) => key.length)) + 6;
    const lines = keys.map(([key, takes]) =>
      wrap(takes.split(" "), width, `    ${key}`.padEnd(column), " ".repeat(column)),
    );
    return lines.length > 0 ? [`  The keys of ${name}:`, ...lines] : [];
  });
}

function entryText({ signature, doc, notes, calls, isRefused, title }: Entry, width: number): string {
  const paragraphs = [doc, ...notes].map((text) => wrap(text.replaceAll("`", "").split(" "), width, "  ", "  "));
  const pieces = isRefused
    ? [title]
    : signature.flatMap((piece) => (piece.length > width - 4 ? piece.split(" ") : piece));
  return [wrap(pieces, width, "", "    "), ...paragraphs, ...keyLines(calls, width)].join("\n");
}

function notFound(name: string, entries: readonly Entry[], width: number): BoxError {
  const names = entries.flatMap((entry) => entry.names).filter((candidate) => !candidate.includes("."));
  const containing = names.filter((candidate) => candidate.toLowerCase().includes(name.toLowerCase()));
  const near = [...new Set([...nearNames(name, names), ...containing])].slice(0, MOST_SUGGESTIONS);
  const hint = near.length > 0 ? `Did you mean ${near.join(", ")}?` : "With no name, this lists the families.";
  return new BoxError(wrap(`Nothing is called [${name}]. ${hint}`.split(" "), width, "", ""));
}

/** The manual's text on a function, method, component or family, or the list of families when there is no name. */
export function lookUp(given: string | undefined, modules: readonly Module[], width: number): string {
  const list = (words: readonly string[]): string => wrap(words.join(", ").split(" "), width, "  ", "  ");
  if (!given)
    return `Name a function, method or component, or one of these families:\n${list([...new Set(modules.map(({ name }) => name))].sort())}\n`;
  const name = given.trim().replace(/^[.<]|\(\s*\)$|>$/g, "");
  const folded = (CFML_FUNCTION_NAMES.get(name.toLowerCase()) ?? name).toLowerCase();
  const entries = entriesOf(modules);
  const isTitle = ({ title }: Entry): number => Number(title.toLowerCase() === folded);
  const matches = entries.filter(({ names }) => names.some((candidate) => candidate.toLowerCase() === folded));
  const texts = matches.sort((left, right) => isTitle(right) - isTitle(left)).map((entry) => entryText(entry, width));
  for (const note of differenceNotes(name.toLowerCase(), modules)) texts.push(wrap(note.split(" "), width, "  ", "  "));
  const family = entries.filter((entry) => entry.module.toLowerCase() === folded && !entry.isRefused);
  if (family.length > 0)
    texts.push(`In the ${folded} family:\n${list(family.map(({ title }) => title.replace(`${folded}.`, ".")).sort())}`);
  if (texts.length === 0) throw notFound(name, entries, width);
  return `${texts.join("\n\n")}\n`;
}
