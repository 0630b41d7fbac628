// Between scripts and js-joda's objects. Its classes follow Java's, so their methods are taken over by name.
import type * as Joda from "@js-joda/core";
import type { Context } from "../../modules/context";
import type { Method, MethodTable } from "../../modules/methods";
import { rest } from "../../modules/params";
import { BoxError, unsupported } from "../../values/box-error";
import { tryInteger, tryText } from "../../values/cast";
import { DateTime } from "../../values/date-time";
import { describeValue } from "../../values/describe";
import { fromBigInt, isNumber } from "../../values/number";
import { capitalize } from "../../values/text";
import { BoxObject, type Value } from "../../values/value";
import { callStatic, javaError, javaMethods, JavaObject, readByGetter, simpleNameOf, VALUE } from "../java-core/define";
import { Stream } from "../stream/stream";
import { Duration } from "../temporal/duration";
import { type Extra, extraMethods } from "./extras";
import { dateOf, joda, zonedOf } from "./joda";

type Native = Record<string, unknown>;

/** Each class under its package, a subclass before its parent. The first seven are dates to the built-ins. */
export const CLASSES = {
  "java.time":
    "LocalDate LocalTime LocalDateTime ZonedDateTime OffsetDateTime OffsetTime Instant " +
    "Duration Period Year YearMonth MonthDay Month DayOfWeek ZoneOffset ZoneRegion ZoneId Clock",
  "java.time.zone": "ZoneRules ZoneOffsetTransition",
  "java.time.temporal":
    "ChronoUnit ChronoField ValueRange TemporalUnit TemporalField TemporalAdjuster TemporalAccessor",
};

/** js-joda's names for Java's `getYear` and its kin. */
const GETTERS =
  /^(year|years|months?|monthValue|days|dayOf(Month|Year|Week)|hour|minute|seconds?|nano|epochSecond|value|id|rules|totalSeconds|zone|offset|units|duration|(base|range)Unit|(largestM|smallestM|m)(in|ax)imum|instant|(dateTime|offset)(Before|After)|standardOffset|daylightSavings|validOffsets|transition)$/;

/** js-joda's helpers and separately named overloads, which Java lacks. */
const NOT_JAVA =
  /^_|\d|_[a-z]|Micros?$|^(constructor|toJSON|chronology|displayName|daysUntil|isoWeek.*|create|byName|FROM|SYSTEM|transitions|transitionRules|offsetOf.+|isSupported(Field|Unit)|(plus|minus)(Duration|AmountUnit|SecondsNanos)|atMonth(Month|Number)|now.+|parse.+|of(Numbers|DateAndTime|DateTime|TimeAndOffset|Lenient|Id|TotalMinutes|(Number|Month)(Number|Month)))$/;

const TAKES_TEXT = /^(parse|valueOf|ofOffset|appendLiteral|appendOffset|padNext|equals)$/;
const TAKES_SWITCH = /^(length|firstDayOfYear|appendFraction)$/;
const COMPARES = /^(isAfter|isBefore|isEqual|compareTo)$/;

const ERROR_PACKAGES: Readonly<Record<string, string>> = {
  DateTimeException: "java.time",
  DateTimeParseException: "java.time.format",
  UnsupportedTemporalTypeException: "java.time.temporal",
};

class TimeObject extends JavaObject {
  constructor(
    className: string,
    readonly native: object,
  ) {
    super(className, () => tableOf(className, native));
  }

  override asText(): string {
    return String(this.native).replace("[object Object]", this.javaClass);
  }

  override asJson(): string {
    return this.asText();
  }

  override equals(other: Value): boolean {
    return isSameNative(this.native, other);
  }
}

/** It is a date to every built-in, and has a date's members after its own methods. */
class TimeDate extends DateTime {
  constructor(
    private readonly className: string,
    readonly native: Joda.Temporal,
  ) {
    super(0);
    Object.assign(this, dateOf(native), { writeText: () => String(native) });
  }

  override get javaClass(): string {
    return this.className;
  }

  override get methods(): MethodTable {
    return tableOf(this.className, this.native);
  }

  override getProperty(name: string, context: Context): Value | undefined {
    return readByGetter(this, name, context);
  }

  override callMethod(name: string, positional: Value[], _named: unknown, context: Context): Value | undefined {
    return callStatic(this, name, positional, context);
  }

  override duplicate(): DateTime {
    return this;
  }
}

/** A time span that keeps its nanoseconds. */
class TimeDuration extends Duration {
  constructor(readonly native: Joda.Duration) {
    super(native.seconds() * 1000 + native.nano() / 1e6);
  }

  override get methods(): MethodTable {
    return tableOf(this.javaClass, this.native);
  }

  override callMethod(name: string, positional: Value[], _named: unknown, context: Context): Value | undefined {
    return callStatic(this, name, positional, context);
  }

  override toIsoString(): string {
    return String(this.native);
  }
}

function isSameNative(native: object, other: Value): boolean {
  const theirs = (other as { native?: object } | null)?.native;
  return native === theirs || (theirs !== undefined && "equals" in native && (native as Joda.Period).equals(theirs));
}

export function nativeClassNamed(name: string): Native {
  return (joda() as unknown as Record<string, Native>)[name];
}

const wrappers = new WeakMap<object, Value>();

function wrap(native: object): Value {
  for (const [folder, names] of Object.entries(CLASSES)) {
    const list = names.split(" ");
    const index = list.findIndex((name) => native instanceof (nativeClassNamed(name) as unknown as typeof Object));
    if (index < 0) continue;
    const className = `${folder}.${list[index]}`;
    if (folder === "java.time" && index < 7) return new TimeDate(className, native as Joda.Temporal);
    return native instanceof joda().Duration ? new TimeDuration(native) : new TimeObject(className, native);
  }
  throw unsupported("This method of java.time", "its result is of a class that bx lacks");
}

export function fromNative(result: unknown): Value {
  if (typeof result === "bigint") return fromBigInt(result);
  if (Number.isNaN(result)) throw new TypeError("An argument is missing or of the wrong type.");
  if (typeof result === "number") return result + 0;
  if (typeof result !== "object" || result === null || result instanceof BoxObject) return (result ?? null) as Value;
  if (Array.isArray(result)) return result.map(fromNative);
  if (Symbol.iterator in result) return new Stream(Array.from(result as Iterable<unknown>, fromNative));
  if (!wrappers.has(result)) wrappers.set(result, wrap(result));
  return wrappers.get(result) ?? null;
}

function toNative(value: Value, takesText: boolean): unknown {
  if (value instanceof BoxObject && "native" in value) return value.native;
  if (value instanceof DateTime) return zonedOf(value);
  if (value instanceof Duration) return joda().Duration.ofMillis(Math.round(value.milliseconds));
  if (value === null) return value;
  const converted =
    typeof value === "boolean" ? undefined : takesText && !isNumber(value) ? tryText(value) : tryInteger(value);
  if (converted === undefined) throw new TypeError("The argument is of the wrong type.");
  return converted;
}

/** Runs js-joda, and makes Java's exceptions of its own. */
function guarded<T>(name: string, values: readonly Value[], action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error) || error instanceof BoxError) throw error;
    if (!error.name.endsWith("Exception") || /must (be an instance of|not be null)/.test(error.message)) {
      const given = values.map(describeValue).join(", ") || "no arguments";
      throw new BoxError(`Java has no ${name}() that takes ${given}.`, { javaClass: "NoMethodException" });
    }
    const message = error.message.replace(/\s*-------\s*Caused by:[^]*/, "");
    throw javaError(`${ERROR_PACKAGES[error.name] ?? "java.lang"}.${error.name}`, message);
  }
}

/** `extra` stands in for the method of that name. */
export function invokeNative(target: object, name: string, values: readonly Value[], extra?: Extra): unknown {
  return guarded(name, values, () => {
    const takesText =
      TAKES_TEXT.test(name) ||
      name === "getDisplayName" ||
      (name === "of" && ["ZoneId", "ZoneOffset"].some((each) => target === nativeClassNamed(each)));
    const args = values.map((value) =>
      typeof value === "boolean" && TAKES_SWITCH.test(name) ? value : toNative(value, takesText),
    );
    // A script's own date compares with any of Java's.
    const own = target.constructor as { from?(other: unknown): unknown };
    if (COMPARES.test(name) && values[0] instanceof DateTime && own.from) args[0] = own.from(args[0]);
    const run = extra ? extra.bind(undefined, target as never) : ((target as Native)[name] as Extra).bind(target);
    return (run as (...all: unknown[]) => unknown)(...args);
  });
}

export function callNative(target: object, name: string, values: readonly Value[], extra?: Extra): Value {
  const result = invokeNative(target, name, values, extra);
  return guarded(name, values, () => fromNative(result));
}

/** The public names of an object and its prototypes, or of a class. */
export function javaNamesOf(target: object, kind: "method" | "field"): string[] {
  const names = new Set<string>();
  for (
    let holder = target;
    holder !== Object.prototype && holder !== Function.prototype;
    holder = Object.getPrototypeOf(holder) as object
  ) {
    for (const name of Object.getOwnPropertyNames(holder)) if (!NOT_JAVA.test(name)) names.add(name);
  }
  return [...names].filter((name) =>
    kind === "field"
      ? /^[A-Z_]+$/.test(name)
      : !/^(arguments|caller)$/.test(name) && typeof (target as Native)[name] === "function",
  );
}

const tables = new Map<string, MethodTable>();

function tableOf(className: string, sample: object): MethodTable {
  const simpleName = simpleNameOf(className);
  const build = javaMethods<BoxObject & { native: object }>((method) => {
    const extras = extraMethods(simpleName);
    const isGetter = (name: string): boolean => GETTERS.test(name) && !(simpleName === "Clock" && name === "instant");
    const declare = (name: string): Method =>
      method(isGetter(name) ? `get${capitalize(name)}` : name, [rest("values")], (self, { values }, context) => {
        // Given text, such as a mask or a zone's name, it is a date's member that is meant.
        const hasText = values.some((value) => typeof value === "string" && tryInteger(value) === undefined);
        const isMember =
          hasText && self instanceof DateTime && context.runtime.registry.memberOfType(name.toLowerCase(), "datetime");
        if (isMember) return context.callMethod(self.inZone(self.zone), name, values);
        return callNative(self.native, name, values, Object.hasOwn(extras, name) ? extras[name] : undefined);
      });
    return [
      ...[...new Set([...javaNamesOf(sample, "method"), ...Object.keys(extras)])].map(declare),
      method("equals", [VALUE], (self, { value }) => isSameNative(self.native, value)),
    ];
  });
  if (!tables.has(className)) tables.set(className, build());
  return tables.get(className)!;
}
