import { Lexer, type IToken } from "chevrotain";
import type { Dialect } from "../ast";
import { beginScan, LexicalError, type Mode, type Scan } from "./scan";
import { MODES } from "./tokens";

export interface Lexed extends Pick<Scan, "tokens" | "partners" | "docComments" | "comments" | "tagLibraries"> {
  /** Why the tokens stop short of the end of the text. */
  readonly error?: LexicalError;
}

const CHARACTER_HINTS: [RegExp, string][] = [
  [/[“”‘’]/, "; write strings with straight quotes"],
  [/`/, "; write strings with `\"` or `'`"],
  [/\p{L}/u, "; a name holds only ASCII letters, digits, `_` and `$`"],
];

function unexpectedCharacter(text: string, at: number): LexicalError {
  const code = text.codePointAt(at) ?? 0;
  const char = String.fromCodePoint(code);
  const shown = /\p{C}/u.test(char) ? `U+${code.toString(16).toUpperCase().padStart(4, "0")}` : `\`${char}\``;
  const hint = CHARACTER_HINTS.find(([kind]) => kind.test(char))?.[1] ?? "";
  return new LexicalError(`Unexpected character ${shown}${hint}.`, at, at + char.length);
}

/**
 * After one `…` in a comment, V8 holds a text and every piece cut from it at two bytes a character. Names and literals
 * of that kind are several times slower to fold and search for as long as the script runs.
 */
function narrowImages(tokens: readonly IToken[], text: string): void {
  if (!/[^\0-\xff]/.test(text)) return;
  const narrow = Buffer.from(text, "latin1").toString("latin1");
  for (const token of tokens) {
    const image = narrow.slice(token.startOffset, endOf(token));
    if (image === token.image) token.image = image;
  }
}

let lexer: Lexer | undefined;

/** Never throws: a lexical error ends the tokens, and an earlier grammar error may yet be the better one to report. */
export function lex(text: string, dialect: Dialect, mode: Mode, isLucee = false): Lexed {
  lexer ??= new Lexer(
    { modes: MODES, defaultMode: "script" },
    { positionTracking: "onlyOffset", skipValidations: true, recoveryEnabled: false },
  );
  const scan = beginScan(dialect, mode, isLucee);
  try {
    const { tokens, errors } = lexer.tokenize(text, mode);
    narrowImages(tokens, text);
    return { ...scan, tokens, error: errors.length > 0 ? unexpectedCharacter(text, errors[0].offset) : undefined };
  } catch (error) {
    if (error instanceof LexicalError) return { ...scan, error };
    throw error;
  }
}

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}
