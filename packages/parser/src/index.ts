export * from "./ast";
export { formatExcerpt } from "./diagnostics/excerpt";
export { SyntaxError } from "./diagnostics/syntax-error";
export { fileTypeOf } from "./file-types";
export { decodeSource } from "./lexer/decode";
export { tokenize, type HighlightToken } from "./lexer/highlight";
export { parse, parseExpression, type ParseOptions } from "./parse";
