import { escapeAttribute, escapeText } from "./escape";

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS_NAMESPACE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const CHILDREN_PER_JOIN = 64;
const NO_ATTRIBUTES: readonly string[] = [];

export type XmlNode = XmlElement | string;
type AttributeValue = string | number | undefined;

/** A mutable XML element. It is found by its local name, whatever prefix the file gave it. */
export class XmlElement {
  readonly name: string;
  /** Undefined takes the parent's prefix, so that a new element joins its parent's namespace. */
  prefix: string | undefined;
  /** Names and values in turn, which takes a quarter of a map's memory. Copies share it, so it never changes. */
  private pairs: readonly string[] = NO_ATTRIBUTES;

  constructor(
    name: string,
    attributes?: Record<string, AttributeValue>,
    public children: XmlNode[] = [],
  ) {
    const colon = name.indexOf(":");
    this.name = colon >= 0 ? name.slice(colon + 1) : name;
    this.prefix = colon >= 0 ? name.slice(0, colon) : attributes?.xmlns === undefined ? undefined : "";
    if (!attributes) return;
    const pairs: string[] = [];
    for (const key in attributes) if (attributes[key] !== undefined) pairs.push(key, String(attributes[key]));
    // A slice has no spare room.
    if (pairs.length > 0) this.pairs = pairs.slice();
  }

  /** By qualified name. */
  get attributes(): ReadonlyMap<string, string> {
    const attributes = new Map<string, string>();
    for (let i = 0; i < this.pairs.length; i += 2) attributes.set(this.pairs[i], this.pairs[i + 1]);
    return attributes;
  }

  /** Whether it has just these attributes, in this order. */
  hasAttributes(attributes: Readonly<Record<string, string>>): boolean {
    let at = 0;
    for (const key in attributes) if (this.pairs[at++] !== key || this.pairs[at++] !== attributes[key]) return false;
    return at === this.pairs.length;
  }

  get(attribute: string): string | undefined {
    return this.pairs[this.indexOf(attribute) + 1];
  }

  number(attribute: string): number | undefined {
    const value = Number(this.get(attribute) || NaN);
    return Number.isFinite(value) ? value : undefined;
  }

  flag(attribute: string): boolean | undefined {
    const value = this.get(attribute);
    return value === undefined ? undefined : value === "1" || value === "true";
  }

  /** Undefined removes the attribute. */
  set(attribute: string, value: AttributeValue): this {
    const at = this.indexOf(attribute);
    const text = value === undefined ? value : String(value);
    if (text === this.pairs[at + 1]) return this;
    this.pairs = text === undefined ? this.pairs.toSpliced(at, 2) : this.pairs.toSpliced(at, 2, attribute, text);
    return this;
  }

  /** `r:id`, under any prefix. Setting it declares the prefix. */
  get relationshipId(): string | undefined {
    const key = this.relationshipKey();
    return key && this.get(key);
  }

  set relationshipId(id: string | undefined) {
    const key = this.relationshipKey();
    if (!key && id !== undefined) this.set("xmlns:r", RELATIONSHIPS_NAMESPACE);
    this.set(key ?? "r:id", id);
  }

  /** All the text inside the element. */
  get text(): string {
    const [first] = this.children;
    if (this.children.length === 1 && typeof first === "string") return first;
    return this.children.map((child) => (typeof child === "string" ? child : child.text)).join("");
  }

  set text(text: string) {
    this.children = [text];
  }

  /** The first child with this name. */
  child(name: string): XmlElement | undefined {
    for (const child of this.children) if (typeof child !== "string" && child.name === name) return child;
    return undefined;
  }

  /** The child elements, or those with this name. */
  elements(name?: string): XmlElement[] {
    return this.children.filter(
      (child): child is XmlElement => typeof child !== "string" && (!name || child.name === name),
    );
  }

  /** The elements with this name at any depth, in document order. */
  descendants(name: string, found: XmlElement[] = []): XmlElement[] {
    for (const child of this.children) {
      if (typeof child === "string") continue;
      if (child.name === name) found.push(child);
      child.descendants(name, found);
    }
    return found;
  }

  /** Returns the child. */
  append(child: XmlElement): XmlElement {
    this.children.push(child);
    return child;
  }

  remove(child: XmlElement): void {
    this.children = this.children.filter((other) => other !== child);
  }

  clone(): XmlElement {
    return this.withChildren(this.children.map((child) => (typeof child === "string" ? child : child.clone())));
  }

  /** A copy of this element alone, around other children. */
  withChildren(children: XmlNode[]): XmlElement {
    const copy = new XmlElement(this.name, undefined, children);
    copy.prefix = this.prefix;
    copy.pairs = this.pairs;
    return copy;
  }

  toXml(parentPrefix = ""): string {
    const prefix = this.prefix ?? parentPrefix;
    const tag = prefix ? `${prefix}:${this.name}` : this.name;
    const { children } = this;
    let xml = this.openingOf(tag);
    if (children.length === 0) return `${xml}/>`;
    xml += ">";
    if (children.length <= CHILDREN_PER_JOIN) for (const child of children) xml += nodeXml(child, prefix);
    else for (const piece of this.contentPieces(prefix)) xml += piece;
    return `${xml}</${tag}>`;
  }

  /** A root's XML in pieces, so that a long one need not be held whole. */
  *xmlPieces(): Generator<string> {
    if (this.children.length <= CHILDREN_PER_JOIN) return yield this.toXml();
    const tag = this.prefix ? `${this.prefix}:${this.name}` : this.name;
    yield `${this.openingOf(tag)}>`;
    yield* this.contentPieces(this.prefix ?? "");
    yield `</${tag}>`;
  }

  private openingOf(tag: string): string {
    const { pairs } = this;
    let xml = `<${tag}`;
    for (let i = 0; i < pairs.length; i += 2) xml += ` ${pairs[i]}="${escapeAttribute(pairs[i + 1])}"`;
    return xml;
  }

  /** Joining makes one flat string, where += would keep every small piece alive until the whole part is done. */
  private *contentPieces(prefix: string): Generator<string> {
    for (let at = 0; at < this.children.length; at += CHILDREN_PER_JOIN) {
      const some = this.children.slice(at, at + CHILDREN_PER_JOIN);
      yield some.map((child) => nodeXml(child, prefix)).join("");
    }
  }

  /** Where the attribute is among the pairs, or else where it would go. */
  private indexOf(attribute: string): number {
    let at = 0;
    while (at < this.pairs.length && this.pairs[at] !== attribute) at += 2;
    return at;
  }

  private relationshipKey(): string | undefined {
    return this.pairs.find((key, i) => i % 2 === 0 && key.endsWith(":id") && !key.startsWith("xmlns:"));
  }
}

function nodeXml(node: XmlNode, parentPrefix: string): string {
  return typeof node === "string" ? escapeText(node) : node.toXml(parentPrefix);
}
