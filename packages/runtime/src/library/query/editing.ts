import type { Bif } from "../../modules/bif";
import { aliased, optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { toArray, tryInteger } from "../../values/cast";
import { castCell } from "../../values/column-type";
import type { Query } from "../../values/query";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import { checkSize, insertAll, insertionIndexAt } from "../collection/positions";
import { defineQueryBif, EDITED_QUERY, MODIFIABLE_QUERY, rowIndexAt } from "./define";
import { rowFromArray, rowFromStruct, rowsFor, rowsFromData } from "./rows";

function appendRows(query: Query, rows: readonly Value[][]): Query {
  for (const row of rows) query.rows.push(row);
  return query;
}

/** Takes a number of empty rows, or their data. */
export function addRows(query: Query, countOrData: Value): void {
  const count = tryInteger(countOrData);
  if (count === undefined) return void appendRows(query, rowsFromData(query, countOrData));
  checkSize(count);
  for (let added = 0; added < count; added++) query.rows.push(query.columns.map((): Value => null));
}

export function setCell(query: Query, column: string, value: Value, row = query.rows.length): Query {
  const index = query.requireColumn(column);
  query.rows[rowIndexAt(query, row)][index] = castCell(value, query.columns[index].type);
  return query;
}

export const editingBifs: Bif[] = [
  defineQueryBif({
    name: "queryAddRow",
    doc: "Adds a number of empty rows, or rows from structs or arrays, and returns the number of the last.",
    params: [EDITED_QUERY, aliased(optional("rowData", "any", 1), "number", "row", "data")],
    run({ query, rowData }) {
      const before = query.rows.length;
      addRows(query, rowData);
      return query.rows.length > before ? query.rows.length : 0;
    },
  }),
  defineQueryBif({
    name: "querySetCell",
    doc: "Sets a cell, in the last row by default, to a value cast to the column's type. Returns the query.",
    params: [
      EDITED_QUERY,
      aliased(required("column", "string"), "column_name"),
      required("value", "any"),
      aliased(optional("row", "integer"), "row_number"),
    ],
    run: ({ query, column, value, row }) => setCell(query, column, value, row),
  }),
  defineQueryBif({
    name: "querySetRow",
    doc: "Sets a row from a struct or an array, and returns the query. Without a row number it adds one.",
    params: [EDITED_QUERY, aliased(optional("rowNumber", "integer", 0), "row"), required("rowData", "any")],
    run({ query, rowNumber, rowData }) {
      const index = rowNumber < 1 ? query.rows.length : rowIndexAt(query, rowNumber);
      const previous = query.rows[index] ?? rowFromArray(query, []);
      query.rows[index] =
        rowData instanceof Struct ? rowFromStruct(query, rowData, previous) : rowFromArray(query, toArray(rowData));
      return query;
    },
  }),
  defineQueryBif({
    name: "queryDeleteRow",
    doc: "Removes a row and returns the query.",
    params: [EDITED_QUERY, required("row", "integer")],
    run({ query, row }) {
      query.rows.splice(rowIndexAt(query, row), 1);
      return query;
    },
  }),
  defineQueryBif({
    name: "queryClear",
    doc: "Removes every row and returns the query.",
    params: [EDITED_QUERY],
    run({ query }) {
      query.rows = [];
      return query;
    },
  }),
  defineQueryBif({
    name: "queryRowSwap",
    doc: "Exchanges two rows and returns the query.",
    params: [EDITED_QUERY, required("source", "integer"), required("destination", "integer")],
    run({ query, source, destination }) {
      const { rows } = query;
      const [first, second] = [rowIndexAt(query, source), rowIndexAt(query, destination)];
      [rows[first], rows[second]] = [rows[second], rows[first]];
      return query;
    },
  }),
  defineQueryBif({
    name: "queryAppend",
    doc: "Adds the rows of the second query at the end of the first, and returns the first.",
    params: [required("query1", MODIFIABLE_QUERY), required("query2", "query")],
    run: ({ query1, query2 }) => appendRows(query1, rowsFor(query1, query2)),
  }),
  defineQueryBif({
    name: "queryPrepend",
    doc: "Adds the rows of the first query at the end of the second, and returns the second.",
    params: [required("query1", "query"), required("query2", MODIFIABLE_QUERY)],
    run: ({ query1, query2 }) => appendRows(query2, rowsFor(query2, query1)),
  }),
  defineQueryBif({
    name: "queryInsertAt",
    doc: "Inserts the rows of a query with the same columns after a row, and returns the first query. 0 is the very start.",
    params: [EDITED_QUERY, required("value", "query"), required("position", "integer")],
    run({ query, value, position }) {
      if (
        value.columns.length !== query.columns.length ||
        value.columns.some(({ name }) => query.findColumn(name) === undefined)
      ) {
        throw new BoxError(
          `Query columns do not match: [${query.columnNames.join()}] and [${value.columnNames.join()}].`,
        );
      }
      insertAll(query.rows, insertionIndexAt(position, query.rows.length, "query", 0), rowsFor(query, value));
      return query;
    },
  }),
];
