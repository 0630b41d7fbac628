// The workbooks that the guide's blocks expect to find, written and read by exceljs rather than by bx.
import { createRequire } from "node:module";
import { addChart } from "../support/chart.mjs";

const ExcelJS = createRequire(new URL("../../packages/bx-spreadsheet/package.json", import.meta.url))("exceljs");

export const STAFF = [
  ["Name", "Dept", "Salary"],
  ["Noor", "Legal, EU", 71000.5],
  ["Ines", "<Stores>", 48000],
];

/** Twelve rows of six cells, each naming its own place. */
export const GRID = Array.from({ length: 12 }, (_, row) => [..."ABCDEF"].map((letter) => `${letter}${row + 1}`));

const writer = (sheets) => async (file) => {
  const workbook = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) workbook.addWorksheet(name).addRows(rows);
  await workbook.xlsx.writeFile(file);
};

const chartWriter = (sheets) => async (file) => {
  await writer(sheets)(file);
  await addChart(file, { title: "Sales by region", labels: "Data!$A$5:$A$6", values: "Data!$B$5:$B$6" });
};

export const fixtures = {
  staff: writer({ Sheet1: STAFF }),
  grid: writer({ Sheet1: GRID }),
  orders: writer({
    Cover: [["Not this one"]],
    "Sales Data": [
      ["Order", 17],
      ["Order", 18],
    ],
  }),
  imports: writer({ Sheet1: [["Header"], ["one"], ["two"], ["three"]] }),
  // No result is stored, so reading the cell has to compute it.
  formulas: writer({
    Sheet1: [
      ["Item", "Price", "Qty", "Total"],
      ["Widget", 29.99, 5, { formula: "B2*C2" }],
    ],
  }),
  template: chartWriter({
    Report: [["Monthly report"], ["Period"], ["Printed"], ["Total", { formula: "SUM(Data!B5:B20)", result: 0 }]],
    Data: [["Sales by region"], [], [], ["Region", "Amount"]],
  }),
};

export async function openWorkbook(file) {
  return new ExcelJS.Workbook().xlsx.readFile(file);
}

/** A sheet's values, with a formula as its stored result and a blank as null. */
export function rowsOf(sheet) {
  const valueOf = (value) => (value?.formula ? value.result : (value ?? null));
  return Array.from({ length: sheet.rowCount }, (_, index) => {
    const row = Array.from(sheet.getRow(index + 1).values, valueOf).slice(1);
    while (row.at(-1) === null) row.pop();
    return row;
  });
}
