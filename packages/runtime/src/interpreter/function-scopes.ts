// A call keeps its variables in plain arrays. These views are made only when a script uses one as a struct.
import type { Layout } from "../values/layout";
import { ArgumentsScope, Scope } from "../values/scope";
import type { Value } from "../values/value";
import { markLocal } from "./names";

export class LocalScope extends Scope {
  override set(key: string, value: Value): this {
    markLocal(key);
    return super.set(key, value);
  }
}

export class CallArguments extends ArgumentsScope {
  /** Arguments beyond the declared ones are named by their positions. */
  constructor(declared: Layout, slots: (Value | undefined)[]) {
    super(declared, slots);
    for (let position = declared.names.length + 1; position <= slots.length; position++) {
      this.layout = this.layout.with(String(position), String(position));
    }
  }

  override set(key: string, value: Value): this {
    markLocal(key);
    return super.set(key, value);
  }
}
