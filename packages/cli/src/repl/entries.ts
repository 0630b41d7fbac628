// Where one entry ends and the next begins.
import { type Dialect, parse, SyntaxError as SourceSyntaxError, tokenize } from "@bx/parser";

/** The name that errors give to an entry. */
export const PATH = "<repl>";

/** How much of the input that has arrived is enough to see how the next line starts. */
const LOOKAHEAD = 1000;
const LONG_ENTRY = 2000;

/** What cannot begin an entry, and so goes on with the one before. */
const CONTINUATION = /^(\??\.[a-z_$]|[&*%^?,|]|\+(?!\+)|:\s|(else|catch|finally|and|or)\b)/i;

export function isCommand(text: string): boolean {
  return /^\s*:[a-z?]/i.test(text);
}

/** The text from its first token on, so without leading comments. */
export function codeOf(text: string): string {
  const first = tokenize(text).find(({ kind }) => kind !== "comment");
  return first ? text.slice(first.start) : "";
}

export function continuesChain(text: string): boolean {
  return /^\??\.[a-z_$]/i.test(codeOf(text));
}

/** A `try` that has no `catch` yet waits for one, until a blank line. */
function needsMore(source: string, dialect: Dialect): boolean {
  try {
    const last = parse(source, { path: PATH, dialect, form: "script" }).body.at(-1);
    return last?.kind === "Try" && last.catches.length === 0 && !last.finallyBody && !/\n\s*$/.test(source);
  } catch (error) {
    if (error instanceof SourceSyntaxError) return error.incomplete;
    throw error;
  }
}

/** The script that an entry stands for. */
export function sourceOf(entry: string): string {
  if (continuesChain(entry)) return `_${codeOf(entry)}`;
  if (/^\s*\{\s*\}\s*$/.test(entry)) return "( {} )";
  return /^\s*abort\s*$/i.test(entry) ? "abort;" : entry;
}

/** `upcoming` is input that has already arrived after the entry's last line, as the rest of a paste has. */
export function isComplete(text: string, upcoming: string, dialect: Dialect): boolean {
  if (isCommand(text) || text.trim() === "") return true;
  const next = codeOf(upcoming.slice(0, LOOKAHEAD));
  const isOwnEntry = /^\??\./.test(next) && text.trimEnd().endsWith(";");
  if (CONTINUATION.test(next) && !isOwnEntry) return false;
  // Parsing a long entry again at each line would take quadratic time, and waiting only joins it to what follows.
  const looksOpen = /^[ \t]/.test(upcoming) || /[,([{]$/.test(text.trimEnd().slice(-1));
  if (text.length > LONG_ENTRY && next !== "" && looksOpen) return false;
  return !needsMore(sourceOf(text), dialect);
}

/** The positions of the brackets that are still open at the end of the text, or `undefined` inside text or a comment. */
export function openBrackets(text: string, dialect: Dialect): number[] | undefined {
  const tokens = tokenize(`${text} x`, dialect);
  const { kind } = tokens[tokens.length - 1];
  if (kind === "string" || kind === "comment") return undefined;
  const open: number[] = [];
  for (const { kind, start } of tokens) {
    if (kind === "punctuation" && "([{".includes(text[start])) open.push(start);
    else if (kind === "punctuation" && ")]}".includes(text[start])) open.pop();
  }
  return open;
}
