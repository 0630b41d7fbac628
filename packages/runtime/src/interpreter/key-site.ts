import type { Layout } from "../values/layout";
import type { Struct } from "../values/struct";
import type { Value } from "../values/value";

/** One place in the source that uses a fixed key. It remembers the key's slot in the last layout it saw. */
export class KeySite {
  readonly folded: string;
  private layout: Layout | undefined = undefined;
  private slot = 0;

  constructor(readonly key: string) {
    this.folded = key.toLowerCase();
  }

  get(struct: Struct): Value | undefined {
    if (struct.layout === this.layout) {
      const value = struct.slots[this.slot];
      if (value !== undefined) return value;
    }
    return this.remember(struct) ? struct.slots[this.slot] : undefined;
  }

  set(struct: Struct, value: Value): void {
    if (struct.layout === this.layout && struct.locked === undefined && struct.slots[this.slot] !== undefined) {
      struct.slots[this.slot] = value;
      return;
    }
    struct.set(this.key, value);
    this.remember(struct);
  }

  private remember(struct: Struct): boolean {
    const slot = struct.layout.slots.get(struct.kind.caseSensitive ? this.key : this.folded);
    if (slot === undefined) return false;
    this.layout = struct.layout;
    this.slot = slot;
    return true;
  }
}
