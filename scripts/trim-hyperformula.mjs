// bx hands HyperFormula syntax trees and never edits its sheets. Its parser alone takes longer to start than a short
// script takes to run, so the bundle leaves out the parts that are never called. Unit tests run the whole library.
import { readFileSync } from "node:fs";

const STAND_INS = {
  "parser/FormulaParser": "export class FormulaLexer {}",
  "parser/LexerConfig": "export function buildLexerConfig() {}",
  "parser/ParserWithCaching": "export class ParserWithCaching {}",
  "parser/Unparser": "export class Unparser {}",
  "interpreter/functionMetadata/index": "export const FUNCTION_DOCS = {};",
  ClipboardOperations: "export class ClipboardOperations {}",
  CrudOperations: "export class CrudOperations {}",
  Operations: "export class Operations {} export let normalizeAddedIndexes, normalizeRemovedIndexes;",
  UndoRedo: "export class UndoRedo {}",
};

/** A collator loads ICU's data, and is needed only to compare text. */
const LAZY_COLLATOR = `
export function collatorFromConfig(config) {
  let collator;
  return { compare: (a, b) => (collator ??= createCollator(config)).compare(a, b) };
}`;

function load({ path }) {
  const name = path.replaceAll("\\", "/").replace(/^.*\/hyperformula\/es\/|\.mjs$/g, "");
  if (Object.hasOwn(STAND_INS, name)) return { contents: STAND_INS[name] };
  if (name !== "StringHelper") return undefined;
  const source = readFileSync(path, "utf8").replace("export function collatorFromConfig", "function createCollator");
  return { contents: source + LAZY_COLLATOR };
}

export const trimmedHyperFormula = {
  contents:
    'export { CellError, EmptyValue, ErrorType, FunctionPlugin, HyperFormula, SimpleRangeValue } from "hyperformula";',
  plugins: [
    { name: "trim-hyperformula", setup: (bundler) => bundler.onLoad({ filter: /hyperformula.es.*\.mjs$/ }, load) },
  ],
};
