// Between a formula as people write it and as a file must hold it.
import { WorkbookError } from "../cells/errors";
import { checkArguments, functionsPassedBy } from "./arguments";
import { functionCatalog } from "./function-catalog";
import { bareName, childrenOf, isOptionalParameter, parseTokens, rememberTree, SyntaxProblem } from "./parser";
import type { Node } from "./parser";
import { writeArea, writePrefix } from "./reference";
import { prefixText, quoteText, tokenize, unquote } from "./tokenizer";
import type { Token } from "./tokenizer";

export const LONGEST_FORMULA = 8192;
const LONGEST_TEXT = 255;
const NO_VARIABLES: ReadonlySet<string> = new Set();
/** A file holds `A1.:.A9` as a call of one of these. */
const TRIMS: Record<string, string | undefined> = { ".:.": "_TRO_ALL", ".:": "_TRO_LEADING", ":.": "_TRO_TRAILING" };

function spellText(text: string): string {
  const value = unquote(text);
  if (value.length > LONGEST_TEXT) {
    throw new SyntaxProblem(`text in a formula is limited to ${LONGEST_TEXT} characters (join shorter pieces with &)`);
  }
  return quoteText(value);
}

function spell(token: Token): string {
  const { kind, prefix, area, body } = token;
  if (kind === "text") return spellText(body);
  if (kind === "space") return body.replace(/[\t\u00a0]/g, " ");
  for (const sheet of prefix && !prefix.book ? [prefix.sheet, prefix.lastSheet ?? ""] : []) {
    if (sheet.length > 31 || /[\\/?*[\]]/.test(sheet)) throw new SyntaxProblem(`no sheet can be named ${sheet}`);
  }
  const isUpperCase = kind === "error" || (kind === "name" && /^(true|false)$/i.test(body));
  const start = prefix && !prefix.book ? writePrefix(prefix) : prefixText(token);
  if (!area) return start + (isUpperCase ? body.toUpperCase() : body);
  const trim = body.includes(".") && TRIMS[body.replace(/[^.:]/g, "")];
  return trim ? `_xlfn.${trim}(${start}${writeArea(area)})` : start + writeArea(area);
}

/** Files spell `Sales[@Price]` as `Sales[[#This Row],[Price]]`. */
function spellThisRow(text: string): string {
  return text.replace(/\[@(.*)\]$/s, (_, columns: string) => {
    if (columns === "") return "[#This Row]";
    return `[[#This Row],${columns.startsWith("[") ? columns : `[${columns}]`}]`;
  });
}

/** The variables in scope inside a call: those around it, and any that LET or LAMBDA declares. */
function declareVariables(name: string, args: Node[], outer: ReadonlySet<string>): ReadonlySet<string> {
  if (name !== "LET" && name !== "LAMBDA") return outer;
  const declared = args.slice(0, -1).filter((_, index) => name === "LAMBDA" || index % 2 === 0);
  const names = declared.map((node) => {
    if (node.kind === "name" && !node.prefix) return bareName(node.name);
    throw new SyntaxProblem(`${name} needs a name for each variable, and one that does not look like a cell`);
  });
  return new Set([...outer, ...names]);
}

/** Rewrites `texts`, which has an entry for each token, wherever the spelling depends on the tree. */
function respell(node: Node, texts: string[], variables: ReadonlySet<string>): void {
  if (node.kind === "call") {
    checkArguments(node.name, node.args);
    variables = declareVariables(node.name, node.args, variables);
  }
  for (const child of childrenOf(node)) respell(child, texts, variables);
  for (const passed of functionsPassedBy(node)) {
    if (!variables.has(bareName(passed.name))) texts[passed.at] = `_xleta.${bareName(passed.name)}`;
  }
  if (node.kind === "name" && isOptionalParameter(node)) {
    texts[node.at] = node.name;
  } else if ((node.kind === "name" || node.kind === "call") && variables.has(bareName(node.name))) {
    texts[node.at] = `_xlpm.${texts[node.at].replace(/^_xlpm\./i, "")}`;
  } else if (node.kind === "call") {
    const known = functionCatalog().get(node.name);
    if (known) texts[node.at] = known.prefix + node.name;
  } else if (node.kind === "table") {
    texts[node.at] = spellThisRow(texts[node.at]);
  } else if (node.kind === "binary" && node.operator === "%") {
    texts[node.from] = `MOD(${texts[node.from]}`;
    texts[node.at] = ",";
    texts[node.to] += ")";
  } else if (node.kind === "unary" && node.operator === "#") {
    texts[node.from] = `_xlfn.ANCHORARRAY(${texts[node.from]}`;
    texts[node.to] = ")";
  } else if (node.kind === "unary" && node.operator === "@") {
    texts[node.from] = "_xlfn.SINGLE(";
    texts[node.to] += ")";
  }
}

/**
 * The formula as a file holds it: no `=`, double quotes around text, sheet names quoted where needed, and prefixes on
 * newer functions. Refuses what Excel would report as damage. `isName` allows the bare union of a defined name.
 */
export function normalizeFormula(formula: string, { isName = false } = {}): string {
  const source = formula.trim().replace(/^=\s*/, "");
  try {
    if (displayFormula(source).length > LONGEST_FORMULA)
      throw new SyntaxProblem(`it is longer than ${LONGEST_FORMULA} characters`);
    const tokens = tokenize(source);
    const tree = parseTokens(tokens, isName);
    rememberTree(source, tree);
    const texts = tokens.map(spell);
    respell(tree, texts, NO_VARIABLES);
    return texts.join("");
  } catch (problem) {
    if (!(problem instanceof SyntaxProblem)) throw problem;
    throw refusal(source, problem.message);
  }
}

export function refusal(formula: string, reason: string): WorkbookError {
  const shown = formula.length > 120 ? `${formula.slice(0, 120)}…` : formula;
  return new WorkbookError(`Excel would not accept the formula [${shown}]: ${reason}.`);
}

/** A stored formula as Excel shows it. */
export function displayFormula(stored: string): string {
  if (!stored.includes("_xl")) return stored;
  const tokens = tokenize(stored);
  const texts = tokens.map(({ kind, text }) =>
    kind === "function" || kind === "name"
      ? text.replace(/^(_xl(fn|ws|pm|eta)\.)+/i, "").replace(/^_xlop\.(.*)/i, "[$1]")
      : text,
  );
  for (let at = 0; at + 3 < texts.length; at++) {
    const shown = texts[at + 3] === ")" && tokens[at].kind === "function" && asOperator(texts[at], tokens[at + 2]);
    if (shown) texts.splice(at, 4, "", "", shown, "");
  }
  return texts.join("");
}

/** `A1#` and `A1.:.A9`, for the functions that stand for them. */
function asOperator(name: string, operand: Token): string | undefined {
  if (name === "ANCHORARRAY") return `${operand.text}#`;
  const dots = Object.keys(TRIMS).find((each) => TRIMS[each] === name);
  return dots && operand.area?.shape !== "cell" && operand.area
    ? prefixText(operand) + operand.body.replace(":", dots)
    : undefined;
}
