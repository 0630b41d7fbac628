// Lucee's parameters. A name is written with its aliases: "delimiters|delimiter".
import { type AddedMember, type Change, type Difference } from "../../../modules/difference";
import { aliased, type Arguments, type Param, type ParamType, paramType, required } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { tryText } from "../../../values/cast";
import { tryDate } from "../../../values/date-cast";
import type { DateTime } from "../../../values/date-time";
import type { BoxFunction } from "../../../values/function";
import { currentLocale, findLocale } from "../../../values/locale";
import { settings } from "../../../values/settings";
import { findZone, zoneId } from "../../../values/time-zone";
import type { Value } from "../../../values/value";
import { luceeDouble } from "./doubles";

type TypeSpec = Parameters<typeof required>[1];
type Cast<Spec extends TypeSpec> = ReturnType<typeof required<string, Spec>> extends Param<string, infer T> ? T : never;
type FirstOf<Names extends string> = Names extends `${infer First}|${string}` ? First : Names;

export function need<Names extends string, Spec extends TypeSpec>(
  names: Names,
  type: Spec,
): Param<FirstOf<Names>, Cast<Spec>> {
  const [name, ...aliases] = names.split("|");
  return aliased(required(name as FirstOf<Names>, type), ...aliases) as never;
}

export function may<Names extends string, Spec extends TypeSpec>(
  names: Names,
  type: Spec,
): Param<FirstOf<Names>, Cast<Spec> | undefined>;
export function may<Names extends string, Spec extends TypeSpec>(
  names: Names,
  type: Spec,
  defaultValue: NoInfer<Cast<Spec>>,
): Param<FirstOf<Names>, Cast<Spec>>;
export function may(names: string, type: TypeSpec, defaultValue?: unknown): Param {
  return { ...need(names, type), mode: "optional", defaultValue };
}

/** Lucee takes a date wherever it takes a number. */
export function numberType(): ParamType<number> {
  return paramType("number", luceeDouble);
}

export function dateType(): ParamType<DateTime> {
  return paramType("date", (value) => tryDate(value));
}

/** Unlike BoxLang, Lucee refuses a zone or locale that it does not know. */
export function zoneParam(): Param<"timezone", string | undefined> {
  return may(
    "timezone",
    paramType("time zone", (value) => (value === "" ? zoneId(settings.timezone) : findZone(tryText(value) ?? ""))),
  );
}

export function localeType(): ParamType<string> {
  return paramType("locale", (value) => (value === "" ? currentLocale() : findLuceeLocale(tryText(value) ?? "")));
}

export function localeParam(): Param<"locale", string | undefined> {
  return may("locale", localeType());
}

function findLuceeLocale(name: string): string | undefined {
  return findLocale(name) ?? findLocale(`${name} ()`);
}

export function callbackParam(): Param<"callback", BoxFunction> {
  return need("callback|closure|function|udf|filter", "function");
}

/** The work is done in sequence, which gives the same answers. */
export function parallelParams(): readonly [Param<"parallel">, Param<"maxThreads">] {
  return [may("parallel", "boolean", false), may("maxThreads|maxThreadCount|maxConcurrency", "any")];
}

export function checkAtLeast(least: number, value: number, name: string): number {
  if (value >= least) return value;
  throw new BoxError(`The argument [${name}] must be at least ${least}, not ${value}.`);
}

/** The arguments of `slice` for a start from 1 and a count, where -1 is all the rest. */
export function midRange(start: number, count: number): [start: number, end: number | undefined] {
  const first = checkAtLeast(1, start, "start") - 1;
  return [first, checkAtLeast(-1, count, "count") < 0 ? undefined : first + count];
}

/** Members of one type that have the name of their function. */
export function membersOn(on: string, names: string): AddedMember[] {
  return names.split(" ").map((name) => ({ on, name, of: name }));
}

/** A function that changes its first argument, and its member, which gives that argument in place of the result. */
export function chaining<const Params extends readonly Param[]>(
  change: Change<Arguments<Params>> & { readonly params: Params },
): Difference[] {
  const receiver = (change.params as Params)[0].name as keyof Arguments<Params>;
  const run: typeof change.run = (args, context, boxlang, body) => {
    change.run?.(args, context, boxlang, body);
    return args[receiver] as Value;
  };
  return [
    { ...change, form: "function" },
    { ...change, form: "member", run },
  ];
}
