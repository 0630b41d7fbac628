// Links from a sheet to the parts that hold its features.
import type { Sheet } from "../../model/sheet";
import type { Part } from "../../package/part";
import { RELATIONSHIPS_NAMESPACE, type XmlElement } from "../../xml/element";

/** Makes an element of the sheet point to a part or a URL. */
export function linkElement(sheet: Sheet, element: XmlElement, kind: string, target: Part | string): void {
  const { root } = sheet.elements;
  if (!root.get("xmlns:r")) root.set("xmlns:r", RELATIONSHIPS_NAMESPACE);
  element.set("r:id", sheet.part.relationships.add(kind, target));
}

/** The part that a top-level element such as `<drawing>` points to. */
export function linkedPart(sheet: Sheet, elementName: string): Part | undefined {
  return sheet.part.relationships.byId(sheet.elements.get(elementName)?.relationshipId)?.part;
}

export function partsOfKind(from: Part, kind: string): Part[] {
  const { relationships } = from;
  return relationships.has(kind) ? relationships.all(kind).flatMap(({ part }) => part ?? []) : [];
}

export function unlinkPart(from: Part, target: Part): void {
  for (const { id, part } of from.relationships.all()) if (part === target) from.relationships.remove(id);
}
