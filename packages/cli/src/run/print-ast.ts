import { parse, type ParseOptions, type Span } from "@bx/parser";

function placeOf({ source, start }: Span): string {
  const { line, column } = source.position(start);
  return `${line}:${column}`;
}

/** The syntax tree as JSON, with each span as `line:column`. */
export function syntaxTreeText(source: string, options: ParseOptions): string {
  const simplify = (key: string, value: unknown): unknown =>
    key === "source" ? undefined : /^(span|\w+Span)$/.test(key) && value ? placeOf(value as Span) : value;
  return `${JSON.stringify(parse(source, options), simplify, 2)}\n`;
}
