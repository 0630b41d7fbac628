import { describe, expect, test, vi } from "vitest";
import { reads, refuses, Workspace } from "./support";

const collect = (call) => `rows = []; keep = ( row ) => rows.append( row ); ${call}; rows`;

describe("process", () => {
  const MORE = 's.setRowData( 5, [ true, "=A2+A3", "=1/0" ] ).setCellValue( createDate( 2024, 1, 15 ), 5, 5 )';
  const ROWS = [
    ["a", "b", "c"],
    [1, 2, 3],
    [4, 5, 6],
    [true, 5, "#DIV/0!", "", "2024-01-15T00:00:00"],
  ];
  reads(
    [
      'Spreadsheet().process( "saved.xlsx", keep )',
      'Spreadsheet().process( "saved.xlsx", "Sheet1", keep )',
      "s.process( keep )",
      's.save( "x.xls" ); Spreadsheet().process( "x.xls", keep )',
      'StreamingSpreadsheetProcess( "saved.xlsx", keep )',
      'StreamingSpreadsheetProcess( StreamingSpreadsheetRead( "saved.xlsx" ), keep )',
    ].map(collect),
    ROWS,
    MORE,
  );
  reads(collect('Spreadsheet().process( "saved.xlsx", ( row, number ) => keep( number ) )'), [1, 2, 3, 5], MORE);
  reads(
    [
      'Spreadsheet().process( "saved.xlsx", "Two", keep )',
      'StreamingSpreadsheetProcess( StreamingSpreadsheetRead( "saved.xlsx", 2 ), keep )',
    ].map(collect),
    [[7]],
    's.createSheet( "Two" ).addRow( [ 7 ] )',
  );
  reads(collect('Spreadsheet().process( "saved.xlsx", ( row ) => { keep( 1 ); return false; } )'), [1, 1, 1]);
  refuses('s.save( "x.xlsx" ).process( "x.xlsx", ( row ) => { throw( "mine" ) } )', /^mine$/);
  refuses('s.save( "x.xlsx" ).process( "x.xlsx", "Nope", ( row ) => {} )', 'There is no sheet "Nope"');
});

describe("append-only workbooks", () => {
  test.for(["Spreadsheet().streaming( 10 )", 'StreamingSpreadsheetNew( "Sheet1", true, 10 )'])(
    "%s saves what it flushed",
    async (created) => {
      const workspace = new Workspace();
      workspace.run(`
      s = ${created}.formatColumn( { dataformat: "0.00" }, 1 ).addRow( [ "n", "text" ] ).formatRow( { bold: true }, 1 );
      for ( n = 1; n <= 300; n++ ) SpreadsheetAddRow( s, [ n, "row #n#" ] );
      s.addRows( [ [ 301 ], [ "=SUM(A2:A302)" ] ] ).save( "big.xlsx" );`);
      const [sheet] = (await workspace.open("big.xlsx")).worksheets;
      expect([
        sheet.rowCount,
        sheet.getCell("B1").font.bold,
        sheet.getCell("A2").numFmt,
        sheet.getCell("B151").value,
      ]).toEqual([303, true, "0.00", "row 150"]);
      expect(workspace.run('Spreadsheet( "big.xlsx" ).getCellValue( 303, 1 )')).toBe(45451);
      for (const touch of [
        "getRow( 2 )",
        "setCellValue( 1, 2, 1 )",
        "toArray()",
        "toCSV()",
        "process( ( row ) => {} )",
        "formatColumn( { bold: true }, 1 )",
      ]) {
        expect(() => workspace.run(`s.${touch}`), touch).toThrow("has already been flushed");
      }
      expect(() => workspace.run('s.save( "big.xls" )')).toThrow("can be saved as .xlsx");
      expect(() => workspace.run("StreamingSpreadsheetCleanup( s ); s.addRow( [ 1 ] )")).toThrow("is closed");
    },
  );

  test("flushed rows count for widths and formula results", async () => {
    const workspace = new Workspace();
    workspace.run(`
      s = Spreadsheet().streaming( 2 ).addRow( [ 1, "=A1*2", repeatString( "0", 40 ) ] );
      s.addRows( [ [ 2 ], [ 3 ], [ 4 ], [ "=SUM(A1:A4)" ] ] ).autoSizeColumns().save( "out.xlsx" );`);
    const [sheet] = (await workspace.open("out.xlsx")).worksheets;
    expect([sheet.getCell("B1").result, sheet.getCell("A5").result, sheet.getColumn(3).width]).toEqual([2, 10, 41.5]);
  });

  reads('StreamingSpreadsheetRead( "saved.xlsx" ).addRow( [ 7 ] ).save(); Spreadsheet( "saved.xlsx" ).getColumn( 1 )', [
    "a",
    1,
    4,
    7,
  ]);
  reads(
    "[ s, StreamingSpreadsheetNew() ].map( ( x ) => [ x.isStreaming(), SpreadsheetIsStreamingXMLFormat( x ), StreamingSpreadsheetIsStreamingXMLFormat( x ), StreamingSpreadsheetIsXMLFormat( x ) ] )",
    [
      [false, false, false, true],
      [true, true, true, true],
    ],
  );
});

describe("progress", () => {
  const BUILD =
    's = Spreadsheet(); for ( n = 1; n <= 20000; n++ ) s.addRow( [ n ] ); s.save( "x.xlsx" ).save( "x.csv" );';
  const READ =
    'Spreadsheet( "x.xlsx" ).getRowCount(); Spreadsheet( "x.csv" ); Spreadsheet().process( "x.xlsx", ( row ) => {} );';

  function reports(msPerClockRead) {
    const seen = [];
    let clock = 0;
    const now = vi.spyOn(Date, "now").mockImplementation(() => (clock += msPerClockRead));
    try {
      new Workspace({ progress: (...report) => seen.push(report) }).run(BUILD + READ);
    } finally {
      now.mockRestore();
    }
    return seen;
  }

  test("slow work is reported until it is done", () => {
    const seen = reports(600);
    expect(seen.filter(([, , done]) => done)).toEqual(
      ["Writing Sheet1", "Reading Sheet1", "Reading x.csv", "Processing x.xlsx"].map((task) => [task, 20000, true]),
    );
    expect(seen.some(([, rows, done]) => !done && rows < 20000)).toBe(true);
  });

  test("quick work is not", () => expect(reports(0)).toEqual([]));
});
