import type { Dialect } from "../ast";

export interface HighlightToken {
  readonly kind: "keyword" | "literal" | "name" | "number" | "string" | "comment" | "operator" | "punctuation" | "tag";
  readonly start: number;
  readonly end: number;
}

export function tokenize(_text: string, _dialect: Dialect = "boxlang"): HighlightToken[] {
  throw new Error("The lexer has not landed yet.");
}
