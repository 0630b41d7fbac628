export { BoxError, formatError, Halt } from "@bx/runtime";
export { createBxRuntime } from "./create-runtime";
