// The row loop behind `loop query=` and `output query=`, with groups.
import { frameOf } from "../../interpreter/frame";
import { afterLoop, continuesLoop, withLoopedQuery } from "../../interpreter/iteration";
import type { Body, Completion } from "../../modules/component";
import type { Context } from "../../modules/context";
import { BoxError } from "../../values/box-error";
import { castError } from "../../values/cast";
import { equals } from "../../values/compare";
import { Query } from "../../values/query";
import type { Value } from "../../values/value";

/** Rows from `start` up to but not including `end`, counted from 0. */
export interface RowRange {
  readonly query: Query;
  readonly start: number;
  readonly end: number;
}

export interface Grouping {
  readonly group: string | undefined;
  readonly groupCaseSensitive: boolean;
  readonly label?: string;
}

/** A `loop` goes over the group of an enclosing `loop`, and an `output` over that of an `output`. */
type Looper = "loop" | "output";

/** For each running query loop, innermost last: the rows of its current group, if it has groups. */
const runningGroups = (): Record<Looper, (RowRange | undefined)[]> => ({ loop: [], output: [] });

/** The rows that a nested loop without a query of its own goes over. */
export function enclosingGroup(looper: Looper, context: Context): RowRange | undefined {
  return context.runtime.state(runningGroups)[looper].at(-1);
}

export function resolveQuery(queryOrName: Value, context: Context): Query {
  const value = typeof queryOrName === "string" ? context.lookup(queryOrName) : queryOrName;
  if (value === undefined) throw new BoxError(`The query [${String(queryOrName)}] is not defined.`);
  if (value instanceof Query) return value;
  throw castError(value, "query");
}

export function loopOverRows(
  looper: Looper,
  { query, start, end }: RowRange,
  grouping: Grouping,
  context: Context,
  body: Body,
): Completion {
  const names = grouping.group ? grouping.group.split(",").filter(Boolean) : [];
  const columns = names.map((name) => query.requireColumn(name.trim()));
  const isSameGroup = (first: number, other: number): boolean =>
    columns.every((column) =>
      equals(query.rows[first][column], query.rows[other][column], grouping.groupCaseSensitive),
    );
  const label = grouping.label?.toLowerCase();
  const groups = context.runtime.state(runningGroups)[looper];
  // The body may delete rows, and rows that it adds are not visited.
  const endAtStart = Math.min(end, query.rows.length);
  const last = (): number => Math.min(endAtStart, query.rows.length);
  return withLoopedQuery(frameOf(context), query, () => {
    for (let row = Math.max(start, 0), next = row + 1; row < last(); row = next++) {
      while (columns.length > 0 && next < last() && isSameGroup(row, next)) next++;
      query.currentIndex = row;
      groups.push(columns.length > 0 ? { query, start: row, end: next } : undefined);
      try {
        const jump = body();
        if (!continuesLoop(jump, label)) return afterLoop(jump, label);
      } finally {
        groups.pop();
      }
    }
    return undefined;
  });
}
