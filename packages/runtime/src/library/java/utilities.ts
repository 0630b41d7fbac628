import type { Method, MethodTable } from "../../modules/methods";
import type { NativeClass } from "../../modules/module";
import { optional, required, rest } from "../../modules/params";
import { wallClockOf } from "../../values/calendar";
import { toInteger, tryText } from "../../values/cast";
import { sameContent } from "../../values/compare";
import { DateTime } from "../../values/date-time";
import { javaHashCode, javaToString } from "../../values/java-text";
import { nodeCrypto } from "../../values/lazy-node";
import { settings } from "../../values/settings";
import { wallClockToInstant } from "../../values/time-zone";
import type { Value } from "../../values/value";
import {
  type Declare,
  FUNCTION,
  javaClass,
  javaError,
  javaMethods,
  JavaObject,
  JavaValue,
  TEXT,
  VALUE,
} from "../java-core/define";
import { checkRange } from "../temporal/arithmetic";

const DELTA = required("delta", "integer");
const DATE = required("date", "date");

const uuidMethods = javaMethods<JavaValue>((method) => [method("version", [], (self) => parseInt(self.text[14], 16))]);

function uuidOf(text: string): JavaValue {
  if (/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text))
    return new JavaValue("java.util.UUID", uuidMethods, text.toLowerCase());
  throw javaError("java.lang.IllegalArgumentException", `Invalid UUID string: ${text}`);
}

/** There is only one thread, so it is just a box. */
class Atomic extends JavaObject {
  constructor(
    className: string,
    table: () => MethodTable,
    public value: Value,
  ) {
    super(className, table);
  }

  /** Gives the old value. */
  swap(value: Value): Value {
    const previous = this.value;
    this.value = value;
    return previous;
  }

  add(delta: number): number {
    return (this.value = toInteger(this.value) + delta);
  }

  override asText(): string | undefined {
    return tryText(this.value);
  }

  override asNumber(): number | undefined {
    return typeof this.value === "number" ? this.value : undefined;
  }
}

function boxMethods(method: Declare<Atomic>): Method[] {
  return [
    method("get", [], (self) => self.value),
    method("set", [VALUE], (self, { value }) => void self.swap(value)),
    method("getAndSet", [VALUE], (self, { value }) => self.swap(value)),
    method("compareAndSet", [required("expected", "any"), VALUE], (self, { expected, value }) => {
      const isExpected = self.value === expected;
      if (isExpected) self.value = value;
      return isExpected;
    }),
    method("getAndUpdate", [FUNCTION], (self, { action }, context) => self.swap(action.call([self.value], context))),
    method(
      "updateAndGet",
      [FUNCTION],
      (self, { action }, context) => (self.value = action.call([self.value], context)),
    ),
  ];
}

const referenceMethods = javaMethods(boxMethods);

const counterMethods = javaMethods<Atomic>((method) => [
  ...boxMethods(method),
  method("intValue longValue doubleValue sum", [], (self) => self.value),
  method("incrementAndGet increment", [], (self) => self.add(1)),
  method("decrementAndGet decrement", [], (self) => self.add(-1)),
  method("addAndGet add", [DELTA], (self, { delta }) => self.add(delta)),
  method("getAndIncrement", [], (self) => self.add(1) - 1),
  method("getAndDecrement", [], (self) => self.add(-1) + 1),
  method("getAndAdd", [DELTA], (self, { delta }) => self.add(delta) - delta),
]);

function atomicClass(simpleName: string, type: "integer" | "boolean" | "any", initial: Value): NativeClass {
  const name = `java.util.concurrent.atomic.${simpleName}`;
  const table = type === "integer" ? counterMethods : referenceMethods;
  return javaClass(name, {
    statics: (method) => [
      method("init", [optional("value", type)], ({ value = initial }) => new Atomic(name, table, value)),
    ],
  });
}

export class JavaDate extends DateTime {
  override get javaClass(): string {
    return "java.util.Date";
  }

  override get methods(): MethodTable {
    return dateMethods();
  }
}

const dateMethods = javaMethods<JavaDate>((method) => [
  method("getTime", [], (self) => self.epochMs),
  method("setTime", [required("epochMs", "integer")], (self, { epochMs }) => void (self.epochMs = checkRange(epochMs))),
  method("before", [DATE], (self, { date }) => self.epochMs < date.epochMs),
  method("after", [DATE], (self, { date }) => self.epochMs > date.epochMs),
  method("compareTo", [DATE], (self, { date }) => Math.sign(self.epochMs - date.epochMs)),
]);

/** Takes nothing, milliseconds, or a year from 1900, a month from 0, a day and a time. */
function instantOf(parts: readonly number[]): number {
  if (parts.length < 3) return parts[0] ?? Date.now();
  const [year, month, day, hour = 0, minute = 0, second = 0] = parts;
  const clock = wallClockOf({ year: year + 1900, month: month + 1, day, hour, minute, second, millisecond: 0 });
  return wallClockToInstant(settings.timezone, checkRange(clock));
}

export const utilityClasses = (): NativeClass[] => [
  javaClass("java.util.UUID", {
    statics: (method) => [
      method("randomUUID", [], () => uuidOf(nodeCrypto().randomUUID())),
      method("fromString", [TEXT], ({ text }) => uuidOf(text)),
    ],
  }),
  javaClass("java.util.Date", {
    statics: (method) => [
      method(
        "init",
        [rest("parts")],
        ({ parts }) => new JavaDate(checkRange(instantOf(parts.map((part) => toInteger(part))))),
      ),
      method("from", [DATE], ({ date }) => new JavaDate(date.epochMs)),
    ],
  }),
  javaClass("java.util.Objects", {
    statics: (method) => [
      method("equals", [VALUE, required("other", "any")], ({ value, other }) => sameContent(value, other)),
      method("hashCode", [VALUE], ({ value }) => javaHashCode(value)),
      method("toString", [VALUE, optional("fallback", "string", "null")], ({ value, fallback }) =>
        javaToString(value ?? fallback),
      ),
      method("isNull", [VALUE], ({ value }) => value === null),
      method("nonNull", [VALUE], ({ value }) => value !== null),
      method("requireNonNull", [VALUE, optional("message", "string", "The value is null.")], ({ value, message }) => {
        if (value === null) throw javaError("java.lang.NullPointerException", message);
        return value;
      }),
    ],
  }),
  atomicClass("AtomicInteger", "integer", 0),
  atomicClass("AtomicLong", "integer", 0),
  atomicClass("LongAdder", "integer", 0),
  atomicClass("AtomicBoolean", "boolean", false),
  atomicClass("AtomicReference", "any", null),
];
