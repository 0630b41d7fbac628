import { errorOf, Exception, exceptionOf, locate } from "../../interpreter/exceptions";
import { frameOf } from "../../interpreter/frame";
import type { Context } from "../../modules/context";
import { lazyMethods, methodOf, type Method, type MethodTable } from "../../modules/methods";
import { optional, paramType, required, rest } from "../../modules/params";
import { BoxError, Halt } from "../../values/box-error";
import { toText } from "../../values/cast";
import { describeValue } from "../../values/describe";
import { formatError } from "../../values/error-report";
import type { BoxFunction } from "../../values/function";
import { BoxObject, type Value } from "../../values/value";
import { waitFor } from "../system/timers";
import { limitOf, TIME_LIMIT } from "./time-unit";

/** A BoxError is never a value, so it marks a failure. */
export type Outcome = Value | BoxError;

export const PACKAGE = "java.util.concurrent.";

export function outcomeOf(work: () => Outcome, context: Context): Outcome {
  try {
    return work();
  } catch (thrown) {
    const error = locate(thrown, frameOf(context));
    if (error instanceof Halt) throw error;
    return error;
  }
}

/** Java hands a task's error on as the cause of another. */
export function wrapFailure(cause: BoxError, className: "CompletionException" | "ExecutionException"): BoxError {
  const type = PACKAGE + className;
  return new BoxError(`${new Exception(cause).javaClass}: ${cause.message}`, { type, javaClass: type, cause });
}

/** What ends a Java thread is printed, and the script goes on. */
export function reportUncaught(outcome: Outcome | undefined, { runtime }: Context): void {
  if (outcome instanceof BoxError) runtime.host.stderr(`Exception in a thread: ${formatError(outcome, runtime.cwd)}`);
}

function failure(message: string, className: string): BoxError {
  return new BoxError(message, { javaClass: PACKAGE + className });
}

const caught = (error: BoxError): Value => exceptionOf(wrapFailure(error, "CompletionException"));

export class Future extends BoxObject {
  isCancelled = false;
  private readonly waiting: ((outcome: Outcome) => void)[] = [];

  /** Without an outcome it waits for `complete`. */
  constructor(public outcome: Outcome | undefined = undefined) {
    super();
  }

  static run(task: BoxFunction, context: Context): Future {
    return new Future(outcomeOf(() => task.call([], context), context));
  }

  get typeName(): string {
    return "future";
  }

  override get javaClass(): string {
    return "ortus.boxlang.runtime.async.BoxFuture";
  }

  override get methods(): MethodTable {
    return methodTable();
  }

  override isInstanceOf(typeName: string): boolean {
    return /(^|\.)(completable)?future$/.test(typeName);
  }

  settle(outcome: Outcome): boolean {
    if (this.outcome !== undefined) return false;
    this.outcome = outcome;
    for (const listener of this.waiting.splice(0)) listener(outcome);
    return true;
  }

  cancel(): boolean {
    return (this.isCancelled ||= this.settle(failure("The future was cancelled.", "CancellationException")));
  }

  /** Lets scheduled tasks run until it has an outcome. */
  waited(limitMs: number, context: Context): this {
    waitFor(() => this.outcome !== undefined, limitMs, context);
    return this;
  }

  whenSettled(listener: (outcome: Outcome) => void): void {
    if (this.outcome === undefined) this.waiting.push(listener);
    else listener(this.outcome);
  }

  /** The future of what `step` makes of this one's outcome. */
  derive(step: (outcome: Outcome) => Outcome, context: Context): Future {
    const next = new Future();
    this.whenSettled((outcome) => next.settle(outcomeOf(() => step(outcome), context)));
    return next;
  }

  /** As `derive`, for a step that gives another future. A failure skips it. */
  compose(step: (value: Value) => Value, context: Context): Future {
    const next = new Future();
    this.whenSettled((outcome) => {
      const inner = outcome instanceof BoxError ? outcome : outcomeOf(() => step(outcome), context);
      if (inner instanceof Future) inner.whenSettled((result) => next.settle(result));
      else next.settle(inner);
    });
    return next;
  }

  result(failureClass: "CompletionException" | "ExecutionException"): Value {
    const { outcome } = this;
    if (outcome === undefined) {
      const message = "This future has no result, and nothing else is running that could complete it.";
      throw new BoxError(message, { javaClass: `${PACKAGE}TimeoutException` });
    }
    if (outcome instanceof BoxError) throw this.isCancelled ? outcome : wrapFailure(outcome, failureClass);
    return outcome;
  }
}

const methodTable = lazyMethods(() => [
  ...readingMethods(),
  ...settlingMethods(),
  ...chainingMethods(),
  ...startingMethods(),
]);
const method = methodOf<Future>();

function readingMethods(): Method[] {
  const state = (name: string, doc: string, run: (future: Future) => boolean): Method =>
    method({ name, doc, params: [], run });
  return [
    method({
      name: "get",
      doc: "Gives the result, or throws the failure.",
      params: TIME_LIMIT,
      run: (self, limit, context) => self.waited(limitOf(limit), context).result("ExecutionException"),
    }),
    method({
      name: "join",
      doc: "Gives the result, or throws the failure.",
      params: [],
      run: (self, _, context) => self.waited(Infinity, context).result("CompletionException"),
    }),
    method({
      name: "getOrDefault",
      aliases: ["joinOrDefault"],
      doc: "Gives the result, or the default in place of null.",
      params: [required("value", "any")],
      run: (self, { value }) => self.result("ExecutionException") ?? value,
    }),
    method({
      name: "getNow",
      doc: "Gives the result, or the default while there is none.",
      params: [required("value", "any")],
      run: (self, { value }) => (self.outcome === undefined ? value : self.result("CompletionException")),
    }),
    method({
      name: "getAsAttempt",
      doc: "Gives the result as an attempt.",
      params: TIME_LIMIT,
      run: (self, _, context) => context.runtime.callBif("attempt", [self.result("ExecutionException")], context),
    }),
    state("isDone", "Tells whether it has an outcome.", (self) => self.outcome !== undefined),
    state("isCancelled", "Tells whether it was cancelled.", (self) => self.isCancelled),
    state("isCompletedExceptionally", "Tells whether it failed.", (self) => self.outcome instanceof BoxError),
  ];
}

function settlingMethods(): Method[] {
  return [
    method({
      name: "complete",
      doc: "Gives it its result.",
      params: [required("value", "any")],
      run: (self, { value }) => self.settle(value),
    }),
    method({
      name: "completeExceptionally",
      doc: "Makes it fail.",
      params: [required("error", "any")],
      run: (self, { error }) => self.settle(errorOf(error) ?? new BoxError(toText(error))),
    }),
    method({
      name: "cancel",
      doc: "Cancels it, unless it has ended.",
      params: [optional("mayInterrupt", "boolean")],
      run: (self) => self.cancel(),
    }),
    method({
      name: "completeOnTimeout",
      doc: "Gives it this result, unless it has ended.",
      params: [required("value", "any"), ...TIME_LIMIT],
      run(self, { value }) {
        self.settle(value);
        return self;
      },
    }),
    method({
      name: "orTimeout",
      doc: "Makes it fail, unless it has ended.",
      params: TIME_LIMIT,
      run(self) {
        self.settle(failure("The future timed out.", "TimeoutException"));
        return self;
      },
    }),
  ];
}

function chainingMethods(): Method[] {
  type Step = (outcome: Outcome, call: (...args: Value[]) => Value) => Outcome;
  const callbackParams = [required("callback", "function"), optional("executor", "any")] as const;
  const stage = (names: string[], doc: string, step: Step): Method =>
    method({
      name: names[0],
      aliases: [...names.slice(1), ...names.map((name) => `${name}Async`)],
      doc,
      params: callbackParams,
      run: (self, { callback }, context) =>
        self.derive((outcome) => step(outcome, (...args) => callback.call(args, context)), context),
    });
  const both = (outcome: Outcome): Value[] => (outcome instanceof BoxError ? [null, caught(outcome)] : [outcome, null]);
  return [
    stage(["then", "thenApply"], "Transforms the result.", (outcome, call) =>
      outcome instanceof BoxError ? outcome : call(outcome),
    ),
    stage(["thenAccept", "thenRun"], "Uses the result.", (outcome, call) =>
      outcome instanceof BoxError ? outcome : (call(outcome), null),
    ),
    stage(["onError", "exceptionally"], "Recovers from a failure.", (outcome, call) =>
      outcome instanceof BoxError ? call(caught(outcome)) : outcome,
    ),
    stage(["handle"], "Transforms the result or the failure.", (outcome, call) => call(...both(outcome))),
    stage(
      ["whenComplete"],
      "Observes the result or the failure.",
      (outcome, call) => (call(...both(outcome)), outcome),
    ),
    method({
      name: "thenCompose",
      aliases: ["thenComposeAsync"],
      doc: "Goes on with the future that the callback gives.",
      params: callbackParams,
      run: (self, { callback }, context) => self.compose((value) => callback.call([value], context), context),
    }),
    method({
      name: "thenCombine",
      aliases: ["thenCombineAsync"],
      doc: "Combines the result with another future's.",
      params: [
        required(
          "other",
          paramType("future", (value) => (value instanceof Future ? value : undefined)),
        ),
        ...callbackParams,
      ],
      run: (self, { other, callback }, context) =>
        self.compose(
          (first) =>
            other.derive(
              (second) => (second instanceof BoxError ? second : callback.call([first, second], context)),
              context,
            ),
          context,
        ),
    }),
  ];
}

/** CompletableFuture's static methods. */
function startingMethods(): Method[] {
  const futuresIn = (values: Value[]): Future[] =>
    values.flat().map((value) => {
      if (value instanceof Future) return value;
      throw new BoxError(`Each argument must be a future, not ${describeValue(value)}.`);
    });
  return [
    method({
      name: "supplyAsync",
      aliases: ["runAsync"],
      doc: "Runs a function, and gives a new future of its result.",
      params: [required("task", "function"), optional("executor", "any")],
      run: (_, { task }, context) => Future.run(task, context),
    }),
    method({
      name: "completedFuture",
      doc: "Gives a new future that has this result.",
      params: [required("value", "any")],
      run: (_, { value }) => new Future(value),
    }),
    method({
      name: "allOf",
      doc: "Gives a new future that ends when all of these have, and fails if one did.",
      params: [rest("futures")],
      run: (_, { futures }, context) =>
        futuresIn(futures).reduce(
          (all, next) => all.compose(() => next.compose(() => null, context), context),
          new Future(null),
        ),
    }),
    method({
      name: "anyOf",
      doc: "Gives a new future that ends as the first of these does.",
      params: [rest("futures")],
      run: (_, { futures }) => firstOf(futuresIn(futures)),
    }),
  ];
}

export function firstOf(futures: readonly Future[]): Future {
  const first = new Future();
  for (const future of futures) future.whenSettled((outcome) => first.settle(outcome));
  return first;
}
