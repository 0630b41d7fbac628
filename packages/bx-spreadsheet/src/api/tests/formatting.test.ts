import { describe, expect } from "vitest";
import { reads, refuses, saves } from "./support";

const boldCells = (sheet) =>
  ["A", "B", "C"]
    .flatMap((column) => [1, 2, 3].map((row) => column + row))
    .filter((address) => sheet.getCell(address).font?.bold)
    .join(" ");
const BOLD = "{ bold: true }";

describe("where a format goes", () => {
  saves(
    [`s.formatCell( ${BOLD}, 2, 3 )`, `s.formatCell( 2, 3, ${BOLD} )`, `SpreadsheetFormatCell( s, ${BOLD}, 2, 3 )`],
    "C2",
    boldCells,
  );
  saves(
    [`s.formatRow( ${BOLD}, 2 )`, `s.formatRow( 2, ${BOLD} )`, `SpreadsheetFormatRow( s, ${BOLD}, 2 )`],
    "A2 B2 C2",
    boldCells,
  );
  saves(
    [`s.formatRows( ${BOLD}, "1,3" )`, `SpreadsheetFormatRows( s, ${BOLD}, "1,3-4" )`],
    "A1 A3 B1 B3 C1 C3",
    boldCells,
  );
  saves([`s.formatColumn( ${BOLD}, 2 )`, `SpreadsheetFormatColumn( s, ${BOLD}, 2 )`], "B1 B2 B3", boldCells);
  saves(
    [`s.formatColumns( "2-3", ${BOLD} )`, `SpreadsheetFormatColumns( s, ${BOLD}, "2-3" )`],
    "B1 B2 B3 C1 C2 C3",
    boldCells,
  );
  saves(
    [
      `s.formatCellRange( ${BOLD}, 2, 1, 3, 2 )`,
      `s.formatCellRange( 2, 1, 3, 2, ${BOLD} )`,
      `SpreadsheetFormatCellRange( s, ${BOLD}, 2, 1, 3, 2 )`,
    ],
    "A2 A3 B2 B3",
    boldCells,
  );
  saves(`s.formatCellRange( ${BOLD}, "B:XFD" )`, "B1 B2 B3 C1 C2 C3", boldCells);
  refuses(`s.formatCellRange( ${BOLD}, 1, 1, 1000000, 10000 )`, "more than 20 million cells");
  saves(`s.formatColumn( ${BOLD}, 1 ).addRow( [ 7 ] )`, true, (sheet) => sheet.getCell("A4").font.bold);
});

describe("what a format holds", () => {
  const FORMAT = `{ bold: true, italic: true, underline: "double", strikeout: true, font: "Arial", fontsize: 14, color: "dark_blue",
    bgcolor: "##ff8800", alignment: "center", verticalalignment: "top", dataformat: "0.0%", textwrap: true, indent: 2, rotation: -45,
    topborder: "medium_dashed", topbordercolor: "1,2,3", locked: false }`;
  saves(
    `s.formatCell( ${FORMAT}, 1, 1 )`,
    expect.objectContaining({
      font: expect.objectContaining({
        bold: true,
        italic: true,
        underline: "double",
        strike: true,
        name: "Arial",
        size: 14,
        color: { argb: "FF000080" },
      }),
      fill: expect.objectContaining({ pattern: "solid", fgColor: { argb: "FFFF8800" } }),
      alignment: { horizontal: "center", vertical: "top", wrapText: true, indent: 2, textRotation: -45 },
      border: { top: { style: "mediumDashed", color: { argb: "FF010203" } } },
      numFmt: "0.0%",
      protection: expect.objectContaining({ locked: false }),
    }),
    (sheet) => sheet.getCell("A1").style,
  );
  reads(
    [
      "s.getCellFormat( 1, 1 )",
      "SpreadsheetGetCellFormat( s, 1, 1 )",
      "s.formatCell( s.getCellFormat( 1, 1 ), 2, 2 ).getCellFormat( 2, 2 )",
    ],
    expect.objectContaining({
      bold: true,
      underline: "DOUBLE",
      fontcolor: "0,0,128",
      fgcolor: "255,136,0",
      alignment: "CENTER",
      dataformat: "0.0%",
      rotation: -45,
    }),
    `s.formatCell( ${FORMAT}, 1, 1 )`,
  );
  saves(
    `s.formatRow( ${BOLD}, 1 ).formatColumn( { italic: true }, 1 ).formatCell( {}, 1, 1 )`,
    [true, true],
    (sheet) => [sheet.getCell("A1").font.bold, sheet.getCell("A1").font.italic],
  );
  refuses("s.formatCell( { fontcolour: 'red' }, 1, 1 )", "fontcolor");
  refuses("s.formatCell( { fgcolor: 'darkblu' }, 1, 1 )", "darkblue");
  refuses("s.formatCell( { alignment: 'up' }, 1, 1 )", "one of general, left");
});

describe("merging", () => {
  const merges = (sheet) => sheet.model.merges;
  saves(
    [
      "s.mergeCells( 2, 1, 3, 2 )",
      's.mergeCells( "A2:B3" )',
      "SpreadsheetMergeCells( s, 2, 1, 3, 2 )",
      "SpreadsheetMergeCells( s, 2, 3, 1, 2 )",
    ],
    ["A2:B3"],
    merges,
  );
  saves("s.mergeCells( 1, 1, 1, 2 ).mergeCells( 2, 1, 2, 2 ).unmergeCells( 1, 1, 1, 2 )", ["A2:B2"], merges);
  refuses("s.mergeCells( 1, 1, 2, 2 ).mergeCells( 2, 2, 3, 3 )", "A1:B2");
});
