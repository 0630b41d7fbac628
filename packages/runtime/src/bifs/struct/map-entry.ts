import { methodOf, MethodTable } from "../../modules/methods";
import { required } from "../../modules/params";
import { javaToString } from "../../values/java-text";
import type { Struct } from "../../values/struct";
import { BoxObject, type Value } from "../../values/value";

/** One key of a struct, as `entrySet()` gives it. */
export class MapEntry extends BoxObject {
  constructor(
    readonly struct: Struct,
    readonly key: string,
  ) {
    super();
  }

  get typeName(): string {
    return "entry";
  }

  override get javaClass(): string {
    return "java.util.Map$Entry";
  }

  override get methods(): MethodTable {
    return entryMethods;
  }

  get value(): Value {
    return this.struct.get(this.key) ?? null;
  }

  override getProperty(name: string): Value | undefined {
    const folded = name.toLowerCase();
    return folded === "key" ? this.key : folded === "value" ? this.value : undefined;
  }

  override asText(): string {
    return `${this.key}=${javaToString(this.value)}`;
  }
}

const method = methodOf<MapEntry>();

const entryMethods = new MethodTable([
  method({ name: "getKey", doc: "Gives the key.", params: [], run: (entry) => entry.key }),
  method({ name: "getValue", doc: "Gives the value.", params: [], run: (entry) => entry.value }),
  method({
    name: "setValue",
    doc: "Replaces the value in the struct, and returns the old one.",
    params: [required("value", "any")],
    run(entry, { value }) {
      const previous = entry.value;
      entry.struct.set(entry.key, value);
      return previous;
    },
  }),
]);
