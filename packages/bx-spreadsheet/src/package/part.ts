import { WorkbookError } from "../cells/errors";
import { ByteWriter } from "../xml/byte-writer";
import { XML_DECLARATION, XmlElement } from "../xml/element";
import { decodeXml, parseXml, xmlEncoding } from "../xml/parse";
import { XmlScanner } from "../xml/scanner";
import { DeflatedRun, pack } from "./deflated-run";
import type { Package } from "./package";
import { Relationships } from "./relationships";
import { toStrict } from "./strict";
import type { Packed } from "./zip-format";
import { ZipEntry } from "./zip-reader";

/** Past this, the text of a part would come near the longest string that JavaScript can hold. */
const MAX_WHOLE_XML_BYTES = 400 * 2 ** 20;

export type PartContent = XmlElement | Buffer | ZipEntry;

/** One file of the package. Unless it changes, it is saved exactly as it came. */
export class Part {
  private tree: XmlElement | undefined;
  /** The tree's XML when it was parsed, to notice changes by. */
  private parsedXml: string | undefined;
  private links: Relationships | undefined;

  constructor(
    private readonly owner: Package,
    /** Without a leading slash: "xl/workbook.xml". */
    readonly path: string,
    private content: PartContent,
  ) {}

  get contentType(): string | undefined {
    return this.owner.contentTypes.get(this.path);
  }

  /** The root element, parsed on first use. Changes to it are noticed and saved. */
  get xml(): XmlElement {
    if (this.content instanceof XmlElement) return this.content;
    if (!this.tree) {
      this.tree = parseXml(this.text(), this.label);
      this.parsedXml = this.tree.toXml();
    }
    return this.tree;
  }

  get relationships(): Relationships {
    return (this.links ??= new Relationships(this.owner, this.path));
  }

  /** Names the part in messages. */
  get label(): string {
    return `${this.path} in ${this.owner.label}`;
  }

  /** The content as it is now. */
  bytes(): Buffer {
    const content = this.current();
    return content instanceof ZipEntry ? content.read() : content;
  }

  /** The XML as UTF-8, a piece at a time. Each chunk is valid until the next is asked for. */
  *xmlChunks(): Generator<Buffer> {
    const content = this.current();
    let isFirst = true;
    for (const chunk of content instanceof ZipEntry ? content.chunks() : [content]) {
      if (isFirst && xmlEncoding(chunk) !== "utf-8") return yield Buffer.from(this.text());
      isFirst = false;
      yield chunk;
    }
  }

  scan(): XmlScanner {
    return new XmlScanner(this.xmlChunks(), this.label);
  }

  /** The unpacked size that the part had in its file; 0 for a new part. */
  get originalSize(): number {
    return this.content instanceof ZipEntry ? this.content.size : 0;
  }

  replace(content: XmlElement | Buffer): void {
    this.content = content;
    this.tree = undefined;
  }

  /** The document that this root element makes, in the namespaces of this package. */
  serialize(root: XmlElement): string {
    return XML_DECLARATION + (this.owner.isStrict ? toStrict(root.toXml()) : root.toXml());
  }

  /** Its entry in a saved file. */
  packed(): Packed {
    if (!(this.content instanceof XmlElement) || this.owner.isStrict) {
      const content = this.current();
      return Buffer.isBuffer(content) ? pack(content) : content;
    }
    const run = new DeflatedRun();
    const out = new ByteWriter((chunk) => run.write(chunk));
    out.markup(XML_DECLARATION);
    for (const piece of this.content.xmlPieces()) out.markup(piece);
    out.flush();
    return pack(run);
  }

  /** The zip entry if the part is as it came, or else its new bytes. */
  current(): Buffer | ZipEntry {
    if (this.content instanceof XmlElement) return Buffer.from(this.serialize(this.content));
    return !this.tree || this.tree.toXml() === this.parsedXml ? this.content : Buffer.from(this.serialize(this.tree));
  }

  private text(): string {
    if (this.originalSize <= MAX_WHOLE_XML_BYTES) return decodeXml(this.bytes());
    throw new WorkbookError(`${this.label} is too large: only sheets and shared strings can be over 400 MB.`, "limit");
  }
}
