import { spawnSync } from "node:child_process";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { addChart } from "./support/chart.mjs";
import { root, workspace } from "./support/command.mjs";

const PYTHON = "/usr/bin/python3";
const hasLibreOffice = spawnSync(PYTHON, ["-c", "import shutil, uno; assert shutil.which('soffice')"]).status === 0;
/** One grey pixel. */
const DOT = Buffer.from(
  "GIF89a\x01\0\x01\0\x80\0\0\x80\x80\x80\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;",
  "latin1",
);

function prepare(script) {
  const space = workspace({ "dot.gif": DOT });
  const run = (code) => expect(space.bx(["run", "-e", code]).stderr).toBe("");
  const read = (...args) => {
    const { stdout, stderr } = spawnSync(PYTHON, [path.join(root, "test/support/libreoffice-read.py"), ...args], {
      cwd: space.folder,
      encoding: "utf8",
    });
    expect(stdout, stderr).not.toBe("");
    return JSON.parse(stdout);
  };
  run(script);
  return { ...space, run, read };
}

describe.skipIf(!hasLibreOffice)("LibreOffice opens", { timeout: 300_000 }, () => {
  test("a workbook with every feature", () => {
    const { read } = prepare(`Spreadsheet( "rich.xlsx" )
      .addRows( [ [ "Site", "Visits" ], [ "", 4 ], [ "Other", 6 ] ] )
      .setCellHyperlink( 2, 1, "https://example.com/a?b=1&c=2", "Home" )
      .addDataValidation( "A2:A9", "list", [ "Home", "Other" ] )
      .setCellComment( "Counted twice", 3, 2, "Audit" )
      .createNamedRange( "Visits", "B2:B3" ).setCellFormula( "SUM(Visits)", 4, 2 )
      .addImage( "dot.gif", 6, 1, 40, 40 ).addFreezePane( 0, 1 ).addAutofilter( 1, 1, 3, 2 ).mergeCells( 1, 4, 1, 5 )
      .setOrientation( "landscape" ).setPaperSize( "a4" ).setFitToPage( true, 1, 0 ).setRowBreak( 3 ).setRepeatingRows( 1, 1 )
      .setPrintArea( "A1:E9" ).setHeader( { center: "Smith & Sons" } ).setFooterImage( "left", "dot.gif" )
      .setInfo( { title: "Visits", company: "Works" } ).protectSheet( "pw" ).copySheet( "Sheet1", "Copy" ).save()`);
    const found = read("rich.xlsx");
    expect(found).toMatchObject({
      sheets: ["Sheet1", "Copy"],
      notes: [[3, "Counted twice"]],
      links: ["https://example.com/a?b=1&c=2"],
      choices: '"Home";"Other"',
      isProtected: true,
      isLandscape: true,
      header: "Smith & Sons",
      repeatsRows: true,
      title: "Visits",
    });
    expect([found.rows[3][1], found.names.includes("Visits"), found.shapeRows.includes(6)]).toEqual([10, true, true]);
  });

  test("an encrypted workbook", () => {
    const { read } = prepare('Spreadsheet().addRow( [ "Secret", 42 ] ).save( "locked.xlsx", "pässword" )');
    expect(read("locked.xlsx", "pässword").rows).toEqual([["Secret", 42]]);
  });

  test("a chart template with inserted rows", async () => {
    const { file, run, read } = prepare(`Spreadsheet( "template.xlsx" )
      .addRows( [ [ "Region", "Sales" ], [ "North", 10 ], [ "South", 40 ], [ "Total", "=SUM(B2:B3)" ] ] ).save()`);
    await addChart(file("template.xlsx"), { title: "Sales", labels: "Sheet1!$A$2:$A$3", values: "Sheet1!$B$2:$B$3" });
    run(`book = Spreadsheet( "template.xlsx" );
      SpreadsheetAddRows( book, [ [ "East", 20 ], [ "West", 30 ] ], 3 );
      book.renameSheet( "Sheet1", "Q1 sales" ).save( "filled.xlsx" )`);
    const { charts, shapeRows, rows } = read("filled.xlsx");
    expect({ charts, shapeRows, total: rows[5] }).toEqual({
      charts: [[[10], [20], [30], [40]]],
      shapeRows: [10],
      total: ["Total", 100],
    });
  });
});
