// What a chain such as `a.b[ 1 ].c` stands for, as far as that can be told without calling a script's code.
import { tokenize } from "@bx/parser";
import { Query, type Runtime, tryStruct, typeNameOf, type Value } from "@bx/runtime";

export const IS_NAME = /^[\p{L}_$][\p{L}\w$]*$/u;
/** Stands for the result of a call that gives a spreadsheet. */
export const SPREADSHEET = Symbol("spreadsheet");

export type Known = Value | typeof SPREADSHEET | undefined;

/** The steps of the chain that ends the text: `a.b[ 1 ].c( x )` gives a, b, [1], c and (). */
function chainOf(text: string): string[] {
  const tokens = tokenize(text).filter(({ kind }) => kind !== "comment");
  const words = tokens.map(({ start, end }) => text.slice(start, end));
  const isPunctuation = (index: number, marks: string): boolean =>
    tokens[index].kind === "punctuation" && marks.includes(words[index]);
  const steps: string[] = [];
  for (let index = tokens.length - 1; index >= 0; index--) {
    if (tokens[index].kind === "string") return ['""', ...steps];
    if (isPunctuation(index, ")]")) {
      const end = index;
      for (let depth = 1; depth > 0 && --index >= 0;)
        depth += Number(isPunctuation(index, ")]")) - Number(isPunctuation(index, "(["));
      steps.unshift(words[end] === ")" ? "()" : `[${words.slice(index + 1, end).join("")}]`);
      continue;
    }
    if (!IS_NAME.test(words[index])) break;
    steps.unshift(words[index]);
    if (!/^\??\.$/.test(words[--index] ?? "")) return steps;
    if (index === 0) return ["_", ...steps];
  }
  return tokens.length === 0 ? ["_"] : steps;
}

function stepInto(owner: Known, step: string, next: string | undefined): Known {
  if (step === "()" || owner === undefined) return owner === SPREADSHEET ? owner : undefined;
  if (next === "()") {
    const isSpreadsheet = owner === SPREADSHEET || typeNameOf(owner) === "spreadsheet";
    return isSpreadsheet && !/^(get|to|is|has|info)/i.test(step) ? SPREADSHEET : undefined;
  }
  if (owner === SPREADSHEET) return undefined;
  const key = step.replace(/^\[["']?|["']?\]$/g, "");
  return Array.isArray(owner)
    ? owner[Number(key) - 1]
    : owner instanceof Query
      ? owner.getProperty(key)
      : tryStruct(owner)?.get(key);
}

export function valueAtEnd(text: string, runtime: Runtime): Known {
  const [root = "", ...steps] = chainOf(text);
  const start = (): Known => {
    if (root === '""' || root.startsWith("[")) return root === '""' ? "" : [];
    if (steps[0] === "()") return /^spreadsheet(New|Read)?$/i.test(root) ? SPREADSHEET : undefined;
    return /^variables$/i.test(root)
      ? runtime.variables
      : (runtime.variables.get(root) ?? runtime.scopes.get(root.toLowerCase()));
  };
  return steps.reduce<Known>((owner, step, index) => stepInto(owner, step, steps[index + 1]), start());
}
