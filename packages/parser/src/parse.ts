import type { Dialect, Expression, Form, Program } from "./ast";

export interface ParseOptions {
  readonly path: string;
  /** By default from the path's extension; an unknown extension means BoxLang script. */
  readonly dialect?: Dialect;
  readonly form?: Form;
}

export function parse(_text: string, _options: ParseOptions): Program {
  throw new Error("The grammar has not landed yet.");
}

export function parseExpression(_text: string, _options?: Partial<Omit<ParseOptions, "form">>): Expression {
  throw new Error("The grammar has not landed yet.");
}
