export {
  deleteSheetInFormula,
  moveRectangle,
  moveReferences,
  moveSpan,
  offsetFormula,
  renameSheetInFormula,
} from "./move-references";
export type { GridEdit } from "./move-references";
export { displayFormula, FormulaSyntaxError, normalizeFormula } from "./normalize";
export { looksLikeCell, quoteSheetName } from "./reference";
export { rewriteTokens, tokenize } from "./tokenizer";
export type { Token } from "./tokenizer";
