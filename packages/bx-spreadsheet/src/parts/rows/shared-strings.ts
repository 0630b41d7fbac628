import type { RichText } from "../../cells/values";
import type { Part } from "../../package/part";
import { nameKey, type XmlScanner } from "../../xml/scanner";
import { ItemPages, ITEMS_PER_PAGE } from "./item-pages";
import { parseOnlyText, parseStringItem } from "./string-item";

const [ITEM, TEXT] = ["si", "t"].map(nameKey);
const LESS = 60;
/** How many decoded strings a streaming reader keeps at most. */
const STREAMING_SLOTS = 32_768;
const STREAMING_MEMORY_BUDGET = 8 * 2 ** 20;

export type StringItem = string | RichText;

/** A file's shared strings. The part is only scanned as far as cells ask, and an item is decoded when asked for. */
export class SharedStrings {
  /** Each item is the raw content of its one `<t>`, or else all its markup. */
  private readonly items: ItemPages;
  /** By index, or when streaming by slot. */
  private readonly decoded: (StringItem | undefined)[];
  /** When streaming, the index that was last asked of each slot. */
  private readonly slotOwners: Int32Array | undefined;
  private scanner: XmlScanner | undefined;
  private isFullyScanned = false;
  private failure: unknown;

  constructor(
    readonly part: Part | undefined,
    isStreaming = false,
  ) {
    this.items = new ItemPages(isStreaming ? STREAMING_MEMORY_BUDGET : Infinity);
    this.decoded = new Array<StringItem>(isStreaming ? STREAMING_SLOTS : 0);
    this.slotOwners = isStreaming ? new Int32Array(STREAMING_SLOTS).fill(-1) : undefined;
  }

  /** Undefined when the table has no such item. */
  get(index: number): StringItem | undefined {
    if (index >= this.items.count) this.scanThrough(index);
    if (!(index >= 0 && index < this.items.count && Number.isInteger(index))) return undefined;
    const { decoded, slotOwners } = this;
    if (!slotOwners) return (decoded[index] ??= this.items.plainText(index) ?? this.items.read(index, this.decode));
    // A string is kept from its second use on. Keeping distinct ones would only make work for the collector.
    const slot = index % STREAMING_SLOTS;
    if (slotOwners[slot] === index) return (decoded[slot] ??= this.items.read(index, this.decode));
    slotOwners[slot] = index;
    decoded[slot] = undefined;
    return this.items.read(index, this.decode);
  }

  /** The index of each item that has been asked for. */
  knownIndexes(): Map<StringItem, number> {
    const indexes = new Map<StringItem, number>();
    this.decoded.forEach((item, index) => item !== undefined && indexes.set(item, index));
    return indexes;
  }

  close(): void {
    this.items.close();
  }

  private readonly decode = (bytes: Buffer, start: number, end: number): StringItem =>
    start < end && bytes[start] === LESS
      ? parseStringItem(bytes.toString(undefined, start, end), this.part?.label ?? "")
      : parseOnlyText(bytes, start, end);

  private scanThrough(index: number): void {
    // A scanner that has failed is somewhere inside an item, and would count the rest wrongly.
    if (this.failure) throw this.failure;
    if (!this.part || this.isFullyScanned) return;
    try {
      if (!this.scanner) {
        this.scanner = this.part.scan();
        this.isFullyScanned = !this.scanner.nextChild() || this.scanner.isEmpty;
      }
      const { scanner } = this;
      const pageEnd = index - (index % ITEMS_PER_PAGE) + ITEMS_PER_PAGE;
      while (this.items.count < pageEnd && !this.isFullyScanned) {
        if (!scanner.nextChild()) this.isFullyScanned = true;
        else if (scanner.name === ITEM) this.scanItem(scanner);
        else scanner.skipElement();
      }
    } catch (error) {
      this.failure = error;
      if (index >= this.items.count) throw error;
    }
  }

  private scanItem(scanner: XmlScanner): void {
    if (scanner.onlyChildText(TEXT)) return this.items.add(scanner.bytes, scanner.textStart, scanner.textEnd);
    const markup = Buffer.from(scanner.innerXml().replace(/^[^<]*/, ""));
    this.items.add(markup, 0, markup.length);
  }
}
