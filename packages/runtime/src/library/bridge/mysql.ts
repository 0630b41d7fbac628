import { connect as connectSocket } from "node:net";
import type Mysql from "mysql2";
import { shortestFloat } from "../../values/float";
import {
  asBuffer,
  type Driver,
  KEEP_ALIVE_MS,
  ownBytes,
  type Session,
  type WireParameter,
  type WireResult,
  type WireValue,
} from "./database-driver";
import { type Datasource, isOn } from "./protocol";

const library = (): typeof Mysql => require("mysql2") as typeof Mysql;

/** By the protocol's type number. */
const COLUMN_TYPES: Readonly<Record<number, string | undefined>> = {
  0: "decimal",
  1: "integer",
  2: "integer",
  3: "integer",
  4: "double",
  5: "double",
  7: "timestamp",
  8: "bigint",
  9: "integer",
  10: "date",
  11: "time",
  12: "timestamp",
  13: "integer",
  16: "bit",
  246: "decimal",
};
const [TINY, FLOAT, TIMESTAMP, YEAR, BIT] = [1, 4, 7, 13, 16];
const UNSIGNED = 32;
const CONNECTION_KILLED = [1053, 1927, 4031];

function typeOf(
  { columnType = -1, columnLength, flags }: Mysql.FieldPacket,
  options: Datasource["options"],
): string | undefined {
  const isUnsigned = (Number(flags) & UNSIGNED) !== 0;
  if (columnType === TINY && columnLength === 1 && !isUnsigned && isOn(options.tinyint1isbit, true)) return "bit";
  if (columnType === YEAR && isOn(options.yearisdatetype, true)) return "date";
  return COLUMN_TYPES[columnType];
}

function cellOf(value: unknown, { columnType, columnLength }: Mysql.FieldPacket, type: string | undefined): WireValue {
  if (typeof value === "number") {
    if (type === "date") return value === 0 ? null : `${value}-01-01`;
    // A TINYINT(1) can hold more than a truth, and then the number is kept.
    if (type === "bit") return value === 0 || value === 1 ? value === 1 : value;
    return columnType === FLOAT ? shortestFloat(value) : value;
  }
  if (typeof value !== "object" || value === null) return value as WireValue;
  if (!Buffer.isBuffer(value)) return JSON.stringify(value);
  return columnType === BIT && columnLength === 1 ? (value[0] & 1) === 1 : ownBytes(value);
}

/** Sent as text or as a double, a number would turn the arithmetic around it into floating point. */
function parameterOf(value: WireParameter): unknown {
  if (value === null || typeof value !== "object" || !("digits" in value)) return asBuffer(value);
  const { BIGINT, NEWDECIMAL } = library().TypedParameter;
  const [whole, fraction = ""] = value.digits.replace("-", "").split(".");
  if (!fraction && BigInt.asIntN(64, BigInt(value.digits)) === BigInt(value.digits)) return BIGINT(value.digits);
  // A DECIMAL has 65 digits, of which 30 may follow the point.
  const fitsDecimal = whole.length <= 65 && !fraction.startsWith("0".repeat(15));
  return fitsDecimal ? NEWDECIMAL(value.digits) : Number(value.digits);
}

function resultOf(
  result: unknown,
  fields: Mysql.FieldPacket[] | undefined,
  options: Datasource["options"],
): WireResult {
  if (!fields) {
    const { affectedRows, insertId } = result as Mysql.ResultSetHeader;
    return { rows: [], updateCount: affectedRows, firstKey: insertId ? String(insertId) : undefined };
  }
  const types = fields.map((field) => typeOf(field, options));
  const rows = (result as unknown[][]).map((row) => row.map((value, at) => cellOf(value, fields[at], types[at])));
  const holdsBytes = (column: number): boolean => rows.some((row) => row[column] instanceof Uint8Array);
  const columns = fields.map(({ name, columnType }, column) => ({
    name,
    type: types[column] ?? (holdsBytes(column) ? "binary" : "varchar"),
    isInstant: columnType === TIMESTAMP,
  }));
  return { columns, rows };
}

/** A procedure, or several statements, give a list of results with a list of field lists. */
function resultsOf(result: unknown, fields: unknown[] | undefined, options: Datasource["options"]): WireResult[] {
  const areSeveral = fields?.some((item) => item === undefined || Array.isArray(item));
  const pairs = areSeveral ? (result as unknown[]).map((each, index) => [each, fields?.[index]]) : [[result, fields]];
  return pairs.map(([each, itsFields]) => resultOf(each, itsFields as Mysql.FieldPacket[] | undefined, options));
}

export const mysqlDriver: Driver = {
  timeoutUnit: 0.001,

  connect({ host = "localhost", port = 3306, database, username, password, options }, tls) {
    // The library's own destroy() only half-closes its socket, and leaves a running statement waiting.
    const socket = options.socket
      ? connectSocket(options.socket)
      : connectSocket(port, host).setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS);
    // The library gives TLS no name for a numeric address, and Node would check the certificate against "localhost".
    Object.assign(socket, { _host: host });
    const connection = library().createConnection({
      stream: socket,
      host,
      database: database || undefined,
      user: username,
      password,
      ssl: tls ? ({ ...tls, verifyIdentity: !tls.checkServerIdentity } as Mysql.SslOptions) : undefined,
      connectTimeout: 0,
      multipleStatements: isOn(options.allowmultiqueries),
      // A server must not be able to ask for this machine's files.
      flags: ["-LOCAL_FILES", ...(isOn(options.useaffectedrows) ? ["-FOUND_ROWS"] : [])],
      maxPreparedStatements: 200,
      rowsAsArray: true,
      dateStrings: true,
      jsonStrings: true,
      supportBigNumbers: true,
    });
    connection.on("error", () => {});
    const session: Session = {
      run: (sql, values) =>
        new Promise<[unknown, unknown[] | undefined]>((resolve, reject) => {
          const settle = (error: Error | null, result: unknown, fields?: unknown[]): void =>
            error ? reject(error) : resolve([result, fields]);
          if (values.length === 0) connection.query(sql, settle);
          else connection.execute(sql, values.map(parameterOf) as Mysql.ExecuteValues, settle);
        }).then(([result, fields]) => resultsOf(result, fields, options)),
      get cancelSql() {
        return `KILL QUERY ${connection.threadId}`;
      },
      end: () => new Promise((resolve) => connection.end(() => resolve())),
      destroy: () => socket.destroy(),
    };
    const setUp = async (): Promise<void> => {
      await new Promise((resolve, reject) =>
        connection.connect((error) => (error ? reject(error) : resolve(undefined))),
      );
      // Text compares by the server's usual collation, and not the library's.
      const { connectioncollation: collation, sessionvariables: variables } = options;
      await session.run(`SET NAMES utf8mb4${collation ? ` COLLATE ${collation}` : ""}`, []);
      if (variables) await session.run(`SET ${variables}`, []);
    };
    return { session, ready: setUp() };
  },

  serverFailure(error) {
    const { sqlMessage, sqlState, errno = 0, code, fatal } = error as Mysql.QueryError & { sqlMessage?: string };
    if (!sqlMessage) return undefined;
    return {
      message: sqlMessage,
      code: String(errno),
      sqlState,
      detail: code,
      isFatal: fatal || CONNECTION_KILLED.includes(errno),
    };
  },
};
