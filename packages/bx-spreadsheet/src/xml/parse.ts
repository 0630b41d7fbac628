import { WorkbookError } from "../cells/errors";
import { currentLimits, limitExceeded } from "../cells/limits";
import { XmlElement } from "./element";

/** Parses a document. `source` names it in errors. No entity beyond XML's own five is ever expanded. */
export function parseXml(xml: string, source = "The XML"): XmlElement {
  return parse(xml, source, true);
}

/** Parses one element to put into a document: names without a prefix take that of their new parent. */
export function parseFragment(xml: string): XmlElement {
  return parse(xml, "The XML", false);
}

function parse(xml: string, source: string, isDocument: boolean): XmlElement {
  const { SaxesParser } = require("saxes") as typeof import("saxes");
  const { maxNesting } = currentLimits();
  const parser = new SaxesParser();
  const document = new XmlElement("document");
  const open = [document];
  const lastByName = new Map<string, XmlElement>();
  const addText = (text: string): void => void open[open.length - 1].children.push(text);
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length > maxNesting)
      throw limitExceeded("maxNesting", `${source} nests more than ${maxNesting} elements deep`);
    // A copy shares its name and attributes, which halves the memory of a long list.
    const last = lastByName.get(name);
    const element = last?.hasAttributes(attributes) ? last.withChildren([]) : new XmlElement(name, attributes);
    lastByName.set(name, element);
    if (isDocument) element.prefix ??= "";
    open.push(open[open.length - 1].append(element));
  });
  parser.on("closetag", () => {
    const element = open.pop();
    // An array that has grown keeps room for sixteen more.
    if (element?.children.length) element.children = element.children.slice();
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", (error) => {
    throw new WorkbookError(
      `${source} is damaged: its XML is not well formed (${error.message.replace(/\.$/, "")}).`,
      "format",
    );
  });
  parser.write(xml.trimStart()).close();
  return document.elements()[0];
}

/** The encoding of an XML document, going by its first bytes. */
export function xmlEncoding(start: Buffer): string {
  if ((start[0] === 0xff && start[1] === 0xfe) || (start[0] === 0x3c && start[1] === 0)) return "utf-16le";
  if ((start[0] === 0xfe && start[1] === 0xff) || (start[0] === 0 && start[1] === 0x3c)) return "utf-16be";
  return /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)/i.test(start.toString("latin1", 0, 100))
    ? "latin1"
    : "utf-8";
}

export function decodeXml(bytes: Buffer): string {
  return new TextDecoder(xmlEncoding(bytes)).decode(bytes);
}
