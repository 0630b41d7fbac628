// A body takes its arguments as one object. Filling a new one, under keys that are not in the source, would be half of
// a built-in's call. Most bodies only take it apart, and those share one object whose getters read the running call.
import type { Param } from "./params";

/** Takes the values in parameter order, and fills in the defaults. */
export type ArgumentObject = (values: readonly unknown[]) => never;

/** A first or second parameter such as `{ query, row = query.rows.length }`, with no call and no `...rest` in it. */
const TAKEN_APART = [
  /^[\w$ ]*\(\s*\{(?:[\w$\s,:=]|\.\w)*\}\s*[,)]/,
  /^[\w$ ]*\(\s*[\w$]+\s*,\s*\{(?:[\w$\s,:=]|\.\w)*\}\s*[,)]/,
];

let running: readonly unknown[] = [];

function valueAt(values: readonly unknown[], index: number, defaultValue: unknown): unknown {
  const value = index < values.length ? values[index] : undefined;
  return value === undefined ? defaultValue : value;
}

function sharedObject(params: readonly Param[]): object {
  const getters = params.map(({ name, defaultValue }, index) => [
    name,
    { get: () => valueAt(running, index, defaultValue) },
  ]);
  return Object.create(Object.create(null, Object.fromEntries(getters))) as object;
}

/** With a `body`, the object must go straight to it, as its argument at `position`. Without one it may be kept. */
export function argumentObjectFor(
  params: readonly Param[],
  body?: (...args: never[]) => unknown,
  position: 0 | 1 = 0,
): ArgumentObject {
  const shared = body && TAKEN_APART[position].test(String(body)) ? sharedObject(params) : undefined;
  const names = params.map(({ name }) => name);
  const defaults = params.map(({ defaultValue }) => defaultValue);
  // V8 finds the next shape sooner among those of one class than among those of every literal.
  class Arguments {
    [name: string]: unknown;
  }
  return (values) => {
    if (shared !== undefined) {
      running = values;
      return shared as never;
    }
    const object = new Arguments();
    for (let index = 0; index < names.length; index++) object[names[index]] = valueAt(values, index, defaults[index]);
    return object as never;
  };
}
