// One spec file: its lifecycle methods, its `run()` or its xUnit methods, and then the suites that those declared.
import {
  BoxFunction,
  type Context,
  type Instance,
  Struct,
  toText,
  tryStruct,
  trySimpleBoolean,
  type Value,
} from "@bx/runtime";
import { describeExpectedError, isExpectedError } from "./checks/function";
import { mismatch, SKIPPED } from "./expectation";
import { type Harness, harnessOf, type Hook, type Spec } from "./harness";
import { BASE_SPEC } from "./module";
import { failureOf, type RunOptions, runSuite } from "./run-suite";

/** Each public method's annotations, by its name. */
type Methods = Map<string, Struct>;

function methodsOf(bundle: Instance, context: Context): Methods {
  const methods: Methods = new Map();
  for (const [name, value] of bundle.thisScope.entries()) {
    if (!(value instanceof BoxFunction)) continue;
    const metadata = value.metadata(context);
    const parts = ["documentation", "annotations"].map((key) => tryStruct(metadata.get(key) ?? null)?.entries() ?? []);
    methods.set(name, metadata.has("annotations") ? Struct.from(parts.flat()) : metadata);
  }
  return methods;
}

/** As in TestBox, a spec need not extend BaseSpec. */
function mixInBaseSpec(bundle: Instance, context: Context): void {
  const base = context.runtime.callBif("createObject", [BASE_SPEC], context) as Instance;
  for (const [name, value] of base.thisScope.entries()) {
    for (const scope of [bundle.thisScope, bundle.variables]) if (!scope.has(name)) scope.set(name, value);
  }
}

function skipOf(marks: Struct, bundle: Instance): Value {
  const skip = marks.get("skip") ?? false;
  return skip === "" || (trySimpleBoolean(skip) ?? (bundle.thisScope.get(toText(skip)) || true));
}

function unitSpec(name: string, marks: Struct, bundle: Instance, harness: Harness): Spec {
  const body = (context: Context): void => {
    const annotated = marks.get("expectedException") ?? marks.get("mxunit:expectedException");
    const [, type = "", regex = ".*"] = /^([^:]*)(?::(.*))?$/s.exec(toText(annotated ?? "")) ?? [];
    harness.expectedError = annotated === undefined ? undefined : { type: type === "true" ? "" : type, regex };
    const error = failureOf(() => context.callMethod(bundle, name, []));
    const expected = harness.expectedError;
    if (error && (!expected || error.type === SKIPPED)) throw error;
    if (!expected || (error && isExpectedError(error, expected.type, expected.regex, context))) return;
    const failure = mismatch(
      describeExpectedError(expected.type, expected.regex),
      error ? `${error.type}: ${error.message}` : "nothing was thrown",
    );
    failure.callStack = error?.callStack;
    throw failure;
  };
  return { title: name, body, data: new Struct(), skip: skipOf(marks, bundle), isFocused: false };
}

export function runBundle(bundle: Instance, options: RunOptions, context: Context): void {
  const harness = harnessOf(context.runtime);
  const { root } = harness;
  mixInBaseSpec(bundle, context);
  const methods = methodsOf(bundle, context);
  const isUnit = !bundle.thisScope.has("run");
  const named = (...names: string[]): string[] =>
    [...methods.keys()].filter((name) => names.includes(name.toLowerCase()));
  const marked = (annotation: string): string[] =>
    [...methods].filter(([, marks]) => marks.has(annotation)).map(([name]) => name);
  const call = (name: string, args?: Struct): Value => context.callMethod(bundle, name, args?.values() ?? []);
  const hooks = (names: string[]): Hook[] => names.map((name) => (args: Struct) => void call(name, args));
  root.hooks.beforeEach.push(...hooks([...marked("beforeEach"), ...(isUnit ? named("setup") : [])]));
  root.hooks.afterEach.push(...hooks([...(isUnit ? named("teardown") : []), ...marked("afterEach")]));
  root.hooks.aroundEach.push(...hooks(marked("aroundEach")));

  if (isUnit) {
    const isTest = ([name, marks]: [string, Struct]): boolean =>
      marks.has("test") || (/^test|test$/i.test(name) && !/^[fx]?test$/i.test(name));
    root.children.push(...[...methods].filter(isTest).map(([name, marks]) => unitSpec(name, marks, bundle, harness)));
  } else call("run");
  if (root.children.length === 0) return;
  const skip = skipOf(bundle.boxClass.annotations, bundle);
  if (skip === true) return runSuite({ ...root, skip }, options, context);
  try {
    for (const name of new Set([...named("beforeall", "beforetests"), ...marked("beforeAll")])) call(name);
    runSuite({ ...root, skip }, options, context);
  } finally {
    for (const name of new Set([...named("afterall", "aftertests"), ...marked("afterAll")])) call(name);
  }
}
