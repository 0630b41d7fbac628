// VML, the old drawing format that still holds the boxes of notes, form controls and the pictures of page headers.
import type { Address } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import type { Part } from "../../package/part";
import { XmlElement } from "../../xml/element";
import { decodeXml, parseXml } from "../../xml/parse";
import { linkedPart, linkElement, partsOfKind } from "./links";

const NAMESPACES = Object.entries({
  "xmlns:v": "urn:schemas-microsoft-com:vml",
  "xmlns:o": "urn:schemas-microsoft-com:office:office",
  "xmlns:x": "urn:schemas-microsoft-com:office:excel",
});
const IDS_PER_BLOCK = 1024;

/** Excel writes bits of HTML into VML, which have to become XML first. */
export function vmlRoot(part: Part): XmlElement {
  try {
    return part.xml;
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    const xml = decodeXml(part.bytes())
      .replace(/<br\s*>(<\/br>)?/gi, "<br/>")
      .replace(/<!\[(if [^\]]*|endif)\]>/g, "")
      .replaceAll("&nbsp;", "&#160;");
    part.replace(parseXml(xml, part.label));
    return part.xml;
  }
}

/** The sheet's drawing for notes and controls, or for headers and footers, made if there is none. */
export function ensureVmlPart(sheet: Sheet, elementName: "legacyDrawing" | "legacyDrawingHF"): Part {
  let part = linkedPart(sheet, elementName);
  if (!part) {
    const contentType = "application/vnd.openxmlformats-officedocument.vmlDrawing";
    part = sheet.workbook.package.add("xl/drawings/vmlDrawing#.vml", contentType, new XmlElement("xml"));
    linkElement(sheet, sheet.elements.set(new XmlElement(elementName)), "vmlDrawing", part);
  }
  const root = vmlRoot(part);
  for (const [name, namespace] of NAMESPACES) root.set(name, namespace);
  return part;
}

/** The cell that a shape is the note of. */
export function noteAddress(shape: XmlElement): Address | undefined {
  const data = shape.child("ClientData");
  if (data?.get("ObjectType") !== "Note") return undefined;
  return { row: Number(data.child("Row")?.text) + 1, column: Number(data.child("Column")?.text) + 1 };
}

/** Shape ids are unique in a workbook: each drawing claims them a block at a time. */
class ShapeIds {
  private lastBlock = 0;
  private readonly lastIds = new Map<XmlElement, number>();

  constructor(workbook: Workbook) {
    for (const part of workbook.sheets.flatMap((sheet) => partsOfKind(sheet.part, "vmlDrawing"))) {
      for (const [, id] of decodeXml(part.bytes()).matchAll(/_x0000_s(\d+)/g)) {
        this.lastBlock = Math.max(this.lastBlock, Math.floor(Number(id) / IDS_PER_BLOCK));
      }
    }
  }

  next(root: XmlElement): number {
    let id = (this.lastIds.get(root) ?? -1) + 1;
    if (id % IDS_PER_BLOCK === 0) {
      id = ++this.lastBlock * IDS_PER_BLOCK + 1;
      const map = root.child("shapelayout")?.child("idmap");
      if (map) map.set("data", `${map.get("data")},${this.lastBlock}`);
      else root.children.unshift(shapeLayout(this.lastBlock));
    }
    this.lastIds.set(root, id);
    return id;
  }
}

function shapeLayout(block: number): XmlElement {
  return new XmlElement("o:shapelayout", { "v:ext": "edit" }, [
    new XmlElement("o:idmap", { "v:ext": "edit", data: block }),
  ]);
}

export function newShapeId(workbook: Workbook, root: XmlElement): string {
  return `_x0000_s${workbook.features.get(ShapeIds).next(root)}`;
}
