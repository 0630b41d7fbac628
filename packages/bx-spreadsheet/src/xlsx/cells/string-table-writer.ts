import { DeflatedRun, pack } from "../package/deflated-run";
import type { Part } from "../package/part";
import type { Packed } from "../package/zip-format";
import { ByteWriter } from "../xml/byte-writer";
import { MAIN_NAMESPACE, XmlElement } from "../xml/element";
import type { StringItem } from "./shared-strings";
import { writeStringItem } from "./string-item";

/** The table may hold a string twice. Past this many distinct ones, finding repeats costs more than it saves. */
const MAX_REMEMBERED = 65_536;

/** Builds a new table of shared strings, compressed as they come. */
export class StringTableWriter {
  private readonly run = new DeflatedRun();
  private readonly out = new ByteWriter((chunk) => this.run.write(chunk));
  private readonly indexes = new Map<StringItem, number>();
  private count = 0;

  /** `pinned` has the strings that unchanged sheets use, at the indexes that they must keep. */
  constructor(pinned: readonly (StringItem | undefined)[]) {
    for (const item of pinned) this.append(item ?? "");
  }

  indexOf(item: StringItem): number {
    return this.indexes.get(item) ?? this.append(item);
  }

  finish(part: Part): Packed {
    this.out.flush();
    const empty = part.serialize(new XmlElement("sst", { xmlns: MAIN_NAMESPACE, uniqueCount: this.count }));
    return pack(empty.replace(/\/>$/, ">"), this.run, "</sst>");
  }

  private append(item: StringItem): number {
    this.out.ascii("<si>");
    writeStringItem(this.out, item);
    this.out.ascii("</si>");
    if (this.indexes.size < MAX_REMEMBERED) this.indexes.set(item, this.count);
    return this.count++;
  }
}
