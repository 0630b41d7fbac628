/** Both counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of source, as offsets into `source.text`. `end` is exclusive. */
export interface Span {
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
}

const LINE_BREAK = /\r\n?|\n/g;

export class SourceFile {
  readonly path: string;
  /** Line breaks stay as they were saved, since strings and template text keep them. */
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text.replace(/^\uFEFF/, "");
  }

  position(offset: number): Position {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** The text of a line without its line break; empty past the end of the file. */
  lineText(line: number): string {
    const starts = this.lineStarts();
    if (line < 1 || line > starts.length) return "";
    return this.text.slice(starts[line - 1], starts[line]).replace(LINE_BREAK, "");
  }

  private lineStarts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (const found of this.text.matchAll(LINE_BREAK)) starts.push(found.index + found[0].length);
    return (this.#lineStarts = starts);
  }
}

export function spanText({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/** `path:line:column` */
export function spanLocation({ source, start }: Span): string {
  const { line, column } = source.position(start);
  return `${source.path}:${line}:${column}`;
}

export interface NodeOf<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}
