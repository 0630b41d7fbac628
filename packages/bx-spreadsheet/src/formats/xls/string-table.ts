// The SST record and its continuations. SheetJS's own writer never returns when a text is longer than one record.
import { type BiffRecord, RECORD, words } from "./records";

const RECORD_SIZE = 8224;
const WIDE = Buffer.of(1);
/** A length, a flag and one surrogate pair. */
const SHORTEST_START = 7;

export class StringTable {
  private readonly indexes = new Map<string, number>();
  private uses = 0;

  indexOf(text: string): number {
    this.uses++;
    const index = this.indexes.get(text) ?? this.indexes.size;
    this.indexes.set(text, index);
    return index;
  }

  toRecords(): BiffRecord[] {
    const counts = Buffer.alloc(8);
    counts.writeUInt32LE(this.indexes.size, counts.writeUInt32LE(this.uses));
    const records: Buffer[][] = [[]];
    let room = RECORD_SIZE;
    const add = (bytes: Buffer): void => {
      records[records.length - 1].push(bytes);
      room -= bytes.length;
    };
    const startRecord = (): void => {
      records.push([]);
      room = RECORD_SIZE;
    };
    add(counts);
    for (const text of this.indexes.keys()) {
      if (room < SHORTEST_START) startRecord();
      add(words(text.length));
      for (let at = 0; ; startRecord()) {
        let end = at + Math.floor((room - 1) / 2);
        if (end < text.length && /[\ud800-\udbff]/.test(text[end - 1])) end--;
        add(Buffer.concat([WIDE, Buffer.from(text.slice(at, end), "utf16le")]));
        if ((at = end) >= text.length) break;
      }
    }
    return records.map((pieces, index) => ({
      type: index === 0 ? RECORD.sst : RECORD.continuation,
      data: Buffer.concat(pieces),
    }));
  }
}
