// Choices within an expression that take more than one token to make. The lexer has paired the brackets,
// so looking past a group is one step and nothing is parsed twice.
import * as T from "../lexer/tokens";
import type { BaseGrammar } from "./base";
import { operatorAt, startsOperand } from "./operators";

/** A token that no expression can go on with. */
export function endsExpression(ahead: BaseGrammar, distance: number): boolean {
  const type = ahead.type(distance);
  return (
    type === T.Semicolon ||
    type === T.ParenClose ||
    type === T.Comma ||
    type === T.BraceClose ||
    type === T.BracketClose ||
    type === T.HashClose
  );
}

/** A name, number or plain string that is a whole expression. */
export function isLoneToken(ahead: BaseGrammar): boolean {
  if (!endsExpression(ahead, 2)) return false;
  const type = ahead.type(1);
  return type === T.Name || type === T.NumberLiteral || type === T.PlainString;
}

function afterDottedName(ahead: BaseGrammar, distance: number): number {
  let at = distance + 1;
  while (ahead.type(at) === T.Dot && ahead.type(at + 1) === T.Name) at += 2;
  return at;
}

/** The distance just past the type name that starts with the name at `distance`. */
export function afterTypeName(ahead: BaseGrammar, distance: number): number {
  const isFunctional = ahead.word(distance) === "function" && ahead.type(distance + 1) === T.Colon;
  const at = afterDottedName(ahead, isFunctional ? distance + 2 : distance);
  return ahead.type(at) === T.BracketOpen && ahead.type(at + 1) === T.BracketClose ? at + 2 : at;
}

/** A name that is not an operator's word. */
export function isPlainName(ahead: BaseGrammar, distance: number): boolean {
  return ahead.type(distance) === T.Name && !operatorAt(ahead, distance);
}

/** The distance just past the struct key at `distance`, if one is there. */
export function afterKey(ahead: BaseGrammar, distance: number): number | undefined {
  const type = ahead.type(distance);
  if (type === T.Name) return ahead.isCfml ? afterDottedName(ahead, distance) : distance + 1;
  const isKey = type === T.NumberLiteral || type === T.DigitName || ahead.isString(distance);
  return isKey ? ahead.after(distance) : undefined;
}

export function startsEntry(ahead: BaseGrammar): boolean {
  const next = afterKey(ahead, 1);
  return next !== undefined && ahead.isPairing(next);
}

export function startsNamedArgument(ahead: BaseGrammar): boolean {
  if (ahead.isLucee && ahead.type(1) === T.Name) return startsEntry(ahead);
  return (ahead.type(1) === T.Name || ahead.isString(1)) && ahead.isPairing(ahead.after(1));
}

export function startsArrowFunction(ahead: BaseGrammar): boolean {
  let at = ahead.after(1);
  if (ahead.type(1) !== T.ParenOpen) return ahead.type(at) === T.Arrow;
  // Annotations may stand before the arrow, on the same line: `( a ) output=false => …`.
  while (ahead.type(at) === T.Name && !ahead.startsLine(at) && !operatorAt(ahead, at)) {
    at = ahead.isPairing(at + 1) ? ahead.after(at + 2) : at + 1;
  }
  return ahead.type(at) === T.Arrow;
}

export function startsClosure(ahead: BaseGrammar): boolean {
  return ahead.type(2) === T.ParenOpen && ahead.word(1) === "function";
}

export function startsNew(ahead: BaseGrammar): boolean {
  if (ahead.word(1) !== "new") return false;
  return (
    ahead.isString(2) ||
    ahead.type(2) === T.HashOpen ||
    isPlainName(ahead, 2) ||
    (ahead.type(2) === T.Name && ahead.touches(3))
  );
}

/** `new component { … }`, perhaps with attributes. `new component( … )` names a file. */
export function startsInlineClass(ahead: BaseGrammar): boolean {
  if (!ahead.isLucee || ahead.word(1) !== "new" || ahead.word(2) !== "component") return false;
  return ahead.type(3) === T.BraceOpen || ahead.type(3) === T.Name;
}

/** The word before a literal's brace, and the built-in that makes its value. */
export const NAMED_LITERALS: ReadonlyMap<string, string> = new Map([
  ["set", "setOf"],
  ["sb", "stringBuilderNew"],
  ["stringbuilder", "stringBuilderNew"],
]);

export function startsNamedLiteral(ahead: BaseGrammar): boolean {
  return ahead.type(2) === T.BraceOpen && !ahead.isCfml && NAMED_LITERALS.has(ahead.word(1)) && !ahead.startsLine(2);
}

export function startsNot(ahead: BaseGrammar): boolean {
  return ahead.word(1) === "not" && startsOperand(ahead, 2);
}

export function startsPattern(ahead: BaseGrammar, distance = 1): boolean {
  const type = ahead.type(distance);
  return (type === T.BracketOpen || type === T.BraceOpen) && ahead.type(ahead.after(distance)) === T.Equals;
}

/** `var`, `final` or `static` before what it declares, rather than as a variable or scope of that name. */
export function startsModifier(ahead: BaseGrammar): boolean {
  const type = ahead.type(2);
  if (type !== T.Name && !T.OPENERS.has(type) && type !== T.PlainString) return false;
  const word = ahead.word(1);
  if (word !== "var" && ((word !== "final" && word !== "static") || ahead.startsLine(2))) return false;
  if (type === T.BracketOpen && (ahead.isString(3) || (word === "static" && ahead.touches(2)))) return false;
  return isPlainName(ahead, 2) || ahead.isString(2) || startsPattern(ahead, 2) || ahead.type(3) === T.BracketOpen;
}

/** A bracket that opens a line continues the last one, unless what it holds cannot be an index or arguments. */
export function continuesOperand(ahead: BaseGrammar): boolean {
  const type = ahead.type(1);
  if ((type !== T.BracketOpen && type !== T.ParenOpen) || !ahead.startsLine(1)) return true;
  if (type === T.ParenOpen) return !startsArrowFunction(ahead);
  if (ahead.type(2) === T.BracketClose || ahead.type(2) === T.Ellipsis || ahead.type(ahead.after(2)) === T.Colon) {
    return false;
  }
  return ahead.findInside(1, (at) => ahead.type(at) === T.Comma) === undefined;
}
