// queryExecute, cfquery, and the functions that need a statement's options.
import { type Node, spanText } from "@bx/parser";
import { defineQueryBif, QUERY } from "../../../library/query/define";
import { copyRows } from "../../../library/query/rows";
import { executeQuery } from "../../../library/sql/execute";
import { type Bif, defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { aliased, optional, others, required } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toArray, toInteger, toText } from "../../../values/cast";
import { Query, readCell } from "../../../values/query";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { compareLastStatement, withLuceeSql } from "../../lucee/query-of-queries";
import { textAttribute } from "./attributes";

/** The column that each query was indexed by. */
const indexedColumns = (): WeakMap<Query, string> => new WeakMap();

const isKeyed = (options: Struct): boolean => /^struct$/i.test(textAttribute(options, "returnType"));

/** Lucee's other spellings, in BoxLang's. */
function translated(options: Struct): Record<string, Value> {
  const returnType = textAttribute(options, "returnType").replace(/^array[-_]of[-_]\w+$/i, "array") || "query";
  return { returnType, columnKey: textAttribute(options, "columnKey", "columnName", "column", "keyColumn") };
}

/** Changes the result in place, since a tag has already assigned it. */
function finish(result: Value | undefined, options: Struct, { runtime }: Context): Value {
  const indexName = textAttribute(options, "indexName");
  if (result instanceof Query && indexName) runtime.state(indexedColumns).set(result, indexName);
  if (result instanceof Struct)
    for (const [key, rows] of result.entries()) result.set(key, toArray(rows).at(-1) ?? null);
  return result ?? null;
}

function indexedFunctions(): Bif[] {
  const [index, fallback] = [required("index", "string"), optional("defaultValue", "any")] as const;
  const read = (
    args: { query: Query; index: string; defaultValue?: Value },
    { runtime }: Context,
    get: (row: number) => Value,
  ): Value => {
    const column = runtime.state(indexedColumns).get(args.query);
    const keys = column === undefined ? [] : args.query.columnValues(args.query.requireColumn(column));
    const row = keys.findLastIndex((key) => toText(key).toLowerCase() === args.index.toLowerCase());
    if (row >= 0) return get(row);
    if (args.defaultValue !== undefined) return args.defaultValue;
    throw new BoxError(`The query has no index [${args.index}]. The option [indexName] names the column to look in.`, {
      type: "application",
    });
  };
  return [
    defineQueryBif({
      name: "queryRowByIndex",
      doc: "Gives the number of the row with this value in the indexed column.",
      params: [QUERY, index, fallback],
      run: (args, context) => read(args, context, (row) => row + 1),
    }),
    defineQueryBif({
      name: "queryRowDataByIndex",
      doc: "Gives the row with this value in the indexed column.",
      params: [QUERY, index, fallback],
      run: (args, context) => read(args, context, (row) => args.query.rowAsStruct(row)),
    }),
    defineQueryBif({
      name: "queryGetCellByIndex",
      doc: "Gives a cell of the row with this value in the indexed column.",
      params: [QUERY, required("column_name", "string"), index, fallback],
      run: (args, context) =>
        read(args, context, (row) => readCell(args.query.rows[row][args.query.requireColumn(args.column_name)])),
    }),
  ];
}

export function queryRunningDifferences(): Difference[] {
  const statement = [
    aliased(optional("params", "any", null), "param"),
    aliased(optional("options", "struct", new Struct()), "option", "queryOptions"),
  ] as const;
  const keyed = {
    feature: "query-as-struct",
    says: "With the return type struct each key holds one row, where BoxLang gives an array of rows.",
    fix: "Read the last item of the array: result[ key ].last().",
  };
  const ofQueries = {
    feature: "query-of-queries",
    says: "A query of queries sorts capitals first and compares numeric text as numbers. With a join it divides whole numbers without a fraction, and its names are in capitals.",
    fix: "Sort by upper( name ), cast to double before dividing, and give each column an alias in the case that you want.",
    check: (node: Node) => /\bdbtype["']?\s*[=:]\s*["']query["']/i.test(spanText(node.span)),
    differs: (_args: unknown, _result: Value, context: Context) => compareLastStatement(context),
  };
  return [
    defineDifference({
      feature: "query-null-test",
      says: "A query of queries meets a null cell, where BoxLang on the JVM holds empty text: IS NULL and coalesce() miss it, count() and min() take it in, and sum() and avg() fail.",
      fix: "Write column = '' for IS NULL, and leave such rows out of a total with WHERE column <> ''.",
    }),
    defineDifference({
      ...keyed,
      of: "queryExecute",
      // The name only labels the statement in the debugging output of a server.
      params: [required("sql", "string"), ...statement, aliased(optional("name", "string"), "queryName")],
      when: ({ options }) => isKeyed(options),
    }),
    defineDifference({
      feature: "query-argument",
      says: 'Takes a return type such as "array-of-entities", which BoxLang refuses.',
      fix: 'Write returnType = "array".',
      of: "queryExecute",
      when: ({ options }: { options: Struct }) => /^array[-_]of[-_]/i.test(textAttribute(options, "returnType")),
    }),
    defineDifference({
      ...ofQueries,
      of: "queryExecute",
      run({ sql, params, options }: { sql: string; params: Value; options: Struct }, context, boxlang) {
        const known = Struct.from([...options.entries(), ...Object.entries(translated(options))]);
        return finish(
          withLuceeSql(context, () => boxlang([sql, params, known])),
          options,
          context,
        );
      },
    }),
    defineDifference({
      ...keyed,
      of: "cfquery",
      params: [others("attributes")],
      when: ({ attributes }) => isKeyed(attributes),
    }),
    defineDifference({
      ...ofQueries,
      of: "cfquery",
      run({ attributes }: { attributes: Struct }, context, boxlang) {
        const name = textAttribute(attributes, "name", "variable") || "bxquery";
        const jump = withLuceeSql(context, () => boxlang({ ...translated(attributes), name }));
        return jump ?? void finish(context.lookup(name), attributes, context);
      },
    }),
    defineDifference({
      feature: "lucee-query-function",
      says: "BoxLang has no such function.",
      fix: "Call queryExecute(), and search or loop over its result.",
      adds: [
        ...indexedFunctions(),
        defineBif({
          name: "queryLazy",
          doc: "Hands each row, or each block of rows, to a function until that gives false.",
          params: [required("sql", "string"), required("listener", "function"), ...statement],
          run({ sql, listener, params, options }, context) {
            const query = executeQuery(sql, params, options.copy().set("returnType", "query"), context) as Query;
            const size = Math.max(1, toInteger(options.get("blockFactor") ?? 1));
            for (let start = 0; start < query.rows.length; start += size) {
              const block = copyRows(query, query.rows.slice(start, start + size));
              const rows = /^array/i.test(textAttribute(options, "returnType")) ? block.rowsAsStructs() : block;
              if (listener.call([size === 1 ? block.rowAsStruct(0) : rows], context) === false) return;
            }
          },
        }),
      ],
    }),
  ];
}
