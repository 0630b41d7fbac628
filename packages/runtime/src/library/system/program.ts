// Runs another program and waits for it. No shell is involved.
import type { SpawnSyncReturns, StdioOptions } from "node:child_process";
import { BoxError } from "../../values/box-error";
import { toText } from "../../values/cast";
import type { Struct } from "../../values/struct";

interface Launch {
  readonly cwd: string;
  /** In seconds. 0 waits without end. */
  readonly timeout: number;
  readonly environment: Struct | undefined;
  readonly inheritEnvironment?: boolean;
  readonly stdio?: StdioOptions;
}

export interface Finished extends SpawnSyncReturns<Buffer> {
  readonly exitCode: number;
  /** It was ended at its timeout. */
  readonly isLate: boolean;
}

/** What a shell reports of a program that was told to end. */
const TERMINATED = 143;

export function runProgram(name: string, words: readonly string[], launch: Launch): Finished {
  const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
  const { cwd, timeout, environment, inheritEnvironment = true, stdio } = launch;
  const failure = (cause: string): BoxError => new BoxError(`Cannot run [${name}]: ${cause}.`);
  const hasNull = (text: string): boolean => text.includes("\0");
  const added = environment?.entries().map(([key, value]) => [key, toText(value)] as const) ?? [];
  if (name === "") throw failure("the name is empty");
  if ([name, cwd, ...words].some(hasNull)) throw failure("its name and arguments cannot hold the character 0");
  if (added.flat().some(hasNull)) throw failure("its environment cannot hold the character 0");

  const child = spawnSync(name, words, {
    cwd,
    stdio,
    env: { ...(inheritEnvironment && process.env), ...Object.fromEntries(added) },
    input: "",
    maxBuffer: Infinity,
    timeout: Math.min(Math.max(Math.round(timeout * 1000), 0), 2 ** 31 - 1),
    // A program may ignore the gentler signal, and Node would then wait for it.
    killSignal: "SIGKILL",
  });
  const { code, message = "" } = (child.error ?? {}) as Partial<NodeJS.ErrnoException>;
  if (code && code !== "ETIMEDOUT" && code !== "EPIPE")
    throw failure(code === "ENOENT" ? "there is no such program or folder" : message);
  return { ...child, exitCode: child.status ?? TERMINATED, isLate: code === "ETIMEDOUT" };
}
