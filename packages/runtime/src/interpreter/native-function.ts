import type { Context } from "../modules/context";
import { BoxFunction } from "../values/function";
import { Struct } from "../values/struct";
import type { Value } from "../values/value";

/** A function value whose body is TypeScript, such as `::ucase` or `.trim`. */
export class NativeFunction extends BoxFunction {
  readonly kind = "builtin";

  constructor(
    readonly name: string,
    private readonly body: (positional: Value[], context: Context, named: Struct | undefined) => Value,
  ) {
    super();
  }

  call(positional: Value[], context: Context, named?: Struct): Value {
    context.runtime.diskEpoch++;
    return this.body(positional, context, named);
  }

  metadata(): Struct {
    return Struct.of({ name: this.name, returnType: "any", access: "public", parameters: [] });
  }
}
