import { Query } from "./query";
import { Struct } from "./struct";
import type { Value } from "./value";

/** Longer text is no formula, and looking at its first character would flatten a string that `&=` is building. */
const LONGEST_FORMULA = 8193;
const EQUALS_SIGN = 61;

/**
 * Remembers the texts whose leading `=` was typed in a script, so that a module can tell them from data that merely
 * starts with one. When the same text arrives from outside, it is forgotten: in doubt, text stays text.
 */
export class TypedFormulas {
  private readonly texts = new Set<string>();

  remember(text: string): string {
    if (text.length <= LONGEST_FORMULA) this.texts.add(text);
    return text;
  }

  has(text: string): boolean {
    if (this.texts.size === 0 || text.length > LONGEST_FORMULA) return false;
    return text.charCodeAt(0) === EQUALS_SIGN && this.texts.has(text);
  }

  /** Call with whatever was read from a file, database, cell or the network. It must hold no cycle. */
  forget(value: Value): void {
    if (this.texts.size === 0) return;
    if (typeof value === "string") {
      if (this.has(value)) this.texts.delete(value);
    } else if (Array.isArray(value)) for (const item of value) this.forget(item);
    else if (value instanceof Struct) this.forget(value.values());
    else if (value instanceof Query) this.forget(value.rows);
  }
}
