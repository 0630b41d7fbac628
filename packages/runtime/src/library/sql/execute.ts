// What queryExecute and the query component share.
import type { Context } from "../../modules/context";
import { BoxError } from "../../values/box-error";
import { toDouble, toInteger, toText } from "../../values/cast";
import { DateTime } from "../../values/date-time";
import { nodeCrypto } from "../../values/lazy-node";
import { Query } from "../../values/query";
import { ORDERED, Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import type { Datasource } from "../bridge/protocol";
import { type Outcome, type RunOptions, type Statement, withoutRepeatedNames } from "../datasources/connection";
import { databasesOf } from "../datasources/databases";
import { databaseError, withSql } from "../datasources/errors";
import { findDatasource, withLogin } from "../datasources/lookup";
import { bindStatements, displaySql } from "../datasources/statements";
import { runQueryOfQueries } from "../qoq/run";
import { withDbtypeHint } from "./forgotten-dbtype";
import { cacheFor, cacheLifetime, throughCache } from "./query-cache";

const textOption = (options: Struct, name: string): string => toText(options.get(name) ?? "");

/** `undefined` for a query of queries. */
export function datasourceOf(options: Struct, { runtime }: Context): Datasource | undefined {
  if (textOption(options, "dbtype").toLowerCase() === "query") return undefined;
  return withLogin(findDatasource(options.get("datasource"), runtime), options);
}

function runOptionsOf(options: Struct): RunOptions {
  const maxRows = toInteger(options.get("maxRows") ?? -1);
  const timeout = toDouble(options.get("timeout") ?? 0);
  return {
    maxRows: maxRows > 0 ? maxRows : undefined,
    timeoutSeconds: timeout > 0 ? timeout : undefined,
    wantsKeys: textOption(options, "result") !== "",
  };
}

function groupRows(query: Query, columnKey: string): Struct {
  const column = query.requireColumn(columnKey);
  const groups = new Struct(ORDERED);
  query.rows.forEach((row, index) => {
    const key = toText(row[column]);
    if (!groups.has(key)) groups.set(key, []);
    (groups.get(key) as Value[]).push(query.rowAsStruct(index));
  });
  return groups;
}

/** Chosen before the query runs, so that a wrong option changes no data. */
function shaperOf(options: Struct): (query: Query) => Value {
  const returnType = textOption(options, "returnType") || "query";
  const columnKey = textOption(options, "columnKey");
  switch (returnType.toLowerCase()) {
    case "query":
      return (query) => query;
    case "array":
      return (query) => query.rowsAsStructs();
    case "struct":
      if (!columnKey) throw new BoxError("The return type [struct] needs the option [columnKey].");
      return (query) => groupRows(query, columnKey);
    default:
      throw new BoxError(`Unknown return type [${returnType}]. Use query, array or struct.`);
  }
}

function reportOf(
  query: Query,
  statements: readonly Statement[],
  outcomes: readonly Outcome[],
  time: number,
): () => Struct {
  // Taken now, since a script may change the query before it asks.
  const {
    columns,
    rows: { length: rowCount },
  } = query;
  return () => {
    const updateCounts = outcomes.flatMap((outcome) => outcome.updateCount ?? []);
    const updateCount = updateCounts.reduce((sum, count) => sum + count, 0);
    const generatedKeys = outcomes.flatMap(({ generatedKeys: keys }) => (keys?.length ? [keys] : []));
    return Struct.of({
      sql: displaySql(statements),
      sqlParameters: statements.flatMap(({ parameters }) => parameters.map(({ value }) => value)),
      recordCount: outcomes.some((outcome) => outcome.query) ? rowCount : updateCount,
      columnList: columns.map(({ name }) => name).join(","),
      executionTime: time,
      cached: false,
      ...(updateCounts.length > 0 && { updateCount, updateCounts }),
      ...(generatedKeys.length > 0 && { generatedKey: generatedKeys[0][0], generatedKeys }),
    });
  };
}

function summarize(statements: readonly Statement[], outcomes: readonly Outcome[], executionTime: number): Query {
  const selected = outcomes.find((outcome) => outcome.query)?.query;
  const query = selected ? withoutRepeatedNames(selected) : new Query();
  query.result = reportOf(query, statements, outcomes, executionTime);
  return query;
}

function cacheKeyOf(statements: readonly Statement[], source: Datasource | undefined, limits: RunOptions): string {
  const { createHash } = nodeCrypto();
  const exact = (_: string, value: unknown): unknown => (value instanceof DateTime ? value.epochMs : value);
  const identity = JSON.stringify([statements, source, limits.maxRows], exact);
  return `BL_QUERY_${createHash("sha256").update(identity).digest("hex")}`;
}

function runQuery(sql: string, bindings: Value, options: Struct, context: Context): Query {
  const source = datasourceOf(options, context);
  const statements = bindStatements(sql, bindings, source?.driver ?? "query");
  if (statements.length === 0) throw databaseError("The query holds no SQL.");
  const limits = runOptionsOf(options);
  const run = (): Query => {
    const started = Date.now();
    const outcomes = source
      ? databasesOf(context.runtime).connectionFor(source).run(statements, limits)
      : runQueryOfQueries(statements, limits, context);
    return summarize(statements, outcomes, Date.now() - started);
  };
  const lifetime = cacheLifetime(options);
  if (lifetime === undefined) return run();
  const cacheKey = textOption(options, "cacheKey") || cacheKeyOf(statements, source, limits);
  const query = throughCache(cacheFor(options, context.runtime), cacheKey, lifetime, run);
  query.result?.set("cacheKey", cacheKey).set("cacheProvider", textOption(options, "cacheProvider") || "default");
  for (const key of ["cacheTimeout", "cacheLastAccessTimeout"]) query.result?.set(key, options.get(key) ?? null);
  return query;
}

export function executeQuery(sql: string, bindings: Value, options: Struct, context: Context): Value {
  const shape = shaperOf(options);
  const isOfQueries = textOption(options, "dbtype").toLowerCase() === "query";
  let query: Query;
  try {
    query = runQuery(sql.trim(), bindings, options, context);
  } catch (error) {
    throw withSql(isOfQueries ? error : withDbtypeHint(error, sql, context), sql.trim());
  }
  // A query of queries only passes on what the script already had.
  if (!isOfQueries) context.runtime.typedFormulas.forget(query);
  const resultName = textOption(options, "result");
  if (resultName) context.assign(resultName, query.result ?? null);
  return shape(query);
}
