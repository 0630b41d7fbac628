import { describe, expect } from "vitest";
import { reads, refuses, rowsOf, saves } from "./support";

const contents = (_, workbook) => workbook.worksheets.map((sheet) => [sheet.name, rowsOf(sheet).length]);
const TWO = 's.createSheet( "Two" ).addRow( [ 1 ] )';

describe("changing sheets", () => {
  saves(
    [TWO, 's.createAndSelectSheet( "Two" ).addRow( [ 1 ] )', 'SpreadsheetCreateSheet( s, "Two" ); s.addRow( [ 1 ] )'],
    [
      ["Sheet1", 3],
      ["Two", 1],
    ],
    contents,
  );
  saves(
    "s.createSheet().createSheet()",
    [
      ["Sheet1", 3],
      ["Sheet2", 0],
      ["Sheet3", 0],
    ],
    contents,
  );
  saves(
    `${TWO}; SpreadsheetCreateSheet( s, "Sheet1", true )`,
    [
      ["Sheet1", 0],
      ["Two", 1],
    ],
    contents,
  );
  saves(
    [
      's.selectSheet( "sheet1" )',
      "s.selectSheet( 1 )",
      'SpreadsheetSetActiveSheet( s, "Sheet1" )',
      "SpreadsheetSetActiveSheetNumber( s, 1 )",
    ].map((call) => `${TWO}; ${call}; s.addRow( [ 1 ] )`),
    [
      ["Sheet1", 4],
      ["Two", 1],
    ],
    contents,
  );
  saves(
    's.createSheet( "2024" ).selectSheet( 1 ).selectSheet( 2024 ).addRow( [ 1 ] )',
    [
      ["Sheet1", 3],
      ["2024", 1],
    ],
    contents,
  );
  saves(['s.renameSheet( "Sheet1", "New" )', 'SpreadsheetRenameSheet( s, "Sheet1", "New" )'], [["New", 3]], contents);
  saves(
    [
      's.deleteSheet( "Sheet1" )',
      "s.removeSheet( 1 )",
      'SpreadsheetRemoveSheet( s, "Sheet1" )',
      "SpreadsheetRemoveSheetNumber( s, 1 )",
    ].map((call) => `${TWO}; ${call}`),
    [["Two", 1]],
    contents,
  );
  saves(
    's.copySheet( "Sheet1", "Copy" ).addRow( [ 1 ] )',
    [
      ["Sheet1", 4],
      ["Copy", 3],
    ],
    contents,
  );
  saves(
    `${TWO}.moveSheet( "Two", 1 )`,
    [
      ["Two", 1],
      ["Sheet1", 3],
    ],
    contents,
  );
  saves(
    [`${TWO}.clearSheet( "Sheet1" )`, `${TWO}.selectSheet( 1 ).clearSheet()`],
    [
      ["Sheet1", 0],
      ["Two", 1],
    ],
    contents,
  );
  saves(`${TWO}.hideSheet( "Sheet1" )`, "hidden", (sheet) => sheet.state);
  saves(`${TWO}.hideSheet( "Sheet1" ).unhideSheet( "Sheet1" )`, "visible", (sheet) => sheet.state);
  refuses('s.selectSheet( "Nope" )', 'There is no sheet "Nope". The workbook has 1: "Sheet1".');
  refuses('s.createSheet( "sheet1" )', "already has a sheet");
  refuses('s.deleteSheet( "Sheet1" )', "needs one visible sheet");
});

describe("describing sheets", () => {
  reads(
    "[ s.getSheetNames(), s.getSheetCount(), s.getActiveSheetName(), s.hasSheet( 'two' ), s.hasSheet( 'x' ) ]",
    [["Sheet1", "Two"], 2, "Sheet1", true, false],
    TWO,
  );
  reads("s.getSheetsVisibility()", { Sheet1: "hidden", Two: "visible" }, `${TWO}.hideSheet( "Sheet1" )`);
  reads(
    "s.selectSheet( 2 ).getSheetInfo()",
    { name: "Two", sheetIndex: 2, rowCount: 1, columnCount: 1, isProtected: true, visibility: "visible" },
    `${TWO}.protectSheet()`,
  );
  reads(
    ["s.info()", "SpreadsheetInfo( s )"],
    expect.objectContaining({
      author: "Accounts",
      sheetCount: 2,
      sheets: 2,
      sheetNames: ["Sheet1", "Two"],
      currentSheet: "Sheet1",
      spreadsheetType: "Excel (2007)",
    }),
    `${TWO}.setInfo( { author: "Accounts" } )`,
  );
});
