import type { Host } from "@bx/runtime";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const ROWS_BETWEEN_CLOCK_READS = 32;

/** Tells the host how one task advances, once it has taken a second. */
export class Progress {
  private dueAt = Date.now() + QUIET_MS;
  private isShown = false;
  private rows = 0;
  private rowsAtClockRead = 0;

  constructor(
    private readonly host: Host,
    readonly task: string,
  ) {}

  /** Runs `work`, and ends the task even when it fails. */
  static of<Result>(host: Host, task: string, work: (advance: (rows: number) => void) => Result): Result {
    const progress = new Progress(host, task);
    try {
      return work((rows) => progress.advance(rows));
    } finally {
      progress.finish();
    }
  }

  advance(rows: number): void {
    this.rows = rows;
    if (!this.host.progress || rows - this.rowsAtClockRead < ROWS_BETWEEN_CLOCK_READS) return;
    this.rowsAtClockRead = rows;
    const now = Date.now();
    if (now < this.dueAt) return;
    this.dueAt = now + REDRAW_MS;
    this.isShown = true;
    this.host.progress(this.task, rows, false);
  }

  finish(): void {
    if (this.isShown) this.host.progress?.(this.task, this.rows, true);
  }
}

/** For the tasks that a workbook starts by itself, since it parses a sheet only when something needs it. */
export function relayProgress(host: Host): (task: string, rows: number, done: boolean) => void {
  const running = new Map<string, Progress>();
  return (task, rows, done) => {
    const progress = running.get(task) ?? new Progress(host, task);
    running.set(task, progress);
    progress.advance(rows);
    if (!done) return;
    progress.finish();
    running.delete(task);
  };
}
