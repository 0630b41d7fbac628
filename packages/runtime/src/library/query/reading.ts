import { queryMetadata } from "../../interpreter/metadata";
import { type Bif, defineBif } from "../../modules/bif";
import { aliased, optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { type Query, readCell } from "../../values/query";
import type { Struct } from "../../values/struct";
import { javaMethodOf } from "../collection/java-method";
import { defineQueryBif, QUERY, rowIndexAt } from "./define";
import { copyRows } from "./rows";

const method = javaMethodOf<Query>("query");

export const readingBifs: Bif[] = [
  defineQueryBif({
    name: "queryRecordCount",
    doc: "Counts the rows.",
    params: [aliased(QUERY, "value")],
    run: ({ query }) => query.rows.length,
  }),
  defineQueryBif({
    name: "queryCurrentRow",
    doc: "Gives the row that a loop has reached, or 1.",
    params: [QUERY],
    run: ({ query }) => query.currentIndex + 1,
  }),
  defineQueryBif({
    name: "queryGetCell",
    doc: "Gives the value of a cell, in the last row by default.",
    params: [
      QUERY,
      aliased(required("column_name", "string"), "column"),
      aliased(optional("row_number", "integer"), "row"),
    ],
    run: ({ query, column_name, row_number = query.rows.length }) =>
      readCell(query.rows[rowIndexAt(query, row_number)][query.requireColumn(column_name)]),
  }),
  defineBif({
    name: "queryRowData",
    doc: "Gives a row as a struct.",
    params: [QUERY, aliased(required("rowNumber", "integer"), "row")],
    member: [
      { on: "query", name: "rowData" },
      { on: "query", name: "getRow" },
    ],
    run: ({ query, rowNumber }) => query.rowAsStruct(rowIndexAt(query, rowNumber)),
  }),
  defineQueryBif({
    name: "queryGetResult",
    doc: "Describes a query: its size, its columns and the statement that made it.",
    params: [QUERY],
    run: ({ query }) => queryMetadata(query),
  }),
  defineQueryBif({
    name: "querySlice",
    doc: "Copies a number of rows from an offset, or all the rest. An offset of 0 is the last row, and -1 the one before.",
    params: [QUERY, required("offset", "integer"), optional("length", "integer", 0)],
    run({ query, offset, length }) {
      const size = query.rows.length;
      const start = offset > 0 ? offset - 1 : size + offset - 1;
      if (start < 0 || start >= size) throw new BoxError(`The offset [${offset}] is outside the query's ${size} rows.`);
      if (start + length > size) throw new BoxError(`The length [${length}] goes past the query's ${size} rows.`);
      return copyRows(query, query.rows.slice(start, length === 0 ? size : start + Math.max(0, length)));
    },
  }),
  defineQueryBif({
    name: "queryReverse",
    doc: "Gives a new query with the rows in the opposite order.",
    params: [QUERY],
    run: ({ query }) => copyRows(query, query.rows.toReversed()),
  }),
  method("size", "Counts the rows.", [], (query) => query.rows.length),
  method("toArrayOfStructs", "Gives a struct for each row.", [], (query) => query.rowsAsStructs()),
  method(
    "getRowAsStruct",
    "Gives the row at an index from 0 as a struct.",
    [required("index", "integer")],
    (query, { index }) => query.rowAsStruct(rowIndexAt(query, index + 1)),
  ),
  method("getData", "Gives an array of cells for each row.", [], (query) => copyRows(query, query.rows).rows),
  method("getColumnMeta", "Describes every column, or one.", [optional("column", "string")], (query, { column }) => {
    const columns = queryMetadata(query).get("columnMetadata") as Struct;
    return column === undefined ? columns : columns.values()[query.requireColumn(column)];
  }),
  method("getMetaData", "Describes it, as `getResult` does.", [], queryMetadata),
];
