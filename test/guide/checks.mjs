// What each block of the guide must leave behind. `given` names its fixtures, and `probe` is a BoxLang expression
// that is evaluated after the block.
import { deepEqual as equal, match, ok } from "node:assert/strict";
import { CHART_PART, readPart } from "../support/chart.mjs";
import { GRID, rowsOf, STAFF } from "./workbooks.mjs";

const fillOf = (cell) => cell.fill?.fgColor?.argb;
const namesOf = (workbook) => workbook.worksheets.map((sheet) => sheet.name);
const DEPOTS = [
  ["Depot", "Crates", "Pallets", "Drums", "Sacks"],
  ["Harbour", 12000, 40, 7, 310],
  ["Railway yard and sidings", 8000, 25, 3, 90],
];
const STAFF_RECORDS = STAFF.slice(1).map(([Name, Dept, Salary]) => ({ Name, Dept, Salary }));
const STAFF_CSV = 'Name,Dept,Salary\r\nNoor,"Legal, EU",71000.5\r\nInes,<Stores>,48000';

/** Checks the first sheet of a file that the block saved. */
const saved = (file, verify, options = {}) => ({
  ...options,
  async verify(run) {
    const workbook = await run.open(file);
    await verify(workbook.worksheets[0], { ...run, workbook });
  },
});

const leaves = (probe, expected, given) => ({ given, probe, verify: ({ probed }) => equal(probed, expected) });

function isHeader(cell) {
  equal(
    [cell.font.bold, cell.font.color.argb, fillOf(cell), cell.alignment.horizontal],
    [true, "FFFFFFFF", "FF000080", "center"],
  );
}

function isDepotReport(sheet) {
  equal(rowsOf(sheet), DEPOTS);
  equal([sheet.getCell("E1").font.bold, Boolean(sheet.getCell("A2").font?.bold)], [true, false]);
  ok(sheet.getColumn(1).width > 18 && sheet.getColumn(4).width < 10, "columns fit their text");
}

const creating = {
  "The SpreadsheetFile Object": leaves(
    "[ sheet.getSheetNames(), sheet.getRowCount(), fileExists( 'myfile.xlsx' ) ]",
    [["Sheet1"], 0, false],
    { "existing.xlsx": "staff" },
  ),
  "Method Chaining": saved("report.xlsx", (sheet) => {
    equal(rowsOf(sheet), [
      ["Name", "Value"],
      ["Item 1", 100],
    ]);
    ok(sheet.getCell("B1").font.bold && sheet.getColumn(1).width > 0);
  }),
  "Working with Sheets": leaves("[ sheet.getSheetNames(), sheet.getActiveSheetName(), sheet.getRow( 1 ) ]", [
    ["Sheet1", "Data"],
    "Data",
    ["value1", "value2"],
  ]),
  "Creating a New File": saved("output.xlsx", (sheet) =>
    equal(rowsOf(sheet), [
      ["Header 1", "Header 2"],
      ["Data 1", "Data 2"],
    ]),
  ),
  "Setting Cell Values": saved("data.xlsx", (sheet) => {
    const [[text, number, date], ...others] = rowsOf(sheet);
    equal([text, number], ["Hello", 42]);
    ok(
      Math.abs(date.getTime() + new Date().getTimezoneOffset() * 60_000 - Date.now()) < 120_000,
      "now() is the wall clock",
    );
    equal(others, [["Value1", "Value2", "Value3"], ...Array(3).fill(Array(3).fill("Same value"))]);
  }),
  "Adding Rows": saved("employees.xlsx", (sheet) => {
    equal(
      rowsOf(sheet).map((row) => row[2]),
      [95000, 85000, 75000, "salary", 71000.5, 48000],
    );
    equal(rowsOf(sheet)[3], ["name", "dept", "salary"]);
  }),
  "Adding Columns": saved("report.xlsx", (sheet) =>
    equal(rowsOf(sheet), [
      ["Q1", "Q1.5", "Q2", "Q3", "Q4"],
      [100, 150, 200, 300, 400],
    ]),
  ),
};

const reading = {
  "Loading Files": leaves("sheet.toMatrix()", STAFF, { "data.xlsx": "staff" }),
  "Reading Cell Values": leaves("[ value, type ]", ["Name", "string"], { "data.xlsx": "staff" }),
  "Reading Rows and Columns": leaves(
    "[ row, column, rows, columns ]",
    [
      GRID[0],
      GRID.map((row) => row[0]),
      GRID.slice(1, 10),
      [0, 1, 2, 3, 4].map((index) => GRID.map((row) => row[index])),
    ],
    { "data.xlsx": "grid" },
  ),
  "Converting to Data Structures": leaves(
    "[ employees, qry.columnList, qry.Salary[ 2 ], jsonDeserialize( json ), trim( csv ) ]",
    [STAFF_RECORDS, "Name,Dept,Salary", 48000, STAFF_RECORDS, STAFF_CSV],
    { "employees.xlsx": "staff" },
  ),
  "Streaming Large Files": {
    given: { "large-file.xlsx": "staff", "report.xlsx": "orders", "huge-file.xlsx": "imports" },
    probe: "received",
    verify({ probed, stdout }) {
      equal(probed, [...STAFF, ["Order", 17], ["Order", 18], ["one"], ["two"], ["three"]]);
      equal(stdout.match(/^(Processing|Imported).*/gm), [
        "Processing: Name",
        "Processing: Noor",
        "Processing: Ines",
        "Imported 3 rows",
      ]);
    },
  },
};

const formatting = {
  "Cell Formatting": saved("styled.xlsx", (sheet) => {
    const { font, alignment } = sheet.getCell("A1");
    equal(
      [font.bold, Boolean(font.italic), font.size, font.name, font.color.argb],
      [true, false, 14, "Arial", "FFFFFFFF"],
    );
    equal([fillOf(sheet.getCell("A1")), alignment.horizontal, alignment.vertical], ["FF0000FF", "center", "middle"]);
    equal(
      [sheet.getCell("B2").value, sheet.getCell("B2").numFmt, fillOf(sheet.getCell("B1"))],
      [29.99, "$#,##0.00", undefined],
    );
  }),
  "Row and Column Formatting": saved("report.xlsx", (sheet) => {
    isHeader(sheet.getCell("A1"));
    equal(
      ["A2", "B2", "E2"].map((address) => sheet.getCell(address).numFmt),
      [undefined, "#,##0", "#,##0"],
    );
    equal([sheet.getCell("E1").alignment.horizontal, fillOf(sheet.getCell("E1"))], ["right", "FF000080"]);
  }),
  "Range Formatting": saved("dashboard.xlsx", (sheet) => {
    const looks = ["B2", "E3", "A2", "B1"].map((address) => [
      sheet.getCell(address).numFmt,
      fillOf(sheet.getCell(address)),
    ]);
    equal(looks, [
      ["#,##0", "FFC0C0C0"],
      ["#,##0", "FFC0C0C0"],
      [undefined, undefined],
      [undefined, undefined],
    ]);
  }),
  "Column Widths": saved("sized.xlsx", (sheet) =>
    equal(
      [1, 2, 3].map((column) => sheet.getColumn(column).width),
      [15, 25, 25],
    ),
  ),
};

const formulas = {
  "Adding Formulas": saved("calculations.xlsx", (sheet) => {
    equal(
      ["D2", "D3", "D4"].map((address) => sheet.getCell(address).value),
      [
        { formula: "B2*C2", result: 149.95 },
        { formula: "B3*C3", result: 149.97 },
        { formula: "SUM(D2:D3)", result: 299.92 },
      ],
    );
  }),
  "Working with Formula Results": leaves("[ formula, value ]", ["B2*C2", 149.95], { "with-formulas.xlsx": "formulas" }),
  "Advanced Formulas": saved("advanced.xlsx", (sheet, { workbook }) => {
    // The lookup replaces the IF in B2 and searches for the 85 in A2, which is not in the table.
    equal(sheet.getCell("B2").value, { formula: "VLOOKUP(A2,Lookup!A:B,2,FALSE)", result: { error: "#N/A" } });
    equal(rowsOf(workbook.getWorksheet("Lookup"))[2], [2, "Product B"]);
  }),
  "Creating and Managing Sheets": saved(
    "workbook.xlsx",
    (_, { workbook, probed }) =>
      equal(
        [probed, namesOf(workbook)],
        [
          ["Overview", "Sheet2", "Sales Data", "Summary"],
          ["Overview", "Sheet2", "Summary"],
        ],
      ),
    { probe: "names" },
  ),
  "Working Across Sheets": saved("multi-sheet.xlsx", (sheet, { workbook }) => {
    equal(sheet.getCell("B2").value, { formula: "SUM(Details!B2:B100)", result: 2500 });
    equal(rowsOf(workbook.getWorksheet("Details"))[1], ["2024-01-15", 1000]);
  }),
};

const features = {
  "Merging Cells": saved("merged.xlsx", (sheet) => {
    equal(
      [sheet.model.merges, sheet.getCell("A1").value, sheet.getCell("A1").font.size],
      [["A1:E1"], "Merged Header", 16],
    );
  }),
  "Adding Comments": saved("with-comments.xlsx", (sheet) => {
    const noteOf = ({ note }) => note.texts?.map(({ text }) => text).join("") ?? note;
    equal(
      [noteOf(sheet.getCell("B2")), noteOf(sheet.getCell("A2"))],
      ["Includes annual bonus", "Employee of the month"],
    );
  }),
  "Hiding Rows and Columns": saved("hidden.xlsx", (sheet) => {
    equal([sheet.getColumn(2).hidden, sheet.getRow(2).hidden, sheet.getRow(3).hidden], [false, false, true]);
  }),
  "Freeze Panes": saved("frozen.xlsx", ({ views: [view] }) =>
    equal([view.state, view.xSplit, view.ySplit, view.topLeftCell], ["frozen", 1, 1, "B2"]),
  ),
  "Data Validation": saved("validated.xlsx", (sheet) => {
    const { type, formulae } = sheet.getCell("B100").dataValidation;
    equal([type, formulae, sheet.getCell("B101").dataValidation], ["list", ['"Active,Inactive,Pending"'], undefined]);
  }),
  "Save Methods": saved("output.xlsx", (sheet, { probed }) => equal([rowsOf(sheet), probed], [[["Data"]], true]), {
    probe: "isBinary( binary )",
  }),
  "Export Formats": {
    given: { "data.xlsx": "staff" },
    verify({ read }) {
      equal([read("export.csv").trim(), JSON.parse(read("export.json"))], [STAFF_CSV, STAFF_RECORDS]);
      match(read("export.html"), /^<table[^]*<th[^>]*>Name<\/th>[^]*&lt;Stores&gt;/);
    },
  },
};

const editing = {
  "Sheet Information": leaves(
    "[ rowCount, colCount, info.value, info.formula, info.type, info.format, sheetInfo.name, sheetInfo.rowCount ]",
    [3, 3, "Name", "", "string", "General", "Sheet1", 3],
    { "data.xlsx": "staff" },
  ),
  "Clearing Content": saved("data.xlsx", (sheet) => equal(rowsOf(sheet).flat(), []), {
    given: { "data.xlsx": "grid" },
  }),
  "Deleting Rows and Columns": saved(
    "data.xlsx",
    (sheet) =>
      equal(
        rowsOf(sheet),
        [1, 2, 4, 5, 12].map((row) => [`A${row}`, `C${row}`]),
      ),
    { given: { "data.xlsx": "grid" } },
  ),
  "Use Method Chaining": saved("report.xlsx", isDepotReport),
  "Use Method Chaining 2": saved("report.xlsx", isDepotReport),
  "Format After Adding Data": saved("report.xlsx", (sheet) => {
    isDepotReport(sheet);
    equal(
      [sheet.getCell("A2").numFmt, sheet.getCell("B2").numFmt, sheet.getCell("E3").numFmt],
      [undefined, "#,##0", "#,##0"],
    );
  }),
  "Use Auto-sizing Wisely": saved("data.xlsx", (sheet) => {
    equal([sheet.rowCount, sheet.getCell("E2001").value], [2001, 2000]);
    ok(sheet.getColumn(1).width > 15 && sheet.getColumn(1).width < 24, "the column fits its longest text");
  }),
  "Handle Errors Gracefully": saved(
    "data.xlsx",
    (sheet) => equal(rowsOf(sheet), [...STAFF, ["Tove", "Stores", 50000]]),
    { given: { "data.xlsx": "staff" } },
  ),
  "Close Large Files": leaves("[ data, isNull( sheet ) ]", [STAFF_RECORDS, true], { "large-file.xlsx": "staff" }),
};

const patterns = {
  "Pattern: Database Export with Formatting": saved("employee-report.xlsx", (sheet) => {
    equal(rowsOf(sheet).slice(1), [
      ["Ines", "Stores", 48000],
      ["Noor", "Legal", 71000.5, new Date("2021-03-15T00:00Z")],
    ]);
    isHeader(sheet.getCell("D1"));
    equal([sheet.getCell("C3").numFmt, sheet.getCell("D3").numFmt], ["$#,##0.00", "mm/dd/yyyy"]);
    ok(sheet.getColumn(3).width >= 10, "the column fits $71,000.50");
  }),
  "Pattern: Template-Based Reporting": saved(
    "January-2024-Report.xlsx",
    async (sheet, { workbook, open, path }) => {
      equal(
        rowsOf(sheet).map((row) => row[1]),
        [undefined, "January 2024", new Date().toLocaleDateString("sv"), 200],
      );
      equal(rowsOf(workbook.getWorksheet("Data")).slice(3), [
        ["Region", "Amount"],
        ["North", 120],
        ["South", 80],
      ]);
      equal((await open("monthly-template.xlsx")).getWorksheet("Data").rowCount, 4);
      const chart = await readPart(path("January-2024-Report.xlsx"), CHART_PART);
      ok(chart?.includes("Data!$B$5:$B$6"), "the template's chart is kept");
      match(await readPart(path("January-2024-Report.xlsx"), "xl/worksheets/sheet1.xml"), /<drawing /);
    },
    { given: { "monthly-template.xlsx": "template" } },
  ),
  "Pattern: Multi-Sheet Workbook": saved("annual-report.xlsx", (_, { workbook }) => {
    equal(namesOf(workbook), ["Sheet1", "Summary", "Q1", "Q2", "Q3", "Q4"]);
    const summary = workbook.getWorksheet("Summary");
    equal(summary.getCell("B2").value, { formula: "SUM('Q1'!B:B,'Q2'!B:B,'Q3'!B:B,'Q4'!B:B)", result: 2004 });
    equal([summary.model.merges, workbook.getWorksheet("Q3").getCell("B1").font.bold], [["A1:E1"], true]);
  }),
};

export const checks = { ...creating, ...reading, ...formatting, ...formulas, ...features, ...editing, ...patterns };
