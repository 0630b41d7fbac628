import { unsupported } from "../values/box-error";
import {
  checkModifiable,
  tryArray,
  tryBoolean,
  tryDouble,
  tryInteger,
  tryNumeric,
  tryStruct,
  tryText,
} from "../values/cast";
import { tryDate } from "../values/date-cast";
import { tryCallback } from "../values/function";
import { Query } from "../values/query";
import type { Struct } from "../values/struct";
import type { Value } from "../values/value";
import type { Context } from "./context";

/** How an argument becomes what a body wants. A module may define its own. */
export interface ParamType<T = unknown> {
  /** As shown in docs and messages. */
  readonly name: string;
  /** For a struct with known keys: each with what it takes, for `bx doc` and completion. */
  keys?(): ReadonlyMap<string, string>;
  /** Why we leave the parameter out, when we do. */
  readonly refusal?: string;
  /** The values that `cast` would give back as they are, which need not go through it. */
  readonly keeps?: "all" | "string" | "number" | "integer";
  /** `undefined` rejects the value. */
  cast(value: Value, context: Context): T | undefined;
}

export function paramType<T>(name: string, cast: (value: Value, context: Context) => T | undefined): ParamType<T> {
  return { name, cast };
}

function tryTruncated(value: Value): number | undefined {
  const double = tryDouble(value);
  return double !== undefined && Number.isFinite(double) ? Math.trunc(double) + 0 : undefined;
}

function keeping<T>(keeps: ParamType["keeps"], type: ParamType<T>): ParamType<T> {
  return { name: type.name, cast: type.cast, keeps };
}

const TYPES = {
  any: keeping(
    "all",
    paramType<Value>("any", (value) => value),
  ),
  string: keeping(
    "string",
    paramType("string", (value) => (value === null ? "" : tryText(value))),
  ),
  boolean: paramType("boolean", tryBoolean),
  /** Exact: a plain number or a Decimal. */
  numeric: keeping("number", paramType("number", tryNumeric)),
  /** The nearest plain number. */
  double: keeping("number", paramType("number", tryDouble)),
  integer: keeping("integer", paramType("integer", tryInteger)),
  /** An integer that drops a fraction instead of rejecting it. */
  truncated: keeping("integer", paramType("integer", tryTruncated)),
  array: paramType("array", tryArray),
  modifiableArray: paramType("array", (value) => {
    const array = tryArray(value);
    return array && checkModifiable(array);
  }),
  struct: paramType("struct", tryStruct),
  query: paramType("query", (value) => (value instanceof Query ? value : undefined)),
  function: paramType("function", tryCallback),
  date: paramType("date", (value) => tryDate(value)),
  binary: paramType("binary", (value) => (value instanceof Uint8Array ? value : undefined)),
};

type TypeSpec = keyof typeof TYPES | ParamType;
type Produced<Type> = Type extends ParamType<infer T> ? T : never;
type Cast<Spec> = Produced<Spec extends keyof typeof TYPES ? (typeof TYPES)[Spec] : Spec>;

export interface Param<Name extends string = string, T = unknown> {
  readonly name: Name;
  readonly type: ParamType;
  /** "rest" collects the remaining positional arguments, and "others" the named ones that match nothing. */
  readonly mode: "required" | "optional" | "rest" | "others";
  readonly defaultValue?: T;
  /** Other names that a named argument may use. */
  readonly aliases?: readonly string[];
  /** See `Signature.isExtension`. */
  readonly isExtension?: boolean;
}

/** The object that a body receives. */
export type Arguments<Params extends readonly Param[]> = {
  [P in Params[number] as P["name"]]: P extends Param<string, infer T> ? T : never;
};

function resolve(spec: TypeSpec): ParamType {
  return typeof spec === "string" ? TYPES[spec] : spec;
}

export function required<Name extends string, Spec extends TypeSpec>(name: Name, type: Spec): Param<Name, Cast<Spec>> {
  return { name, type: resolve(type), mode: "required" };
}

/** Null counts as omitted. */
export function optional<Name extends string, Spec extends TypeSpec>(
  name: Name,
  type: Spec,
): Param<Name, Cast<Spec> | undefined>;
export function optional<Name extends string, Spec extends TypeSpec>(
  name: Name,
  type: Spec,
  defaultValue: NoInfer<Cast<Spec>>,
): Param<Name, Cast<Spec>>;
export function optional(name: string, type: TypeSpec, defaultValue?: unknown): Param {
  return { name, type: resolve(type), mode: "optional", defaultValue };
}

export function rest<Name extends string>(name: Name): Param<Name, Value[]> {
  return { name, type: TYPES.any, mode: "rest" };
}

export function others<Name extends string>(name: Name): Param<Name, Struct> {
  return { name, type: TYPES.any, mode: "others" };
}

export function aliased<P extends Param>(param: P, ...aliases: string[]): P {
  return { ...param, aliases };
}

/** A parameter that we leave out on purpose, so that giving it says why. `what` starts the message. */
export function refused<Name extends string>(name: Name, what: string, reason: string): Param<Name, unknown> {
  const cast = (value: Value): string => {
    if (value === "") return value;
    throw unsupported(what, reason);
  };
  return { name, type: { name: "unsupported", refusal: reason, cast }, mode: "optional" };
}

/** One of these words, in any case. The body gets it as spelled here. */
export function oneOf<const Word extends string>(...words: Word[]): ParamType<Word> {
  return paramType(words.map((word) => word || '""').join(" | "), (value) => {
    if (words.includes(value as Word)) return value as Word;
    const given = tryText(value)?.trim().toLowerCase();
    return words.find((word) => word.toLowerCase() === given);
  });
}
