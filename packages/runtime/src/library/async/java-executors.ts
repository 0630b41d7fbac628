// Java's executors run a task as it is handed in, and one for later when the script waits past its time.
import { Instance } from "../../interpreter/instance";
import { NativeFunction } from "../../interpreter/native-function";
import type { Context } from "../../modules/context";
import type { MethodTable } from "../../modules/methods";
import type { NativeClass } from "../../modules/module";
import { optional, paramType, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { BoxFunction } from "../../values/function";
import { nodeOs } from "../../values/lazy-node";
import { BoxObject, type Value } from "../../values/value";
import { constructible, javaClass, javaError, javaMethods, JavaObject } from "../java-core/define";
import { endOf } from "../java-core/maps";
import { pendingTimers, type Timer, waitFor } from "../system/timers";
import { Future, outcomeOf, PACKAGE, reportUncaught } from "./future";
import { BlockingQueue, UNBOUNDED } from "./java-locks";
import { limitOf, millisecondsIn, TIME_LIMIT, TIME_UNIT } from "./time-unit";

const TASKS = required("tasks", "array");
const DELAY = required("delay", "double");
const UNIT = required("unit", TIME_UNIT);

/** A function, or an object with `call` or `run`. */
export const TASK = required(
  "task",
  paramType("task", (value) => {
    if (value instanceof BoxFunction) return value;
    const name = value instanceof Instance && value.thisScope.has("call") ? "call" : "run";
    return value instanceof BoxObject
      ? new NativeFunction(name, (_, context) => context.callMethod(value, name, []))
      : undefined;
  }),
);

/** A future that holds its task. With a period it repeats until it fails or is cancelled. */
class FutureTask extends Future implements Timer {
  dueAt = performance.now();

  constructor(
    private readonly task: BoxFunction,
    readonly nextTime?: (dueAt: number) => number,
    private readonly onRun?: () => void,
  ) {
    super();
  }

  override get javaClass(): string {
    return `${PACKAGE}FutureTask`;
  }

  override get methods(): MethodTable {
    return taskMethods();
  }

  get isPeriodic(): boolean {
    return this.nextTime !== undefined;
  }

  run(context: Context): void {
    if (this.outcome !== undefined) return;
    const outcome = outcomeOf(() => this.task.call([], context), context);
    this.onRun?.();
    if (!this.nextTime || outcome instanceof BoxError) return void this.settle(outcome);
    this.dueAt = this.nextTime(this.dueAt);
    if (this.outcome === undefined) context.runtime.state(pendingTimers).add(this);
  }
}

const taskMethods = javaMethods<FutureTask>((method) => [
  ...new Future().methods.all,
  method("run", [], (self, _, context) => self.run(context)),
  method("isPeriodic", [], (self) => self.isPeriodic),
  method(
    "getDelay",
    [UNIT],
    (self, { unit }) => Math.trunc((self.dueAt - performance.now()) / millisecondsIn(1, unit)) + 0,
  ),
]);

class Pool extends JavaObject {
  isShutdown = false;
  completedCount = 0;
  readonly waiting = new Set<FutureTask>();

  constructor(
    simpleName: string,
    readonly coreSize: number,
    readonly mostSize = coreSize,
    readonly keepAliveMs = 0,
  ) {
    super(PACKAGE + simpleName, poolMethods);
  }

  get isTerminated(): boolean {
    return this.isShutdown && this.waiting.size === 0;
  }

  /** With no delay given, the task runs at once. */
  schedule(
    action: BoxFunction,
    delayMs: number | undefined,
    context: Context,
    nextTime?: (dueAt: number) => number,
  ): FutureTask {
    if (this.isShutdown)
      throw javaError(`${PACKAGE}RejectedExecutionException`, "The executor has been shut down, so it takes no tasks.");
    const timers = context.runtime.state(pendingTimers);
    const task = new FutureTask(action, nextTime, () => this.completedCount++);
    this.waiting.add(task);
    task.whenSettled(() => [this.waiting, timers].forEach((set) => set.delete(task)));
    task.dueAt += Math.max(delayMs ?? 0, 0);
    if (delayMs === undefined) task.run(context);
    else timers.add(task);
    return task;
  }

  /** Gives the tasks that will now never run. */
  shutDown(keeps: (task: FutureTask) => boolean): FutureTask[] {
    this.isShutdown = true;
    return [...this.waiting].filter((task) => !keeps(task) && task.cancel());
  }

  override isInstanceOf(typeName: string): boolean {
    return /^(java\.util\.concurrent\.)?executor(service)?$/.test(typeName);
  }
}

function startAll(pool: Pool, tasks: Value[], context: Context): FutureTask[] {
  return tasks.map((task) => context.callMethod(pool, "submit", [task]) as FutureTask);
}

const poolMethods = javaMethods<Pool>((method) => [
  method("submit", [TASK, optional("result", "any")], (self, { task, result }, context) =>
    self.schedule(
      result === undefined ? task : new NativeFunction("run", (_, inner) => (task.call([], inner), result)),
      undefined,
      context,
    ),
  ),
  method("execute", [TASK], (self, { task }, context) =>
    reportUncaught(self.schedule(task, undefined, context).outcome, context),
  ),
  method("invokeAll", [TASKS], (self, { tasks }, context) => startAll(self, tasks, context)),
  method("invokeAny", [TASKS], (self, { tasks }, context) => {
    const futures = startAll(self, tasks, context);
    return (futures.find(({ outcome }) => !(outcome instanceof BoxError)) ?? (endOf(futures, -1) as Future)).result(
      "ExecutionException",
    );
  }),
  method("schedule", [TASK, DELAY, UNIT], (self, { task, delay, unit }, context) =>
    self.schedule(task, millisecondsIn(delay, unit), context),
  ),
  ...["scheduleAtFixedRate", "scheduleWithFixedDelay"].map((name) =>
    method(name, [TASK, DELAY, required("period", "double"), UNIT], (self, { task, delay, period, unit }, context) => {
      if (period <= 0) throw javaError("java.lang.IllegalArgumentException", "The period must be more than 0.");
      const nextTime = (dueAt: number): number =>
        (name.endsWith("Rate") ? dueAt : performance.now()) + millisecondsIn(period, unit);
      return self.schedule(task, millisecondsIn(delay, unit), context, nextTime);
    }),
  ),
  method("shutdown", [], (self) => void self.shutDown((task) => !task.isPeriodic)),
  method("shutdownNow", [], (self) => self.shutDown(() => false)),
  method("close", [], (self, _, context) => {
    self.shutDown((task) => !task.isPeriodic);
    waitFor(() => self.isTerminated, Infinity, context);
  }),
  method("awaitTermination", TIME_LIMIT, (self, limit, context) =>
    waitFor(() => self.isTerminated, limitOf(limit), context),
  ),
  method("isShutdown", [], (self) => self.isShutdown),
  method("isTerminated", [], (self) => self.isTerminated),
  method("isTerminating", [], (self) => self.isShutdown && !self.isTerminated),
  method("getQueue", [], (self) => new BlockingQueue(`${PACKAGE}LinkedBlockingQueue`, [...self.waiting])),
  method("getCorePoolSize getParallelism", [], (self) => self.coreSize),
  method("getMaximumPoolSize", [], (self) => self.mostSize),
  method("getKeepAliveTime", [UNIT], (self, { unit }) => Math.trunc(self.keepAliveMs / millisecondsIn(1, unit))),
  method("getTaskCount", [], (self) => self.completedCount + self.waiting.size),
  method("getCompletedTaskCount", [], (self) => self.completedCount),
  method("getQueuedTaskCount getQueuedSubmissionCount", [], (self) => self.waiting.size),
  // A pool has no threads of its own.
  method(
    "getActiveCount getActiveThreadCount getRunningThreadCount getPoolSize getLargestPoolSize getStealCount",
    [],
    () => 0,
  ),
  method("allowsCoreThreadTimeOut", [], () => false),
  method("isQuiescent", [], (self) => self.waiting.size === 0),
]);

const SIZE = optional("size", "integer");
const forkJoinPool = (size = nodeOs().availableParallelism()): Pool => new Pool("ForkJoinPool", size);
const scheduledPool = (size = 1): Pool => new Pool("ScheduledThreadPoolExecutor", size, UNBOUNDED);
const commonPool = (): Pool => forkJoinPool();

export const executorClasses = (): NativeClass[] => [
  javaClass(`${PACKAGE}Executors`, {
    statics: (method) => [
      method("newFixedThreadPool", [required("size", "integer")], ({ size }) => new Pool("ThreadPoolExecutor", size)),
      method("newSingleThreadExecutor", [], () => new Pool("ThreadPoolExecutor", 1)),
      method("newCachedThreadPool", [], () => new Pool("ThreadPoolExecutor", 0, UNBOUNDED, 60_000)),
      method("newScheduledThreadPool", [SIZE], ({ size }) => scheduledPool(size)),
      method("newSingleThreadScheduledExecutor", [], () => scheduledPool()),
      method("newWorkStealingPool", [SIZE], ({ size }) => forkJoinPool(size)),
      method("newVirtualThreadPerTaskExecutor", [], () => new Pool("ThreadPerTaskExecutor", 0, UNBOUNDED)),
    ],
  }),
  javaClass(`${PACKAGE}ForkJoinPool`, {
    statics: (method) => [
      method("init", [SIZE], ({ size }) => forkJoinPool(size)),
      method("commonPool", [], (_, { runtime }) => runtime.state(commonPool)),
    ],
  }),
  constructible(
    `${PACKAGE}ThreadPoolExecutor`,
    [required("coreSize", "integer"), required("mostSize", "integer"), DELAY, UNIT],
    ({ coreSize, mostSize, delay, unit }) =>
      new Pool("ThreadPoolExecutor", coreSize, mostSize, millisecondsIn(delay, unit)),
  ),
  constructible(`${PACKAGE}ScheduledThreadPoolExecutor`, [SIZE], ({ size }) => scheduledPool(size)),
  constructible(`${PACKAGE}FutureTask`, [TASK], ({ task }) => new FutureTask(task)),
  // A future has the static methods too, since scripts call them on either.
  constructible(`${PACKAGE}CompletableFuture`, [], () => new Future()),
];
