import { toText } from "../../values/cast";
import { isTextColumnType } from "../../values/column-type";
import { DateTime } from "../../values/date-time";
import type { Value } from "../../values/value";
import { comparerFor } from "./comparison";

export interface SortKey {
  readonly column: number;
  readonly type: string;
  readonly descending: boolean;
}

/** Text that casts to no number or boolean, and so compares as text in a column of any type. */
const isPlainText = (value: Value): boolean =>
  typeof value === "string" && !/^\s*([-+.\d]|(yes|no|true|false)\s*$)/i.test(value);

function textRanks(values: readonly Value[]): Float64Array {
  const texts = values.map((value) => (value === null ? null : toText(value).toLowerCase()));
  const distinct = [...new Set(texts)].filter((text) => text !== null).sort();
  const ranks = new Map<string | null, number>(distinct.map((text, rank) => [text, rank]));
  return new Float64Array(texts.map((text) => ranks.get(text) ?? -1));
}

/** Numbers in the same order as the values, where the column is uniform enough to have them. */
function ranksOf(values: readonly Value[], type: string): Float64Array | undefined {
  const allAre = (test: (value: Value) => boolean): boolean => values.every((value) => value === null || test(value));
  if (isTextColumnType(type) || allAre(isPlainText)) return textRanks(values);
  if (!allAre((value) => typeof value === "number") && !allAre((value) => value instanceof DateTime)) return undefined;
  return new Float64Array(
    values.map((value) => (value instanceof DateTime ? value.epochMs : ((value as number | null) ?? -Infinity))),
  );
}

type RowOrder = (left: number, right: number) => number;

function orderBy(rows: readonly Value[][], { column, type, descending }: SortKey, tieBreak: RowOrder): RowOrder {
  const values = rows.map((row) => row[column]);
  const sign = descending ? -1 : 1;
  const ranks = ranksOf(values, type);
  if (ranks)
    return (left, right) =>
      ranks[left] < ranks[right] ? -sign : ranks[left] > ranks[right] ? sign : tieBreak(left, right);
  const compare = comparerFor(type);
  return (left, right) => sign * compare(values[left], values[right]) || tieBreak(left, right);
}

export function sortRows(rows: readonly Value[][], keys: readonly SortKey[]): Value[][] {
  const order = keys.reduceRight<RowOrder>(
    (tieBreak, key) => orderBy(rows, key, tieBreak),
    () => 0,
  );
  return rows
    .map((_, index) => index)
    .sort(order)
    .map((index) => rows[index]);
}
