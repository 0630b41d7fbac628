// chevrotain records the grammar and works out its lookahead before the first parse, which would be most of a short
// script's start-up. This parser reads the answers from lookahead.json instead, each choice when it is first met.
// lookahead.test.ts makes that file. The members declared here are chevrotain's own, so its version is pinned.
import { EmbeddedActionsParser, NoViableAltException, type IOrAlt, type IToken, type TokenType } from "chevrotain";
import lookahead from "./lookahead.json";

/** The alternative to take, for an OR; whether to enter, for the others. */
type Decide = (alternatives?: IOrAlt<unknown>[]) => number | boolean | undefined;

/** chevrotain's key for a choice packs the rule's number, an index into this list, and the occurrence. */
const CHOICE_KINDS = ["", "alternation", "option", "repetition", "repetitionMandatory"];
const OCCURRENCE_BITS = 8;
const BITS_BELOW_RULE = 12;

export abstract class TabledParser extends EmbeddedActionsParser {
  declare private selfAnalysisDone: boolean;
  declare private readonly shortRuleNameToFull: Record<number, string>;
  declare private readonly tokensMap: Record<string, TokenType>;
  declare private readonly SAVE_ERROR: (error: Error) => Error;
  private readonly decisions = new Map<number, Decide>();

  protected read(tokens: IToken[]): void {
    this.selfAnalysisDone = true;
    this.input = tokens;
  }

  protected getLaFuncFromCache(key: number): Decide {
    let decide = this.decisions.get(key);
    if (!decide) this.decisions.set(key, (decide = this.decisionFor(key)));
    return decide;
  }

  protected raiseNoAltException(_occurrence: number, expected = "something else"): never {
    throw this.SAVE_ERROR(new NoViableAltException(expected, this.LA(1), this.LA(0)));
  }

  protected raiseEarlyExitException(occurrence: number, _kind: unknown, expected?: string): never {
    this.raiseNoAltException(occurrence, expected);
  }

  private decisionFor(key: number): Decide {
    const withinRule = key % (1 << BITS_BELOW_RULE);
    const kind = CHOICE_KINDS[withinRule >> OCCURRENCE_BITS];
    const choice = `${this.shortRuleNameToFull[key - withinRule]} ${kind} ${withinRule % (1 << OCCURRENCE_BITS)}`;
    const entry = (lookahead as Record<string, string | undefined>)[choice];
    if (entry === undefined) throw new Error(`lookahead.json lacks "${choice}"; update it with vitest -u`);

    // By the index of a token's type: the alternatives that it can start.
    const candidates: (number[] | undefined)[] = [];
    entry.split(" | ").forEach((names, alternative) => {
      for (const name of names.split(" "))
        (candidates[this.tokensMap[name].tokenTypeIdx as number] ??= []).push(alternative);
    });
    if (kind !== "alternation") return () => candidates[this.LA(1).tokenTypeIdx] !== undefined;
    return (alternatives) => {
      const indexes = candidates[this.LA(1).tokenTypeIdx];
      if (indexes) for (const index of indexes) if (alternatives?.[index].GATE?.() ?? true) return index;
      return undefined;
    };
  }
}
