import { BoxError } from "../../values/box-error";
import { toArray, toStruct, tryArray, tryStruct } from "../../values/cast";
import { describeValue } from "../../values/describe";
import { Query, storedCell } from "../../values/query";
import { settings } from "../../values/settings";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";

/** Padded with nulls, or cut, to the query's width. */
export function rowFromArray({ columns }: Query, values: readonly Value[]): Value[] {
  if (values.length === columns.length && !settings.compat) return values.slice();
  return columns.map(({ type }, index) => storedCell(values[index] ?? null, type));
}

/** A missing key gives the cell of `fallback`, or else an empty string, which in CFML is null. */
export function rowFromStruct({ columns }: Query, struct: Struct, fallback?: readonly Value[]): Value[] {
  return columns.map(({ name, type }, index) => {
    const value = struct.get(name);
    if (value !== undefined) return storedCell(value, type);
    return fallback ? fallback[index] : settings.compat ? null : "";
  });
}

/** The rows of one query, with their cells in the column order of another. */
export function rowsFor(target: Query, source: Query): Value[][] {
  const indexes = target.columns.map(({ name }) => source.findColumn(name));
  return source.rows.map((row) => indexes.map((index) => (index === undefined ? "" : row[index])));
}

/** Reads a struct, an array of cells, an array of either, or a query. */
export function rowsFromData(query: Query, data: Value): Value[][] {
  if (data instanceof Query) return rowsFor(query, data);
  const items = tryArray(data);
  if (!items) {
    const struct = tryStruct(data);
    if (struct) return [rowFromStruct(query, struct)];
    throw new BoxError(`Row data must be a struct, an array, or an array of either, not ${describeValue(data)}.`);
  }
  if (items.length === 0) return [];
  if (!Array.isArray(items[0]) && !(items[0] instanceof Struct)) return [rowFromArray(query, items)];
  return items.map((item) =>
    item instanceof Struct ? rowFromStruct(query, item) : rowFromArray(query, toArray(item)),
  );
}

/** A new query with the template's columns, and a row for each struct. */
export function queryOfStructs(template: Query, structs: readonly Value[]): Query {
  return new Query(
    template.columns,
    structs.map((struct) => rowFromStruct(template, toStruct(struct))),
  );
}

export function copyRows({ columns }: Query, rows: readonly Value[][]): Query {
  return new Query(
    columns,
    rows.map((row) => row.slice()),
  );
}
