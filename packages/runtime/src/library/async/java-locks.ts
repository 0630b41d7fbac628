// Locks and their kin. With one thread a lock is always free, and a wait that nothing could end is an error.
import type { Context } from "../../modules/context";
import type { MethodTable } from "../../modules/methods";
import type { NativeClass } from "../../modules/module";
import { optional, required, rest } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { toDouble, toInteger, tryArray, tryInteger } from "../../values/cast";
import { sameContent } from "../../values/compare";
import { javaToString } from "../../values/java-text";
import type { Value } from "../../values/value";
import { constructible, javaError, javaMethods, JavaObject, VALUE } from "../java-core/define";
import { waitFor } from "../system/timers";
import { PACKAGE } from "./future";
import { limitOf, millisecondsIn, TIME_LIMIT } from "./time-unit";

export const UNBOUNDED = 2 ** 31 - 1;
const PERMITS = optional("permits", "integer", 1);

function waitOrFail(isDone: () => boolean, what: string, context: Context): void {
  if (!waitFor(isDone, Infinity, context))
    throw new BoxError(`${what} would wait for ever: bx runs one thing at a time, and no task is left to run.`);
}

/** A lock's holds, a latch's count or a semaphore's permits. */
class Counter extends JavaObject {
  constructor(
    simpleName: string,
    table: () => MethodTable,
    public count: number,
  ) {
    super(PACKAGE + simpleName, table);
  }
}

const lockMethods = javaMethods<Counter>((method) => [
  method("lock lockInterruptibly", [], (self) => void self.count++),
  method("tryLock", [], (self) => ++self.count > 0),
  method("unlock", [], (self) => {
    if (self.count === 0) throw javaError("java.lang.IllegalMonitorStateException", "The lock is not held.");
    self.count--;
  }),
  method("isLocked isHeldByCurrentThread", [], (self) => self.count > 0),
  method("getHoldCount", [], (self) => self.count),
  method("hasQueuedThreads", [], () => false),
]);

function readWriteLock(className: string): JavaObject {
  const [read, write] = ["Read", "Write"].map(
    (kind) => new Counter(`locks.ReentrantReadWriteLock$${kind}Lock`, lockMethods, 0),
  );
  const table = javaMethods((method) => [
    method("readLock", [], () => read),
    method("writeLock", [], () => write),
    method("isWriteLocked isWriteLockedByCurrentThread", [], () => write.count > 0),
    method("getReadLockCount getReadHoldCount", [], () => read.count),
    method("getWriteHoldCount", [], () => write.count),
  ]);
  return new JavaObject(className, table);
}

const latchMethods = javaMethods<Counter>((method) => [
  method("countDown", [], (self) => void (self.count = Math.max(self.count - 1, 0))),
  method("getCount", [], (self) => self.count),
  method("await", TIME_LIMIT, (self, limit, context) => {
    const isOpen = (): boolean => self.count === 0;
    return limit.timeout === undefined
      ? waitOrFail(isOpen, "The latch", context)
      : waitFor(isOpen, limitOf(limit), context);
  }),
]);

const semaphoreMethods = javaMethods<Counter>((method) => [
  method("acquire acquireUninterruptibly", [PERMITS], (self, { permits }, context) => {
    waitOrFail(() => self.count >= permits, "The semaphore", context);
    self.count -= permits;
  }),
  method("tryAcquire", [rest("values")], (self, { values }, context) => {
    const permits = values.length % 2 === 1 ? toInteger(values.shift() ?? 1) : 1;
    const limitMs = values.length > 0 ? toDouble(context.callMethod(values[1], "toMillis", [values[0]])) : 0;
    return waitFor(() => self.count >= permits, limitMs, context) && (self.count -= permits) >= 0;
  }),
  method("release", [PERMITS], (self, { permits }) => void (self.count += permits)),
  method("availablePermits", [], (self) => self.count),
]);

/** What it does not declare it answers as an array. */
export class BlockingQueue extends JavaObject {
  constructor(
    className: string,
    readonly items: Value[],
    readonly capacity = UNBOUNDED,
  ) {
    super(className, queueMethods);
  }

  get hasRoom(): boolean {
    return this.items.length < this.capacity;
  }

  override asArray(): Value[] {
    return this.items;
  }

  override asText(): string {
    return javaToString(this.items);
  }
}

const queueMethods = javaMethods<BlockingQueue>((method) => [
  method("add", [VALUE], (self, { value }) => {
    if (!self.hasRoom) throw javaError("java.lang.IllegalStateException", "Queue full");
    return self.items.push(value) > 0;
  }),
  method(
    "offer",
    [VALUE, ...TIME_LIMIT],
    (self, { value, timeout = 0, unit }, context) =>
      waitFor(() => self.hasRoom, millisecondsIn(timeout, unit), context) && self.items.push(value) > 0,
  ),
  method("put", [VALUE], (self, { value }, context) => {
    waitOrFail(() => self.hasRoom, "The full queue", context);
    self.items.push(value);
  }),
  method("poll", TIME_LIMIT, ({ items }, { timeout = 0, unit }, context) => {
    waitFor(() => items.length > 0, millisecondsIn(timeout, unit), context);
    return items.shift();
  }),
  method("take", [], ({ items }, _, context) => {
    waitOrFail(() => items.length > 0, "The empty queue", context);
    return items.shift();
  }),
  method("contains", [VALUE], ({ items }, { value }) => items.some((item) => sameContent(item, value))),
  method("remainingCapacity", [], (self) => self.capacity - self.items.length),
  method(
    "drainTo",
    [VALUE, optional("most", "integer", Infinity)],
    ({ items }, { value, most }, context) =>
      items.splice(0, most).map((item) => context.callMethod(value, "add", [item])).length,
  ),
]);

export const lockClasses = (): NativeClass[] => [
  constructible(`${PACKAGE}locks.ReentrantLock`, [], () => new Counter("locks.ReentrantLock", lockMethods, 0)),
  constructible(`${PACKAGE}locks.ReentrantReadWriteLock`, [], (_, name) => readWriteLock(name)),
  constructible(
    `${PACKAGE}CountDownLatch`,
    [required("count", "integer")],
    ({ count }) => new Counter("CountDownLatch", latchMethods, count),
  ),
  constructible(
    `${PACKAGE}Semaphore`,
    [required("permits", "integer")],
    ({ permits }) => new Counter("Semaphore", semaphoreMethods, permits),
  ),
  ...["LinkedBlockingQueue", "LinkedBlockingDeque", "ArrayBlockingQueue"].map((simpleName) =>
    // It takes a capacity or the items.
    constructible(
      PACKAGE + simpleName,
      [optional("source", "any", "")],
      ({ source }, name) => new BlockingQueue(name, tryArray(source)?.slice() ?? [], tryInteger(source)),
    ),
  ),
];
