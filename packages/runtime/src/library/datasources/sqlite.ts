import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type Libsql from "libsql";
import { asBuffer } from "../../values/charset";
import type { Environment } from "../../modules/environment";
import { MS_PER_DAY } from "../../values/calendar";
import { toText } from "../../values/cast";
import { DateTime } from "../../values/date-time";
import { memoize } from "../../values/memoize";
import { fromBigInt, isDecimal, isNumber } from "../../values/number";
import { Query } from "../../values/query";
import type { Value } from "../../values/value";
import type { Datasource } from "../bridge/protocol";
import type { Connection, Outcome, RunOptions, Statement } from "./connection";
import { databaseError } from "./errors";
import { SQLITE_PRAGMAS } from "./options";
import { sqlSkeleton } from "./sql-text";
import { formatSqlDate, isDateType, isMidnight, parseSqlDate, readTruth } from "./sql-values";
import { guardedStatement, unguardedText } from "./sqlite-text";
import { LONGEST_REPEATED_SQL } from "./statements";

type Stored = null | string | number | bigint | Uint8Array;

export const IN_MEMORY = ":memory:";
const LOCK_WAIT_MS = 5_000;
const MOST_PREPARED = 200;
const JULIAN_DAY_OF_1970 = 2_440_587.5;
/** Larger numbers in a date column are milliseconds, as JDBC drivers store them; smaller ones are seconds. */
const LARGEST_EPOCH_SECONDS = 1e11;

const DECLARED_TYPES: readonly (readonly [RegExp, string])[] = [
  [/datetime|timestamp/i, "timestamp"],
  [/^date/i, "date"],
  [/^time/i, "time"],
  [/^bool/i, "boolean"],
  [/bigint|int8/i, "bigint"],
  [/int/i, "integer"],
  [/clob/i, "clob"],
  [/char|text/i, "varchar"],
  [/blob/i, "blob"],
  [/binary/i, "binary"],
  [/dec|money/i, "decimal"],
  [/real|floa|doub|numeric/i, "double"],
];

/** Whether a parameter is a whole value to store or to match, and no operand of arithmetic or of an ordering. */
function standsAlone(parts: readonly string[], index: number): boolean {
  return (
    /([(,]|(?<![<>])=)$/.test(parts[index].trimEnd().slice(-2)) && !/^\s*([-+*/%<>]|between)/i.test(parts[index + 1])
  );
}

function store({ parts, parameters }: Statement, index: number): Stored {
  const { value, type } = parameters[index];
  if (value === null || typeof value === "string") return value;
  if (value instanceof Uint8Array) return asBuffer(value);
  if (typeof value === "boolean") return BigInt(value);
  // SQLite compares dates as text, and a bare day is what matches a DATE column.
  if (value instanceof DateTime) return formatSqlDate(value, type !== "time" && isMidnight(value) ? "date" : type);
  // The library binds every plain number as a REAL, which a type with fractions must be for `? / 8` to have one.
  const hasFractions = type === "double" || type === "decimal";
  if (typeof value === "number") return Number.isSafeInteger(value) && !hasFractions ? BigInt(value) : value;
  if (!isDecimal(value)) return toText(value);
  const whole = value.isInteger() ? BigInt(value.toFixed()) : undefined;
  if (whole !== undefined && BigInt.asIntN(64, whole) === whole) return whole;
  // Only text keeps more digits than a double, but SQLite orders all text after every number.
  const keepsDigits = (type === "decimal" || whole !== undefined) && standsAlone(parts, index);
  return keepsDigits ? value.toFixed() : value.toNumber();
}

function readDate(stored: string | number | bigint): Value {
  if (typeof stored === "string") return parseSqlDate(stored) ?? stored;
  if (typeof stored === "number")
    return DateTime.fromStoredClock(Math.round((stored - JULIAN_DAY_OF_1970) * MS_PER_DAY));
  const count = Number(stored);
  return new DateTime(Math.abs(count) < LARGEST_EPOCH_SECONDS ? count * 1000 : count);
}

function read(stored: Stored, type: string | undefined): Value {
  if (typeof stored === "object") return stored;
  if (isDateType(type)) return readDate(stored);
  if (typeof stored !== "bigint") return stored;
  return type === "boolean" ? readTruth(stored !== 0n) : fromBigInt(stored);
}

/** For a computed column, which has no declared type. */
function inferType(rows: readonly Value[][], column: number): string {
  const values = rows.map((row) => row[column]).filter((value) => value !== null);
  if (values.every((value) => typeof value === "string")) return "varchar";
  if (values.every((value) => typeof value === "number" && (value | 0) === value)) return "integer";
  if (values.every(isNumber)) return values.every((value) => !toText(value).includes(".")) ? "bigint" : "double";
  return values.every((value) => value instanceof Uint8Array) ? "binary" : "object";
}

function readRows(declared: readonly Libsql.ColumnDefinition[], stored: Iterable<Stored[]>, maxRows = Infinity): Query {
  const types = declared.map(({ type }) => DECLARED_TYPES.find(([pattern]) => pattern.test(type ?? ""))?.[1]);
  const rows: Value[][] = [];
  // Read to the end even past maxRows: a statement left midway keeps its lock on the file.
  for (const row of stored) {
    if (rows.length < maxRows) rows.push(row.map((cell, column) => read(cell, types[column])));
  }
  return new Query(
    declared.map(({ name }, column) => ({ name, type: types[column] ?? inferType(rows, column) })),
    rows,
  );
}

function rowsOf(prepared: Libsql.Statement, values: Stored[]): Iterable<Stored[]> {
  return prepared.raw(true).iterate(values) as Iterable<Stored[]>;
}

function openDatabase({ database: file, options }: Datasource): Libsql.Database {
  const Database = require("libsql") as typeof Libsql;
  try {
    if (options.mode === "ro") statSync(file);
    const database = new Database(file).defaultSafeIntegers(true);
    // Reading the schema is what finds out a file that is no database.
    database.exec(`PRAGMA busy_timeout = ${LOCK_WAIT_MS}; PRAGMA schema_version`);
    for (const name of SQLITE_PRAGMAS) if (options[name]) database.exec(`PRAGMA ${name} = ${options[name]}`);
    if (options.mode === "ro") database.exec("PRAGMA query_only = ON");
    return database;
  } catch (error) {
    const isFolder = statSync(file, { throwIfNoEntry: false })?.isDirectory();
    const cause = isFolder
      ? "it is a directory"
      : existsSync(dirname(file))
        ? (error as Error).message
        : "its directory does not exist";
    throw databaseError(`Cannot open the SQLite database [${file}]: ${cause}.`);
  }
}

interface Change {
  readonly prepared: Libsql.Statement;
  readonly addsRows: boolean;
}

export class SqliteConnection implements Connection {
  readonly driver = "sqlite";
  readonly isOpen = true;
  private readonly database: Libsql.Database;
  /** Statements that only change rows. SQLite prepares them again by itself after a change of schema. */
  private readonly changes = new Map<string, Change>();
  private hasWarned = false;

  constructor(
    private readonly source: Datasource,
    private readonly runtime: Environment,
  ) {
    this.database = openDatabase(source);
  }

  run(statements: readonly Statement[], options: RunOptions): Outcome[] {
    try {
      return statements.map((statement) => this.runOne(statement, options));
    } catch (error) {
      const { message, code, rawCode } = error as Error & { code?: string; rawCode?: number };
      throw databaseError(message, { detail: code, nativeErrorCode: String(rawCode ?? "") });
    }
  }

  close(): void {
    this.database.close();
  }

  private runOne(statement: Statement, { maxRows }: RunOptions): Outcome {
    const sql = statement.parts.join("?");
    const values = statement.parameters.map((_, index) => store(statement, index));
    const known = this.changes.get(sql);
    if (known) return this.runChange(known, values);
    const prepared = this.database.prepare(sql);
    if (prepared.reader) {
      const columns = prepared.columns();
      const guarded = this.prepareGuarded(
        guardedStatement(
          sql,
          columns.map(({ name }) => name),
        ),
      );
      const rows = guarded ? this.unguarded(rowsOf(guarded, values)) : rowsOf(prepared, values);
      return { query: readRows(columns, rows, maxRows) };
    }
    const change = { prepared, addsRows: /^(insert|replace)\b/i.test(sqlSkeleton(sql, "sqlite")) };
    if (values.length > 0 && sql.length <= LONGEST_REPEATED_SQL) {
      if (this.changes.size >= MOST_PREPARED) this.changes.clear();
      this.changes.set(sql, change);
    }
    return this.runChange(change, values);
  }

  private runChange({ prepared, addsRows }: Change, values: Stored[]): Outcome {
    const { changes, lastInsertRowid } = prepared.run(values);
    if (changes === 0 || !addsRows) return { updateCount: changes };
    const key = Number.isSafeInteger(lastInsertRowid)
      ? Number(lastInsertRowid)
      : read(this.firstValueOf("SELECT last_insert_rowid()"), undefined);
    return { updateCount: changes, generatedKeys: [key] };
  }

  private firstValueOf(sql: string): Stored {
    return [...rowsOf(this.database.prepare(sql), [])][0][0];
  }

  /** Null for a PRAGMA, which cannot stand inside a SELECT. SQLite itself makes valid text of a UTF-16 database's. */
  private readonly prepareGuarded = memoize((guardedSql: string): Libsql.Statement | null => {
    if (this.firstValueOf("PRAGMA encoding") !== "UTF-8") return null;
    try {
      return this.database.prepare(guardedSql);
    } catch {
      return null;
    }
  });

  private *unguarded(rows: Iterable<Stored[]>): Iterable<Stored[]> {
    for (const row of rows) {
      yield row.map((cell) => (typeof cell === "string" ? unguardedText(cell, this.warnOfLegacyText) : cell));
    }
  }

  private readonly warnOfLegacyText = (): void => {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.runtime.warn(
      `The SQLite database [${this.source.database}] holds text that is not UTF-8, which was read as Windows-1252. ` +
        "For another charset, select CAST( column AS BLOB ) and pass it to charsetEncode().",
    );
  };
}
