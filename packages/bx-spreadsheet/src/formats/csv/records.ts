// Splits text into records of fields as RFC 4180 does, with any line ending and in pieces of any size.
import { WorkbookError } from "../../cells/errors";

export interface CsvRecord {
  readonly fields: string[];
  /** Where the record starts. A quoted field may hold line breaks, so this can be ahead of the row number. */
  readonly line: number;
}

export interface SplitOptions {
  readonly delimiter: string;
  readonly isSpaced?: boolean;
  /** The text is only the start of a file, so an unfinished last record is dropped. */
  readonly isSample?: boolean;
}

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const QUOTE = 34;
const QUOTE_OR_BREAK = /["\r\n]/;
/** Far above a row of full cells; a stray quote must not swallow a huge file into memory. */
const LONGEST_RECORD = 64 * 1024 * 1024;

function unclosedQuote(line: number): WorkbookError {
  return new WorkbookError(
    `A quote in the row on line ${line} is never closed. Close it, or double it ("") if it is part of the text.`,
  );
}

class RecordScanner {
  private text = "";
  private at = 0;
  private width = 0;
  private readonly delimiter: number;
  line = 1;

  constructor(private readonly options: SplitOptions) {
    this.delimiter = options.delimiter.charCodeAt(0);
  }

  append(piece: string): void {
    const rest = this.at === 0 ? this.text : this.text.slice(this.at);
    // Unlike +, join() copies, and V8 reads such a string faster. A long record would be copied too often.
    this.text = rest.length < piece.length ? [rest, piece].join("") : rest + piece;
    this.at = 0;
  }

  /** The length of the text that is not yet in a record. */
  get waiting(): number {
    return this.text.length - this.at;
  }

  /** `undefined` when the text so far holds no further whole record. */
  next(isLastPiece: boolean): CsvRecord | undefined {
    const { text, delimiter, line } = this;
    if (this.at >= text.length) return undefined;
    const { length } = text;
    // Growing an array costs as much as filling it, and most records are as wide as the last.
    const fields = new Array<string>(this.width);
    let width = 0;
    let breaks = 1;
    let at = this.at;
    for (;;) {
      let quoted = "";
      const first = at < length ? text.charCodeAt(at) : 0;
      const opening = first === SPACE ? this.skipSpaces(at) : at;
      if (first === QUOTE || (first === SPACE && text.charCodeAt(opening) === QUOTE)) {
        const closing = this.closingQuote(opening);
        if (closing < 0 && isLastPiece) throw unclosedQuote(line);
        if (closing < 0) return undefined;
        const following = this.skipSpaces(closing + 1);
        // With more text after it, as in `"Big" Joe`, the quotes belong to the field.
        if (this.endsField(following)) {
          quoted = text.slice(opening + 1, closing);
          if (QUOTE_OR_BREAK.test(quoted)) {
            quoted = quoted.replaceAll('""', '"');
            breaks += quoted.match(/\r\n?|\n/g)?.length ?? 0;
          }
          at = following;
        }
      }
      if (this.options.isSpaced) at = this.skipSpaces(at);
      const start = at;
      for (; at < length; at++) {
        const code = text.charCodeAt(at);
        if (code === delimiter || (code <= RETURN && (code === LINE_FEED || code === RETURN))) break;
      }
      fields[width++] = at > start ? text.slice(start, at) : quoted;
      if (at === length || text.charCodeAt(at) !== delimiter) break;
      at++;
    }
    // A return at the very end may be half of a line ending.
    if (at + 1 >= text.length && !isLastPiece && text.charCodeAt(at) !== LINE_FEED) return undefined;
    this.at = at + (text.charCodeAt(at) === RETURN && text.charCodeAt(at + 1) === LINE_FEED ? 2 : 1);
    this.line += breaks;
    if (width !== this.width) fields.length = this.width = width;
    return { fields, line };
  }

  private endsField(at: number): boolean {
    if (at >= this.text.length) return true;
    const code = this.text.charCodeAt(at);
    return code === this.delimiter || code === LINE_FEED || code === RETURN;
  }

  private skipSpaces(from: number): number {
    let at = from;
    if (this.delimiter !== SPACE) while (this.text.charCodeAt(at) === SPACE) at++;
    return at;
  }

  private closingQuote(opening: number): number {
    let at = this.text.indexOf('"', opening + 1);
    while (at >= 0 && this.text.charCodeAt(at + 1) === QUOTE) at = this.text.indexOf('"', at + 2);
    return at;
  }
}

export function* splitRecords(pieces: Iterable<string>, options: SplitOptions): Generator<CsvRecord> {
  const scanner = new RecordScanner(options);
  let unfinished = 0;
  for (const piece of pieces) {
    scanner.append(piece);
    // An unfinished record is scanned from its start, so that waits until its text has doubled.
    if (scanner.waiting < 2 * unfinished) continue;
    for (let record = scanner.next(false); record; record = scanner.next(false)) yield record;
    unfinished = scanner.waiting;
    if (unfinished > LONGEST_RECORD) throw unclosedQuote(scanner.line);
  }
  const isWhole = !options.isSample;
  for (let record = scanner.next(isWhole); record; record = scanner.next(isWhole)) yield record;
}
