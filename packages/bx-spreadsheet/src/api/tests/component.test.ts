import { describe, expect, test } from "vitest";
import { reads, refuses, rowsOf, saves, Workspace } from "./support";

const [HEAD, ONE, TWO] = [
  ["a", "b", "c"],
  [1, 2, 3],
  [4, 5, 6],
];
const tag = (attributes) => `bx:spreadsheet ${attributes};`;
const act = (action, attributes) => tag(`action="${action}" name="#s#" ${attributes}`);
const names = (_, workbook) => workbook.worksheets.map(({ name }) => name);

describe("editing actions", () => {
  saves(
    [
      act("addRow", 'data="#[ 7 ]#"'),
      tag('action="addrow" name="s" data="7"'),
      act("addRows", 'data="#[ [ 7 ] ]#"'),
      `q = queryNew( "n", "integer", [ [ 7 ] ] ); ${act("addRows", 'query="q"')}`,
    ],
    [HEAD, ONE, TWO, [7]],
  );
  saves(act("addColumn", 'data="#[ 7, 8 ]#" column=4 startrow=2'), [HEAD, [...ONE, 7], [...TWO, 8]]);
  saves(act("deleteRow", "row=2"), [HEAD, TWO]);
  saves(act("deleteColumn", "column=1"), [
    ["b", "c"],
    [2, 3],
    [5, 6],
  ]);
  saves(act("setCellValue", 'value="x" row=2 column=1') + act("setCellFormula", 'formula="B2" row=3 column=1'), [
    HEAD,
    ["x", 2, 3],
    ["=B2", 5, 6],
  ]);
  const bold = (sheet) => ["A1", "B1", "A2", "B2"].filter((address) => sheet.getCell(address).font?.bold);
  const BOLD = 'formatstruct="#{ bold: true }#"';
  saves(act("formatCell", `${BOLD} row=2 column=2`), ["B2"], bold);
  saves(act("formatRow", `${BOLD} row=2`), ["A2", "B2"], bold);
  saves(act("formatColumn", `${BOLD} column=2`), ["B1", "B2"], bold);
  saves(act("formatCells", `${BOLD} startrow=1 startcolumn=1 endrow=2 endcolumn=1`), ["A1", "A2"], bold);
  saves(act("mergeCells", "startrow=1 startcolumn=1 endrow=1 endcolumn=3"), ["A1:C1"], (sheet) => sheet.model.merges);
  saves(
    ['sheetname="Sheet1"', "sheetindex=1"].map((sheet) => `s.createSheet( "Two" ); ${act("delete", sheet)}`),
    ["Two"],
    names,
  );
  saves(`s.createSheet( "Two" ); ${act("setActiveSheet", "sheetindex=1")} s.addRow( [ 7 ] )`, [HEAD, ONE, TWO, [7]]);
  saves(tag('action="create" name="s" sheetname="New"'), ["New"], names);
  reads([`${act("info", "")} info.sheetCount`, `${act("info", 'result="r"')} r.sheetCount`], 1);
  refuses(act("deleteRow", ""), "The spreadsheet action [deleteRow] needs the attribute [row].");
  refuses(tag('action="addRow" name="nope" data="1"'), "names the variable [nope]");
});

describe("read", () => {
  const read = (attributes) => `${tag(`action="read" src="saved.xlsx" ${attributes}`)} x`;
  reads(`${read('name="x"')}.toMatrix()`, [HEAD, ONE, TWO]);
  reads(`${read('name="x" rows="1,3" columns="B-C"')}.toMatrix()`, [
    ["", "b", "c"],
    ["", "", ""],
    ["", 5, 6],
  ]);
  reads(read('query="x"'), { columns: ["COL_1", "COL_2", "COL_3"], rows: [HEAD, ONE, TWO] });
  reads(read('query="x" headerrow=1'), { columns: HEAD, rows: [HEAD, ONE, TWO] });
  reads(read('query="x" headerrow=1 excludeHeaderRow=true columns="1,3"'), {
    columns: ["a", "c"],
    rows: [
      [1, 3],
      [4, 6],
    ],
  });
  reads(read('query="x" columnnames="p,q" rows="3"'), { columns: ["p", "q", "COL_3"], rows: [TWO] });
  reads(read('name="x" format="csv" rows="2-3" columns="1-2"'), "1,2\r\n4,5\r\n");
  reads(read('name="x" format="html" rows="1" columns="1"'), "<table>\n<tr><td>a</td></tr>\n</table>");
  reads(
    [read('query="x" sheet=2'), read('query="x" sheetname="Two"')],
    { columns: ["COL_1"], rows: [[7]] },
    's.createSheet( "Two" ).addRow( [ 7 ] )',
  );
});

describe("write and update", () => {
  test("the module's forms save the object", async () => {
    const workspace = new Workspace();
    workspace.run(`s = Spreadsheet().addRow( [ 1 ] ); ${act("write", 'filename="out.xlsx"')}`);
    expect(() => workspace.run(act("write", 'filename="out.xlsx"'))).toThrow("already exists");
    expect(() => workspace.run(act("update", 'filename="out.xlsx"'))).toThrow("overwrite=true");
    workspace.run(`s.addRow( [ 2 ] ); ${act("update", 'filename="out.xlsx" overwrite=true')}`);
    expect(await workspace.rows("out.xlsx")).toEqual([[1], [2]]);
  });

  test("Adobe's forms write a query, and add sheets to a file", async () => {
    const workspace = new Workspace({}, { compat: true });
    workspace.runCfml(`
      <cfset parts = queryNew( "part,count", "varchar,integer", [ [ "A very long part name", 2 ] ] )>
      <cfset text = "x,y#chr( 10 )#007,1.5">
      <cfset other = spreadsheetNew( "Object" )>
      <cfset spreadsheetAddRow( other, "7,8" )>
      <cfset spreadsheetFormatCell( other, { bold = true }, 1, 2 )>
      <cfspreadsheet action="write" query="parts" filename="out.xlsx" sheetname="Parts" password="pw">
      <cfspreadsheet action="update" name="text" format="csv" filename="out.xlsx" sheetname="Text">
      <cfspreadsheet action="update" name="other" filename="out.xlsx">`);
    const { worksheets } = await workspace.open("out.xlsx");
    expect(worksheets.map((sheet) => [sheet.name, rowsOf(sheet)])).toEqual([
      [
        "Parts",
        [
          ["part", "count"],
          ["A very long part name", 2],
        ],
      ],
      [
        "Text",
        [
          ["x", "y"],
          ["007", 1.5],
        ],
      ],
      ["Object", [[7, 8]]],
    ]);
    expect([
      worksheets[0].getColumn(1).width > 15,
      worksheets[0].sheetProtection.sheet,
      worksheets[2].getCell("B1").font.bold,
    ]).toEqual([true, true, true]);
  });
});
