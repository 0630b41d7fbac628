import { WorkbookError } from "../../cells/errors";
import type { Workbook } from "../../model/workbook";
import { CONTENT_TYPES_PATH } from "../../package/content-types";
import type { Part } from "../../package/part";
import { zipChunks } from "../../package/zip-writer";
import type { StringIndexer } from "../../parts/rows/row-writer";
import type { StringItem } from "../../parts/rows/shared-strings";
import { StringTableWriter } from "../../parts/rows/string-table-writer";
import type { SheetPart } from "../../parts/sheet-part";
import { writeSheet } from "../../parts/sheet-writer";
import type { WorkbookPart } from "../../parts/workbook-part";
import { MAIN_NAMESPACE, XmlElement } from "../../xml/element";
import { type Replacements, suitExtension } from "./file-kinds";

/** How much unchanged XML a save reads in order to clear out strings that no cell uses any more. */
const MAX_BYTES_READ_TO_CLEAN_STRINGS = 2 * 2 ** 20;

/** Brings results and features up to date, as a save in any format needs them. */
export function settleWorkbook(workbook: Workbook): void {
  for (const feature of workbook.extensions.features) feature.beforeSave?.(workbook);
  workbook.backlog.settle();
  workbook.calculator.beforeSave();
  for (const feature of workbook.extensions.features) feature.afterCalculation?.(workbook);
  for (const sheet of workbook.sheets) sheet.features.flush();
  workbook.features.flush();
}

/** The bytes of the workbook's file. Each chunk is valid until the next is asked for. */
export function packageChunks(workbook: Workbook, extension = ""): Iterable<Buffer> {
  const { storage } = workbook;
  settleWorkbook(workbook);
  storage.settleShownTab();

  const replacements: Replacements = new Map();
  const changed = storage.sheets.filter((sheet) => sheet.isChanged);
  if (changed.length > 0 || storage.hasLostSheet) {
    dropCalculationChain(storage);
    writeSheets(storage, changed, replacements);
  }
  storage.package.dropUnlinkedParts();
  suitExtension(workbook, extension, replacements);

  // Streaming readers want the list of types first, and the sheets after all that they refer to.
  const sheetParts = new Set(storage.sheets.map(({ part }) => part));
  const rank = (part: Part): number => (part.path === CONTENT_TYPES_PATH ? 0 : sheetParts.has(part) ? 2 : 1);
  const parts = storage.package.parts
    .filter((part) => replacements.get(part) !== null)
    .sort((a, b) => rank(a) - rank(b));
  return zipChunks(parts.map((part) => [part.path, replacements.get(part) ?? part.packed()]));
}

/** Excel rebuilds a missing chain, but repairs a file whose chain names a cell without a formula. */
function dropCalculationChain({ part }: WorkbookPart): void {
  for (const { id } of part.relationships.all("calcChain")) part.relationships.remove(id);
}

function writeSheets(storage: WorkbookPart, changed: SheetPart[], replacements: Replacements): void {
  const write = (indexOf: StringIndexer): void => {
    for (const sheet of changed) replacements.set(sheet.part, writeSheet(sheet, indexOf));
  };
  const pinned = stringsOfUnchangedSheets(storage, changed);
  if (pinned) {
    const table = new StringTableWriter(pinned);
    write((item, column) => table.indexOf(item, column));
    const part = ensureStringsPart(storage);
    replacements.set(part, table.finish(part));
  } else {
    // The table stays as it is, and text that is not in it goes inside its cell.
    const known = storage.sharedStrings.knownIndexes();
    write((item) => known.get(item));
  }
}

function ensureStringsPart(storage: WorkbookPart): Part {
  const empty = new XmlElement("sst", { xmlns: MAIN_NAMESPACE });
  return storage.findPart("sharedStrings") ?? storage.addPart("sharedStrings", "xl/sharedStrings.xml", empty);
}

/** The shared strings that unchanged sheets use, by index; undefined when finding them is too costly or fails. */
function stringsOfUnchangedSheets(storage: WorkbookPart, changed: SheetPart[]): StringItem[] | undefined {
  const { sharedStrings, date1904 } = storage;
  const unchanged = storage.sheets.filter((sheet) => sheet.isWorksheet && !changed.includes(sheet));
  const pinned: StringItem[] = [];
  if (unchanged.length === 0 || !sharedStrings.part) return pinned;
  const cost = unchanged.reduce((sum, { part }) => sum + part.originalSize, sharedStrings.part.originalSize);
  // The text of a deleted sheet must not stay in the file, whatever that costs.
  if (cost > MAX_BYTES_READ_TO_CLEAN_STRINGS && !storage.hasLostSheet) return undefined;
  const pin = (index: number): StringItem | undefined => {
    const item = sharedStrings.get(index);
    if (item !== undefined) pinned[index] = item;
    return item;
  };
  try {
    for (const sheet of unchanged) sheet.streamRows(() => true, { sharedStrings: { get: pin }, date1904 });
    return pinned;
  } catch (error) {
    if (error instanceof WorkbookError) return undefined;
    throw error;
  }
}
