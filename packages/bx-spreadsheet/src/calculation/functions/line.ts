// Searches read the sheet in place, so that a whole column costs nothing, and index a column that is searched again.
import { CellError, type CellValue } from "../../cells/values";
import { CellRange, keptForReuse } from "../core/cell-range";
import { compareValues, keyOf } from "../core/coerce";
import type { ColumnCache } from "../core/column-cache";
import { countWhile } from "../core/search";
import type { Grid } from "../core/values";
import { FEW_ROWS } from "./column-totals";
import { hasWildcards, Wildcard } from "./criteria";
import type { Plain } from "./parameters";

interface GrowingIndex {
  readonly cache: ColumnCache;
  readonly top: number;
  readonly version: number;
  readonly positions: Map<CellValue, number>;
  length: number;
}

/** For `$A$1:A9` copied down: shared by the ranges that start in one cell, from the second of them on. */
function growingIndex(column: Grid): GrowingIndex | undefined {
  const cache = column instanceof CellRange && column.height > FEW_ROWS ? column.cache : undefined;
  if (!cache) return undefined;
  const { top } = (column as CellRange).range;
  const index = cache.indexes.get("first positions") as GrowingIndex | undefined;
  if (index?.top === top && index.version === cache.version) return index;
  cache.indexes.set("first positions", { cache, top, version: cache.version, positions: new Map(), length: 0 });
  return undefined;
}

/** One row or column. Positions count from 0, and a search gives -1 when it finds nothing. */
export class Line {
  private readonly isColumn: boolean;
  /** Past this many, the values repeat. */
  private readonly length: number;

  constructor(private readonly values: Grid) {
    this.isColumn = values.width === 1;
    this.length = this.isColumn ? values.distinctHeight : values.distinctWidth;
  }

  at(position: number): CellValue {
    return this.isColumn ? this.values.at(position, 0) : this.values.at(0, position);
  }

  findEqual(wanted: CellValue, allowsWildcards: boolean, isBackwards = false): number {
    if (allowsWildcards && typeof wanted === "string" && hasWildcards(wanted)) {
      const wildcard = new Wildcard(wanted, true);
      return this.scan((value) => wildcard.matches(value), isBackwards);
    }
    const key = keyOf(wanted);
    const index = keptForReuse(this.values, isBackwards ? "last positions" : "first positions", () =>
      this.positions(isBackwards),
    );
    if (index) return index.get(key) ?? -1;
    const growing = isBackwards || !this.isColumn ? undefined : growingIndex(this.values);
    if (growing) return this.extendedTo(key, growing);
    return this.scan((value) => typeof value === typeof key && keyOf(value) === key, isBackwards);
  }

  /** The last value that does not come after the wanted one, in a sorted line. Other types are passed over. */
  findSorted(wanted: Plain, direction = 1): number {
    let [low, high, found] = [0, this.length - 1, -1];
    while (low <= high) {
      const middle = (low + high) >> 1;
      let probe = middle;
      while (probe <= high && typeof this.at(probe) !== typeof wanted) probe++;
      const order = probe > high ? 1 : direction * compareValues(this.at(probe), wanted);
      if (order > 0) high = middle - 1;
      else [found, low] = [probe, probe + 1];
      if (order !== 0) continue;
      while (found + 1 < this.length && keyOf(this.at(found + 1)) === keyOf(wanted)) found++;
      break;
    }
    return found;
  }

  /** The wanted value, or else the nearest below it (`side` -1) or above it (1), in any order. */
  findNearest(wanted: Plain, side: number, isBackwards: boolean): number {
    const nearest = typeof wanted === "number" ? this.nearestNumber(wanted, side) : undefined;
    if (nearest !== undefined) return this.findEqual(nearest, false, isBackwards);
    let best = -1;
    this.scan((value, position) => {
      if (value === null || value instanceof CellError || side * compareValues(value, wanted) < 0) return false;
      if (best < 0 || side * compareValues(value, this.at(best)) < 0) best = position;
      return false;
    }, isBackwards);
    return best;
  }

  /** XLOOKUP's binary search, in a line that is sorted up (`direction` 1) or down (-1). `side` is as above, or 0. */
  bisect(wanted: Plain, side: number, direction: number): number {
    let [low, high] = [0, this.length - 1];
    while (high >= 0 && this.at(high) === null) high--;
    const last = high;
    while (low <= high) {
      const middle = (low + high) >> 1;
      const order = direction * compareValues(this.at(middle), wanted);
      // Of equal values, the one that comes first in ascending order is found.
      if (order < 0 || (order === 0 && direction < 0)) low = middle + 1;
      else high = middle - 1;
    }
    const [below, atLeast] = (direction > 0 ? [high, low] : [low, high]).map((position) =>
      position > last ? -1 : position,
    );
    if (side > 0 || (atLeast >= 0 && compareValues(this.at(atLeast), wanted) === 0)) return atLeast;
    return side < 0 ? below : -1;
  }

  scan(test: (value: CellValue, position: number) => boolean, isBackwards: boolean): number {
    for (let i = 0; i < this.length; i++) {
      const position = isBackwards ? this.length - 1 - i : i;
      if (test(this.at(position), position)) return position;
    }
    return -1;
  }

  /** Reads on from where the index ends, but no further than the key, as a scan would. */
  private extendedTo(key: CellValue, index: GrowingIndex): number {
    const { positions, cache, top } = index;
    while (!positions.has(key) && index.length < this.length) {
      const position = index.length;
      const found = keyOf(cache.at(top + position));
      if (!positions.has(found)) positions.set(found, position);
      index.length = Math.max(index.length, position + 1);
    }
    const position = positions.get(key) ?? Infinity;
    return position < this.length ? position : -1;
  }

  /** Where a search in this direction meets each value. */
  private positions(isBackwards: boolean): Map<CellValue, number> {
    const positions = new Map<CellValue, number>();
    for (let i = 0; i < this.length; i++) {
      const position = isBackwards ? i : this.length - 1 - i;
      positions.set(keyOf(this.at(position)), position);
    }
    return positions;
  }

  private sortedNumbers(): number[] {
    const values = Array.from({ length: this.length }, (_, position) => this.at(position));
    return values.filter((value) => typeof value === "number").sort((a, b) => a - b);
  }

  /** Undefined the first time that a range is searched, and when no number lies on that side. */
  private nearestNumber(wanted: number, side: number): number | undefined {
    const sorted = keptForReuse(this.values, "numbers of a line", () => this.sortedNumbers());
    if (!sorted) return undefined;
    const isBefore = (order: number): boolean => (side > 0 ? order < 0 : order <= 0);
    const before = countWhile(sorted.length, (i) => isBefore(compareValues(sorted[i], wanted)));
    return sorted[side > 0 ? before : before - 1];
  }
}
