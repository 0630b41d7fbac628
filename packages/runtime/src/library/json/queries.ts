// The three shapes that a query takes in JSON.
import { toText } from "../../values/cast";
import { Query, readCell } from "../../values/query";
import { settings } from "../../values/settings";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";

export type QueryFormat = "row" | "column" | "struct";

export function queryToJsonShape(query: Query, format: QueryFormat, columnKey = (name: string) => name): Value {
  if (format === "struct") return query.rowsAsStructs();
  const spell = (key: string): string => (settings.compat ? key.toUpperCase() : key);
  const columns = query.columnNames;
  const shape = new Struct();
  if (format === "row")
    return shape.set(spell("columns"), columns).set(
      spell("data"),
      query.rows.map((row) => row.map(readCell)),
    );
  const data = Struct.from(columns.map((name, index) => [columnKey(name), query.columnValues(index).map(readCell)]));
  return shape.set(spell("rowCount"), query.rows.length).set(spell("columns"), columns).set(spell("data"), data);
}

function areListsOf(length: Value | undefined, lists: (Value | undefined)[]): lists is Value[][] {
  return lists.every((list) => Array.isArray(list) && list.length === length);
}

function rowsOf(shape: Struct, names: string[]): Value[][] | undefined {
  const data = shape.get("data");
  if (Array.isArray(data)) return areListsOf(names.length, data) ? data : undefined;
  if (!(data instanceof Struct) || data.size !== names.length) return undefined;
  const columns = names.map((name) => data.get(name));
  if (!areListsOf(shape.get("rowCount"), columns)) return undefined;
  return (columns[0] ?? []).map((_, row) => columns.map((column) => column[row]));
}

function tryQuery(shape: Struct): Query | undefined {
  const columns = shape.size <= 3 ? shape.get("columns") : undefined;
  if (!Array.isArray(columns) || columns.some((name) => typeof name === "object")) return undefined;
  const names = columns.map(toText);
  const rows = rowsOf(shape, names);
  const queryColumns = names.map((name) => ({ name, type: "object" }));
  return rows && new Query(queryColumns, rows);
}

/** Turns every struct that has a query's row or column shape into a query. */
export function reviveQueries(value: Value): Value {
  if (Array.isArray(value)) return value.map(reviveQueries);
  if (!(value instanceof Struct)) return value;
  const query = tryQuery(value);
  if (query) return query;
  for (const [key, item] of value.entries()) value.set(key, reviveQueries(item));
  return value;
}
