import { readSync, writeSync } from "node:fs";
import { Halt, type Host } from "@bx/runtime";

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
const NEWLINE = 10;

function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** Scripts never yield to the event loop, so a stream's queue would only grow: write in place instead. */
function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE") throw new Halt("exit");
      if (code !== "EAGAIN") throw error;
      pause();
    }
  }
}

/** A byte at a time, so that nothing past the line is taken from a shared input. */
function readLine(): string | undefined {
  const bytes: number[] = [];
  const next = Buffer.alloc(1);
  for (;;) {
    try {
      if (readSync(STDIN, next) === 0) return bytes.length ? Buffer.from(bytes).toString() : undefined;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return undefined;
      pause();
      continue;
    }
    if (next[0] === NEWLINE) return Buffer.from(bytes).toString().replace(/\r$/, "");
    bytes.push(next[0]);
  }
}

export const terminalHost: Host = {
  stdout: (text) => writeAll(STDOUT, text),
  stderr: (text) => writeAll(STDERR, text),
  readLine,
};
