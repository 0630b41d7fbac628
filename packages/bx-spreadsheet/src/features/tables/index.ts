import { parseRange, rangesOverlap, type Range } from "../../cells/address";
import { sameName } from "../../cells/sheet-names";
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import type { Part } from "../../package/part";
import type { XmlElement } from "../../xml/element";
import { decodeString } from "../../xml/escape";
import { partsOfKind } from "../common/links";

/** A table as it is at the moment of asking. */
export interface Table {
  readonly sheet: Sheet;
  readonly part: Part;
  readonly name: string;
  readonly range: Range;
  readonly headerRows: number;
  readonly totalsRows: number;
}

export function tablesOf(sheet: Sheet): Table[] {
  // A sheet can have thousands of links, so they are only searched when it lists a table.
  if (sheet.storage.isParsed && !sheet.elements.get("tableParts")) return [];
  return partsOfKind(sheet.part, "table").flatMap((part) => {
    const { xml } = part;
    const range = parseRange(xml.get("ref") ?? "");
    const name = xml.get("displayName") ?? xml.get("name") ?? "";
    const [headerRows, totalsRows] = [xml.number("headerRowCount") ?? 1, xml.number("totalsRowCount") ?? 0];
    return range ? [{ sheet, part, name, range, headerRows, totalsRows }] : [];
  });
}

export function tableColumns({ part }: Table): XmlElement[] {
  return part.xml.child("tableColumns")?.elements("tableColumn") ?? [];
}

export function columnTitle(column: XmlElement): string {
  return decodeString(column.get("name") ?? "");
}

/** The first of "Name", "Name2", "Name3" that is not among `taken`, which holds upper case. It is added there. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name.toUpperCase()); number++) name = wanted + number;
  taken.add(name.toUpperCase());
  return name;
}

export function findTable({ sheets }: Workbook, name: string): Table | undefined {
  return sheets.flatMap(tablesOf).find((table) => sameName(table.name, name));
}

export function tableOverlapping(sheet: Sheet, range: Range): Table | undefined {
  return tablesOf(sheet).find((table) => rangesOverlap(table.range, range));
}

/** The rows between its headings and its totals. */
export function dataOf({ range, headerRows, totalsRows }: Table): Range {
  return { ...range, top: range.top + headerRows, bottom: range.bottom - totalsRows };
}

/** The table as it is now, after an edit. */
export function refreshed({ sheet, part }: Table): Table {
  return tablesOf(sheet).find((table) => table.part === part) as Table;
}

/** A title as it stands between the brackets of a reference. */
export function escapeTitle(title: string): string {
  return title.replace(/['#@[\]]/g, "'$&");
}
