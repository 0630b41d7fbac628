// Small edits that many features make to their XML.
import { nodeCrypto } from "@bx/runtime";
import { cellRange, formatRange, parseAddress, parseRange, type Range } from "../cells/address";
import type { XmlElement } from "./element";

/** Reads a list of blocks such as "A1:B2 D4". */
export function parseRanges(list: string | undefined): Range[] {
  const cell = parseAddress(list ?? "");
  if (cell) return [cellRange(cell.row, cell.column)];
  return (list ?? "").split(/\s+/).flatMap((text) => parseRange(text) ?? []);
}

export function formatRanges(ranges: readonly Range[]): string {
  return ranges.map(formatRange).join(" ");
}

export function mergeAttributes(target: XmlElement, source: XmlElement): void {
  for (const [name, value] of source.attributes) target.set(name, value);
}

/** Replaces each child of this name with the elements that `replace` gives for it. */
export function replaceChildren(parent: XmlElement, name: string, replace: (child: XmlElement) => XmlElement[]): void {
  if (!parent.child(name)) return;
  parent.children = parent.children.flatMap(
    (child) => (typeof child !== "string" && child.name === name ? replace(child) : [child]) as XmlElement[],
  );
}

export function keepChildren(parent: XmlElement, name: string, keep: (child: XmlElement) => boolean): void {
  if (!parent.child(name)) return;
  parent.children = parent.children.filter((child) => typeof child === "string" || child.name !== name || keep(child));
}

/** Excel repairs a file with an empty list, so this drops those and corrects the count of the others. */
export function tidyLists(parent: XmlElement, name: string): void {
  keepChildren(parent, name, (list) => {
    const { length } = list.elements();
    if (list.get("count") !== undefined) list.set("count", length);
    return length > 0;
  });
}

export function forEachElement(root: XmlElement, visit: (element: XmlElement) => void): void {
  visit(root);
  for (const child of root.children) if (typeof child !== "string") forEachElement(child, visit);
}

export function newGuid(): string {
  return `{${nodeCrypto().randomUUID().toUpperCase()}}`;
}
