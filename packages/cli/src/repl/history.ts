import { appendFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { nodeOs } from "@bx/runtime";

const MOST_RECALLED = 1000;

function entryIn(line: string): string {
  try {
    return line.startsWith('"') ? String(JSON.parse(line)) : line;
  } catch {
    return line;
  }
}

/** Entries across runs, oldest first. The file has one JSON string on each line, and is only ever appended to. */
export class History {
  readonly entries: string[] = [];
  private readonly file = process.env.BX_HISTORY ?? path.join(nodeOs().homedir(), ".bx_history");

  constructor() {
    try {
      this.entries = readFileSync(this.file, "utf8").split("\n").filter(Boolean).slice(-MOST_RECALLED).map(entryIn);
    } catch {
      // There is none yet.
    }
  }

  add(entry: string): void {
    if (entry.trim() === "" || entry === this.entries.at(-1)) return;
    this.entries.push(entry);
    try {
      appendFileSync(this.file, `${JSON.stringify(entry)}\n`, { mode: 0o600 });
    } catch {
      // A home that cannot be written still has this run's history.
    }
  }
}
