// After a change to the grammar, `npx vitest run packages/parser/src/grammar/lookahead -u` rewrites lookahead.json.
import { Alternation, NonTerminal, Option, Repetition, RepetitionMandatory, Terminal } from "chevrotain";
import { expect, test } from "vitest";
import { TemplateGrammar } from "./templates";

const KINDS = new Map<unknown, string>([
  [Alternation, "alternation"],
  [Option, "option"],
  [Repetition, "repetition"],
  [RepetitionMandatory, "repetitionMandatory"],
]);

interface Production {
  readonly definition: Production[];
  readonly idx?: number;
}

class RecordedGrammar extends TemplateGrammar {
  constructor() {
    super();
    this.performSelfAnalysis();
  }
}

/** Adds the names of the tokens that can start a production, and says whether it can also be empty. */
function addFirst(production: Production, first: Set<string>): boolean {
  const { definition } = production;
  if (production instanceof Terminal) {
    first.add(production.terminalType.name);
    return false;
  }
  if (production instanceof Alternation) return definition.map((choice) => addFirst(choice, first)).includes(true);
  const canBeEmpty = definition.every((part) => addFirst(part, first));
  return canBeEmpty || production instanceof Option || production instanceof Repetition;
}

function firstTokens(production: Production): string {
  const first = new Set<string>();
  addFirst(production, first);
  return [...first].sort().join(" ");
}

function choicesIn(rule: string, parent: Production): [string, string][] {
  return parent.definition.flatMap((child) => {
    const { definition, idx, constructor } = child;
    if (constructor === Terminal || constructor === NonTerminal) return [];
    const kind = KINDS.get(constructor);
    const starts = (kind === "alternation" ? definition : [child]).map(firstTokens).join(" | ");
    const own: [string, string][] = kind ? [[`${rule} ${kind} ${idx}`, starts]] : [];
    return [...own, ...choicesIn(rule, child)];
  });
}

test("lookahead.json holds the first tokens of every choice in the grammar", async () => {
  const rules = Object.values(new RecordedGrammar().getGAstProductions());
  const choices = rules.flatMap((rule) => choicesIn(rule.name, rule as unknown as Production));
  const table = Object.fromEntries(choices.sort());

  expect(choices.map(([name]) => name)).toEqual(Object.keys(table));
  await expect(`${JSON.stringify(table, undefined, 2)}\n`).toMatchFileSnapshot("./lookahead.json");
});
