import { memoizeWeakly } from "../values/memoize";
import type { Struct } from "../values/struct";
import type { BoxObject, DeclaredMethods, Value } from "../values/value";
import { argumentObjectFor } from "./argument-object";
import { Binder, type Signature } from "./bind";
import type { Context } from "./context";
import type { Arguments, Param } from "./params";

export interface MethodDeclaration<Self, Params extends readonly Param[]> extends Signature<Params> {
  readonly aliases?: readonly string[];
  /** See `BifDeclaration.external`. */
  readonly external?: boolean;
  /** Puts the positional arguments of another documented form into the declared order. */
  arrange?(positional: Value[], self: Self): Value[];
  run(self: Self, args: Arguments<Params>, context: Context): Value | void;
}

export interface Method extends Omit<MethodDeclaration<never, readonly Param[]>, "run"> {
  /** Told of a call with more arguments than parameters. */
  onSurplus?(count: number, context: Context): void;
  run(self: never, args: never, context: Context): Value | void;
}

/** Gives the function that declares methods of one class: `const method = methodOf<Counter>()`. */
export function methodOf<Self extends BoxObject>(): <const Params extends readonly Param[]>(
  declaration: MethodDeclaration<Self, Params>,
) => Method {
  return (declaration) => declaration;
}

/** What a `BoxObject` returns from `methods`. */
export class MethodTable implements DeclaredMethods {
  private byName: Map<string, Method> | undefined = undefined;

  constructor(readonly all: readonly Method[]) {}

  find(foldedName: string): Method | undefined {
    this.byName ??= new Map(
      this.all.flatMap((method) => namesOf(method).map((name) => [name.toLowerCase(), method] as const)),
    );
    return this.byName.get(foldedName);
  }

  names(): string[] {
    return this.all.flatMap(namesOf);
  }
}

export function declaredMethod({ methods }: BoxObject, foldedName: string): Method | undefined {
  return methods instanceof MethodTable ? methods.find(foldedName) : undefined;
}

export function namesOf(declared: { readonly name: string; readonly aliases?: readonly string[] }): string[] {
  return [declared.name, ...(declared.aliases ?? [])];
}

const bindingOf = memoizeWeakly((method: Method) => ({
  binder: new Binder(method),
  objectOf: argumentObjectFor(method.params, method.run, 1),
}));

export function callDeclaredMethod(
  method: Method,
  self: BoxObject,
  positional: Value[],
  named: Struct | undefined,
  context: Context,
): Value {
  const arranged = method.arrange ? method.arrange(positional, self as never) : positional;
  if (arranged.length > method.params.length) method.onSurplus?.(arranged.length, context);
  const { binder, objectOf } = bindingOf(method);
  const result = method.run(self as never, objectOf(binder.bind(arranged, named, context)), context) ?? null;
  if (method.external) context.runtime.typedFormulas.forget(result);
  return result;
}

/** For a class that few scripts use: its table is built when it is first asked for. */
export function lazyMethods(build: () => Method[]): () => MethodTable {
  let table: MethodTable | undefined;
  return () => (table ??= new MethodTable(build()));
}
