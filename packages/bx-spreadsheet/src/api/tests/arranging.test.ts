import ExcelJS from "exceljs";
import { describe, expect, test } from "vitest";
import { reads, refuses, saves, Workspace } from "./support";

const HEAD = ["a", "b", "c"];

function run(code) {
  const workspace = new Workspace();
  return [workspace.run(code), workspace.warnings];
}

describe("sortRows", () => {
  saves(
    [
      's.sortRows( "A2:C3", 1, true )',
      's.sortRows( "A2:C3", "b", true )',
      's.sortRows( "A:C", [ 2, 3 ], [ true, false ], true )',
    ],
    [HEAD, [4, 5, 6], [1, 2, 3]],
  );

  test.for([
    [false, [2, 10, "apple", "Banana", "coop", "co-op", false, true, "#DIV/0!", ""]],
    [true, ["#DIV/0!", true, false, "co-op", "coop", "Banana", "apple", 10, 2, ""]],
  ])("orders every kind of value as Excel does (descending: %s)", ([descending, order]) => {
    const fill =
      's = Spreadsheet().addColumn( [ true, "co-op", 10, null, "Banana", "=1/0", "coop", 2, false, "apple" ] )';
    expect(run(`${fill}.sortRows( "A1:A10", 1, ${descending} ); ( 1..10 ).map( r => s.getCellValue( r, 1 ) )`)).toEqual(
      [order, []],
    );
  });

  test("a heading that spells an empty column names its own", () => {
    const fill = 'Spreadsheet().addRows( [ [ "Name", "Age" ], [ "a", 30 ], [ "b", 20 ] ] )';
    expect(run(`${fill}.sortRows( "1:3", "Age" ).getRange( "A1:A3" )`)).toEqual([[["Name"], ["b"], ["a"]], []]);
  });

  const STOCK = `s = Spreadsheet().addRows( [ [ "Item", "Count", "Twice" ], [ "b", 2, "=B2*2" ], [ "a", 2, "=Sheet1!B3*2" ], [ "c", 1, "=B4*2" ] ] );`;

  test("formats, formulas, notes and links travel with their row, and ties keep their order", () => {
    const code = `${STOCK} s.formatCell( { bold: true }, 4, 1 ).setCellComment( "last", 4, 1 ).setCellHyperlink( "https://example.com", 4, 1, "c" )
      .sortRows( "A1:C4", "count" );
      [ s.getRange( "A1:C4" ), s.getCellFormula( 4, 3 ), s.getCellFormat( 2, 1 ).bold, s.getCellFormat( 4, 1 ).bold, s.getCellComment( 2, 1 ).comment, s.getCellHyperlink( 2, 1 ).url ]`;
    const rows = [
      ["Item", "Count", "Twice"],
      ["c", 1, 2],
      ["b", 2, 4],
      ["a", 2, 4],
    ];
    expect(run(code)).toEqual([[rows, "Sheet1!B4*2", true, false, "last", "https://example.com"], []]);
  });

  test("a hidden row stays", () => {
    expect(run(`${STOCK} s.hideRow( 3 ).sortRows( "A2:C4", "Item", true ).getRange( "A2:A4" )`)[0]).toEqual([
      ["c"],
      ["a"],
      ["b"],
    ]);
  });

  test.for([
    ['s.sortRows( "A1:C4", 2 )', "Row 1 looks like headings"],
    ['s.setCellFormula( "B2/B9", 2, 3 ).sortRows( "A2:C4", 1 )', "C2 refers to B9"],
  ])("%s warns", ([code, text]) => expect(run(`${STOCK} ${code}; 1`)[1]).toEqual([expect.stringContaining(text)]));

  refuses('s.sortRows( "A2:C3", 4 )', "from 1 to 3");
  refuses('s.mergeCells( "A2:B2" ).sortRows( "A2:C3", 1 )', "merged cells A2:B2");
  refuses('s.setCellFormula( "SEQUENCE(2)", 2, 4 ).sortRows( "A2:D3", 1 )', "a formula fills D2:D3");
});

describe("findCells and replaceText", () => {
  const MORE = 's.addRow( [ "=A2+A3", "B", createDate( 2025, 1, 31 ), "a.b" ] )';
  reads(["s.findCells( 5 )", 's.findCells( "5" )'], ["B3", "A4"], MORE);
  reads('s.findCells( "b" )', ["B1", "B4"], MORE);
  reads('s.findCells( value = "b", matchCase = true, wholeCell = false )', ["B1", "D4"], MORE);
  reads("s.findCells( createDate( 2025, 1, 31 ) )", ["C4"], MORE);
  reads('s.findCells( "." )', [], MORE);

  saves('s.replaceText( "a", "=$&+1" ).replaceText( "B", "x" ).replaceText( "5", "x" ).deleteRow( 2 )', [
    ["=$&+1", "b", "c"],
    [4, 5, 6],
  ]);
  reads("s.getCellType( 1, 1 )", "string", 's.replaceText( "a", "=1+1" )');
  const FILLED = `s.addRow( [ "{n}", "{d}", "{n} by {d}", "=SUM(A4)" ] ).replaceText( "{n}", 2.5 ).replaceText( "{d}", createDate( 2025, 3, 4 ) )`;
  reads(
    '[ s.getCellValue( "D4" ), year( s.getCellValue( "B4" ) ), s.getCellType( "A4" ), s.getCellValue( "C4" ) ]',
    [2.5, 2025, "numeric", "2.5 by 2025-03-04"],
    FILLED,
  );

  test("keeps the fonts of rich text, even for a match across runs", async () => {
    const workspace = new Workspace();
    const book = new ExcelJS.Workbook();
    book.addWorksheet("Letter").getCell("A1").value = {
      richText: [{ text: "Dear {na", font: { bold: true } }, { text: "me}, hello" }],
    };
    await book.xlsx.writeFile(workspace.path("in.xlsx"));
    workspace.run('Spreadsheet( "in.xlsx" ).replaceText( "{name}", "A & B" ).save( "out.xlsx" )');
    expect((await workspace.rows("out.xlsx"))[0][0].richText).toEqual([
      { text: "Dear A & B", font: { bold: true } },
      { text: ", hello" },
    ]);
  });
});

describe("copyRows", () => {
  const FORMULA = 's.setCellFormula( "A2*$A$3", 2, 3 )';
  saves(`${FORMULA}.copyRows( 2, 2, 3, 2 )`, [
    HEAD,
    [1, 2, "=A2*$A$5"],
    [1, 2, "=A3*$A$5"],
    [1, 2, "=A4*$A$5"],
    [4, 5, 6],
  ]);
  saves(`${FORMULA}.copyRows( 2, 3, 1 )`, [[1, 2, "=A1*$A$5"], [4, 5, 6], HEAD, [1, 2, "=A4*$A$5"], [4, 5, 6]]);

  saves(
    `s.setRowHeight( 2, 30 ).mergeCells( "A2:B2" ).formatCell( { bold: true }, 2, 3 ).addDataValidation( "C2", "integer", 1 )
      .addConditionalFormat( "C2", { formula: "A2>0" } ).copyRows( 2, 2, 4 )`,
    [30, "A4", true, "whole", "C2 C4"],
    (sheet) => [
      sheet.getRow(4).height,
      sheet.getCell("B4").master.address,
      sheet.getCell("C4").font.bold,
      sheet.getCell("C4").dataValidation.type,
      sheet.conditionalFormattings[0].ref,
    ],
  );
  reads(
    "[ s.getCellFormula( 6, 1 ), s.getCellValue( 6, 1 ) ]",
    ["SUM(A2:A5)", 13],
    's.addRow( [ "=SUM(A2:A3)" ] ).copyRows( 3, 3, 4, 2 )',
  );
  reads('s.getTable( "T" ).len()', 4, 's.addTable( "A1:C3", "T" ).copyRows( startRow = 3, times = 2 )');
  reads('s.getCellValue( "C6" )', 21, 's.addTable( "A1:C3", "T", null, { c: "sum" } ).copyRows( 3, 3, 4, 2 )');
  refuses("s.copyRows( 1, 3, 2 )", "among them");
});

describe("importSheet", () => {
  const SOURCE = `Spreadsheet().addRow( [ 100 ] ).createSheet( "Data" )
    .addRows( [ [ "n", "m" ], [ 2, "=Data!A2*Rate" ], [ "=Sheet1!A1", "=SEQUENCE(2)" ] ] ).createNamedRange( "Rate", "A2" )
    .formatCell( { bold: true, fgcolor: "yellow", dataformat: "0.000" }, 2, 1 ).setColumnWidth( 1, 30 ).mergeCells( "C1:D1" ).addFreezePane( 0, 1 )
    .addConditionalFormat( "A2:A3", { top: 1, format: { italic: true } } ).addChart( "line", "A1:B3", "F1" ).save( "source.xlsx" );`;

  test("brings cells, formats and features, and freezes what would bind to another sheet", async () => {
    const workspace = new Workspace();
    const values = workspace.run(`${SOURCE}
      s = Spreadsheet().addRow( [ -1 ] ).addConditionalFormat( "A1", { top: 1 } ).importSheet( "source.xlsx", "Data", "Copy" );
      s.selectSheet( "Copy" ).setCellValue( 3, 2, 1 ).save( "out.xlsx" ).getRange( "A2:B4" )`);
    expect(values).toEqual([
      [3, 9],
      [100, 1],
      ["", 2],
    ]);
    expect(workspace.warnings).toEqual([expect.stringContaining("became their values (1, from A3)")]);
    const sheet = (await workspace.open("out.xlsx")).getWorksheet("Copy");
    const { font, fill, numFmt } = sheet.getCell("A2");
    expect([font.bold, fill.fgColor.argb, numFmt, sheet.getCell("B2").formula]).toEqual([
      true,
      "FFFFFF00",
      "0.000",
      "Copy!A2*Rate",
    ]);
    expect([Math.floor(sheet.getColumn(1).width), sheet.getCell("D1").isMerged, sheet.views[0].ySplit]).toEqual([
      30,
      true,
      1,
    ]);
    expect(sheet.conditionalFormattings[0].rules[0].style.font).toEqual({ italic: true });
    expect(workspace.read("out.xlsx").includes("xl/charts/chart1.xml")).toBe(true);
  });

  test("keeps the days of another date system", async () => {
    const workspace = new Workspace();
    const book = new ExcelJS.Workbook();
    book.properties.date1904 = true;
    book.addWorksheet("Mac").addRow([new Date("2025-03-01")]);
    await book.xlsx.writeFile(workspace.path("mac.xlsx"));
    expect(workspace.run('Spreadsheet().importSheet( "mac.xlsx" ).getRange( "Mac!A1" )')).toEqual([
      ["2025-03-01T00:00:00"],
    ]);
  });

  refuses('s.importSheet( Spreadsheet(), "Sheet1" )', 'already has a sheet named "Sheet1"');
});
