// Makes many elements from one pattern. They share each subtree that has no text of their own, so nothing may change those.
import { XmlElement } from "./element";

/** Takes a text for each of the template's names. */
export type XmlTemplate = (texts: readonly string[]) => XmlElement;

/** It is serialised once for all its parents. */
class SharedElement extends XmlElement {
  private written: { readonly parentPrefix: string; readonly xml: string } | undefined;

  override toXml(parentPrefix = ""): string {
    // Decoding joins the string's pieces now, and not again in each parent.
    if (this.written?.parentPrefix !== parentPrefix)
      this.written = { parentPrefix, xml: Buffer.from(super.toXml(parentPrefix)).toString() };
    return this.written.xml;
  }
}

/** `names` are those of the elements whose text varies. */
export function xmlTemplate(pattern: XmlElement, names: readonly string[]): XmlTemplate {
  const place = names.indexOf(pattern.name);
  if (place >= 0) return (texts) => pattern.withChildren([texts[place]]);
  if (names.every((name) => pattern.descendants(name).length === 0)) {
    const shared = Object.assign(new SharedElement(pattern.name), pattern);
    return () => shared;
  }
  const children = pattern.children.map((child) =>
    typeof child === "string" ? () => child : xmlTemplate(child, names),
  );
  return (texts) => pattern.withChildren(children.map((child) => child(texts)));
}
