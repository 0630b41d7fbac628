// Reads the keyboard while the main thread is stuck in one step, and ends the process on a second Ctrl-C.
import { readSync, writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { STDERR, STDIN } from "../display/screen";
import { PLAIN_PASTES } from "./keys";
import type { WatchdogData } from "./watchdog";

const CTRL_C = 3;
const STUCK_MS = 500;

const { pulse, port } = workerData as WatchdogData;

function typedBytes(): Uint8Array {
  const bytes = new Uint8Array(4096);
  try {
    return bytes.slice(0, readSync(STDIN, bytes));
  } catch {
    return new Uint8Array();
  }
}

for (let warnedAt = 0; ;) {
  Atomics.wait(pulse, 0, 0);
  const beat = Atomics.load(pulse, 0);
  Atomics.wait(pulse, 0, beat, STUCK_MS);
  if (beat === 0 || Atomics.load(pulse, 0) !== beat) continue;
  const bytes = typedBytes();
  if (bytes.length > 0) port.postMessage(bytes);
  if (!bytes.includes(CTRL_C)) continue;
  if (warnedAt === beat) {
    writeSync(STDERR, PLAIN_PASTES);
    process.kill(process.pid, "SIGINT");
  } else writeSync(STDERR, "This step cannot be stopped midway. Wait, or press Ctrl-C again to end bx.\n");
  warnedAt = beat;
}
