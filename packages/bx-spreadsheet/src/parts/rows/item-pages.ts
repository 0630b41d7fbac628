import { ScratchFile } from "../../package/scratch-file";

export const ITEMS_PER_PAGE = 128;
const OFFSET_SIZE = 4;
const HEADER_SIZE = (ITEMS_PER_PAGE + 1) * OFFSET_SIZE;
const SHORT_ITEM = 64;
const NEEDS_DECODING = /[&<\r\x80-\xff]|_x/;

/**
 * A growing list of byte strings, kept outside the JavaScript heap in pages that start with their items' offsets.
 * Pages beyond the memory budget go to a scratch file, and come back through a cache of the same size.
 */
export class ItemPages {
  count = 0;
  private openPage = Buffer.allocUnsafe(4 * HEADER_SIZE);
  private openLength = HEADER_SIZE;
  private readonly residentPages: Buffer[] = [];
  private readonly pageTexts: (string | false | undefined)[] = [];
  private residentBytes = 0;
  private file: ScratchFile | undefined;
  /** Where each page in the file starts, and then where the file ends. */
  private readonly filePositions = [0];
  private readonly cache: { number: number; bytes: Buffer }[] = [];

  constructor(private readonly memoryBudget: number) {}

  add(source: Buffer, start: number, end: number): void {
    const length = this.openLength + end - start;
    if (length > this.openPage.length) this.openPage = Buffer.concat([this.openPage], length * 2);
    const page = this.openPage;
    if (end - start > SHORT_ITEM) source.copy(page, this.openLength, start, end);
    else for (let from = start, to = this.openLength; from < end;) page[to++] = source[from++];
    const slot = (this.count++ % ITEMS_PER_PAGE) * OFFSET_SIZE;
    if (slot === 0) page.writeUInt32LE(this.openLength, slot);
    page.writeUInt32LE(length, slot + OFFSET_SIZE);
    this.openLength = length;
    if (this.count % ITEMS_PER_PAGE === 0) this.closePage();
  }

  read<Result>(index: number, decode: (bytes: Buffer, start: number, end: number) => Result): Result {
    const page = this.page(Math.floor(index / ITEMS_PER_PAGE));
    const slot = (index % ITEMS_PER_PAGE) * OFFSET_SIZE;
    return decode(page, page.readUInt32LE(slot), page.readUInt32LE(slot + OFFSET_SIZE));
  }

  /** The item as text, if nothing in its page needs decoding. One string for a page is far quicker than one for each. */
  plainText(index: number): string | undefined {
    const number = Math.floor(index / ITEMS_PER_PAGE);
    if (number >= this.residentPages.length) return undefined;
    const page = this.residentPages[number];
    if (this.pageTexts[number] === undefined) {
      const text = page.toString("latin1", HEADER_SIZE);
      this.pageTexts[number] = !NEEDS_DECODING.test(text) && text;
    }
    const text = this.pageTexts[number];
    if (text === false) return undefined;
    const slot = (index % ITEMS_PER_PAGE) * OFFSET_SIZE;
    return text.slice(page.readUInt32LE(slot) - HEADER_SIZE, page.readUInt32LE(slot + OFFSET_SIZE) - HEADER_SIZE);
  }

  close(): void {
    this.file?.close();
  }

  private closePage(): void {
    const page = this.openPage.subarray(0, this.openLength);
    if (this.residentBytes < this.memoryBudget) {
      this.residentPages.push(Buffer.from(page));
      this.pageTexts.push(undefined);
      this.residentBytes += page.length;
    } else {
      (this.file ??= new ScratchFile()).append(page);
      this.filePositions.push(this.file.size);
    }
    this.openLength = HEADER_SIZE;
  }

  private page(number: number): Buffer {
    const inFile = number - this.residentPages.length;
    if (inFile < 0) return this.residentPages[number];
    if (!this.file || inFile === this.filePositions.length - 1) return this.openPage;
    const cached = (this.cache[inFile % this.residentPages.length] ??= { number: -1, bytes: Buffer.alloc(0) });
    if (cached.number !== number) {
      const length = this.filePositions[inFile + 1] - this.filePositions[inFile];
      if (length > cached.bytes.length) cached.bytes = Buffer.allocUnsafeSlow(Math.ceil(length * 1.25));
      this.file.read(this.filePositions[inFile], length, cached.bytes);
      cached.number = number;
    }
    return cached.bytes;
  }
}
