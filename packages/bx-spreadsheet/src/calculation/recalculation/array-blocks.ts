// The cells that array formulas fill: a fixed block for one entered with Ctrl+Shift+Enter, and as many as the result
// needs for a dynamic one.
import { cellRange, MAX_COLUMNS, MAX_ROWS, type Range, rangeContains } from "../../cells/address";
import { isSingleCell } from "../../cells/geometry";
import { type CellValue, storedValue } from "../../cells/values";
import { findPlaced } from "../../features/common/placed-elements";
import { tableOverlapping } from "../../features/tables";
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import { MAIN_NAMESPACE, XML_DECLARATION } from "../../xml/element";
import type { Site } from "../core/scope";
import { BLOCKED_SPILL, type Grid, tabulate } from "../core/values";
import { asResult } from "../evaluation";
import type { Staleness } from "./staleness";

const METADATA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml";
const DYNAMIC_ARRAY_METADATA =
  `${XML_DECLARATION}<metadata xmlns="${MAIN_NAMESPACE}" ` +
  'xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">' +
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" ' +
  'pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" ' +
  'coerce="1" cellMeta="1"/></metadataTypes><futureMetadata name="XLDAPR" count="1"><bk><extLst>' +
  '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/>' +
  '</ext></extLst></bk></futureMetadata><cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

/** False when the workbook has metadata of other kinds only; Excel then sees a fixed block with the same values. */
function ensureDynamicMetadata(workbook: Workbook): boolean {
  const existing = workbook.part.relationships.part("sheetMetadata");
  if (existing) return existing.xml.child("cellMetadata") !== undefined;
  workbook.part.relationships.add(
    "sheetMetadata",
    workbook.package.add("xl/metadata.xml", METADATA_TYPE, Buffer.from(DYNAMIC_ARRAY_METADATA)),
  );
  return true;
}

/** A file marks a dynamic array with a pointer to cell metadata. */
export function markDynamic({ sheet, row, column }: Site): void {
  if (sheet.cells.rows[row - 1]?.cellAttributes?.[column - 1]?.includes(" cm=")) return;
  if (ensureDynamicMetadata(sheet.workbook))
    (sheet.editCells().ensureRow(row).cellAttributes ??= [])[column - 1] = ' cm="1"';
}

export function blockAt({ row, column }: Site, height = 1, width = 1): Range {
  return { top: row, left: column, bottom: row + height - 1, right: column + width - 1 };
}

function forEachPlace({ top, left, bottom, right }: Range, visit: (row: number, column: number) => void): void {
  for (let row = top; row <= bottom; row++) for (let column = left; column <= right; column++) visit(row, column);
}

export class ArrayBlocks {
  constructor(private readonly staleness: Staleness) {}

  fill(site: Site, block: Range, result: Grid): void {
    const [height, width] = [block.bottom - block.top + 1, block.right - block.left + 1];
    // Reading can be interrupted, so all of it comes before the first write.
    const values = tabulate(height, width, (row, column) => asResult(result.stretchedAt(row, column)));
    site.sheet.storeResult(site.row, site.column, values[0][0]);
    forEachPlace(block, (row, column) => {
      if (row === site.row && column === site.column) return;
      this.store(site.sheet, row, column, values[row - block.top][column - block.left]);
    });
  }

  spill(site: Site, result: Grid): void {
    const { sheet, formula } = site;
    const previous = formula.arrayRange ?? blockAt(site);
    const wanted = blockAt(site, result.height, result.width);
    const isOnSheet = wanted.bottom <= MAX_ROWS && wanted.right <= MAX_COLUMNS;
    const obstacle = isOnSheet ? findObstacle(sheet, wanted, previous) : undefined;
    const fits = isOnSheet && !obstacle && !isFenced(sheet, wanted);
    if (fits) this.fill(site, wanted, result);
    else sheet.storeResult(site.row, site.column, BLOCKED_SPILL);
    if (obstacle) this.staleness.watch(site, sheet, obstacle);
    this.resize(site, fits ? wanted : blockAt(site));
    markDynamic(site);
  }

  /** Removes the cells that are no longer in the block, except for one that has just been written. */
  resize(site: Site, block: Range, written = block): void {
    const { sheet, formula } = site;
    const cells = sheet.editCells();
    let hasShrunk = false;
    forEachPlace(formula.arrayRange ?? block, (row, column) => {
      if (rangeContains(block, row, column) || rangeContains(written, row, column)) return;
      hasShrunk = true;
      cells.release(row, column);
      this.staleness.cellChanged(sheet, row, column);
    });
    if (hasShrunk) cells.measure();
    cells.mayHaveBlocks = true;
    formula.arrayRange = block;
  }

  private store(sheet: Sheet, row: number, column: number, value: CellValue): void {
    if (storedValue(sheet.cells.rows[row - 1]?.contents[column - 1]) === value) return;
    sheet.storeResult(row, column, value);
    this.staleness.cellChanged(sheet, row, column);
  }
}

/** Nothing spills into or out of merged cells or a table. */
function isFenced(sheet: Sheet, block: Range): boolean {
  if (isSingleCell(block)) return false;
  const isMerged = findPlaced(sheet, sheet.elements.get("mergeCells"), block).length > 0;
  return isMerged || tableOverlapping(sheet, block) !== undefined;
}

/** The first cell of the block that holds something else. */
function findObstacle(sheet: Sheet, block: Range, own: Range): Range | undefined {
  for (let row = block.top; row <= Math.min(block.bottom, sheet.cells.lastRow); row++) {
    const contents = sheet.cells.rows[row - 1]?.contents ?? [];
    for (let column = block.left; column <= Math.min(block.right, contents.length); column++) {
      if (contents[column - 1] == null || rangeContains(own, row, column)) continue;
      return cellRange(row, column);
    }
  }
  return undefined;
}
