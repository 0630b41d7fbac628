import type { Bif } from "../../modules/bif";
import type { Context } from "../../modules/context";
import { aliased, optional, required } from "../../modules/params";
import type { BoxFunction } from "../../values/function";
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
import { orderingOf, sortedBy } from "../collection/sorting";
import { defineQueryBif, EDITED_QUERY, QUERY } from "./define";
import { copyRows, queryOfStructs } from "./rows";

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
      reduceItems(query.rowsAsStructs(), callback, initialValue, context),
  }),
  defineQueryBif({
    name: "querySort",
    doc: "Sorts the rows in place with a function that compares two of them, and returns the query.",
    params: [EDITED_QUERY, aliased(required("sortFunc", "function"), "callback")],
    run({ query, sortFunc }, context) {
      query.rows = sortedBy(
        query.rows,
        query.rowsAsStructs(),
        orderingOf({ sortType: sortFunc, sortOrder: "asc" }, context),
      );
      return query;
    },
  }),
];
