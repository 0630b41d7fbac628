import type { RichText } from "../../model/values";
import type { Part } from "../package/part";
import { decodeString } from "../xml/escape";
import { decodeText, nameKey, type XmlScanner } from "../xml/scanner";
import { ItemPages } from "./item-pages";
import { parseStringItem } from "./string-item";

const [ITEM, TEXT] = ["si", "t"].map(nameKey);
const LESS = 60;
/** Repeated strings tend to come first in the table, so a streaming reader keeps these decoded. */
const STREAMING_DECODED_ITEMS = 4096;
const STREAMING_MEMORY_BUDGET = 8 * 2 ** 20;

export type StringItem = string | RichText;

/** A file's shared strings. The part is only scanned as far as cells ask, and an item is decoded when asked for. */
export class SharedStrings {
  /** Each item is the raw content of its one `<t>`, or else all its markup. */
  private readonly items: ItemPages;
  private readonly decoded: (StringItem | undefined)[] = [];
  private readonly decodedLimit: number;
  private scanner: XmlScanner | undefined;
  private isFullyScanned = false;
  private failure: unknown;

  constructor(
    readonly part: Part | undefined,
    isStreaming = false,
  ) {
    this.items = new ItemPages(isStreaming ? STREAMING_MEMORY_BUDGET : Infinity);
    this.decodedLimit = isStreaming ? STREAMING_DECODED_ITEMS : Infinity;
  }

  /** Undefined when the table has no such item. */
  get(index: number): StringItem | undefined {
    const known = this.decoded[index];
    if (known !== undefined) return known;
    if (index >= this.items.count) this.scanThrough(index);
    if (!(index >= 0 && index < this.items.count && Number.isInteger(index))) return undefined;
    const item = this.items.read(index, this.decode);
    if (index < this.decodedLimit) this.decoded[index] = item;
    return item;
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
      : decodeString(decodeText(bytes, start, end));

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
      while (this.items.count <= index && !this.isFullyScanned) {
        if (!scanner.nextChild()) this.isFullyScanned = true;
        else if (scanner.name === ITEM) this.scanItem(scanner);
        else scanner.skipElement();
      }
    } catch (error) {
      throw (this.failure = error);
    }
  }

  private scanItem(scanner: XmlScanner): void {
    if (scanner.onlyChildText(TEXT)) return this.items.add(scanner.bytes, scanner.textStart, scanner.textEnd);
    const markup = Buffer.from(scanner.innerXml().replace(/^[^<]*/, ""));
    this.items.add(markup, 0, markup.length);
  }
}
