// The way out of a step that never polls for Ctrl-C, such as an endless SQL query or regular expression.
import path from "node:path";
import type { MessagePort } from "node:worker_threads";

export interface WatchdogData {
  /** 0 while no code runs. Otherwise it changes with each poll. */
  readonly pulse: Int32Array;
  /** Takes the keys that the watchdog has read to the main thread. */
  readonly port: MessagePort;
}

export class Watchdog {
  private readonly threads = require("node:worker_threads") as typeof import("node:worker_threads");
  private readonly pulse = new Int32Array(new SharedArrayBuffer(4));
  private readonly channel = new this.threads.MessageChannel();
  private beats = 0;

  constructor() {
    const workerData: WatchdogData = { pulse: this.pulse, port: this.channel.port2 };
    const options = { workerData, transferList: [workerData.port], execArgv: [] };
    // The REPL works without it.
    new this.threads.Worker(path.join(__dirname, "watchdog.worker.cjs"), options).on("error", () => {}).unref();
  }

  beat(): void {
    this.beats = (this.beats % 0x7fffffff) + 1;
    if (Atomics.exchange(this.pulse, 0, this.beats) === 0) Atomics.notify(this.pulse, 0);
  }

  rest(): void {
    Atomics.store(this.pulse, 0, 0);
  }

  takeInput(): Uint8Array | undefined {
    return this.threads.receiveMessageOnPort(this.channel.port1)?.message as Uint8Array | undefined;
  }
}
