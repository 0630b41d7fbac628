export { createRuntime } from "./embedding/create";
export { BxError } from "./embedding/error";
