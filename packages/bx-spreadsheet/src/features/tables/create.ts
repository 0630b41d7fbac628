import { checkIndex, formatRange, parseRange, type Range, rangesOverlap } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import { GENERAL } from "../../cells/number-format";
import { sameName } from "../../cells/sheet-names";
import { Formula } from "../../cells/values";
import { formatCell } from "../../model/formatting";
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import { spreadsheetContentType } from "../../package/content-types";
import { renderXform } from "../../parts/xforms/feature-xforms";
import { keepChildren } from "../../xml/edits";
import { XmlElement } from "../../xml/element";
import { formulaBlocks } from "../common/cell-copies";
import { checkName, worksheetElements } from "../common/checks";
import { nameElements } from "../common/feature-formulas";
import { filledCells } from "../common/filled-cells";
import { linkElement } from "../common/links";
import { findPlaced } from "../common/placed-elements";
import { tableOverlapping } from ".";
import { calculatedColumns } from "./calculated";
import { claimName, columnTitle, escapeTitle, findTable, type Table, tableColumns, tablesOf } from "./index";
import { bandToInsert } from "./room";
import { insertRows } from "./rows";
import { encodeTitle, titleOf } from "./upkeep";

/** The functions of a totals row, each with its number in SUBTOTAL. */
export const TOTAL_FUNCTIONS = {
  sum: 109,
  average: 101,
  count: 103,
  countNums: 102,
  max: 104,
  min: 105,
  stdDev: 107,
  var: 110,
} as const;

export type Total = keyof typeof TOTAL_FUNCTIONS | Formula;

export interface NewTable {
  readonly name?: string;
  /** As the file has it, such as "TableStyleMedium2"; undefined for none. */
  readonly style?: string;
  /** Gives the total of each column from the titles. */
  readonly totals?: (titles: readonly string[]) => (Total | undefined)[];
  readonly filter: boolean;
  readonly bandedRows: boolean;
  readonly bandedColumns: boolean;
  readonly firstColumn: boolean;
  readonly lastColumn: boolean;
}

function findObstacle(sheet: Sheet, range: Range): string | undefined {
  const table = tableOverlapping(sheet, range);
  if (table) return `it overlaps the table ${table.name}`;
  const [merge] = findPlaced(sheet, sheet.elements.get("mergeCells"), range);
  if (merge) return `it has the merged cells ${merge.get("ref")}. Unmerge those first`;
  sheet.workbook.calculator.settleSpills(sheet);
  const block = formulaBlocks(sheet).find((each) => rangesOverlap(each, range));
  if (block) return `a formula fills ${formatRange(block)}, which a table does not allow`;
  const filter = parseRange(sheet.elements.get("autoFilter")?.get("ref") ?? "");
  if (filter && rangesOverlap(filter, range))
    return "it has filter buttons. Leave out addAutofilter(), since a table brings its own";
  return undefined;
}

function chooseName(workbook: Workbook, wanted: string | undefined): string {
  const names = [
    ...workbook.sheets.flatMap(tablesOf).map(({ name }) => name),
    ...nameElements(workbook).map((name) => name.get("name") ?? ""),
  ];
  const isTaken = (name: string): boolean => names.some((other) => sameName(other, name));
  if (wanted === undefined) {
    let number = 1;
    while (isTaken(`Table${number}`)) number++;
    return `Table${number}`;
  }
  checkName(wanted, "table");
  if (!isTaken(wanted)) return wanted;
  throw new WorkbookError(`[${wanted}] cannot be the name of a table: a table or a range has that name.`);
}

/** Moves whatever is in the row under the block down, and gives the block with that row. */
function withRowBelow(sheet: Sheet, range: Range): Range {
  const row = range.bottom + 1;
  checkIndex("row", row);
  const below = { ...range, top: row, bottom: row };
  if (filledCells(sheet, below).length > 0 || findObstacle(sheet, below))
    insertRows(sheet, row, 1, bandToInsert(sheet, range, row));
  return { ...range, bottom: row };
}

function renderTable(
  id: number,
  name: string,
  titles: readonly string[],
  range: Range,
  hasTotals: boolean,
  options: NewTable,
): XmlElement {
  const xml = renderXform(require("exceljs/lib/xlsx/xform/table/table-xform"), {
    id,
    name,
    tableRef: formatRange(range),
    autoFilterRef: formatRange({ ...range, bottom: range.bottom - Number(hasTotals) }),
    headerRow: true,
    totalsRow: hasTotals,
    columns: titles.map((title, i) => ({ id: i + 1, colId: i, name: encodeTitle(title) })),
    style: {
      theme: options.style,
      showRowStripes: options.bandedRows,
      showColumnStripes: options.bandedColumns,
      showFirstColumn: options.firstColumn,
      showLastColumn: options.lastColumn,
    },
  });
  // exceljs lists each column as filtered, and claims that a table without totals once had them.
  for (const filter of xml.elements("autoFilter")) filter.children = [];
  keepChildren(xml, "autoFilter", () => options.filter);
  return xml.set("totalsRowShown", hasTotals ? undefined : 0);
}

function writeTotals(table: Table, totals: readonly (Total | undefined)[]): void {
  const { sheet, range, name } = table;
  tableColumns(table).forEach((element, i) => {
    const [total, column] = [totals[i], range.left + i];
    if (total === undefined) {
      if (i > 0) return;
      element.set("totalsRowLabel", "Total");
      return sheet.setValue(range.bottom, column, "Total");
    }
    const isCustom = total instanceof Formula;
    element.set("totalsRowFunction", isCustom ? "custom" : total);
    if (isCustom) element.append(new XmlElement("totalsRowFormula", undefined, [total.text]));
    const reference = `${name}[${escapeTitle(columnTitle(element))}]`;
    sheet.setValue(
      range.bottom,
      column,
      isCustom ? total : new Formula(`SUBTOTAL(${TOTAL_FUNCTIONS[total]},${reference})`),
    );
    const { numberFormat } = sheet.getStyle(range.bottom - 1, column);
    const isCount = !isCustom && total.startsWith("count");
    if (!isCount && numberFormat !== GENERAL) formatCell(sheet, range.bottom, column, { numberFormat });
  });
}

/** The block's first row gives the headings. A block of only that row gets an empty one for data. */
export function addTable(sheet: Sheet, block: Range, options: NewTable): void {
  const { workbook } = sheet;
  const elements = worksheetElements(sheet);
  const obstacle = findObstacle(sheet, block);
  if (obstacle) throw new WorkbookError(`Cannot make ${formatRange(block)} a table: ${obstacle}.`);
  const name = chooseName(workbook, options.name);
  const taken = new Set<string>();
  const titles = Array.from({ length: block.right - block.left + 1 }, (_, i) =>
    claimName(titleOf(sheet.getTypedValue(block.top, block.left + i)) || `Column${i + 1}`, taken),
  );
  const totals = options.totals?.(titles);
  let range = block.bottom > block.top ? block : withRowBelow(sheet, block);
  if (totals) range = withRowBelow(sheet, range);

  const id = Math.max(0, ...workbook.sheets.flatMap(tablesOf).map(({ part }) => part.xml.number("id") ?? 0)) + 1;
  const xml = renderTable(id, name, titles, range, totals !== undefined, options);
  const part = workbook.package.add("xl/tables/table#.xml", spreadsheetContentType("table"), xml);
  const list = elements.ensure("tableParts");
  linkElement(sheet, list.append(new XmlElement("tablePart")), "table", part);
  list.set("count", list.elements().length);
  titles.forEach((title, i) => {
    if (sheet.getContent(range.top, range.left + i) !== title) sheet.setValue(range.top, range.left + i, title);
  });
  const table = findTable(workbook, name) as Table;
  calculatedColumns(table);
  if (totals) writeTotals(table, totals);
  workbook.calculator.definitionsChanged();
  workbook.calculator.obstaclesChanged(sheet, range);
}
