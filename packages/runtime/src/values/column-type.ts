import { BoxError } from "./box-error";
import { castError, toBoolean, toDate, toNumeric, toText } from "./cast";
import type { Numeric } from "./number";
import { storedCell } from "./query";
import { overrideOf } from "./settings";
import { didYouMean } from "./suggest";
import type { Value } from "./value";

interface ColumnType {
  /** Other spellings that a script may use. */
  readonly synonyms: readonly string[];
  readonly cast?: (value: Value) => Value;
}

function toWholeNumber(value: Value): Numeric {
  const number = typeof value === "boolean" ? Number(value) : toNumeric(value);
  if (typeof number === "number" ? Number.isInteger(number) : number.isInteger()) return number;
  throw castError(value, "whole number");
}

const COLUMN_TYPES: ReadonlyMap<string, ColumnType> = new Map(
  Object.entries<ColumnType>({
    varchar: { synonyms: ["string", "text", "nvarchar", "longvarchar", "longnvarchar"], cast: toText },
    char: { synonyms: ["nchar", "idstamp"], cast: toText },
    clob: { synonyms: ["nclob"], cast: toText },
    integer: { synonyms: ["int", "smallint", "tinyint"], cast: toWholeNumber },
    bigint: { synonyms: ["long"], cast: toWholeNumber },
    double: { synonyms: ["numeric", "number", "float", "real", "money", "money4"], cast: toNumeric },
    decimal: { synonyms: [], cast: toNumeric },
    bit: { synonyms: [], cast: (value) => Number(toBoolean(value)) },
    boolean: { synonyms: ["bool"], cast: toBoolean },
    date: { synonyms: [], cast: toDate },
    time: { synonyms: [], cast: toDate },
    timestamp: { synonyms: ["datetime"], cast: toDate },
    binary: { synonyms: ["varbinary", "longvarbinary"] },
    blob: { synonyms: [] },
    object: { synonyms: [] },
    other: { synonyms: ["array", "struct", "sqlxml", "distinct"] },
    null: { synonyms: [] },
    refcursor: { synonyms: [] },
  }),
);

/** The standard name of a type, so "String" and "cf_sql_nvarchar" both give "varchar". */
export function columnTypeOf(spelling: string): string {
  const folded = spelling.trim().toLowerCase().replace("cf_sql_", "");
  for (const [name, type] of COLUMN_TYPES) if (name === folded || type.synonyms.includes(folded)) return name;
  const hint = didYouMean(folded, COLUMN_TYPES.keys()) || ` Use one of: ${[...COLUMN_TYPES.keys()].join(", ")}.`;
  throw new BoxError(`[${spelling}] is not a column type.${hint}`);
}

/** Takes a standard name. Null fits every type. */
export function castToColumnType(value: Value, type: string): Value {
  const cast = COLUMN_TYPES.get(type)?.cast;
  return value === null || !cast ? value : cast(value);
}

/** What a column holds once a script has set one of its cells. */
export function castCell(value: Value, type: string): Value {
  if (type === "object") return value;
  const old = overrideOf(castCell);
  return old ? old(value, type) : castToColumnType(storedCell(value, type), type);
}

/** What metadata calls a type. */
export function columnTypeLabel(type: string): string {
  return type === "varchar" || type === "char" ? "string" : type === "double" ? "numeric" : type;
}
