import { type Range, rangesOverlap } from "./address";

const ROWS_PER_BAND = 32;
/** A block over more bands than this is checked on every search, so that whole columns cost no memory per row. */
const MOST_BANDS = 16;
const TALL = -1;

export interface Placed<Item> {
  readonly range: Range;
  readonly item: Item;
}

/** Finds what overlaps a block, so that adding a merge or a link to each of many rows does not take quadratic time. */
export class RangeIndex<Item> {
  private readonly bands = new Map<number, Set<Placed<Item>>>();

  add(range: Range, item: Item): void {
    const placed = { range, item };
    for (const band of bandsOf(range) ?? [TALL]) this.bands.set(band, (this.bands.get(band) ?? new Set()).add(placed));
  }

  remove(placed: Placed<Item>): void {
    for (const band of bandsOf(placed.range) ?? [TALL]) this.bands.get(band)?.delete(placed);
  }

  overlapping(range: Range): Placed<Item>[] {
    const found = new Set<Placed<Item>>();
    for (const band of bandsOf(range)?.concat(TALL) ?? this.bands.keys()) {
      for (const placed of this.bands.get(band) ?? []) if (rangesOverlap(placed.range, range)) found.add(placed);
    }
    return [...found];
  }
}

function bandsOf({ top, bottom }: Range): number[] | undefined {
  const first = Math.floor(top / ROWS_PER_BAND);
  const length = Math.floor(bottom / ROWS_PER_BAND) - first + 1;
  if (length === 1) return [first];
  return length > MOST_BANDS ? undefined : Array.from({ length }, (_, offset) => first + offset);
}
