import { EOF } from "chevrotain";
import { explain, lexicalError } from "../diagnostics/explain";
import { SyntaxError } from "../diagnostics/syntax-error";
import { TOO_DEEP, type Session } from "./base";
import type { ClassGrammar } from "./classes";
import { ScriptGrammar } from "./script";
import { TemplateGrammar } from "./templates";

/** Parsers are kept for the next text; a second is needed while one parses code held in a string. */
export class ParserPool<Grammar extends ClassGrammar> {
  private readonly idle: Grammar[] = [];
  private readonly build: () => Grammar;

  constructor(build: () => Grammar) {
    this.build = build;
  }

  /** Runs one rule over all of a session's tokens. `expected` words what is wanted in place of left-over ones. */
  run<Result>(session: Session, expected: string, rule: (grammar: Grammar) => Result): Result {
    const grammar = this.idle.pop() ?? this.build();
    const { lexed, source } = session;
    grammar.begin(session);
    try {
      const result = rule(grammar);
      const [failure] = grammar.errors;
      if (failure) {
        const index = failure.token.tokenType === EOF ? lexed.tokens.length : lexed.tokens.indexOf(failure.token);
        throw explain({ index, expected: failure.message || expected }, lexed, source);
      }
      const error = lexicalError(lexed, source);
      if (error) throw error;
      return result;
    } catch (error) {
      // The nesting limit assumes a nearly empty stack, which a caller deep in recursion does not have.
      throw error instanceof RangeError ? new SyntaxError(TOO_DEEP, grammar.lastSpan()) : error;
    } finally {
      this.idle.push(grammar);
    }
  }
}

export const scriptParsers = new ParserPool(() => new ScriptGrammar());
export const templateParsers = new ParserPool(() => new TemplateGrammar());
