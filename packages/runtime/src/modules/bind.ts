import { BoxError } from "../values/box-error";
import { describeValue, withArticle } from "../values/describe";
import { memoize, memoizeWeakly } from "../values/memoize";
import { Struct } from "../values/struct";
import { didYouMean } from "../values/suggest";
import type { Value } from "../values/value";
import { argumentObjectFor } from "./argument-object";
import type { Context } from "./context";
import type { Param, ParamType } from "./params";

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

type Slot = Param & Pick<ParamType, "cast" | "keeps">;

/** Matches the arguments of one signature's calls to its parameters. */
export class Binder {
  /** All of one shape, which V8 reads faster than the declarations. */
  private readonly params: readonly Slot[];
  /** The parameters after this many are all optional. */
  private readonly fewest: number;
  private readonly mostPositional: number;
  private readonly othersIndex: number;
  private readonly indexOf = memoize((name: string) =>
    /^[1-9]\d{0,3}$/.test(name) ? Number(name) - 1 : findParam(this.signature.params, name),
  );

  constructor(private readonly signature: Signature) {
    const { params, strict } = signature;
    this.params = params.map(({ name, type, mode }) => ({
      name,
      type,
      mode,
      cast: type.cast,
      keeps: mode === "rest" || mode === "others" ? undefined : type.keeps,
    }));
    this.fewest = params.findLastIndex(({ mode }) => mode !== "optional") + 1;
    this.mostPositional = strict && !params.some(({ mode }) => mode === "rest") ? params.length : Infinity;
    this.othersIndex = params.findIndex(({ mode }) => mode === "others");
  }

  /** The cast arguments in parameter order, with `undefined` or nothing for an omitted one. It may be `positional` itself. */
  bind(positional: readonly Value[], named: Struct | undefined, context: Context): readonly unknown[] {
    const { params, signature } = this;
    if (positional.length > this.mostPositional) {
      const message = `${signature.name}() takes at most ${params.length} arguments, but got ${positional.length}.`;
      throw new BoxError(message, INVALID);
    }
    const given = named ? this.placeNamed(positional, named) : positional;
    const count = Math.min(params.length, Math.max(given.length, this.fewest));
    let changed: unknown[] | undefined;
    for (let index = 0; index < count; index++) {
      const param = params[index];
      const value = index < given.length ? given[index] : undefined;
      if (isKept(value, param.keeps)) continue;
      let bound: unknown;
      if (param.mode === "rest") bound = given.slice(index).filter(isGiven);
      else if (param.mode === "others") bound = named ? value : new Struct();
      else if (param.mode === "required" || (value !== undefined && value !== null)) {
        bound = value === undefined ? undefined : param.cast(value, context);
        if (bound === undefined) throw this.rejection(param, value);
      }
      if (bound !== value) (changed ??= given.slice())[index] = bound;
    }
    return changed ?? given;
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

function isKept(value: Value | undefined, keeps: Slot["keeps"]): boolean {
  if (keeps === "all") return value !== undefined && value !== null;
  if (typeof value === "string") return keeps === "string";
  return typeof value === "number" && (keeps === "number" || (keeps === "integer" && Object.is(value | 0, value)));
}

function isGiven(value: Value | undefined): boolean {
  return value !== undefined;
}

const bindingOf = memoizeWeakly((signature: Signature) => ({
  binder: new Binder(signature),
  objectOf: argumentObjectFor(signature.params),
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
