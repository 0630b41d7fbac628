// chevrotain works out the lookahead of every choice in the grammar before the first parse, which would be most of
// a short script's start-up. This strategy decides by one token, and works each choice out when it is first met.
import {
  Alternation,
  LLkLookaheadStrategy,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  Terminal,
  type BaseParser,
  type IOrAlt,
  type IProduction,
  type IToken,
  type OptionalProductionType,
  type Rule,
  type TokenType,
} from "chevrotain";

interface Choice {
  readonly rule: Rule;
  readonly prodOccurrence: number;
}

type Nested = IProduction & { readonly definition: IProduction[]; readonly idx?: number };
type Reader = BaseParser & { LA(distance: number): IToken };

/** The grammar has no separated repetitions: lists here allow a trailing comma. */
const OPTIONAL_KINDS: Partial<Record<OptionalProductionType, unknown>> = { Option, Repetition, RepetitionMandatory };

function find(parent: Nested, kind: unknown, occurrence: number): Nested | undefined {
  for (const child of parent.definition as Nested[]) {
    if (child instanceof Terminal || child instanceof NonTerminal) continue;
    const found = child.constructor === kind && child.idx === occurrence ? child : find(child, kind, occurrence);
    if (found) return found;
  }
  return undefined;
}

/** Adds the tokens that can start a production, and says whether it can also be empty. */
function addFirst(production: IProduction, first: Set<TokenType>): boolean {
  if (production instanceof Terminal) {
    first.add(production.terminalType);
    return false;
  }
  const { definition } = production as Nested;
  if (production instanceof Alternation) return definition.map((choice) => addFirst(choice, first)).includes(true);
  const canBeEmpty = definition.every((part) => addFirst(part, first));
  return canBeEmpty || production instanceof Option || production instanceof Repetition;
}

function firstOf(production: IProduction): Set<TokenType> {
  const first = new Set<TokenType>();
  addFirst(production, first);
  return first;
}

function alternativesByToken({ rule, prodOccurrence }: Choice): Map<TokenType, number[]> {
  const table = new Map<TokenType, number[]>();
  (find(rule, Alternation, prodOccurrence) as Nested).definition.forEach((alternative, index) => {
    for (const type of firstOf(alternative)) table.set(type, [...(table.get(type) ?? []), index]);
  });
  return table;
}

export class FirstTokenLookahead extends LLkLookaheadStrategy {
  constructor() {
    super({ maxLookahead: 1 });
  }

  override buildLookaheadForAlternation(choice: Choice): (alternatives?: IOrAlt<unknown>[]) => number | undefined {
    let table: Map<TokenType, number[]> | undefined;
    return function (this: Reader, alternatives) {
      table ??= alternativesByToken(choice);
      const candidates = table.get(this.LA(1).tokenType);
      if (!candidates) return undefined;
      for (const index of candidates) if (alternatives?.[index].GATE?.() ?? true) return index;
      return undefined;
    };
  }

  override buildLookaheadForOptional(choice: Choice & { prodType: OptionalProductionType }): () => boolean {
    let first: Set<TokenType> | undefined;
    return function (this: Reader) {
      first ??= firstOf(find(choice.rule, OPTIONAL_KINDS[choice.prodType], choice.prodOccurrence) as Nested);
      return first.has(this.LA(1).tokenType);
    };
  }
}
