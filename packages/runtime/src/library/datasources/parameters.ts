import { toBoolean, toInteger, toNumeric, toText, tryArray, tryText } from "../../values/cast";
import { castToColumnType, columnTypeOf } from "../../values/column-type";
import { DateTime } from "../../values/date-time";
import { describeValue } from "../../values/describe";
import { Decimal, fromDecimal, isNumber, toDecimal } from "../../values/number";
import { storedCell } from "../../values/query";
import { truncate } from "../../values/rounding";
import { Struct } from "../../values/struct";
import { didYouMean } from "../../values/suggest";
import type { Value } from "../../values/value";
import type { Parameter } from "./connection";
import { databaseError } from "./errors";

function castParameter(value: Value, type: string | undefined, scale?: number): Value {
  if (storedCell(value, type ?? "object") === null || type === "null") return null;
  if (type === "integer" && typeof value !== "boolean") return truncate(toNumeric(value));
  if (scale !== undefined) {
    return fromDecimal(toDecimal(toNumeric(value)).toDecimalPlaces(scale, Decimal.ROUND_HALF_UP));
  }
  const cast = type === undefined ? value : castToColumnType(value, type);
  if (typeof cast !== "object" || isNumber(cast) || cast instanceof DateTime || cast instanceof Uint8Array) return cast;
  const text = tryText(cast);
  if (text !== undefined) return text;
  throw databaseError(`A query parameter cannot be ${describeValue(cast)}. For a list, pass { value: …, list: true }.`);
}

function listItems(value: Value, separator: string): Value[] {
  const collected = value instanceof Uint8Array ? undefined : tryArray(value);
  if (collected) return collected;
  const split = (items: string[], mark: string): string[] => items.flatMap((item) => item.split(mark));
  return [...separator].reduce(split, [toText(value)]).filter((item) => item !== "");
}

/** What one placeholder stands for: several parameters for a list, and a null for an empty one. */
export function expandParameter(given: Value): Parameter[] {
  if (!(given instanceof Struct)) return [{ value: castParameter(given, undefined), type: undefined }];
  const field = (...names: string[]): Value =>
    names.map((name) => given.get(name)).find((v) => v !== undefined) ?? null;
  const spelling = field("sqltype", "cfsqltype", "type");
  const type = spelling === null ? undefined : columnTypeOf(toText(spelling));
  const isFloat = type === "double" && /double|float|real/i.test(toText(spelling));
  if (toBoolean(field("null", "nulls"))) return [{ value: null, type, isFloat }];
  const scale =
    field("scale") !== null && (type === "decimal" || type === "double") ? toInteger(field("scale")) : undefined;
  const value = field("value");
  const items = toBoolean(field("list")) ? listItems(value, toText(field("separator") ?? ",")) : [value];
  return (items.length ? items : [null]).map((item) => ({
    value: castParameter(item, type, scale),
    type,
    isFloat,
    scale,
  }));
}

/** An array whose structs all have a `name` is a set of named parameters. */
export function normalizeBindings(bindings: Value): Value[] | Struct {
  if (bindings === null) return [];
  if (bindings instanceof Struct) return bindings.size ? bindings : [];
  if (!Array.isArray(bindings)) {
    throw databaseError(`Query parameters must be an array or a struct, not ${describeValue(bindings)}.`);
  }
  const named = bindings.filter((item): item is Struct => item instanceof Struct && item.has("name"));
  if (named.length === 0) return bindings;
  if (named.length === bindings.length) return Struct.from(named.map((item) => [toText(item.get("name") ?? ""), item]));
  throw databaseError("Some structs in the array of query parameters have a name, some do not. Name all or none.");
}

export function namedBinding(bindings: Value[] | Struct, name: string): Value {
  const isNamed = bindings instanceof Struct;
  const value = isNamed ? bindings.get(name) : undefined;
  if (value !== undefined) return value;
  throw databaseError(
    `Named parameter [:${name}] not provided to query.${isNamed ? didYouMean(name, bindings.keys()) : ""}`,
  );
}
