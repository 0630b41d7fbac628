// Where one entry ends and the next begins.
import { type Dialect, parse, SyntaxError as SourceSyntaxError, tokenize } from "@bx/parser";

/** What cannot begin an entry, and so goes on with the one before. */
const CONTINUATION = /^(\??\.[a-z_$]|[&*%^?,+|]|:\s|(else|catch|finally|and|or)\b)/i;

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

/** `upcoming` is input that has already arrived after the entry's last line, as the rest of a paste has. */
export function isComplete(text: string, upcoming: string, dialect: Dialect): boolean {
  if (isCommand(text)) return true;
  const next = upcoming.replace(/^(\s+|\/\/.*)*/, "");
  if (text.trim() !== "" && CONTINUATION.test(next) && !(/;\s*$/.test(text) && next.startsWith("."))) return false;
  try {
    parse(continuesChain(text) ? `_${text}` : text, { path: "<repl>", dialect, form: "script" });
    return true;
  } catch (error) {
    if (error instanceof SourceSyntaxError) return !error.incomplete;
    throw error;
  }
}
