// Lucee runs a simple statement itself, by CFML's rules. It hands a join, a subquery or a function that it lacks to
// an SQL database, where whole numbers divide into whole numbers and names come back in capitals.
import type { Expression } from "../../library/qoq/syntax";
import type { Evaluate, Scope } from "../../library/qoq/scope";
import { comparerFor } from "../../library/qoq/comparison";
import { type QoqDialect, runningQoq } from "../../library/qoq/dialect";
import { compile, compileArithmetic, compileAsBoxLang } from "../../library/qoq/expressions";
import type { ScalarFunction, SqlFunctions } from "../../library/qoq/functions";
import type { Compiled } from "../../library/qoq/scope";
import type { Select, SelectStatement } from "../../library/qoq/syntax";
import type { Context } from "../../modules/context";
import type { Answers } from "../../modules/difference";
import { BoxError } from "../../values/box-error";
import { toNumeric, toText } from "../../values/cast";
import { compare } from "../../values/compare";
import { isTextColumnType, Query } from "../../values/query";
import { truncate } from "../../values/rounding";
import { asBoxLang } from "../../values/settings";
import { BoxObject, type Value } from "../../values/value";
import { compareExactText, heldTypeOf } from "./column-types";

const OWN_FUNCTIONS =
  /^(abs|acos|asin|atan2?|avg|bitand|bitor|ceiling|coalesce|concat|cos|count|exp|floor|isnull|lcase|length|lower|ltrim|max|min|mod|power|rtrim|sign|sin|sum|tan|trim|ucase|upper)$/;

const isWhole = (type: string): boolean => type === "integer" || type === "bigint";

function needsDatabase(part: unknown): boolean {
  if (typeof part !== "object" || part === null || part instanceof BoxObject) return false;
  const node = part as Expression | Select;
  if ("tables" in node && (node.tables.length > 1 || node.tables.some(({ source }) => typeof source !== "string")))
    return true;
  if ("kind" in node && node.kind === "call" && !OWN_FUNCTIONS.test(node.name)) return true;
  if ("kind" in node && node.kind === "in" && !Array.isArray(node.choices)) return true;
  if ("kind" in node && node.kind === "binary" && node.operator === "||") return true;
  return Object.values(part).some(needsDatabase);
}

function holds(operator: string, order: number): boolean {
  return order === 0 ? operator.endsWith("=") : operator.includes(order < 0 ? "<" : ">");
}

function combined(type: string, operands: readonly Compiled[], run: (values: Value[]) => Value): Compiled {
  return {
    type,
    reads: [...new Set(operands.flatMap(({ reads }) => reads))],
    evaluate: (cursor) => run(operands.map(({ evaluate }) => evaluate(cursor))),
  };
}

const isComparison = (operator: string): boolean => /^(=|<>|[<>]=?)$/.test(operator);

/** IS NULL arrives as a comparison with null. */
const testsForNull = (node: Expression): boolean =>
  node.kind === "binary" && isComparison(node.operator) && node.right.kind === "value" && node.right.value === null;

/** The operands in which it matters that BoxLang on the JVM holds empty text for a null cell. */
function operandsThatTellNull(node: Expression): readonly Expression[] {
  if (node.kind === "binary" && testsForNull(node)) return [node.left];
  return node.kind === "call" && /^(avg|coalesce|count|isnull|min|sum)$/.test(node.name) ? node.args : [];
}

/** Calls `notice` at the first null. One that only an outer join makes is null on BoxLang too. */
function noticingNull(operand: Compiled, { tables }: Scope, notice: () => void): Compiled {
  let isFirst = true;
  const evaluate: Evaluate = (cursor) => {
    const value = operand.evaluate(cursor);
    if (value !== null || !isFirst) return value;
    isFirst = false;
    if (operand.reads.some((table) => tables[table]?.query.rows.some((row) => row.includes(null)))) notice();
    return null;
  };
  return { ...operand, evaluate };
}

/** Null is empty text, and text that spells a number compares as one. */
function compileOwn(node: Expression, scope: Scope): Compiled | undefined {
  const compileAll = (nodes: readonly Expression[]): Compiled[] => nodes.map((inner) => compile(inner, scope));
  if (node.kind === "cast" && isWhole(node.type))
    return combined("double", compileAll([node.operand]), ([value]) => value && toNumeric(value));
  if (node.kind === "binary" && isComparison(node.operator)) {
    return combined("bit", compileAll([node.left, node.right]), ([left, right]) =>
      holds(node.operator, compare(left ?? "", right ?? "")),
    );
  }
  if (node.kind !== "in" || !Array.isArray(node.choices)) return undefined;
  const operands = compileAll([node.operand, ...node.choices]);
  if (!isTextColumnType(operands[0].type)) return undefined;
  return combined("bit", operands, ([value, ...choices]) =>
    choices.some((choice) => compare(value ?? "", choice ?? "") === 0),
  );
}

function compileInDatabase(node: Expression, scope: Scope): Compiled | undefined {
  if (node.kind === "value" && Number.isInteger(node.value))
    return { type: "integer", reads: [], evaluate: () => node.value };
  if (node.kind === "cast" && isWhole(node.type))
    return combined(node.type, [compile(node.operand, scope)], ([value]) => value && truncate(toNumeric(value)));
  if (node.kind === "call" && node.name === "avg" && isWhole(compile(node.args[0], scope).type))
    return combined("integer", [compileAsBoxLang(node, scope)], ([mean]) => mean && truncate(toNumeric(mean)));
  if (node.kind === "call" && node.name === "sum" && isWhole(compile(node.args[0], scope).type))
    return { ...compileAsBoxLang(node, scope), type: "bigint" };
  if (node.kind !== "binary" || node.operator === "and" || node.operator === "or") return undefined;
  const [left, right] = [compile(node.left, scope), compile(node.right, scope)];
  if (isComparison(node.operator)) {
    const order = comparerFor(left.type);
    return combined("bit", [left, right], ([a, b]) => a !== null && b !== null && holds(node.operator, order(a, b)));
  }
  const result = compileArithmetic(node.operator, left, right);
  const staysWhole = isWhole(left.type) && isWhole(right.type) && node.operator !== "||";
  const evaluate: Evaluate = (cursor) => {
    if (left.evaluate(cursor) === null || right.evaluate(cursor) === null) return null;
    return staysWhole ? truncate(toNumeric(result.evaluate(cursor))) : result.evaluate(cursor);
  };
  return { ...result, evaluate, type: staysWhole ? "integer" : result.type };
}

/** The SQL functions that a CFML function computes, with the order of its arguments where that differs. */
function moreFunctions(context: Context): SqlFunctions {
  const through = (name: string, type: string, arrange = (args: Value[]) => args): ScalarFunction => ({
    leastArguments: 0,
    type,
    run: (args) => (args.includes(null) ? null : context.runtime.callBif(name, arrange(args), context)),
  });
  const own = (run: (args: Value[]) => Value): ScalarFunction => ({ leastArguments: 2, run });
  const substring = through("mid", "varchar", ([text, start, length = toText(text).length]) => [text, start, length]);
  const dateParts = ["year", "quarter", "month", "hour", "minute", "second", "dayOfWeek", "dayOfYear"];
  return new Map<string, ScalarFunction>([
    ...dateParts.map((part) => [part.toLowerCase(), through(part, "integer")] as const),
    ...["round", "log10", "pi"].map((name) => [name, through(name, "double")] as const),
    ...Object.entries({
      ...{ day: through("day", "integer"), dayofmonth: through("day", "integer"), sign: through("sgn", "integer") },
      ...{ substring, substr: substring, locate: through("find", "integer"), char_length: through("len", "integer") },
      ...{ reverse: through("reverse", "varchar"), repeat: through("repeatString", "varchar") },
      ...{
        ascii: through("ascii", "integer"),
        bitand: through("bitAnd", "integer"),
        bitor: through("bitOr", "integer"),
      },
      replace: through("replace", "varchar", ([text, old, fresh = ""]) => [text, old, fresh, "all"]),
      ifnull: own(([value, fallback]) => value ?? fallback),
      nullif: own(([value, other]) => (compare(value, other) === 0 ? null : value)),
      greatest: own((args) => args.reduce((best, value) => (compare(value, best) > 0 ? value : best))),
      least: own((args) => args.reduce((best, value) => (compare(value, best) < 0 ? value : best))),
    }),
  ]);
}

function dialectOf(statement: SelectStatement, context: Context): QoqDialect {
  const inDatabase = needsDatabase(statement);
  const watched = new Set<Expression>();
  return {
    functions: moreFunctions(context),
    groupsNullAsEmpty: !inDatabase,
    table: (query) =>
      new Query(
        query.columns.map(({ name }, column) => ({ name, type: heldTypeOf(query, column) })),
        query.rows,
      ),
    compile(node, scope) {
      for (const operand of operandsThatTellNull(node)) watched.add(operand);
      const own = testsForNull(node) ? undefined : (inDatabase ? compileInDatabase : compileOwn)(node, scope);
      if (!watched.has(node)) return own;
      const notice = (): void => context.runtime.engine?.rule("query-null-test")?.note();
      return noticingNull(own ?? compileAsBoxLang(node, scope), scope, notice);
    },
    ordering: (type) => (!inDatabase && isTextColumnType(type) ? compareExactText : undefined),
    columnName: (name, position) =>
      !inDatabase ? name : name === `column_${position}` ? `C${position + 1}` : name.toUpperCase(),
  };
}

export function withLuceeSql<T>(context: Context, action: () => T): T {
  const running = context.runtime.state(runningQoq);
  const outer = running.dialectFor;
  running.dialectFor = (statement) => dialectOf(statement, context);
  running.last = undefined;
  try {
    return action();
  } finally {
    running.dialectFor = outer;
  }
}

/** The two engines' answers to the statement that ran last. True when BoxLang refuses it. */
export function compareLastStatement(context: Context): Answers | boolean {
  const { last } = context.runtime.state(runningQoq);
  try {
    return last ? { old: last.query, boxlang: asBoxLang(last.rerun) } : false;
  } catch (error) {
    if (error instanceof BoxError) return true;
    throw error;
  }
}
