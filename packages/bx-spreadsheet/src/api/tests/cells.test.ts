import { describe, expect, test } from "vitest";
import { reads, refuses, saves, Workspace } from "./support";

const at =
  (...addresses) =>
  (sheet) =>
    addresses.map((address) => sheet.getCell(address).value);
const HEAD = ["a", "b", "c"];

describe("writing cells", () => {
  saves(
    [
      's.setCellValue( "x", 2, 3 )',
      's.setCellValue( 2, 3, "x" )',
      's.setCellValue( "Sheet1", 2, 3, "x" )',
      's.setCellValue( col = "C", row = 2, value = "x" )',
      'SpreadsheetSetCellValue( s, "x", 2, 3 )',
    ],
    ["x"],
    at("C2"),
  );
  saves("s.setCellValue( 1, 2, 3 )", [1], at("C2"));
  saves(
    'SpreadsheetSetCellValue( s, "12", 1, 1, "numeric" ); s.setCellValue( "=1+1", 1, 2, "string" )',
    [12, "=1+1"],
    at("A1", "B1"),
  );
  saves(
    [
      "s.setCellRangeValue( 2, 1, 3, 2, 0 )",
      's.setCellRangeValue( "A2:B3", 0 )',
      "SpreadsheetSetCellRangeValue( s, 0, 2, 3, 1, 2 )",
    ],
    [HEAD, [0, 0, 3], [0, 0, 6]],
  );
  const valueAndBold = (sheet) => [
    sheet.getCell("A2").value,
    sheet.getCell("A2").font?.bold ?? false,
    sheet.getCell("C2").value,
  ];
  const BOLD = "s.formatCell( { bold: true }, 2, 1 );";
  saves([`${BOLD} s.clearCell( 2, 1 )`, `${BOLD} s.clearCellRange( 2, 3, 1, 2 )`], [null, true, 3], valueAndBold);
  saves(
    [`${BOLD} SpreadsheetClearCell( s, 2, 1 )`, `${BOLD} SpreadsheetClearCellRange( s, 2, 1, 3, 2 )`],
    [null, false, 3],
    valueAndBold,
  );
  refuses('s.setCellValue( repeatString( "x", 32768 ), 1, 1 )', "at most 32,767");
  refuses('s.setCellValue( "x", 1048577, 1 )', "There is no row 1048577");
  saves("s.setCellValue( createTimeSpan( 1, 12, 0, 0 ), 1, 1 )", [1.5], at("A1"));
  refuses("s.setCellValue( {}, 1, 1 )", "A cell holds text");
  refuses("s.setCellValue( value = 1, row = 1, colunm = 1 )", "column");
});

describe("values stay what they are", () => {
  const texts = [
    "007",
    "12E345",
    "1-2",
    "+1 555 0100",
    "1234567890123456789",
    "2024-01-15",
    "true",
    "  lead",
    "😀",
    "_x000D_",
  ];
  const array = `[ ${texts.map((text) => `"${text}"`).join(", ")} ]`;
  reads("s.getRow( 4 )", texts, `s.addRow( ${array} )`);
  reads(
    "s.getCellValue( 1, 1 )",
    "a\u0001\r\n\tb",
    's.setCellValue( "a" & char( 1 ) & char( 13 ) & char( 10 ) & char( 9 ) & "b", 1, 1 )',
  );
  saves(
    "s.setRowData( 1, [ null, 0, false, 1234567890123456789, 0.1 + 0.2 ] )",
    [null, 0, false, "1234567890123456789", 0.3],
    at("A1", "B1", "C1", "D1", "E1"),
  );
  reads("s.getRow( 4 )", [0, false, ""], `s.addRow( [ "=A2-1", "=A2>1", '=""' ] )`);

  test.for(["America/Los_Angeles", "Pacific/Auckland", "Asia/Kolkata"])(
    "dates keep their wall clock in %s",
    async (zone) => {
      const workspace = new Workspace();
      const dates = ["2024-03-10T03:30:00", "2024-11-03T01:30:00", "2024-04-07T02:30:00", "1999-12-31T00:00:00"];
      const calls = dates.map((date) => `createDateTime( ${date.split(/\D/).map(Number).join(", ")} )`);
      workspace.run(`setTimezone( "${zone}" ); Spreadsheet( "d.xlsx" ).addRow( [ ${calls.join(", ")} ] ).save()`);
      expect(await workspace.rows("d.xlsx")).toEqual([dates]);
      expect(workspace.run('Spreadsheet( "d.xlsx" ).getRow( 1 )')).toEqual(dates);
    },
  );

  test("only an = that the script typed makes a formula", async () => {
    const workspace = new Workspace().write("data.txt", "=1+1").write("data.csv", "x,=2+2");
    workspace.run(`
      typed = [ "=A1", "=A" & 1 ];
      s = Spreadsheet().addRow( [ fileRead( "data.txt" ), "=====" ] ).addRow( typed );
      alsoTyped = "=2+2";
      Spreadsheet().process( "data.csv", ( row ) => s.addRow( [ row[ 2 ] ] ) );
      s.save( "out.xlsx" );`);
    const [sheet] = (await workspace.open("out.xlsx")).worksheets;
    expect(at("A1", "B1", "A2", "B2", "A3")(sheet)).toEqual([
      "=1+1",
      "=====",
      { formula: "A1", result: "=1+1" },
      { formula: "A1", result: "=1+1" },
      "=2+2",
    ]);
  });
});

describe("reading cells", () => {
  const KINDS = 's.addRow( [ "=A2+A3", true, createDate( 2024, 2, 29 ), "=1/0" ] )';
  reads(["s.getCellValue( 4, 1 )", "SpreadsheetGetCellValue( s, 4, 1 )"], 5, KINDS);
  reads(
    "[ s.getCellValue( 9, 9 ), s.getCellValue( 4, 3 ), s.getCellValue( 4, 4 ) ]",
    ["", "2024-02-29T00:00:00", "#DIV/0!"],
    KINDS,
  );
  reads("[ 1, 2, 3, 5 ].map( ( c ) => s.getCellType( 4, c ) )", ["formula", "boolean", "numeric", "blank"], KINDS);
  reads("[ SpreadsheetGetCellType( s, 4, 3 ), SpreadsheetGetCellType( s, 1, 1 ) ]", ["DATE", "STRING"], KINDS);
  reads(
    "s.getCellInfo( 4, 1 )",
    expect.objectContaining({
      value: 5,
      formula: "A2+A3",
      type: "formula",
      format: "0.0",
      dataFormat: "0.0",
      comment: "Sum",
      row: 4,
      column: 1,
    }),
    `${KINDS}.formatCell( { dataformat: "0.0" }, 4, 1 ).setCellComment( "Sum", 4, 1 )`,
  );
  reads("[ s.getCellAddress( 7, 28 ), s.getColumnName( 702 ), s.getColumnNumber( 'aa' ) ]", ["AB7", "ZZ", 27]);
});

describe("formulas", () => {
  saves(
    [
      's.setCellFormula( "SUM(A2:A3)", 4, 1 )',
      's.setCellFormula( 4, 1, "=SUM(A2:A3)" )',
      'SpreadsheetSetCellFormula( s, "SUM(A2:A3)", 4, 1 )',
    ],
    [{ formula: "SUM(A2:A3)", result: 5 }],
    at("A4"),
  );
  saves(`s.setCellFormula( "CONCAT('x',A1)", 4, 1 )`, [{ formula: '_xlfn.CONCAT("x",A1)', result: "xa" }], at("A4"));
  const SUM = 's.setCellFormula( "A2+B2", 4, 1 )';
  reads(["s.getCellFormula( 4, 1 )", "SpreadsheetGetCellFormula( s, 4, 1 )"], "A2+B2", SUM);
  reads(["s.getAllFormulas()", "SpreadsheetGetCellFormula( s )"], { A4: "A2+B2" }, SUM);
  reads("[ s.isFormula( 4, 1 ), s.isFormula( 1, 1 ), s.getCellFormula( 1, 1 ) ]", [true, false, ""], SUM);
  refuses('s.setCellFormula( "SUM(A1", 1, 1 )', "a closing ) is missing");
  for (const setup of ["s.setAutoCalculate( false )", "SpreadsheetSetAutoCalculate( s, false )"]) {
    reads(["s.getAutoCalculate()", "SpreadsheetGetAutoCalculate( s )"], false, setup);
  }
  for (const setup of [
    "s.setRecalculateFormulasOnNextOpen( true )",
    "SpreadsheetSetForceFormulaRecalculation( s, true )",
  ]) {
    reads(["s.getRecalculateFormulasOnNextOpen()", "SpreadsheetGetForceFormulaRecalculation( s )"], true, setup);
  }
  reads("[ s.getAutoCalculate(), s.getRecalculateFormulasOnNextOpen() ]", [true, false]);

  test("recalculateAllFormulas replaces a stale result", async () => {
    const workspace = new Workspace();
    workspace.run('Spreadsheet( "f.xlsx" ).addRow( [ 2 ] ).save()');
    const stale = await workspace.open("f.xlsx");
    stale.worksheets[0].getCell("B1").value = { formula: "A1*3", result: 99 };
    await stale.xlsx.writeFile(workspace.path("f.xlsx"));
    expect(workspace.run('s = Spreadsheet( "f.xlsx" ); s.getCellValue( 1, 2 )')).toBe(99);
    workspace.run("s.recalculateAllFormulas().save()");
    expect((await workspace.open("f.xlsx")).worksheets[0].getCell("B1").result).toBe(6);
  });
});

describe("what could be mistaken", () => {
  reads('s.setCellValue( 1, 2, "007" ).setCellValue( 1, 3, "+44" ).getRow( 1 )', ["a", "007", "+44"]);
  refuses('s.formatColumns( { bold: true }, "0-2" )', "There is no column 0");
  refuses("s.close().rowCount", "is closed");
  reads(
    'try { s.formatCell( { fgcolor: "blu" }, 1, 1 ) } catch ( Spreadsheet e ) { type = e.type }; type',
    "Spreadsheet.Argument",
  );

  test("a time that the script's zone skips is read and copied as the cell shows it", () => {
    const workspace = new Workspace().write("in.csv", "2024-03-10 02:30:00");
    const code = `setTimezone( "America/New_York" ); at = Spreadsheet( "in.csv" ).getCellValue( 1, 1 );
      [ dateTimeFormat( at, "HH:mm" ), Spreadsheet().addRow( [ at ] ).toCSV() ]`;
    expect(workspace.run(code)).toEqual(["02:30", "2024-03-10 02:30:00\r\n"]);
  });
});
