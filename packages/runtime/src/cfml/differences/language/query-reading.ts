// Reading queries, and going over their rows.
import { walk } from "@bx/parser";
import { UserFunction } from "../../../interpreter/user-function";
import { PARALLEL } from "../../../library/collection/callbacks";
import { javaMethodOf } from "../../../library/collection/java-method";
import { defineQueryBif, QUERY, rowIndexAt } from "../../../library/query/define";
import { copyRows, queryOfStructs } from "../../../library/query/rows";
import { type Bif, defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { aliased, type Arguments, oneOf, optional, required } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toBoolean, toText } from "../../../values/cast";
import type { BoxFunction } from "../../../values/function";
import { columnListOf, Query, readCell } from "../../../values/query";
import { ORDERED, PLAIN, Struct, type StructKind } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";

/** Calls back for each row in turn, with that row as the query's current one. */
function* visit(query: Query, call: (row: Struct, number: number) => Value): Generator<[answer: Value, row: Value[]]> {
  const { currentIndex } = query;
  try {
    for (let index = 0; index < query.rows.length; index++) {
      const row = query.rows[(query.currentIndex = index)];
      yield [call(query.rowAsStruct(index), index + 1), row];
    }
  } finally {
    query.currentIndex = currentIndex;
  }
}

/** Whether the function reads a column through some other name than its row's. */
function readsCurrentRow({ query, closure }: { query: Query; closure: BoxFunction }): boolean {
  if (!(closure instanceof UserFunction)) return false;
  const { params, body = [] } = closure.routine.node;
  const holdsQuery = (name: string): boolean =>
    params.slice(2).some((param) => param.name === name) || closure.birthplace?.lookup(name) === query;
  let reads = false;
  for (const statement of body) {
    walk(statement, (node, parent) => {
      if (node.kind !== "Member" || node.object.kind !== "Identifier" || parent?.kind === "Index") return;
      const isRowBound = /^currentRow$/i.test(node.name) || query.findColumn(node.name) !== undefined;
      reads ||= isRowBound && holdsQuery(node.object.name);
    });
  }
  return reads;
}

function walkingDifferences(): Difference[] {
  const description = {
    feature: "query-callback",
    says: "While the function runs, its row is the query's current one, and queryReduce passes the query last.",
    fix: "Read the cells from the row that the function is given.",
    differs: readsCurrentRow,
    check: isLeftToAudit,
  };
  const params = [
    aliased(QUERY, "object"),
    aliased(required("closure", "function"), "function", "callback", "udf", "filter"),
  ] as const;
  const answers = ({ query, closure }: Arguments<typeof params>, context: Context): ReturnType<typeof visit> =>
    visit(query, (row, number) => closure.call([row, number, query], context));
  const each = (args: Arguments<typeof params>, context: Context): Query => {
    Array.from(answers(args, context));
    return args.query;
  };
  const finds = (args: Arguments<typeof params>, context: Context, wanted: boolean): boolean => {
    for (const [answer] of answers(args, context)) if (toBoolean(answer) === wanted) return true;
    return false;
  };
  const declare = (
    of: string,
    run: (args: Arguments<typeof params>, context: Context) => Value,
    form?: "function" | "member",
  ): Difference => defineDifference({ ...description, of, form, params: [...params, ...PARALLEL], run });
  return [
    declare("queryEach", (args, context) => each(args, context) && null, "function"),
    declare("queryEach", each, "member"),
    declare("querySome", (args, context) => finds(args, context, true)),
    declare("queryEvery", (args, context) => !finds(args, context, false)),
    declare("queryFilter", (args, context) =>
      copyRows(
        args.query,
        [...answers(args, context)].flatMap(([answer, row]) => (toBoolean(answer) ? [row] : [])),
      ),
    ),
    defineDifference({
      ...description,
      of: "queryMap",
      differs: (args) => args.resQuery instanceof Query || readsCurrentRow(args),
      params: [...params, aliased(optional("resQuery", "any"), "resultingQuery"), ...PARALLEL],
      run(args, context) {
        const template = args.resQuery instanceof Query ? args.resQuery : args.query;
        return queryOfStructs(
          template,
          Array.from(answers(args, context), ([answer]) => answer),
        );
      },
    }),
    defineDifference({
      ...description,
      of: "queryReduce",
      params: [...params, aliased(optional("initialValue", "any", null), "initial")],
      run({ query, closure, initialValue }, context) {
        let total = initialValue;
        for ([total] of visit(query, (row, number) => closure.call([total, row, number, query], context)));
        return total;
      },
    }),
  ];
}

function queryByKey(query: Query, column: string, kind: StructKind, givesNumbers = false): Struct {
  const keys = query.columnValues(query.requireColumn(column));
  return Struct.from(
    keys.map((key, row) => [toText(key), givesNumbers ? row + 1 : query.rowAsStruct(row)]),
    kind,
  );
}

function addedFunctions(): Bif[] {
  const method = javaMethodOf<Query>("query");
  const column = required("column", "string");
  const cellsOf = (query: Query, name: string): Value[] => query.columnValues(query.requireColumn(name)).map(readCell);
  return [
    defineQueryBif({
      name: "queryIsEmpty",
      doc: "Whether it has no rows.",
      params: [QUERY],
      run: ({ query }) => query.rows.length === 0,
    }),
    defineQueryBif({
      name: "queryToStruct",
      doc: "Gives each row, or its number, under the value of one column.",
      params: [
        QUERY,
        aliased(required("columnKey", "string"), "column", "columnName"),
        aliased(optional("structType", "string", "ordered"), "type"),
        aliased(optional("valueRowNumber", "boolean", false), "valueAsRowNumber"),
      ],
      run({ query, columnKey, structType, valueRowNumber }) {
        return queryByKey(query, columnKey, /^(ordered|linked)$/i.test(structType) ? ORDERED : PLAIN, valueRowNumber);
      },
    }),
    defineBif({
      name: "queryConvertForGrid",
      doc: "Gives one page of rows, with the count of all.",
      params: [QUERY, required("page", "truncated"), required("pageSize", "truncated")],
      run({ query, page, pageSize }) {
        if (page < 1 || pageSize < 1) throw new BoxError("The page and its size must be 1 or more.");
        const rows = query.rows.slice((page - 1) * pageSize, page * pageSize);
        return Struct.of({ QUERY: copyRows(query, rows), TOTALROWCOUNT: query.rows.length });
      },
    }),
    method("valueList", "Joins a column.", [column, optional("delimiter", "string", ",")], (query, args) =>
      cellsOf(query, args.column).map(toText).join(args.delimiter),
    ),
    method("valueArray", "Gives a column's cells.", [column], (query, args) => cellsOf(query, args.column)),
    method("getColumnCount", "Counts the columns.", [], (query) => query.columns.length),
    method("getRecordCount", "Counts the rows.", [], (query) => query.rows.length),
    method("getRowCount", "Counts the rows.", [], (query) => query.rows.length),
    method("getSql", "Gives the statement that made it.", [], (query) => query.result?.get("sql") ?? null),
    method(
      "getColumnList",
      "Joins the column names.",
      [optional("upperCase", "boolean", false)],
      (query, { upperCase }) => (upperCase ? query.columnNames.join(",").toUpperCase() : query.columnNames.join(",")),
    ),
    method(
      "removeRows",
      "Removes rows, from an index counted from 0.",
      [required("index", "integer"), required("count", "integer")],
      (query, { index, count }) => void query.rows.splice(rowIndexAt(query, index + 1), count),
    ),
  ];
}

export function queryReadingDifferences(): Difference[] {
  const argument = {
    feature: "query-argument",
    says: "Takes an argument that BoxLang ignores or refuses.",
    fix: "Leave the argument out, and reshape the result yourself.",
    // bx check reports surplus arguments by itself.
    check: () => false,
  };
  const missingRow = {
    feature: "query-missing-row",
    says: "A cell in a row that does not exist is empty text.",
    fix: "Compare the row number with recordCount first.",
  };
  return [
    ...walkingDifferences(),
    defineDifference({
      feature: "query-column-list",
      says: "query.columnList is in capitals.",
      fix: "Write uCase( query.columnList ).",
      replaces: columnListOf,
      as: "as a column list",
      run: (names) => names.join(",").toUpperCase(),
    }),
    defineDifference(missingRow),
    defineDifference({
      feature: "query-argument",
      says: "Without a row, queryGetCell reads the last, where BoxLang fails.",
      fix: "Pass the row's number.",
      of: "queryGetCell",
      when: ({ row_number }: { row_number?: number }) => row_number === undefined,
      differs: () => true,
    }),
    defineDifference({
      ...missingRow,
      of: "queryGetCell",
      when: ({ query, row_number = query.rows.length }: { query: Query; row_number?: number }) =>
        query.rows[row_number - 1] === undefined,
      run: () => "",
    }),
    defineDifference({
      ...argument,
      of: "queryColumnData",
      params: [
        QUERY,
        aliased(required("columnName", "string"), "column"),
        aliased(optional("closure", "function"), "function", "callback", "udf"),
      ],
      run({ query, columnName, closure }, context, boxlang) {
        const cells = boxlang([query, columnName]) as Value[];
        return closure ? cells.map((cell) => closure.call([cell], context)) : cells;
      },
    }),
    defineDifference({
      ...argument,
      of: "queryRowData",
      params: [
        QUERY,
        aliased(required("rowNumber", "truncated"), "row"),
        aliased(optional("format", oneOf("struct", "array"), "struct"), "returnFormat"),
      ],
      run({ query, rowNumber, format }) {
        const row = query.rowAsStruct(rowIndexAt(query, rowNumber));
        return format === "array" ? row.values() : row;
      },
    }),
    defineDifference({
      ...argument,
      of: "querySlice",
      when: ({ length }: { length: number }) => length < 0,
      run({ query, offset, length }: { query: Query; offset: number; length: number }, _, boxlang) {
        return copyRows(query, (boxlang([query, offset]) as Query).rows.slice(0, length));
      },
    }),
    defineDifference({
      ...argument,
      of: ["valueList", "quotedValueList"],
      params: [
        aliased(required("query_column", "any"), "queryColumn"),
        aliased(optional("delimiter", "string", ","), "delimiters"),
      ],
      differs: ({ query_column }) => typeof query_column === "string",
      run({ query_column, delimiter }, context, boxlang) {
        const [, path, name] = (typeof query_column === "string" && /^(.+)\.(\w+)$/.exec(query_column)) || [];
        const query = path === undefined ? undefined : context.lookup(path);
        return boxlang([
          query instanceof Query ? query.columnValues(query.requireColumn(name)) : query_column,
          delimiter,
        ]);
      },
    }),
    defineDifference({
      feature: "lucee-query-function",
      says: "BoxLang has no such function.",
      fix: "Use recordCount, queryColumnData(), queryColumnArray() and querySlice().",
      adds: addedFunctions(),
    }),
  ];
}
