// The SST record: every text of the workbook once, with its runs of fonts.
import type { StyleId } from "../../../cells/style";
import { RichText } from "../../../cells/values";
import { parseFragment } from "../../../xml/parse";
import { needsWideCharacters, RecordStream } from "../biff/bytes";
import type { Fields } from "../biff/fields";
import { RECORD } from "../biff/records";
import type { Substream } from "../biff/substream";
import type { FontReader, Run } from "./fonts";
import type { StyleWriter } from "./style-writer";

const FLAGS = { wide: 0x1, phonetic: 0x4, rich: 0x8 };
/** A length, the flags, a count of runs and one surrogate pair, which must all be in one record. */
const SHORTEST_START = 9;

function readRuns(fields: Fields, count: number): Run[] {
  return Array.from({ length: count }, () => [fields.u16(), fields.u16()]);
}

export function readStrings(globals: Substream, fonts: FontReader): (string | RichText)[] {
  const strings: (string | RichText)[] = [];
  const fields = globals.first(RECORD.sst)?.skip(8);
  // Some programs state a wrong count, so it is not relied on.
  while (fields && fields.left >= 3) {
    const length = fields.u16();
    const flags = fields.u8();
    const runCount = flags & FLAGS.rich ? fields.u16() : 0;
    const phoneticSize = flags & FLAGS.phonetic ? fields.u32() : 0;
    const text = fields.characters(length, flags);
    const runs = runCount > 0 ? readRuns(fields, runCount) : undefined;
    if (phoneticSize > 0) fields.skip(Math.min(phoneticSize, fields.left));
    strings.push(runs && runs[0][0] < text.length ? new RichText(text, fonts.runsXml(text, runs)) : text);
  }
  return strings;
}

/** Writes each text as it first occurs. */
export class StringWriter {
  private readonly out = new RecordStream().open(RECORD.sst).zeros(8);
  private readonly plain = new Map<string, number>();
  private readonly rich = new Map<string, number>();
  private count = 0;
  private uses = 0;

  constructor(private readonly styles: StyleWriter) {}

  indexOf(text: string): number {
    this.uses++;
    let index = this.plain.get(text);
    if (index === undefined) this.plain.set(text, (index = this.add(text)));
    return index;
  }

  /** `style` is that of the cell, whose font a run without one of its own has. */
  indexOfRich({ text, xml }: RichText, style: StyleId): number {
    const { styles } = this;
    const key = `${style} ${xml}`;
    this.uses++;
    if (!this.rich.has(key))
      this.rich.set(
        key,
        this.add(
          text,
          styles.fonts.runsOf(parseFragment(`<si>${xml}</si>`), () => styles.fontOf(style)),
        ),
      );
    return this.rich.get(key) ?? 0;
  }

  write(out: RecordStream): void {
    out.append(this.out.set32(4, this.uses).set32(8, this.count));
  }

  private add(text: string, runs?: readonly Run[]): number {
    const { out } = this;
    const isWide = needsWideCharacters(text);
    if (out.room < SHORTEST_START) out.open(RECORD.continuation);
    out.u16(text.length).u8((isWide ? FLAGS.wide : 0) | (runs?.length ? FLAGS.rich : 0));
    if (runs?.length) out.u16(runs.length);
    out.flowing(text, isWide);
    if (runs) for (const run of runs) (out.room < 4 ? out.open(RECORD.continuation) : out).words(...run);
    return this.count++;
  }
}
