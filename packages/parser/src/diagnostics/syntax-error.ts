import type { Span } from "../ast";

/** The message is one sentence and names no position; `span` has that. */
export class SyntaxError extends Error {
  readonly span: Span;
  /** The input ended too early (inside a bracket, string, comment or tag), so more of it could make it valid. */
  readonly incomplete: boolean;

  constructor(message: string, span: Span, incomplete = false) {
    super(message);
    this.name = "SyntaxError";
    this.span = span;
    this.incomplete = incomplete;
  }
}
