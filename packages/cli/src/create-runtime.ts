import { Runtime, type RuntimeOptions } from "@bx/runtime";

/** A runtime with the modules that bx ships. */
export function createBxRuntime(options: RuntimeOptions): Runtime {
  return new Runtime({ ...options, modules: [...(options.modules ?? [])] });
}
