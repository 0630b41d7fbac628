import { BoxError } from "../values/box-error";
import { describeValue, withArticle } from "../values/describe";
import { memoize, memoizeWeakly } from "../values/memoize";
import { Struct } from "../values/struct";
import { didYouMean } from "../values/suggest";
import type { Value } from "../values/value";
import { byName } from "./argument-object";
import type { Context } from "./context";
import type { Param } from "./params";

/** What BIFs, methods and components have in common. */
export interface Signature<Params extends readonly Param[] = readonly Param[]> {
  readonly name: string;
  /** One line. */
  readonly doc: string;
  readonly params: Params;
  /** Rejects arguments that match no parameter. BoxLang's own functions ignore them. */
  readonly strict?: boolean;
  /** Only bx has it, so `bx check` warns that a call does not port. */
  readonly isExtension?: boolean;
}

const INVALID = { javaClass: "BoxValidationException" };

export function findParam(params: readonly Param[], name: string): number {
  const folded = name.toLowerCase();
  const isMatch = (candidate: string): boolean => candidate.toLowerCase() === folded;
  return params.findIndex((param) => param.mode !== "others" && (isMatch(param.name) || param.aliases?.some(isMatch)));
}

/** Matches the arguments of one signature's calls to its parameters. */
export class Binder {
  /** All of one shape, which V8 reads faster than the declarations. */
  private readonly params: readonly Param[];
  private readonly mostPositional: number;
  private readonly othersIndex: number;
  private readonly indexOf = memoize((name: string) =>
    /^[1-9]\d{0,3}$/.test(name) ? Number(name) - 1 : findParam(this.signature.params, name),
  );

  constructor(private readonly signature: Signature) {
    const { params, strict } = signature;
    this.params = params.map(({ name, type, mode, defaultValue }) => ({ name, type, mode, defaultValue }));
    this.mostPositional = strict && !params.some(({ mode }) => mode === "rest") ? params.length : Infinity;
    this.othersIndex = params.findIndex(({ mode }) => mode === "others");
  }

  /** A value for each parameter: its argument, cast, or its default. */
  bind(positional: readonly Value[], named: Struct | undefined, context: Context): unknown[] {
    const { params, signature } = this;
    if (positional.length > this.mostPositional) {
      const message = `${signature.name}() takes at most ${params.length} arguments, but got ${positional.length}.`;
      throw new BoxError(message, INVALID);
    }
    const given = named ? this.placeNamed(positional, named) : positional;
    const bound = new Array<unknown>(params.length);
    for (let index = 0; index < params.length; index++) {
      const param = params[index];
      const value = index < given.length ? given[index] : undefined;
      if (param.mode === "optional" && (value === undefined || value === null)) bound[index] = param.defaultValue;
      else if (param.mode === "rest") bound[index] = given.slice(index).filter(isGiven);
      else if (param.mode === "others") bound[index] = named ? value : new Struct();
      else if (value === undefined || (bound[index] = param.type.cast(value, context)) === undefined)
        throw this.rejection(param, value);
    }
    return bound;
  }

  /** Lays named arguments over the positional ones, in parameter order. */
  private placeNamed(positional: readonly Value[], named: Struct): (Value | undefined)[] {
    const { signature, othersIndex } = this;
    const placed: (Value | undefined)[] = positional.slice();
    const unmatched = othersIndex >= 0 ? new Struct() : undefined;
    named.forEach((value, name) => {
      const index = this.indexOf(name);
      if (index >= 0) placed[index] = value;
      else if (unmatched) unmatched.set(name, value);
      else if (signature.strict) {
        const names = signature.params.map((param) => param.name);
        const hint = didYouMean(name, names) || ` It takes: ${names.join(", ") || "nothing"}.`;
        throw new BoxError(`${signature.name}() has no argument [${name}].${hint}`, INVALID);
      }
    });
    if (unmatched) placed[othersIndex] = unmatched;
    return placed;
  }

  private rejection({ name, type }: Param, value: Value | undefined): BoxError {
    const callee = `${this.signature.name}()`;
    if (value === undefined) return new BoxError(`Required argument [${name}] is missing for ${callee}.`, INVALID);
    const wanted = type.name.includes(" | ") ? `one of ${type.name.replaceAll(" | ", ", ")}` : withArticle(type.name);
    return new BoxError(`The argument [${name}] of ${callee} must be ${wanted}, not ${describeValue(value)}.`, INVALID);
  }
}

function isGiven(value: Value | undefined): boolean {
  return value !== undefined;
}

const bindingOf = memoizeWeakly((signature: Signature) => ({
  binder: new Binder(signature),
  objectOf: byName(signature.params),
}));

/** The bound values by name, in an object that may be kept. */
export function bindArguments(
  signature: Signature,
  positional: readonly Value[],
  named: Struct | undefined,
  context: Context,
): Record<string, unknown> {
  const { binder, objectOf } = bindingOf(signature);
  return objectOf(binder.bind(positional, named, context));
}
