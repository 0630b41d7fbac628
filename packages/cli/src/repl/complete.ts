// Tab completion. It reads values that exist already, and never calls a script's code.
import { readdirSync } from "node:fs";
import path from "node:path";
import { tokenize } from "@bx/parser";
import { methodNamesOf, namesOf, Query, type Runtime, Struct, tryStruct, typeNameOf, type Value } from "@bx/runtime";
import { entriesOf } from "../reference/entries";
import { commandNames } from "./commands";

export interface Completions {
  /** The end of the text, which each candidate replaces. */
  readonly typed: string;
  readonly candidates: readonly string[];
}

const KEYWORDS =
  "break case catch continue default else false finally for function import new null return switch true try while";
const IS_NAME = /^[\p{L}_$][\p{L}\w$]*$/u;
/** Stands for the result of a call that gives a spreadsheet. */
const SPREADSHEET = Symbol("spreadsheet");

type Known = Value | typeof SPREADSHEET | undefined;

function filesLike(typed: string): string[] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  try {
    return readdirSync(path.resolve(folder), { withFileTypes: true }).map(
      (entry) => folder + entry.name + (entry.isDirectory() ? "/" : ""),
    );
  } catch {
    return [];
  }
}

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

function valueAtEnd(text: string, runtime: Runtime): Known {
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

function membersOf(value: Known, typed: string, runtime: Runtime): string[] {
  if (value === undefined || value === null) return [];
  if (value === SPREADSHEET)
    return runtime.registry.modules.flatMap((module) => module.objects?.spreadsheet?.names() ?? []);
  const keys =
    value instanceof Query ? [...value.columnNames, "recordCount", "columnList"] : (tryStruct(value)?.keys() ?? []);
  // A struct's own keys are what one is usually after.
  const isKeysOnly = value instanceof Struct && typed === "" && keys.length > 0;
  return [...keys.filter((key) => IS_NAME.test(key)), ...(isKeysOnly ? [] : methodNamesOf(value, { runtime }))];
}

function globalNames(runtime: Runtime): string[] {
  const bifs = [...runtime.registry.bifs.values()].filter((bif) => !bif.refusal).flatMap(namesOf);
  return [...runtime.variables.keys(), ...runtime.scopes.keys(), "variables", ...bifs, ...KEYWORDS.split(" ")];
}

function offered(before: string, runtime: Runtime): Completions {
  const [, command, argument] = /^\s*(:[\w!]*)(?:\s+(.*))?$/s.exec(before) ?? [];
  if (command && argument === undefined) return { typed: command, candidates: commandNames() };
  if (command?.startsWith(":d"))
    return { typed: argument, candidates: entriesOf(runtime.registry.modules).map(({ names }) => names[0]) };
  if (command && !command.startsWith(":t")) return { typed: argument, candidates: filesLike(argument) };
  const code = command ? argument : before;
  const last = tokenize(`${code}x`).at(-1);
  if (last?.kind === "string") {
    const [typed = ""] = /[^"']*$/.exec(code) ?? [];
    return { typed, candidates: filesLike(typed) };
  }
  const [typed = ""] = /[\p{L}\w$]*$/u.exec(code) ?? [];
  const head = code.slice(0, code.length - typed.length);
  if (!head.endsWith(".")) return { typed, candidates: typed === "" ? [] : globalNames(runtime) };
  return { typed, candidates: membersOf(valueAtEnd(head.replace(/\??\.$/, ""), runtime), typed, runtime) };
}

/** What could follow the text before the cursor. Case is ignored. */
export function complete(before: string, runtime: Runtime): Completions {
  const { typed, candidates } = offered(before, runtime);
  const matching = candidates.filter((name) => name.toLowerCase().startsWith(typed.toLowerCase()));
  const unique = new Map(matching.toReversed().map((name) => [name.toLowerCase(), name]));
  return { typed, candidates: [...unique].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, name]) => name) };
}
