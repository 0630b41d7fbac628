import { unsupported } from "../values/box-error";
import { memoizeWeakly } from "../values/memoize";
import type { Struct } from "../values/struct";
import type { Value } from "../values/value";
import { argumentObjectFor } from "./argument-object";
import { Binder, type Signature } from "./bind";
import type { Context } from "./context";
import type { Arguments, Param } from "./params";

/** The form `value.name( … )` of a BIF. */
export interface MemberForm {
  /**
   * A `typeNameOf` name ("string", "numeric", "array", "struct", "query", "datetime", …) or "any". A receiver that has
   * no member of its own type is tried as the types it casts to, so `"2024-01-15".year()` works.
   */
  readonly on: string;
  readonly name: string;
  /** The parameter that the receiver fills. The first by default. */
  readonly receiver?: string;
}

export interface BifDeclaration<Params extends readonly Param[]> extends Signature<Params> {
  /** More names with exactly the same behaviour. */
  readonly aliases?: readonly string[];
  readonly member?: MemberForm | readonly MemberForm[];
  /** Has no function form, like the Java methods of strings. */
  readonly memberOnly?: boolean;
  /** The result comes from outside the script (a file, database or cell), so text in it is never a formula. */
  readonly external?: boolean;
  /** Puts the positional arguments of another documented form into the declared order. */
  arrange?(positional: readonly Value[]): readonly Value[];
  /** Returning nothing gives null. */
  run(args: Arguments<Params>, context: Context): Value | void;
}

export interface Bif extends Omit<BifDeclaration<readonly Param[]>, "run"> {
  /** Why we leave it out, when we do. */
  readonly refusal?: string;
  /** The BoxLang release after 1.13 that brought it. A script's own function of its name comes first, so that it keeps working. */
  readonly since?: string;
  /** Another dialect's name for it, which gives way to a script's own function too. */
  readonly isBorrowed?: boolean;
  run(args: never, context: Context): Value | void;
  /** Takes the arguments unbound, in place of `run`. */
  readonly call?: BifCall;
}

export type BifCall = (positional: readonly Value[], named: Struct | undefined, context: Context) => Value;

export function defineBif<const Params extends readonly Param[]>(declaration: BifDeclaration<Params>): Bif {
  return declaration;
}

export function since(release: string, bifs: readonly Bif[]): Bif[] {
  return bifs.map((bif) => Object.assign(bif, { since: release }));
}

/** Declares BIFs that we leave out on purpose, so that a call says why. */
export function refuseBifs(names: readonly string[], reason: string): Bif[] {
  return names.map((name) => ({
    name,
    doc: `Not supported: ${reason}.`,
    params: [],
    refusal: reason,
    run() {
      throw unsupported(`${name}()`, reason);
    },
  }));
}

/** For a place that calls one BIF again and again. */
export const callOf = memoizeWeakly((bif: Bif): BifCall => {
  if (bif.call) return bif.call;
  const { arrange, run, external } = bif;
  const binder = new Binder(bif);
  const objectOf = argumentObjectFor(bif.params, run);
  return (positional, named, context) => {
    const result =
      run(objectOf(binder.bind(arrange ? arrange(positional) : positional, named, context)), context) ?? null;
    if (external) context.runtime.typedFormulas.forget(result);
    return result;
  };
});

export function callBif(bif: Bif, positional: readonly Value[], named: Struct | undefined, context: Context): Value {
  return callOf(bif)(positional, named, context);
}
