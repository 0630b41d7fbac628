import { BoxError } from "../../values/box-error";
import { toText } from "../../values/cast";
import { DateTime } from "../../values/date-time";
import { isNumber, toDecimal } from "../../values/number";
import { settings } from "../../values/settings";
import { offsetAt, parseOffset, zoneId } from "../../values/time-zone";
import type { WireValue } from "../bridge/database-driver";
import { UNIT_MS } from "../temporal/arithmetic";
import type { Outcome, Parameter, RunOptions, Statement } from "./connection";
import { settleTypes, typeAttempts } from "./postgres-types";
import { mergeStatements, ServerConnection } from "./server";
import { sqlSkeleton } from "./sql-text";
import { formatSqlDate, sqlNumber, zoneOffsetOf } from "./sql-values";

const MOST_SETTLED = 500;
const ENDS_TRANSACTION = /^(commit|end|rollback|abort)\b/i;
const BEGINS_TRANSACTION = /^(begin|start)\b/i;
const KEEPS_SCHEMA = /^(select|insert|update|delete|with|begin|commit|savepoint)\b[^;]*$/i;
/** The states of a statement such as VACUUM, or a procedure that commits, when run inside a transaction. */
const NEEDS_NO_TRANSACTION = ["25001", "2D000"];

function wireValue({ value, type, scale }: Parameter): WireValue {
  if (value === null || typeof value === "boolean" || value instanceof Uint8Array) return value;
  if (value instanceof DateTime) {
    return formatSqlDate(value, type) + (type === "date" || type === "time" ? "" : zoneOffsetOf(value));
  }
  if (type === undefined || !isNumber(value) || !toDecimal(value).isFinite()) return toText(value);
  return type === "decimal" && scale ? toDecimal(value).toFixed(scale) : sqlNumber(value);
}

const stateOf = (error: unknown): string =>
  error instanceof BoxError ? toText(error.details.fields?.sqlState ?? "") : "";

export class PostgresConnection extends ServerConnection {
  /** The script's zone as the session last took it. One taken in a transaction may end with that. */
  private zone: { readonly id: string | undefined; readonly isLasting: boolean } | undefined = undefined;
  /** How each statement is written, once the server has taken its parameters' types. */
  private readonly settled = new Map<string, string>();

  run(statements: readonly Statement[], options: RunOptions): Outcome[] {
    const isSplit = statements.some(({ parameters }) => parameters.length > 0);
    const pieces = isSplit ? statements : [mergeStatements(statements)];
    const runAll = (): Outcome[] => pieces.flatMap((each) => this.runOne(each, options));
    if (pieces.length === 1 || this.isInTransaction()) return runAll();
    const managesItself = pieces
      .map(({ parts }) => sqlSkeleton(parts[0], this.driver))
      .some((start) => BEGINS_TRANSACTION.test(start) || ENDS_TRANSACTION.test(start));
    return managesItself ? runAll() : this.together(runAll);
  }

  /** As the server treats several statements without parameters. */
  private together(runAll: () => Outcome[]): Outcome[] {
    const runPlain = (sql: string): unknown => this.runOne({ parts: [sql], parameters: [] }, {});
    runPlain("BEGIN");
    try {
      const outcomes = runAll();
      runPlain("COMMIT");
      return outcomes;
    } catch (error) {
      if (this.isOpen) runPlain("ROLLBACK");
      if (NEEDS_NO_TRANSACTION.includes(stateOf(error))) return runAll();
      throw error;
    }
  }

  private runOne(statement: Statement, options: RunOptions): Outcome[] {
    const skeleton = sqlSkeleton(statement.parts.join("?"), this.driver);
    if (!ENDS_TRANSACTION.test(skeleton)) this.followZone();
    else if (!this.zone?.isLasting) this.zone = undefined;
    const sql = this.typedSql(statement, options);
    const values = statement.parameters.map(wireValue);
    if (!KEEPS_SCHEMA.test(skeleton)) this.settled.clear();
    try {
      if (!this.makesKeys(sql, options)) return this.send(sql, values, options);
      // As in JDBC, the key is the new row's first column.
      const [{ query, updateCount }] = this.send(`${sql}\nRETURNING *`, values, options);
      return [{ updateCount, generatedKeys: query?.columnValues(0) }];
    } catch (error) {
      // Another session may have changed a table.
      this.settled.clear();
      throw error;
    }
  }

  private typedSql(statement: Statement, { timeoutSeconds }: RunOptions): string {
    if (statement.parameters.length === 0) return statement.parts[0];
    const attempts = typeAttempts(statement, /^unspecified$/i.test(this.source.options.stringtype ?? ""));
    const key = `${attempts.join(";")};${statement.parts.join("\0")}`;
    if (this.settled.size >= MOST_SETTLED) this.settled.clear();
    const sql =
      this.settled.get(key) ??
      settleTypes(statement, attempts, (sql) =>
        this.ask(() => this.bridge.call("checkSql", { id: this.id, sql, timeoutSeconds })),
      );
    this.settled.set(key, sql);
    return sql;
  }

  private isInTransaction(): boolean {
    return this.ask(() => this.bridge.call("isInTransaction", this.id));
  }

  /** The session's zone decides what now() stores in a column without one, and where a day starts. */
  private followZone(): void {
    const id = settings.timezone;
    if ((this.zone && this.zone.id === id) || /timezone\s*=/i.test(this.source.options.options ?? "")) return;
    const isLasting = !this.isInTransaction();
    // The server reads "+02:00" as west of Greenwich, and a count of hours as east.
    const hours = String(offsetAt(id, Date.now()) / UNIT_MS.hour);
    const name = zoneId(id) ?? hours;
    try {
      this.send(`SET TIME ZONE '${parseOffset(name) ? hours : name.replace(/^Z$/, "UTC").replaceAll("'", "")}'`);
    } catch (error) {
      // A server may lack the name of a zone that is new, or old.
      if (!isLasting || !this.isOpen) throw error;
      this.send(`SET TIME ZONE '${hours}'`);
    }
    this.zone = { id, isLasting };
  }
}
