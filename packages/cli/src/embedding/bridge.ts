// Values and errors on their way between JavaScript and one runtime. Data is copied, and cycles are kept.
import {
  asDouble,
  BoxError,
  BoxFunction,
  type BoxObject,
  type Context,
  DateTime,
  fromBigInt,
  Halt,
  isDecimal,
  NativeFunction,
  Query,
  type Runtime,
  Struct,
  toBoxError,
  typeNameOf,
  type Value,
} from "@bx/runtime";
import type { BxHandle, BxValue } from "./api";
import { BxError } from "./error";

export class Bridge {
  /** The script's own object behind each handle and function that was given out. */
  private readonly originals = new WeakMap<object, Value>();

  constructor(private readonly runtime: Runtime) {}

  /** Runs script code for the host. `abort` and `cliExit( 0 )` only end it. */
  enter(action: (context: Context) => Value): BxValue {
    try {
      return this.toHost(this.runtime.enter(action));
    } catch (error) {
      if (!(error instanceof Halt)) throw new BxError(toBoxError(error), this.runtime.cwd);
      if (error.exitCode === 0) return null;
      throw new BxError(
        new BoxError(`The script ended with the exit code ${error.exitCode}.`, { type: "Exit" }),
        this.runtime.cwd,
      );
    }
  }

  /** Runs host code for a script. */
  callHost(run: (...args: never[]) => unknown, args: readonly Value[]): Value {
    try {
      return this.toScript(run(...(args.map((arg) => this.toHost(arg)) as never[])));
    } catch (cause) {
      const details = cause instanceof BxError ? { type: cause.type, detail: cause.detail } : {};
      throw Object.assign(new BoxError(cause instanceof Error ? cause.message : String(cause), details), { cause });
    }
  }

  toHost(value: Value, copies = new Map<Value, BxValue>()): BxValue {
    if (typeof value !== "object" || value === null) return value;
    if (isDecimal(value)) return value.isInteger() ? BigInt(value.toFixed()) : asDouble(value);
    if (value instanceof DateTime) return new Date(value.epochMs);
    if (value instanceof Uint8Array) return Uint8Array.from(value);
    const known = copies.get(value);
    if (known) return known;
    if (value instanceof Struct) {
      const object = {};
      copies.set(value, object);
      for (const [key, item] of value.entries()) {
        // Plain assignment would treat the key `__proto__` specially.
        Object.defineProperty(object, key, {
          value: this.toHost(item, copies),
          enumerable: true,
          writable: true,
          configurable: true,
        });
      }
      return object;
    }
    if (!Array.isArray(value) && !(value instanceof Query)) return this.handleOf(value);
    const array: BxValue[] = [];
    copies.set(value, array);
    const items = value instanceof Query ? value.rowsAsStructs() : value;
    for (const item of items) array.push(this.toHost(item, copies));
    return array;
  }

  toScript(value: unknown, copies = new Map<unknown, Value>()): Value {
    if (value === undefined || value === null) return null;
    if (typeof value === "string") this.runtime.typedFormulas.forget(value);
    if (typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number" && Number.isFinite(value)) return value;
    if (typeof value === "bigint") return fromBigInt(value);
    const known = copies.get(value) ?? this.originals.get(value);
    if (known) return known;
    if (typeof value === "function")
      return new NativeFunction(value.name, (args) => this.callHost(value as () => unknown, args));
    if (value instanceof Date && !Number.isNaN(value.getTime()))
      return new DateTime(value.getTime(), this.runtime.settings.timezone);
    if (value instanceof Uint8Array) return Uint8Array.from(value);
    if (Array.isArray(value) || value instanceof Set) {
      const array: Value[] = [];
      copies.set(value, array);
      for (const item of value) array.push(this.toScript(item, copies));
      return array;
    }
    if (typeof value !== "object" || value instanceof Promise || value instanceof Date) {
      throw new TypeError(`${value instanceof Promise ? "A promise" : String(value)} cannot be given to a script.`);
    }
    const struct = new Struct();
    copies.set(value, struct);
    for (const [key, item] of value instanceof Map ? value : Object.entries(value))
      struct.set(String(key), this.toScript(item, copies));
    return struct;
  }

  private handleOf(object: BoxObject): BxHandle | ((...args: unknown[]) => BxValue) {
    const valuesOf = (args: unknown[]): Value[] => args.map((arg) => this.toScript(arg));
    const handle =
      object instanceof BoxFunction
        ? (...args: unknown[]): BxValue => this.enter((context) => object.call(valuesOf(args), context))
        : {
            type: typeNameOf(object),
            call: (method: string, ...args: unknown[]): BxValue =>
              this.enter((context) => context.callMethod(object, method, valuesOf(args))),
          };
    this.originals.set(handle, object);
    return handle;
  }
}
