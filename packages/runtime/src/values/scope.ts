import { Layout } from "./layout";
import { PLAIN, Struct } from "./struct";
import { capitalize } from "./text";
import type { Value } from "./value";

/** A struct of variables. Its keys keep their slots when deleted, because compiled code addresses them by slot. */
export class Scope extends Struct {
  constructor(
    readonly name: string,
    layout: Layout = new Layout(false),
    slots: (Value | undefined)[] = [],
  ) {
    super(PLAIN, layout, slots);
  }

  override get javaClass(): string {
    return `ortus.boxlang.runtime.scopes.${capitalize(this.name)}Scope`;
  }

  override get size(): number {
    let size = 0;
    for (const value of this.slots) if (value !== undefined) size++;
    return size;
  }

  override delete(key: string): boolean {
    if (this.locked) this.checkWritable(key);
    const slot = this.layout.slots.get(this.fold(key));
    if (slot === undefined || this.slots[slot] === undefined) return false;
    this.slots[slot] = undefined;
    return true;
  }

  override clear(): void {
    this.slots.fill(undefined);
    this.locked = undefined;
  }
}

/** A function's arguments, which answer to their names and to their positions. */
export class ArgumentsScope extends Scope {
  constructor(layout: Layout, slots: (Value | undefined)[]) {
    super("arguments", layout, slots);
  }

  /** For a call that no declared parameters take: positional arguments are named by their positions. */
  static undeclared(positional: Value[], named: Struct | undefined): ArgumentsScope {
    const args = new ArgumentsScope(Layout.of(positional.map((_, index) => String(index + 1))), positional);
    for (const [key, value] of named?.entries() ?? []) args.set(key, value);
    return args;
  }

  override get(key: string): Value | undefined {
    const value = super.get(key);
    return value === undefined && /^\d+$/.test(key) ? this.values()[Number(key) - 1] : value;
  }

  /** A position reads an argument, but is not one of the keys. */
  override has(key: string): boolean {
    return super.get(key) !== undefined;
  }

  override set(key: string, value: Value): this {
    const isPosition = /^\d+$/.test(key) && !this.layout.slots.has(key);
    return super.set(isPosition ? (this.keys()[Number(key) - 1] ?? key) : key, value);
  }

  override asArray(): Value[] {
    return this.values();
  }
}
