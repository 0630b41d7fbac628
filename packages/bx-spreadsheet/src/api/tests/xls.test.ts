import { existsSync, readFileSync } from "node:fs";
import XLSX from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { reads, refuses, Workspace } from "./support";

const viaXls = (expression) => `s.save( "x.xls" ); s = Spreadsheet( "x.xls" ); ${expression}`;

describe("there and back", () => {
  reads(
    viaXls("s.getRow( 4 )"),
    ["007", -1.5, false, "2024-02-29T13:45:10", "", "é😀", 5, "#DIV/0!"],
    's.addRow( [ "007", -1.5, false, createDateTime( 2024, 2, 29, 13, 45, 10 ), null, "é😀", "=A2+A3", "=1/0" ] )',
  );
  reads(
    viaXls("s.getRow( 4 ).map( ( text ) => len( text ) )"),
    [32_767, 5000, 1],
    's.addRow( [ repeatString( "x", 32767 ), repeatString( "ж", 5000 ), "z" ] )',
  );
  const FORMAT = `{ bold: true, italic: true, underline: "double", font: "Georgia", fontsize: 9.5, color: "123456", fgcolor: "gold", alignment: "right",
    verticalalignment: "top", wraptext: true, indent: 2, rotation: -30, leftborder: "thick", leftbordercolor: "red", rightborder: "hair",
    rightbordercolor: "blue", topborder: "double", topbordercolor: "green", dataformat: "0.000 \\€", locked: false }`;
  reads(
    `before = jsonSerialize( s.getCellFormat( 2, 2 ) ); ${viaXls("[ jsonSerialize( s.getCellFormat( 2, 2 ) ) == before, s.getCellFormat( 2, 1 ).bold ]")}`,
    [true, false],
    `s.formatCell( ${FORMAT}, 2, 2 )`,
  );
  reads(
    viaXls(
      "[ s.getSheetsVisibility(), s.selectSheet( 2 ).getActiveSheetName(), s.info().title, s.getCellComment( 5, 1 ).text, s.getCellHyperlink( 1, 1 ).url, s.getRow( 1 ) ]",
    ),
    [{ Sheet1: "hidden", Two: "visible" }, "Two", "Stock", "Note", "https://example.com/a", ["Site"]],
    's.createSheet( "Two" ).hideSheet( 1 ).setInfo( { title: "Stock" } ).setCellComment( "Note", 5, 1 ).setCellHyperlink( 1, 1, "https://example.com/a", "Site" )',
  );

  test("sizes, merges, outlines and frozen panes", async () => {
    const workspace = new Workspace();
    workspace.run(`
      Spreadsheet().addRow( [ 1 ] ).mergeCells( 1, 1, 1, 2 ).setColumnWidth( 2, 30 ).setRowHeight( 2, 40 ).hideColumn( 3 ).groupRows( 3, 4 )
        .addFreezePane( 1, 2 ).save( "x.xls" );
      Spreadsheet( "x.xls" ).save( "x.xlsx" );`);
    const [sheet] = (await workspace.open("x.xlsx")).worksheets;
    expect([
      sheet.model.merges,
      sheet.getColumn(2).width,
      sheet.getRow(2).height,
      sheet.getColumn(3).hidden,
      sheet.getRow(4).outlineLevel,
    ]).toEqual([["A1:B1"], 30, 40, true, 1]);
    expect([sheet.views[0], workspace.warnings]).toEqual([
      expect.objectContaining({ state: "frozen", xSplit: 1, ySplit: 2 }),
      [],
    ]);
  });
});

describe("files that SheetJS wrote", () => {
  function xls(bookType, date1904) {
    const sheet = XLSX.utils.aoa_to_sheet([["Size", { t: "n", v: 366, z: "yyyy-mm-dd" }]]);
    const book = { SheetNames: ["Data"], Sheets: { Data: sheet }, Workbook: { WBProps: { date1904 } } };
    return new Workspace().write("in.xls", XLSX.write(book, { type: "buffer", bookType }));
  }

  test("the 1904 date system", () => {
    expect(
      xls("biff8", true).run('Spreadsheet( "in.xls" ).save().save( "x.xlsx" ); Spreadsheet( "x.xlsx" ).getRow( 1 )'),
    ).toEqual(["Size", "1905-01-01T00:00:00"]);
  });

  test("Excel 95", () =>
    expect(xls("biff5", false).run('Spreadsheet( "in.xls" ).getRow( 1 )')).toEqual(["Size", "1900-12-31T00:00:00"]));

  test("a file that is cut off", () => {
    const workspace = xls("biff8", false);
    workspace.write("in.xls", workspace.read("in.xls").subarray(0, 700));
    expect(() => workspace.run('Spreadsheet( "in.xls" )')).toThrow("damaged or cut-off");
  });
});

describe("losses", () => {
  test("a warning names them, and the loaded file is replaced only on request", () => {
    const workspace = new Workspace();
    workspace.run('Spreadsheet().addRow( [ 1 ] ).save( "x.xls" ); Spreadsheet( "x.xls" ).addRow( [ 2 ] ).save()');
    expect(workspace.warnings).toEqual([]);
    const before = workspace.read("x.xls");
    workspace.run('s = Spreadsheet( "x.xls" ).addRow( [ "=A1+A2" ] ).addAutofilter( 1, 1, 3, 1 )');
    expect(() => workspace.run("s.save()")).toThrow(
      /would lose: formulas \(their results stay\), filters.*overwrite\( true \)/,
    );
    expect(workspace.read("x.xls")).toEqual(before);
    workspace.run('s.save( "copy.xls" ).overwrite( true ).save( "x.xls" )');
    expect(workspace.warnings).toEqual(
      ["copy", "x"].map((name) => expect.stringContaining(`${name}.xls" is saved without: formulas`)),
    );
    expect(workspace.run('Spreadsheet( "x.xls" ).getColumn( 1 )')).toEqual([1, 2, 3]);
  });

  refuses('s.setCellValue( 1, 65537, 1 ).save( "x.xls" )', 'A65537 of "Sheet1" lies beyond');
  refuses('s.setCellValue( 1, 1, 257 ).save( "x.xls" )', 'IW1 of "Sheet1" lies beyond');
});

const SAMPLES = new URL("../../../../../../shared/workbooks/", import.meta.url);

describe.skipIf(!existsSync(SAMPLES))("files that Excel wrote", () => {
  const sample = (name) => new Workspace().write("in.xls", readFileSync(new URL(name, SAMPLES)));

  test("a reference to another workbook is not taken for one to this workbook", () => {
    const code =
      's = Spreadsheet( "in.xls" ).recalculateAllFormulas(); [ s.getCellValue( 1, 1 ), s.getCellFormula( 1, 1 ) ]';
    expect(sample("46670_http.xls").run(code)).toEqual([1948, ""]);
  });

  test("formulas and names are read", () => {
    expect(sample("SharedFormulaTest.xls").run('Spreadsheet( "in.xls" ).getCellFormula( 32769, 3 )')).toBe("C32770*2");
    expect(sample("named-cell-in-formula-test.xls").run('Spreadsheet( "in.xls" ).getNamedRange( "JIM" )')).toBe(
      "Sheet1!$B$1",
    );
  });

  test.for([
    ["WithTwoCharts.xls", "charts"],
    ["SimpleMacro.xls", "macros"],
  ])("%s is not overwritten without its %s", ([name, what]) => {
    expect(() => sample(name).run('Spreadsheet( "in.xls" ).save()')).toThrow(new RegExp(`would lose: .*${what}`));
  });
});
