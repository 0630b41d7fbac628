import { BoxError } from "../../values/box-error";
import { tryArray } from "../../values/cast";
import { compare, sameContent } from "../../values/compare";
import { DateTime } from "../../values/date-time";
import { describeValue } from "../../values/describe";
import { javaHashCode } from "../../values/java-text";
import { isDecimal } from "../../values/number";
import { BoxObject, type Value } from "../../values/value";
import { frozen } from "../collection/positions";

export interface SetKind {
  /** Otherwise its items stay in the order of their arrival. */
  readonly isSorted: boolean;
  readonly caseSensitive: boolean;
}

const PLAIN_SET: SetKind = { isSorted: false, caseSensitive: false };

/** Each takes whether an item is in the left and the right set, and says whether it is in the result. */
const ALGEBRA: Readonly<Record<string, (inLeft: boolean, inRight: boolean) => boolean>> = {
  "+": () => true,
  "-": (inLeft, inRight) => inLeft && !inRight,
  "*": (inLeft, inRight) => inLeft && inRight,
  "^": (inLeft, inRight) => inLeft !== inRight,
};

/** Values without repeats. Numbers, dates and collections count by their content. */
export class BoxSet extends BoxObject {
  private readonly byKey = new Map<unknown, Value>();
  /** The collections and objects among the items, which stand for any that equal them. */
  private readonly byHash = new Map<number, Value[]>();

  constructor(
    values: Iterable<Value> = [],
    readonly kind = PLAIN_SET,
  ) {
    super();
    for (const value of values) this.add(value);
  }

  get typeName(): string {
    return "set";
  }

  override get javaClass(): string {
    return "ortus.boxlang.runtime.types.BoxSet";
  }

  get size(): number {
    return this.byKey.size;
  }

  has(value: Value): boolean {
    return this.byKey.has(this.keyOf(value));
  }

  add(value: Value): this {
    const key = this.keyOf(value);
    if (this.byKey.has(key)) return this;
    // A value that cannot be sorted is refused now, and not at some later read.
    if (this.kind.isSorted && this.size > 0) compare(value, this.byKey.values().next().value as Value);
    this.byKey.set(key, value);
    if (typeof key === "object" && key !== null)
      this.byHash.set(javaHashCode(value), [...(this.byHash.get(javaHashCode(value)) ?? []), value]);
    return this;
  }

  removeWhere(isUnwanted: (value: Value) => boolean): this {
    for (const [key, value] of this.byKey) if (isUnwanted(value)) this.byKey.delete(key);
    return this;
  }

  remove(value: Value): this {
    this.byKey.delete(this.keyOf(value));
    return this;
  }

  /** A new set of this kind. */
  with(values: Iterable<Value>): BoxSet {
    return new BoxSet(values, this.kind);
  }

  override operate(operator: string, other: Value): BoxSet | undefined {
    const keeps = ALGEBRA[operator];
    if (!keeps) return undefined;
    const items = tryArray(other);
    if (!items) throw new BoxError(`A set combines with a set or an array, not ${describeValue(other)}.`);
    const right = this.with(items);
    return this.with([...this.asArray(), ...items].filter((item) => keeps(this.has(item), right.has(item))));
  }

  /** A copy, so a loop may change the set. Frozen, so that an array's function cannot seem to. */
  override asArray(): Value[] {
    const items = [...this.byKey.values()];
    if (this.kind.isSorted) items.sort((left, right) => compare(left, right, this.kind.caseSensitive));
    return frozen(items);
  }

  override asJson(): Value {
    return this.asArray();
  }

  override asDisplayed(): Value {
    return this.asArray();
  }

  override duplicate(copy: (value: Value) => Value): Value {
    return this.with(this.asArray().map((item) => copy(item)));
  }

  override equals(other: Value): boolean {
    return other instanceof BoxSet && other.size === this.size && other.asArray().every((item) => this.has(item));
  }

  private keyOf(value: Value): unknown {
    if (typeof value === "string") return `'${this.kind.caseSensitive ? value : value.toLowerCase()}`;
    if (typeof value !== "object" || value === null) return value;
    if (isDecimal(value)) return value.eq(value.toNumber()) ? value.toNumber() : value.toString();
    if (value instanceof DateTime) return `@${value.epochMs}`;
    return (
      this.byHash.get(javaHashCode(value))?.find((known) => this.byKey.has(known) && sameContent(known, value)) ?? value
    );
  }
}
