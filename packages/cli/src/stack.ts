import { setFlagsFromString } from "node:v8";

/** Under the 8 MB that Linux and macOS give the main thread. Node on Windows reserves as much. */
const STACK_KILOBYTES = 7_000;

/** One script call takes several JavaScript frames, so V8's default of 1 MB would allow only shallow recursion. */
export function raiseStackLimit(): void {
  setFlagsFromString(`--stack-size=${STACK_KILOBYTES}`);
}
