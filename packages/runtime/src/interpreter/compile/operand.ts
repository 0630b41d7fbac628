// Most operands are a constant or a function's own variable. Reading those in place saves a call that V8 cannot inline,
// because every kind of closure passes through it.
import type { Value } from "../../values/value";
import type { Frame } from "../frame";
import type { Evaluate } from "../unit";

/** What an expression's closure may say of itself. */
interface Leaf {
  readonly constant?: Value;
  /** Its value is the local in this slot, or while there is none the argument in that one, unless that is null. */
  readonly localSlot?: number;
  readonly paramSlot?: number;
}

type MaybeLeaf = Evaluate & { leaf?: Leaf };

export function asLeaf(evaluate: MaybeLeaf, leaf: Leaf): Evaluate {
  evaluate.leaf = leaf;
  return evaluate;
}

export function compileConstant(constant: Value): Evaluate {
  return asLeaf(() => constant, { constant });
}

export class Operand {
  private readonly constant: Value | undefined;
  private readonly localSlot: number;
  private readonly paramSlot: number;

  constructor(private readonly evaluate: MaybeLeaf) {
    const { leaf } = evaluate;
    this.constant = leaf?.constant;
    this.localSlot = leaf?.localSlot ?? -1;
    this.paramSlot = leaf?.paramSlot ?? -1;
  }

  read(frame: Frame): Value {
    let value = this.constant;
    if (this.localSlot >= 0) {
      value = frame.locals[this.localSlot];
      if (value === undefined && this.paramSlot >= 0) value = frame.args[this.paramSlot];
    }
    return value ?? this.evaluate(frame);
  }
}
