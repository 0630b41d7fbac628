import { describe } from "vitest";
import { reads, refuses, rowsOf, saves } from "./support";

const [HEAD, ONE, TWO] = [
  ["a", "b", "c"],
  [1, 2, 3],
  [4, 5, 6],
];
const QUERY = 'queryNew( "n,t", "integer,varchar", [ [ 7, "007" ], [ null, "x" ] ] )';

describe("adding", () => {
  saves("s.addColumn( data = [ 'x' ], col = 2 ); SpreadsheetDeleteColumns( s, col = 3 )", [
    ["a", "x"],
    [1, 2],
    [4, 5],
  ]);
  reads("SpreadsheetGetColumnWidth( s, 7, false )", 30, "s.setColumnWidth( 6, 30 ).insertColumn( 5, [ 1 ] )");
  saves(
    ["s.addRow( [ 7, 'x' ] )", 's.addRow( "7,x" )', 'SpreadsheetAddRow( s, "7,x" )', "s.setRowData( 4, [ 7, 'x' ] )"],
    [HEAD, ONE, TWO, [7, "x"]],
  );
  saves(["s.addRow( [ 7 ], 2, 2, false )", "SpreadsheetAddRow( s, [ 7 ], 2, 2, false )"], [HEAD, [1, 7, 3], TWO]);
  saves(
    ["s.addRow( [ 7 ], 2 )", "SpreadsheetAddRow( s, [ 7 ], 2 )", "SpreadsheetAddRows( s, [ [ 7 ] ], 2 )"],
    [HEAD, [7], ONE, TWO],
  );
  saves(
    `SpreadsheetAddRow( s, "'Doe, J',007,1.5,,'12'" )`,
    ["Doe, J", "007", 1.5, null, "12"],
    (sheet) => rowsOf(sheet)[3],
  );
  saves(
    'SpreadsheetAddRow( s, "1,2,2024-01-15", 4, 1, true, "STRING:1;DATE:3" )',
    ["1", 2, "2024-01-15T00:00:00"],
    (sheet) => rowsOf(sheet)[3],
  );
  saves("s.addRow( [] ).addRow( [ 7 ] )", [HEAD, ONE, TWO, [], [7]]);
  saves(
    [
      `s.addRows( ${QUERY}, includeColumnNames = true )`,
      's.addRows( [ { n: 7, t: "007" }, { t: "x" } ], true )',
      `SpreadsheetAddRows( s, ${QUERY}, 4, 1, true, true )`,
      `SpreadsheetAddRows( s, ${QUERY}, 4, 1, true, "", true )`,
      `SpreadsheetAddRows( s, ${QUERY}, 4, 1, true, [ "" ], true )`,
    ],
    [HEAD, ONE, TWO, ["n", "t"], [7, "007"], [null, "x"]],
  );
  saves("s.addRows( [ [ 7 ], [ 8 ] ], startRow = 2, startColumn = 3 )", [HEAD, [1, 2, 7], [4, 5, 8]]);
  saves("try { s.addRows( [ [ 7 ], [ {} ] ] ) } catch ( any e ) {}", [HEAD, ONE, TWO]);
  saves(
    [
      's.addColumn( [ "d", 7 ] )',
      'SpreadsheetAddColumn( s, [ "d", 7 ] )',
      'SpreadsheetAddColumn( s, "d,7", 1, 4, false )',
    ],
    [[...HEAD, "d"], [...ONE, 7], TWO],
  );
  saves(
    ['s.insertColumn( 2, [ "d" ] )', 'SpreadsheetAddColumn( s, [ "d" ], 2, 1, true )'],
    [
      ["a", "d", "b", "c"],
      [1, null, 2, 3],
      [4, null, 5, 6],
    ],
  );
  refuses("s.addRows( [ [ 1 ], [ 2 ] ], startRow = 1048576 )", "There is no row 1048577");
});

describe("reading", () => {
  reads(["s.getRow( 2 )", "s.getRowData( 2 )"], ONE);
  reads("s.getRows( 2, 4 )", [ONE, TWO, []]);
  reads("s.getColumn( 2 )", ["b", 2, 5]);
  reads("s.getColumns( 2, 3 )", [
    ["b", 2, 5],
    ["c", 3, 6],
  ]);
  reads(
    ["s.getRowCount()", "s.getLastRowNumber()", "SpreadsheetGetLastRowNumber( s )", "s.rowcount"],
    5,
    "s.setCellValue( 1, 5, 4 )",
  );
  reads(
    ["s.getColumnCount()", "SpreadsheetGetColumnCount( s, 1 )", 'SpreadsheetGetColumnCount( s, "Sheet1" )'],
    4,
    "s.setCellValue( 1, 5, 4 )",
  );
  reads("s.getColumnNames()", HEAD);
  reads("s.getColumnTypes()", ["numeric", "mixed", "numeric", "date"], 's.addRow( [ 1, "x", null, now() ] )');
});

describe("deleting and moving", () => {
  saves(["s.deleteRow( 2 )", "s.removeRow( 2 )"], [HEAD, TWO]);
  saves("s.deleteRows( 1, 2 )", [TWO]);
  saves(["s.clearRow( 2 )", "SpreadsheetDeleteRow( s, 2 )"], [HEAD, [], TWO]);
  saves(
    ["SpreadsheetDeleteRows( s, 1, 2 )", 'SpreadsheetDeleteRows( s, "1-2" )', 'SpreadsheetDeleteRows( s, "1,2" )'],
    [[], [], TWO],
  );
  saves("s.deleteColumn( 2 )", [
    ["a", "c"],
    [1, 3],
    [4, 6],
  ]);
  saves("s.deleteColumns( 1, 2 )", [["c"], [3], [6]]);
  saves("SpreadsheetDeleteColumn( s, 2 )", [
    ["a", null, "c"],
    [1, null, 3],
    [4, null, 6],
  ]);
  saves(["SpreadsheetDeleteColumns( s, 2, 2 )", 'SpreadsheetDeleteColumns( s, "2-3" )'], [["a"], [1], [4]]);
  saves(["s.shiftRows( 2, 3, 1 )", "SpreadsheetShiftRows( s, 2, 3 )"], [HEAD, [], ONE, TWO]);
  saves(
    ["s.shiftColumns( 3, 3, -1 )", "SpreadsheetShiftColumns( s, 3, 3, -1 )"],
    [
      ["a", "c"],
      [1, 3],
      [4, 6],
    ],
  );
  saves('s.addRow( [ "=SUM(A2:A3)", "=B2" ] ).deleteRow( 2 )', [HEAD, TWO, ["=SUM(A2:A2)", "=#REF!"]]);
});

describe("layout", () => {
  const hidden = (sheet) => [sheet.getRow(2).hidden, sheet.getColumn(2).hidden];
  const HIDE = "s.hideRow( 2 ).hideColumn( 2 )";
  saves(
    [
      HIDE,
      "s.setRowHidden( 2, true ).setColumnHidden( 2, true )",
      "SpreadsheetSetRowHidden( s, 2 ); SpreadsheetSetColumnHidden( s, 2 )",
    ],
    [true, true],
    hidden,
  );
  saves(
    [`${HIDE}.showRow( 2 ).showColumn( 2 )`, `${HIDE}.setRowHidden( 2, false ).setColumnHidden( 2, false )`],
    [false, false],
    hidden,
  );
  reads(
    [
      "[ s.isRowHidden( 2 ), s.isColumnHidden( 2 ), s.isRowHidden( 1 ) ]",
      "[ SpreadsheetIsRowHidden( s, 2 ), SpreadsheetIsColumnHidden( s, 2 ), SpreadsheetIsColumnHidden( s, 1 ) ]",
    ],
    [true, true, false],
    HIDE,
  );
  saves(
    ["s.setRowHeight( 2, 30.5 )", "SpreadsheetSetRowHeight( spreadsheetObj = s, rowNumber = 2, height = 30.5 )"],
    30.5,
    (sheet) => sheet.getRow(2).height,
  );
  saves(
    ['s.setColumnWidth( "2-3", 20 )', "SpreadsheetSetColumnWidth( s, 3, 20 )"],
    20,
    (sheet) => sheet.getColumn(3).width,
  );
  reads(
    "[ SpreadsheetGetColumnWidth( s, 1 ), SpreadsheetGetColumnWidth( s, 1, false ) ]",
    [140, 20],
    "s.setColumnWidth( 1, 20 )",
  );

  const levels = (sheet) =>
    [2, 3].flatMap((index) => [sheet.getRow(index).outlineLevel, sheet.getColumn(index).outlineLevel]);
  const GROUP = "s.groupRows( 2, 3 ).groupColumns( 2, 3 )";
  saves([GROUP, "SpreadsheetGroupColumns( SpreadsheetGroupRows( s, 2, 3 ), 2, 3 )"], [1, 1, 1, 1], levels);
  saves(
    [
      `${GROUP}.ungroupRows( 3, 3 ).ungroupColumns( 3, 3 )`,
      `SpreadsheetUngroupColumns( SpreadsheetUngroupRows( ${GROUP}, 3, 3 ), 3, 3 )`,
    ],
    [1, 1, 0, 0],
    levels,
  );
  saves("s.groupRows( 2, 2, true ).groupColumns( 2, 2, true )", [true, true], hidden);
});

describe("fitting columns", () => {
  const widths = (sheet) => [1, 2, 3].map((column) => Math.round(sheet.getColumn(column).width ?? 0));
  const ROW = 's.addRow( [ "0000000000", "0000000000", 1234567.5 ] )';
  saves(`${ROW}.autoSizeColumns()`, [12, 12, 10], widths);
  saves([`${ROW}.autoSizeColumn( 2 )`, `${ROW}.autoSizeColumns( [ 2 ] )`], [0, 12, 0], widths);
  saves(
    `${ROW}.formatCell( { fontsize: 22 }, 4, 1 ).formatCell( { bold: true }, 4, 2 ).formatColumn( { dataformat: "$#,##0.00" }, 3 ).autoSizeColumns()`,
    [22, 13, 13],
    widths,
  );
  saves('s.addRow( [ "iiiiiiiiii", "WWWWWWWWWW", "日本語日本語" ] ).autoSizeColumns()', [7, 19, 14], widths);
  saves(
    's.addRow( [ createDate( 2024, 9, 25 ), "=REPT(0,20)" ] ).formatCell( { dataformat: "dddd d mmmm" }, 4, 1 ).autoSizeColumns()',
    [23, 22, 3],
    widths,
  );
  saves(
    's.addRow( [ "A long title across all three columns" ] ).mergeCells( 4, 1, 4, 3 ).autoSizeColumns()',
    [3, 3, 3],
    widths,
  );
});
