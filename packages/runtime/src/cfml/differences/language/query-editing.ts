// Building and changing queries.
import { insertAll, insertionIndexAt } from "../../../library/collection/positions";
import { checkDistinct, columnNamesIn, createQuery } from "../../../library/query/columns";
import { defineQueryBif, EDITED_QUERY, MODIFIABLE_QUERY } from "../../../library/query/define";
import { addRows, setCell } from "../../../library/query/editing";
import { rowFromArray, rowsFromData } from "../../../library/query/rows";
import { defineBif } from "../../../modules/bif";
import { defineDifference, type Difference } from "../../../modules/difference";
import { aliased, optional, others, required } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toArray, toStruct, toText } from "../../../values/cast";
import { castCell, columnTypeOf } from "../../../values/column-type";
import { compare } from "../../../values/compare";
import { DateTime } from "../../../values/date-time";
import { BoxFunction } from "../../../values/function";
import { Query, readCell, storedCell } from "../../../values/query";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { compareExactText, heldTypeOf } from "../../lucee/column-types";

import { isLeftToAudit, isValueUsed } from "../checks/warnings";
import { chaining } from "../library/signature";

function refusal(message: string): BoxError {
  return new BoxError(message, { type: "database" });
}

/** A struct whose values are arrays holds columns. */
function rowsFromColumns(query: Query, data: Struct): Value[][] {
  const columns = query.columns.map(({ name }) => [data.get(name) ?? null].flat());
  const length = Math.max(...columns.map((cells) => cells.length));
  return Array.from({ length }, (_, row) => columns.map((cells) => cells[row] ?? null));
}

function newQuery(columns: Value, types: Value, data: Value | undefined): Query {
  if (Array.isArray(columns) && columns[0] instanceof Struct) {
    const keys = Struct.from(columns.flatMap((row) => toStruct(row).entries())).keys();
    return createQuery(keys, [], columns);
  }
  const isByColumn = data instanceof Struct && data.values().some(Array.isArray);
  const query = createQuery(columnNamesIn(columns), columnNamesIn(types), isByColumn ? undefined : data);
  if (isByColumn) query.rows = rowsFromColumns(query, data);
  return query;
}

function rowsMatching(target: Query, source: Value): Value[][] {
  const names = source instanceof Query ? source.columnNames : source instanceof Struct ? source.keys() : undefined;
  const count = names?.length ?? toArray(source).length;
  if (count !== target.columns.length || names?.some((name) => target.findColumn(name) === undefined)) {
    const given = names ? `[${names.join(", ")}]` : `${count} values`;
    throw new BoxError(`The new rows have ${given}, but the query has [${target.columnNames.join(", ")}].`, {
      type: "application",
    });
  }
  return names ? rowsFromData(target, source) : [rowFromArray(target, toArray(source))];
}

function insertRows(query: Query, source: Value, position: number): Query {
  insertAll(query.rows, insertionIndexAt(position, query.rows.length, "query", 1), rowsMatching(query, source));
  return query;
}

function addColumn(query: Query, name: string, typeOrValues: Value | undefined, given: Value[] | undefined): number {
  const values = Array.isArray(typeOrValues) ? typeOrValues : (given ?? []);
  const type =
    typeOrValues === undefined || Array.isArray(typeOrValues) ? "object" : columnTypeOf(toText(typeOrValues));
  if (query.findColumn(name) !== undefined) throw refusal(`Column [${name}] already exists in the query.`);
  while (query.rows.length < values.length) query.rows.push(rowFromArray(query, []));
  query.columns = [...query.columns, { name, type }];
  query.rows = query.rows.map((row, index) => [...row, values[index] ?? null]);
  return query.columns.length;
}

function orderingOfColumn(query: Query, column: number): (left: Value, right: Value) => number {
  const type = heldTypeOf(query, column);
  if (!/^(integer|bigint|double|decimal|bit|boolean)$/.test(type))
    return (left, right) =>
      left instanceof DateTime && right instanceof DateTime ? compare(left, right) : compareExactText(left, right);
  return (left, right) => compare(left || 0, right || 0);
}

function sortByColumns(query: Query, names: string, directions: string): void {
  const columns = columnNamesIn(names).map((name) => query.requireColumn(name));
  const words = directions.trim() === "" ? columns.map(() => "asc") : columnNamesIn(directions.toLowerCase());
  if (words.length !== columns.length || words.some((word) => word !== "asc" && word !== "desc"))
    throw refusal(`Give asc or desc for each of the ${columns.length} columns, not [${directions}].`);
  for (let key = columns.length - 1; key >= 0; key--) {
    const [column, sign] = [columns[key], words[key] === "desc" ? -1 : 1];
    const order = orderingOfColumn(query, column);
    query.rows = query.rows.toSorted((left, right) => sign * order(left[column], right[column]));
  }
}

export function queryEditingDifferences(): Difference[] {
  const results = {
    feature: "query-result",
    says: "The functions that change a query give true, a count or what they removed, and most of their members give the query.",
    fix: "Do not use the result: change the query, and then read it.",
    check: isValueUsed,
  };
  const inserting = {
    feature: "query-insert",
    says: "Rows go into the first query, whose columns they must match, at a position counted from 1.",
    fix: "Build a new query with queryNew() and queryAppend(), in the order that you want.",
  };
  const pair = [required("query1", MODIFIABLE_QUERY), required("query2", "query")] as const;
  return [
    defineDifference({
      feature: "query-new",
      says: "A struct of arrays gives a column for each key, and an array of structs has the keys of all its structs.",
      fix: "Name the columns, and pass an array of rows.",
      check: (node) => node.kind === "Call" && node.args.some(({ value }) => value.kind === "Struct"),
      of: "queryNew",
      params: [
        aliased(required("columnNames", "any"), "names", "columns", "columnList"),
        aliased(optional("columnTypes", "any", ""), "types", "columnTypeList"),
        aliased(optional("data", "any"), "rowData"),
      ],
      run: ({ columnNames, columnTypes, data }) => newQuery(columnNames, columnTypes, data),
    }),
    defineDifference({
      feature: "query-cell-type",
      says: "A cell keeps the value that it is given, where BoxLang converts it to the column's type, or refuses it.",
      fix: "Convert the value yourself, or declare the column as object.",
      replaces: castCell,
      as: "in a cell",
      run: storedCell,
    }),
    ...chaining({
      ...results,
      of: "queryAddRow",
      params: [EDITED_QUERY, aliased(optional("numberOrData", "any", 1), "number", "data", "rowData", "row")],
      run({ query, numberOrData }) {
        addRows(query, numberOrData);
        return query.rows.length;
      },
    }),
    ...chaining({
      feature: "query-add-column",
      says: "A column with more values than the query has rows adds rows, and the member gives the query.",
      fix: "Call queryAddRow() first, and do not use the result.",
      of: "queryAddColumn",
      check: isLeftToAudit,
      params: [
        EDITED_QUERY,
        aliased(required("column", "string"), "columnName"),
        aliased(optional("datatype_or_array", "any"), "datatype"),
        optional("array", "array"),
      ],
      run: ({ query, column, datatype_or_array, array }) => addColumn(query, column, datatype_or_array, array),
    }),
    ...chaining({
      ...results,
      of: "queryDeleteColumn",
      params: [EDITED_QUERY, required("column", "string")],
      run({ query, column }, _, boxlang) {
        const cells = query.columnValues(query.requireColumn(column)).map(readCell);
        boxlang([query, column]);
        return cells;
      },
    }),
    ...chaining({
      ...results,
      of: "queryDeleteRow",
      params: [EDITED_QUERY, optional("row", "truncated")],
      run: ({ query, row = query.rows.length }, _, boxlang) => boxlang([query, row]) !== null,
    }),
    ...chaining({
      ...results,
      of: "querySetCell",
      params: [
        EDITED_QUERY,
        aliased(required("column_name", "string"), "columnName", "column"),
        required("value", "any"),
        aliased(optional("row_number", "truncated"), "row", "number"),
      ],
      run: ({ query, column_name, value, row_number }) => setCell(query, column_name, value, row_number) !== null,
    }),
    defineDifference({
      ...results,
      of: "querySetRow",
      params: [
        EDITED_QUERY,
        aliased(optional("rowNumber", "truncated", 0), "row"),
        aliased(required("rowData", "any"), "data"),
      ],
      run({ query, rowNumber, rowData }, _, boxlang) {
        const kept = Array.isArray(rowData) ? (query.rows[rowNumber - 1]?.slice(rowData.length) ?? []) : [];
        boxlang([query, rowNumber, Array.isArray(rowData) ? [...rowData, ...kept] : rowData]);
        return true;
      },
    }),
    ...chaining({
      feature: "query-sort",
      says: "Sorts by a list of columns and directions, as well as by a function.",
      fix: "Pass a function: querySort( q, ( a, b ) => compare( a.name, b.name ) ).",
      check: (node) => node.kind === "Call" && node.args[1]?.value.kind !== "FunctionExpression",
      of: "querySort",
      params: [
        EDITED_QUERY,
        aliased(
          required("sort", "any"),
          ..."columnNameOrSortFunc column_name column_names columnName columnNames name names function udf sortFunction sortFunc".split(
            " ",
          ),
        ),
        aliased(optional("direction", "string", ""), "directions", "dir"),
      ],
      run({ query, sort, direction }, _, boxlang) {
        if (sort instanceof BoxFunction) boxlang([query, sort]);
        else sortByColumns(query, toText(sort), direction);
        return true;
      },
    }),
    defineDifference({
      ...inserting,
      of: "queryAppend",
      check: isLeftToAudit,
      params: pair,
      run: ({ query1, query2 }) => insertRows(query1, query2, query1.rows.length + 1),
    }),
    defineDifference({
      ...inserting,
      of: "queryPrepend",
      params: pair,
      run: ({ query1, query2 }) => insertRows(query1, query2, 1),
    }),
    defineDifference({
      ...inserting,
      of: "queryInsertAt",
      params: [EDITED_QUERY, required("value", "any"), aliased(required("index", "truncated"), "position")],
      run: ({ query, value, index }) => insertRows(query, value, index),
    }),
    defineDifference({
      feature: "lucee-query-function",
      says: "BoxLang has no such function.",
      fix: "Use queryNew(), queryAddColumn() and queryDeleteColumn().",
      adds: [
        defineBif({
          name: "query",
          doc: "Makes a query from an array for each column.",
          params: [others("columns")],
          run({ columns }) {
            const lengths = columns.values().map((cells) => (Array.isArray(cells) ? cells.length : -1));
            if (lengths.some((length) => length < 0 || length !== lengths[0]))
              throw refusal("query() takes an array for each column, and all of one length.");
            return newQuery(columns.keys(), "", columns.size > 0 ? columns : undefined);
          },
        }),
        defineQueryBif({
          name: "queryRenameColumn",
          doc: "Gives a column another name.",
          params: [
            EDITED_QUERY,
            aliased(required("column", "string"), "columnName"),
            required("newColumnName", "string"),
          ],
          run({ query, column, newColumnName: name }) {
            const index = query.requireColumn(column);
            query.columns = checkDistinct(query.columns.with(index, { ...query.columns[index], name }));
          },
        }),
      ],
    }),
  ];
}
