// One call of a function, member or component, as the old engine answers it.
import type { Frame } from "../../interpreter/frame";
import { argumentObjectFor } from "../../modules/argument-object";
import { type Bif, type BifCall, callOf } from "../../modules/bif";
import { bindArguments, Binder, type Signature } from "../../modules/bind";
import type { Body } from "../../modules/component";
import type { Original } from "../../modules/difference";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import type { Variant } from "./table";

/** BoxLang's version of the same thing. */
export type Base = (positional: readonly Value[], named: Struct | undefined) => Value;

export class OldCall {
  /** The entry that explains the answer, once the call has run. A call that its parameters reject is the first's. */
  explanation: Variant | undefined;
  /** The arguments by name, once they are bound. */
  args: never | undefined = undefined;

  constructor(
    private readonly signature: Signature,
    private readonly variants: readonly Variant[],
  ) {
    this.explanation = variants.find(({ change }) => change.params);
  }

  run(positional: readonly Value[], named: Struct | undefined, frame: Frame, base: Base, body?: Body): Value {
    const args = (this.args = bindArguments(this.signature, positional, named, frame) as never);
    const applying = this.variants.filter(
      ({ change }) => (named || !change.onlyNamed) && (change.when?.(args) ?? true),
    );
    this.explanation = applying[0];
    const original: Original = (changed) => {
      if (Array.isArray(changed)) return base(changed, undefined);
      return base(positional, changed ? Struct.from([...(named?.entries() ?? []), ...Object.entries(changed)]) : named);
    };
    const change = applying.find((variant) => variant.change.run)?.change;
    return change?.run ? ((change.run(args, frame, original, body) ?? null) as Value) : original();
  }
}

/** Without an audit, a call by position needs no explanation, so what `OldCall` sorts out can be done ahead. */
export function withPositionalCall(
  anyCall: BifCall,
  signature: Bif,
  variants: readonly Variant[],
  base: Bif | undefined,
): BifCall {
  const boxlang = callOf(base ?? signature);
  const changes = variants.map(({ change }) => change).filter(({ onlyNamed }) => !onlyNamed);
  if (changes.length === 0)
    return (positional, named, context) => (named ? anyCall : boxlang)(positional, named, context);
  const { params, arrange, external } = signature;
  const binder = new Binder(signature);
  const steps = changes.flatMap(({ when, run }) =>
    run ? { when, run, forWhen: when && argumentObjectFor(params, when), forRun: argumentObjectFor(params, run) } : [],
  );
  return (positional, named, context) => {
    if (named) return anyCall(positional, named, context);
    const values = binder.bind(arrange ? arrange(positional) : positional, undefined, context);
    const step = steps.find(({ when, forWhen }) => !when || !forWhen || when(forWhen(values)));
    const original: Original = (changed) =>
      Array.isArray(changed)
        ? boxlang(changed, undefined, context)
        : boxlang(positional, changed && Struct.from(Object.entries(changed)), context);
    const result = step ? ((step.run(step.forRun(values), context, original, undefined) ?? null) as Value) : original();
    if (external) context.runtime.typedFormulas.forget(result);
    return result;
  };
}
