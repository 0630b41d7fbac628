import { type Method, methodOf, MethodTable } from "../../modules/methods";
import { paramType, required } from "../../modules/params";
import { divide } from "../../values/arithmetic";
import { BoxError } from "../../values/box-error";
import { MS_PER_DAY } from "../../values/calendar";
import { toDouble } from "../../values/cast";
import { type Numeric, toDecimal } from "../../values/number";
import { overrideOf } from "../../values/settings";
import { BoxObject, type Value } from "../../values/value";

/** A length of time, as `createTimeSpan` gives. It counts as days in arithmetic. */
export class Duration extends BoxObject {
  constructor(readonly milliseconds: number) {
    super();
  }

  get typeName(): string {
    return "duration";
  }

  override get javaClass(): string {
    return "java.time.Duration";
  }

  override get methods(): MethodTable {
    return durationMethods;
  }

  /** "PT26H3M4.5S". */
  toIsoString(): string {
    const { milliseconds: total } = this;
    const parts = { H: Math.trunc(total / 3_600_000), M: Math.trunc(total / 60_000) % 60, S: (total % 60_000) / 1000 };
    const written = Object.entries(parts).map(([unit, count]) => (count === 0 ? "" : count + unit));
    return `PT${written.join("") || "0S"}`;
  }

  override asNumber(): Numeric {
    return divide(this.milliseconds, MS_PER_DAY);
  }

  override asText(): string {
    return spanText(this);
  }

  override asJson(): string {
    return this.toIsoString();
  }

  override equals(other: Value): boolean {
    return other instanceof Duration && other.milliseconds === this.milliseconds;
  }
}

export function spanText(span: Duration): string {
  const old = overrideOf(spanText);
  return old ? old(span) : toDecimal(span.asNumber()).toFixed(15, 1);
}

export const DURATION = paramType("time span", (value) => (value instanceof Duration ? value : undefined));

/** Each unit's length in milliseconds, and how many make the next. */
const UNITS = {
  Days: [MS_PER_DAY, Infinity],
  Hours: [3_600_000, 24],
  Minutes: [60_000, 60],
  Seconds: [1000, 60],
  Millis: [1, 1000],
};

const method = methodOf<Duration>();

const reader = (name: string, doc: string, read: (milliseconds: number) => Value): Method =>
  method({ name, doc, params: [], run: (self) => read(self.milliseconds) });

const withCount = (name: string, doc: string, compute: (milliseconds: number, count: number) => number): Method =>
  method({
    name,
    doc,
    params: [required("count", "integer")],
    run: (self, { count }) => new Duration(compute(self.milliseconds, count) + 0),
  });

const withOther = (name: string, doc: string, compute: (milliseconds: number, other: number) => Value): Method =>
  method({
    name,
    doc,
    params: [required("other", DURATION)],
    run: (self, { other }) => compute(self.milliseconds, other.milliseconds),
  });

export const durationMethods = new MethodTable([
  ...Object.entries(UNITS).flatMap(([unit, [size, perNext]]) => [
    reader(`to${unit}`, "The whole length in this unit.", (total) => Math.trunc(total / size) + 0),
    reader(
      `to${unit}Part`,
      "What larger units leave of this one.",
      (total) => (Math.trunc(total / size) % perNext) + 0,
    ),
    withCount(`plus${unit}`, "A longer span.", (total, count) => total + count * size),
    withCount(`minus${unit}`, "A shorter span.", (total, count) => total - count * size),
  ]),
  reader("getSeconds", "The length in seconds, rounded down.", (total) => Math.floor(total / 1000)),
  reader("getNano", "The nanoseconds past `getSeconds`.", (total) => (total - Math.floor(total / 1000) * 1000) * 1e6),
  reader("toNanos", "The length in nanoseconds.", (total) => total * 1e6),
  reader("isZero", "Whether the span has no length.", (total) => total === 0),
  reader("isNegative", "Whether the span runs backwards.", (total) => total < 0),
  reader("isPositive", "Whether the span runs forwards.", (total) => total > 0),
  reader("negated", "The span in the other direction.", (total) => new Duration(0 - total)),
  reader("abs", "The span running forwards.", (total) => new Duration(Math.abs(total))),
  withCount("multipliedBy", "The span times a whole number.", (total, count) => total * count),
  withCount("dividedBy", "The span divided by a whole number.", (total, count) => {
    if (count === 0) throw new BoxError("You cannot divide by zero.");
    return Math.trunc(total / count);
  }),
  withOther("plus", "The sum of two spans.", (total, other) => new Duration(total + other)),
  withOther("minus", "The difference of two spans.", (total, other) => new Duration(total - other)),
  withOther("compareTo", "-1, 0 or 1, as this span is shorter, equal or longer.", (total, other) =>
    Math.sign(total - other),
  ),
  method({
    name: "toString",
    doc: "The span in ISO 8601, such as PT1H30M.",
    params: [],
    run: (self) => self.toIsoString(),
  }),
]);

/** A time span counts in days, and a plain number in `unitMs`. */
export function spanMs(span: Value, unitMs: number): number {
  return toDouble(span) * (span instanceof BoxObject ? MS_PER_DAY : unitMs);
}
