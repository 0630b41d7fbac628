/** Past these sizes a struct is being used as a dictionary, and gets a layout of its own. */
const MOST_SHARED_KEYS = 24;
const MOST_SUCCESSORS = 32;
const MOST_SHARED_LAYOUTS = 20_000;

let sharedLayouts = 0;

/**
 * Which slot of a struct's values each key has. Structs with the same keys share one layout, which saves memory and
 * lets the interpreter remember a slot. A slot never changes its key.
 */
export class Layout {
  static readonly empty = new Layout(true);

  /** Folded key to slot. */
  readonly slots: Map<string, number>;
  /** Each slot's key as first spelled. */
  readonly names: string[];
  private successors: Map<string, Layout> | undefined = undefined;

  constructor(
    readonly isShared: boolean,
    source?: Layout,
  ) {
    this.slots = new Map(source?.slots);
    this.names = source ? source.names.slice() : [];
  }

  /** A shared layout of these keys. A key repeated in another case takes no second slot. */
  static of(names: readonly string[]): Layout {
    const layout = new Layout(true);
    for (const name of names) layout.reserve(name);
    return layout;
  }

  /** Finds or adds a slot in place. Only for a shared layout that no struct uses yet. */
  reserve(name: string): number {
    const folded = name.toLowerCase();
    return this.slots.get(folded) ?? this.append(name, folded);
  }

  /** The layout with one more key, in the last slot: this one if it is not shared. */
  with(name: string, folded: string): Layout {
    if (!this.isShared) {
      this.append(name, folded);
      return this;
    }
    const known = this.successors?.get(name);
    if (known) return known;
    const canShare =
      this.names.length < MOST_SHARED_KEYS &&
      (this.successors?.size ?? 0) < MOST_SUCCESSORS &&
      sharedLayouts < MOST_SHARED_LAYOUTS;
    const next = new Layout(canShare, this);
    next.append(name, folded);
    if (canShare) {
      sharedLayouts++;
      (this.successors ??= new Map()).set(name, next);
    }
    return next;
  }

  private append(name: string, folded: string): number {
    this.slots.set(folded, this.names.length);
    return this.names.push(name) - 1;
  }
}
