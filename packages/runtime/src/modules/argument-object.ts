// A body takes its arguments as one object. Filling a new one, under keys that are not in the source, would be half of
// a built-in's call. Most bodies only take it apart, and those share one object whose getters read the running call.
import type { Param } from "./params";

/** Takes a value for each parameter. */
export type ArgumentObject = (values: readonly unknown[]) => never;

/** A first or second parameter such as `{ query, row = query.rows.length }`, with no call and no `...rest` in it. */
const TAKEN_APART = [
  /^[\w$ ]*\(\s*\{(?:[\w$\s,:=]|\.\w)*\}\s*[,)]/,
  /^[\w$ ]*\(\s*[\w$]+\s*,\s*\{(?:[\w$\s,:=]|\.\w)*\}\s*[,)]/,
];

let running: readonly unknown[] = [];

/** A new object for each call. */
export function byName(params: readonly Param[]): ArgumentObject {
  const names = params.map(({ name }) => name);
  // V8 finds the next shape sooner among those of one class than among those of every literal.
  class Arguments {
    [name: string]: unknown;
  }
  return (values) => {
    const object = new Arguments();
    for (let index = 0; index < names.length; index++) object[names[index]] = values[index];
    return object as never;
  };
}

/** The object must go straight to `body`, as its argument at `position`. */
export function argumentObjectFor(
  params: readonly Param[],
  body: (...args: never[]) => unknown,
  position: 0 | 1 = 0,
): ArgumentObject {
  if (!TAKEN_APART[position].test(String(body))) return byName(params);
  const getters = params.map(({ name }, index) => [name, { get: () => running[index] }]);
  const shared = Object.create(Object.create(null, Object.fromEntries(getters))) as never;
  return (values) => {
    running = values;
    return shared;
  };
}
