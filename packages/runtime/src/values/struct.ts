import { BoxError, unmodifiableError } from "./box-error";
import { Layout } from "./layout";
import { BoxObject, type Value } from "./value";

/** How a struct departs from the plain kind. Every struct keeps insertion order unless it is sorted. */
export interface StructKind {
  /** Asked for as ordered, with `[:]` or `structNew( "ordered" )`. */
  readonly ordered?: boolean;
  readonly caseSensitive?: boolean;
  /** Present on sorted structs. */
  readonly compareKeys?: (left: string, right: string) => number;
  /** Only reported in metadata: nothing is ever collected. */
  readonly references?: "soft" | "weak";
}

export const PLAIN: StructKind = {};
export const ORDERED: StructKind = { ordered: true };

/** Keys ignore case and keep their first spelling. */
export class Struct extends BoxObject {
  /** The interpreter reads these two directly. An `undefined` in `slots` is an absent key. */
  layout: Layout;
  slots: (Value | undefined)[];
  /** Folded keys that cannot be written, or "all" for an unmodifiable struct. */
  locked: Set<string> | "all" | undefined;

  constructor(
    readonly kind: StructKind = PLAIN,
    layout: Layout = kind.caseSensitive ? new Layout(false) : Layout.empty,
    slots: (Value | undefined)[] = [],
  ) {
    super();
    this.layout = layout;
    this.slots = slots;
    this.locked = undefined;
  }

  /** Keys with an `undefined` value are left out. */
  static of(fields: Readonly<Record<string, Value | undefined>>, kind: StructKind = PLAIN): Struct {
    return Struct.from(Object.entries(fields), kind);
  }

  static from(entries: Iterable<readonly [string, Value | undefined]>, kind: StructKind = PLAIN): Struct {
    const struct = new Struct(kind);
    for (const [key, value] of entries) if (value !== undefined) struct.set(key, value);
    return struct;
  }

  /** Makes many structs with the same keys cheaply. Each struct takes over its array, which has one value per key. */
  static factory(keys: readonly string[], kind: StructKind = PLAIN): (values: Value[]) => Struct {
    const layout = Layout.of(keys);
    if (layout.names.length === keys.length && !kind.caseSensitive) return (values) => new Struct(kind, layout, values);
    return (values) =>
      Struct.from(
        keys.map((key, index) => [key, values[index]]),
        kind,
      );
  }

  get typeName(): string {
    return "struct";
  }

  override get javaClass(): string {
    return `ortus.boxlang.runtime.types.${this.locked === "all" ? "unmodifiable.UnmodifiableStruct" : "Struct"}`;
  }

  get size(): number {
    return this.layout.slots.size;
  }

  fold(key: string): string {
    return this.kind.caseSensitive ? key : key.toLowerCase();
  }

  /** `undefined` when the key is absent, `null` when it holds null. */
  get(key: string): Value | undefined {
    const slot = this.layout.slots.get(this.fold(key));
    return slot === undefined ? undefined : this.slots[slot];
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  set(key: string, value: Value): this {
    const folded = this.fold(key);
    if (this.locked) this.checkWritable(key);
    const slot = this.layout.slots.get(folded);
    if (slot === undefined) {
      this.layout = this.layout.with(key, folded);
      this.slots[this.layout.names.length - 1] = value;
    } else this.slots[slot] = value;
    return this;
  }

  delete(key: string): boolean {
    if (this.locked) this.checkWritable(key);
    const folded = this.fold(key);
    const slot = this.layout.slots.get(folded);
    if (slot === undefined) return false;
    if (this.layout.isShared) this.layout = new Layout(false, this.layout);
    this.layout.slots.delete(folded);
    this.slots[slot] = undefined;
    if (this.slots.length > 2 * this.size + 16) this.compact();
    return true;
  }

  clear(): void {
    if (this.locked === "all") this.checkWritable("");
    this.layout = new Layout(false);
    this.slots = [];
  }

  /** A snapshot, like `values` and `entries`, so the struct may change during a loop. */
  keys(): string[] {
    const { names } = this.layout;
    const keys = this.isDense ? names.slice() : names.filter((_, slot) => this.slots[slot] !== undefined);
    return this.kind.compareKeys ? keys.sort(this.kind.compareKeys) : keys;
  }

  values(): Value[] {
    if (this.kind.compareKeys) return this.keys().map((key) => this.get(key) ?? null);
    return this.isDense ? (this.slots.slice() as Value[]) : this.slots.filter((value) => value !== undefined);
  }

  entries(): [string, Value][] {
    const values = this.values();
    return this.keys().map((key, index) => [key, values[index]]);
  }

  /** The struct must not change meanwhile. */
  forEach(visit: (value: Value, key: string) => void): void {
    if (this.kind.compareKeys || this.constructor !== Struct)
      return this.entries().forEach(([key, value]) => visit(value, key));
    const { slots, layout } = this;
    for (let slot = 0; slot < slots.length; slot++) {
      const value = slots[slot];
      if (value !== undefined) visit(value, layout.names[slot]);
    }
  }

  /** A shallow, modifiable copy of the same kind. */
  copy(): Struct {
    const canShare = this.layout.isShared && this.size === this.layout.names.length;
    return canShare ? new Struct(this.kind, this.layout, this.slots.slice()) : Struct.from(this.entries(), this.kind);
  }

  /** Makes one key final. */
  lock(key: string): void {
    if (this.locked !== "all") this.locked = new Set(this.locked).add(this.fold(key));
  }

  /** Whether every slot of the layout holds a value. */
  private get isDense(): boolean {
    return this.slots.length === this.layout.names.length && !this.slots.includes(undefined);
  }

  protected checkWritable(key: string): void {
    if (this.locked === "all") throw unmodifiableError("struct");
    if (this.locked?.has(this.fold(key))) throw new BoxError(`Cannot reassign final key [${key}].`);
  }

  private compact(): void {
    const { layout, slots } = this;
    this.layout = new Layout(false);
    this.slots = [];
    for (const [folded, slot] of layout.slots) {
      this.layout.with(layout.names[slot], folded);
      this.slots.push(slots[slot]);
    }
  }
}
