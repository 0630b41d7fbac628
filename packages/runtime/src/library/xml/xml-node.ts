// A document, element or other node as a script sees it.
import type { Document, Element, Node } from "slimdom";
import type { MethodTable } from "../../modules/methods";
import { BoxError } from "../../values/box-error";
import { toStruct, toText, tryInteger } from "../../values/cast";
import { overrideOf } from "../../values/settings";
import { Struct } from "../../values/struct";
import { BoxObject, type Value } from "../../values/value";
import { frozen } from "../collection/positions";
import { changeChildren, childElements, childrenNamed, insertable, liveChildren } from "./children";
import { COMMENT, DOCUMENT, documentOf, isElement, ownText } from "./dom";
import { xmlMethods } from "./methods";
import { indentedXml } from "./serialize";
import { NodeStruct, XmlAttributes } from "./struct-views";

/** By DOM node type. */
const TYPE_NAMES =
  ",ELEMENT,ATTRIBUTE,TEXT,CDATA SECTION,,,PROCESSING INSTRUCTION,COMMENT,DOCUMENT,DOCUMENT TYPE,DOCUMENT FRAGMENT";
const ELEMENT_KEYS = ["XMLName", "XMLText", "XMLAttributes", "XMLChildren", "XMLNsPrefix", "XMLNsURI", "XMLComment"];

const wrappers = new WeakMap<Node, XmlNode>();
/** A loop may ask for `arrayLen( list.item )` at every turn. */
const namesakeArrays = new WeakMap<readonly Node[], Value[]>();

function elementProperty(element: Element, folded: string): Value | undefined {
  switch (folded) {
    case "xmltext":
    case "xmlcdata":
      return ownText(element);
    case "xmlattributes":
      return new XmlAttributes(element);
    case "xmlnsprefix":
      return element.prefix ?? "";
    case "xmlnsuri":
      return element.namespaceURI ?? "";
    default:
      return undefined;
  }
}

function documentProperty(document: Document, folded: string): Value | undefined {
  const { documentElement: root, doctype } = document;
  if (folded === "xmlroot") return XmlNode.of(root ?? document);
  if (folded === "xmldoctype")
    return XmlNode.of(doctype ?? document.implementation.createDocumentType(root?.nodeName ?? "xml", "", ""));
  return folded === "xmlattributes" && root ? new XmlAttributes(root) : undefined;
}

export class XmlNode extends BoxObject {
  private constructor(readonly node: Node) {
    super();
  }

  static of(this: void, node: Node): XmlNode {
    let wrapper = wrappers.get(node);
    if (!wrapper) wrappers.set(node, (wrapper = new XmlNode(node)));
    return wrapper;
  }

  get typeName(): string {
    return "xml";
  }

  override get javaClass(): string {
    return "ortus.boxlang.runtime.types.XML";
  }

  override get methods(): MethodTable {
    return xmlMethods;
  }

  get nodeTypeName(): string {
    return TYPE_NAMES.split(",")[this.node.nodeType];
  }

  get children(): XmlNode[] {
    return childElements(this.node).map(XmlNode.of);
  }

  /** The keys that describe the node, as against those that name its children. */
  get ownKeys(): string[] {
    if (isElement(this.node)) return ELEMENT_KEYS;
    return this.node.nodeType === DOCUMENT ? ["XMLRoot", "XMLComment"] : ["XMLName", "XMLValue"];
  }

  override getProperty(name: string): Value | undefined {
    const folded = name.toLowerCase();
    const own = folded.startsWith("xml") ? this.ownProperty(folded) : undefined;
    if (own !== undefined) return own;
    const found = /^\d+$/.test(name) ? this.namesakes()[Number(name) - 1] : childrenNamed(this.node, name)[0];
    return found && XmlNode.of(found);
  }

  override setProperty(name: string, value: Value): void {
    const { node } = this;
    const folded = name.toLowerCase();
    changeChildren(node, () => {
      if (folded === "xmltext" || folded === "xmlvalue") node.textContent = toText(value);
      // BoxLang stores the markers as text.
      else if (folded === "xmlcdata") node.textContent = `<![CDATA[${toText(value)}]]>`;
      else if (folded === "xmlcomment") node.appendChild(documentOf(node).createComment(toText(value)));
      else if (folded === "xmlattributes") this.replaceAttributes(toStruct(value).entries());
      else if (folded === "xmlroot" && node.nodeType === DOCUMENT)
        (node as Document).replaceChildren(insertable(value, node));
      else node.appendChild(insertable(value, node));
    });
  }

  override setIndex(key: Value, value: Value): void {
    const position = tryInteger(key);
    const parent = this.node.parentNode;
    if (position === undefined || !parent) return this.setProperty(toText(key), value);
    const old = this.namesakes()[position - 1] as Node | undefined;
    changeChildren(parent, () =>
      old ? parent.replaceChild(insertable(value, parent), old) : parent.appendChild(insertable(value, parent)),
    );
  }

  override iterate(): string[] {
    return this.asStruct().keys();
  }

  override isInstanceOf(typeName: string): boolean {
    return typeName === "struct";
  }

  override asText(): string {
    return textOfXml(this);
  }

  override asArray(): Value[] {
    const namesakes = this.namesakes();
    let items = namesakeArrays.get(namesakes);
    if (!items) namesakeArrays.set(namesakes, (items = frozen(namesakes.map(XmlNode.of))));
    return items;
  }

  override asStruct(): Struct {
    return new NodeStruct(this);
  }

  override asJson(): Value {
    const keys = this.node.nodeType === DOCUMENT && this.children.length === 0 ? [] : this.ownKeys;
    return Struct.from(keys.map((key) => [key, this.getProperty(key)]));
  }

  override duplicate(): XmlNode {
    return XmlNode.of(this.node.cloneNode(true));
  }

  override equals(other: Value): boolean {
    return other === this;
  }

  /** This element and its siblings of the same name. */
  private namesakes(): readonly Node[] {
    const { node } = this;
    return isElement(node) && node.parentNode ? childrenNamed(node.parentNode, node.nodeName) : [];
  }

  private ownProperty(folded: string): Value | undefined {
    const { node } = this;
    if (folded === "xmlname") return node.nodeName;
    if (folded === "xmltype") return this.nodeTypeName;
    if (folded === "xmlvalue") return node.nodeValue ?? "";
    if (folded === "xmlparent") return node.parentNode && XmlNode.of(node.parentNode);
    if (!isElement(node) && node.nodeType !== DOCUMENT) return undefined;
    if (folded === "xmlchildren") return liveChildren(node);
    if (folded === "xmlnodes") return node.childNodes.map(XmlNode.of);
    if (folded === "xmlcomment")
      return node.childNodes.map((child) => (child.nodeType === COMMENT ? child.nodeValue : "")).join("");
    return isElement(node) ? elementProperty(node, folded) : documentProperty(node as Document, folded);
  }

  private replaceAttributes(entries: readonly [string, Value][]): void {
    const attributes = this.ownProperty("xmlattributes");
    if (!(attributes instanceof Struct)) throw new BoxError("Only an XML element has attributes.");
    attributes.clear();
    for (const [name, value] of entries) attributes.set(name, value);
  }
}

export function textOfXml(xml: XmlNode): string {
  return overrideOf(textOfXml)?.(xml) ?? indentedXml(xml.node);
}
