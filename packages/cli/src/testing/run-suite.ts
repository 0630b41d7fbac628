import { BoxError, type Context, Halt, NativeFunction, Struct, toBoolean, toBoxError, BoxFunction } from "@bx/runtime";
import { SKIPPED } from "./expectation";
import { harnessOf, type Hook, type Spec, type Suite } from "./harness";

export interface Result {
  /** The titles of the suites, outermost first, and then the spec's. */
  readonly titles: readonly string[];
  readonly status: "passed" | "failed" | "skipped";
  readonly error?: BoxError;
  readonly seconds: number;
}

export interface RunOptions {
  readonly isWanted: (titles: readonly string[]) => boolean;
  readonly report: (result: Result) => void;
}

/** The error that an action ends with. An `abort` ends only the spec. */
export function failureOf(action: () => void): BoxError | undefined {
  try {
    action();
    return undefined;
  } catch (thrown) {
    if (!(thrown instanceof Halt)) return toBoxError(thrown);
    if (thrown.reason === "interrupt") throw thrown;
    return new BoxError(`The code under test ended the request with ${thrown.reason}.`);
  }
}

function runSpec(spec: Spec, suites: readonly Suite[], context: Context): BoxError | undefined {
  const hookArguments = Struct.of({ currentSpec: spec.title, data: new Struct() });
  const runAll = (hooks: readonly Hook[]): void => hooks.forEach((hook) => hook(hookArguments, context));
  const arounds = suites.flatMap((suite) => suite.hooks.aroundEach);
  const runFrom = (index: number): void => {
    if (index === arounds.length) return spec.body(context);
    const body = new NativeFunction("body", () => (runFrom(index + 1), null));
    const suite = Struct.of({ name: suites[suites.length - 1].title });
    arounds[index](
      Struct.of({ spec: Struct.of({ name: spec.title, body, data: spec.data }), suite, data: new Struct() }),
      context,
    );
  };
  const failure = failureOf(() => {
    runAll(suites.flatMap((suite) => suite.hooks.beforeEach));
    runFrom(0);
  });
  const lateFailure = failureOf(() => runAll(suites.toReversed().flatMap((suite) => suite.hooks.afterEach)));
  return failure ?? lateFailure;
}

function asksToSkip(node: Suite | Spec, context: Context): boolean {
  const { skip, title } = node;
  if (!(skip instanceof BoxFunction)) return toBoolean(skip);
  const named = Struct.of({ title, ["children" in node ? "suite" : "spec"]: Struct.of({ name: title }) });
  return toBoolean(skip.call([], context, named));
}

function hasFocus(node: Suite | Spec): boolean {
  return node.isFocused || ("children" in node && node.children.some(hasFocus));
}

export function runSuite(root: Suite, { isWanted, report }: RunOptions, context: Context): void {
  const isFocusedRun = hasFocus(root);

  function visit(spec: Spec, suites: readonly Suite[]): void {
    const chain = [...suites, spec];
    const titles = chain.slice(1).map(({ title }) => title);
    if (!isWanted(titles)) return;
    harnessOf(context.runtime).runningTitles = titles;
    const start = performance.now();
    let isSkipped = isFocusedRun && !chain.some(({ isFocused }) => isFocused);
    const error =
      failureOf(() => {
        isSkipped ||= chain.some((node) => asksToSkip(node, context));
      }) ?? (isSkipped ? undefined : runSpec(spec, suites, context));
    const status = isSkipped || error?.type === SKIPPED ? "skipped" : error ? "failed" : "passed";
    context.runtime.output.flush();
    report({ titles, status, error, seconds: (performance.now() - start) / 1000 });
  }

  function descend(suite: Suite, enclosing: readonly Suite[]): void {
    const suites = [...enclosing, suite];
    for (const child of suite.children) {
      if ("children" in child) descend(child, suites);
      else visit(child, suites);
    }
  }

  descend(root, []);
}
