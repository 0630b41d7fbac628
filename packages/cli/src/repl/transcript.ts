// The entries that ran without an error, kept as a script that does the same.
import { type Program, tokenize } from "@bx/parser";

interface Recorded {
  text: string;
  /** Where its closing expression starts, when that gave a result. */
  resultAt?: number;
  /** Whether a later entry reads that result as `_`. */
  isResultRead?: boolean;
  isExpression: boolean;
}

/** Without its semicolon, an entry could run on into a next one that starts with a bracket. */
function terminated({ text, isExpression }: Recorded): string {
  const last = tokenize(text).findLast(({ kind }) => kind !== "comment");
  const isClosed = !last || text[last.start] === ";" || (text[last.start] === "}" && !isExpression);
  return isClosed ? text : `${text.slice(0, last.end)};${text.slice(last.end)}`;
}

function lineOf(entry: Recorded): string {
  const text = terminated(entry);
  return `${entry.isResultRead ? `${text.slice(0, entry.resultAt)}_ = ${text.slice(entry.resultAt)}` : text}\n`;
}

export class Transcript {
  private readonly entries: Recorded[] = [];

  get size(): number {
    return this.entries.length;
  }

  get script(): string {
    return this.entries.map(lineOf).join("");
  }

  add(text: string, program: Program | undefined, hasResult: boolean): void {
    this.noteReads(text);
    const last = program?.body.at(-1);
    const isExpression = last?.kind === "ExpressionStatement";
    this.entries.push({ text, isExpression, resultAt: isExpression && hasResult ? last.span.start : undefined });
  }

  /** Adds a line to the chain that the last entry ends with. */
  extend(line: string): void {
    this.entries[this.entries.length - 1].text += `\n${line}`;
  }

  private noteReads(text: string): void {
    if (!tokenize(text).some(({ start, end }) => text.slice(start, end) === "_")) return;
    const source = this.entries.findLast(({ resultAt }) => resultAt !== undefined);
    if (source) source.isResultRead = true;
  }
}
