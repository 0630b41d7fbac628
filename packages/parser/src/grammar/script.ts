import type { Statement } from "../ast";
import * as T from "../lexer/tokens";
import { ClassGrammar } from "./classes";

/** The whole grammar of a text without tags, so that running a script never pays for building theirs. */
export class ScriptGrammar extends ClassGrammar {
  /** Never reached: a text with an island goes to the template grammar. */
  protected readonly templateIsland = this.RULE("templateIsland", (): Statement => {
    return { kind: "Block", span: this.spanOf(this.CONSUME(T.IslandOpen)), body: [] };
  });
}
