import type { Context } from "../../context";
import { BoxError } from "../../errors/box-error";
import type { Bif } from "../../modules/bif";
import { aliased, optional, required } from "../../modules/params";
import { toText } from "../../values/cast";
import { compare } from "../../values/compare";
import { BoxFunction } from "../../values/function";
import type { Query } from "../../values/query";
import type { Value } from "../../values/value";
import {
  mapWalk,
  PARALLEL,
  reduceItems,
  selectWhere,
  type Walk,
  walkingBifs,
  wantsItemOnly,
} from "../collection/callbacks";
import { type Comparator, comparatorOf, sortedBy } from "../collection/sorting";
import { splitList } from "../list/delimited-list";
import { defineQueryBif, EDITED_QUERY, QUERY } from "./define";
import { copyRows, queryOfStructs, rowsAsStructs } from "./rows";

const WALK = [QUERY, aliased(required("callback", "function"), "closure")] as const;

/** The callback gets the row as a struct, its number and the query. */
function walkRows({ query, callback }: { query: Query; callback: BoxFunction }, context: Context): Walk {
  const isBare = wantsItemOnly(callback);
  const visit = (index: number): Value => {
    const row = index < query.rows.length ? query.rowAsStruct(index) : null;
    return callback.call(isBare ? [row] : [row, index + 1, query], context);
  };
  return { size: query.rows.length, visit };
}

function columnOrder(query: Query, columns: string, directions: string): Comparator<Value[]> {
  const words = splitList({ list: directions.toLowerCase(), delimiter: ", " });
  const unknown = words.find((word) => word !== "asc" && word !== "desc");
  if (unknown) throw new BoxError(`[${unknown}] is not a sort order. Use asc or desc.`);
  const keys = splitList({ list: columns, delimiter: "," }).map((name, position) => ({
    index: query.requireColumn(name.trim()),
    sign: words[position] === "desc" ? -1 : 1,
  }));
  return (left, right) => {
    for (const { index, sign } of keys) {
      const order = compare(left[index], right[index]);
      if (order !== 0) return order * sign;
    }
    return 0;
  };
}

export const iteratingBifs: Bif[] = [
  ...walkingBifs({
    prefix: "query",
    item: "row",
    params: WALK,
    member: (verb) => ({ on: "query", name: verb.toLowerCase() }),
    walk: walkRows,
  }),
  defineQueryBif({
    name: "queryFilter",
    doc: "Gives a new query of the rows that pass a test.",
    params: [...WALK, ...PARALLEL],
    run: (args, context) => copyRows(args.query, selectWhere(args.query.rows, walkRows(args, context))),
  }),
  defineQueryBif({
    name: "queryMap",
    doc: "Gives a new query with the same columns, from the struct that a function returns for each row.",
    params: [...WALK, ...PARALLEL],
    run: (args, context) => queryOfStructs(args.query, mapWalk(walkRows(args, context))),
  }),
  defineQueryBif({
    name: "queryReduce",
    doc: "Folds the rows into one value.",
    params: [...WALK, optional("initialValue", "any")],
    run: ({ query, callback, initialValue }, context) =>
      reduceItems(rowsAsStructs(query), callback, initialValue, context),
  }),
  defineQueryBif({
    name: "querySort",
    doc: 'Sorts the rows in place with a comparing function, or by a list of columns and one of "asc" or "desc". Returns the query.',
    params: [EDITED_QUERY, aliased(required("sortFunc", "any"), "callback"), optional("direction", "string", "")],
    run({ query, sortFunc, direction }, context) {
      query.rows =
        sortFunc instanceof BoxFunction
          ? sortedBy(query.rows, rowsAsStructs(query), {
              keyOf: (row) => row,
              compareKeys: comparatorOf(sortFunc, context),
            })
          : query.rows.toSorted(columnOrder(query, toText(sortFunc), direction));
      return query;
    },
  }),
];
