import { expect, test } from "vitest";
import { workspace } from "../support/command.mjs";

const REPORT = 'Spreadsheet().addRows( [ [ "Item", "Cost" ], [ "Tea", 2.5 ], [ "Total", "=SUM(B2:B2)" ] ] )';

/** Compares the report with one to which `change` was applied. */
function differ(change) {
  const { bx } = workspace();
  expect(bx(["run", "-e", `${REPORT}.save( "old.xlsx" ); ${REPORT}${change}.save( "new.xlsx" )`]).stderr).toBe("");
  return (...args) => bx(["diff", "old.xlsx", "new.xlsx", ...args]);
}

test("what only looks different in the file is equal", () => {
  const diff = differ(
    '.setCellFormula( "sum( B2:B2 )", 3, 2 ).setCellValue( "", 9, 9 ).setCellValue( 2.5000000000000004, 2, 2 )',
  );
  expect(diff()).toMatchObject({ status: 0, stdout: "" });
});

test("lists sheets, values, formulas and merges", () => {
  const diff =
    differ(`.setCellValue( "2.5", 2, 2 ).setCellValue( 0, 3, 2 ).setCellValue( createDate( 2024, 1, 2 ), 1, 3 )
    .setCellValue( "a" & char( 155 ), 1, 1 ).mergeCells( 5, 1, 5, 2 ).createSheet( "Q1" )`);
  const { status, stdout } = diff();
  expect([status, ...stdout.split("\n")]).toEqual([
    1,
    "'Q1': (no sheet) → sheet",
    'Sheet1!A1: "Item" → "a\ufffd"',
    "Sheet1!C1: (blank) → 2024-01-02",
    'Sheet1!B2: 2.5 → "2.5"',
    "Sheet1!B3: 2.5 → 0",
    "Sheet1!B3: =SUM(B2:B2) → (no formula)",
    "Sheet1!A5:B5: not merged → merged",
    "",
  ]);
});

test("numbers may differ by the tolerance", () => {
  const diff = differ(".setCellValue( 2.51, 2, 2 )");
  expect([diff("--tolerance", "0.01").status, diff("--tolerance", "0.009").status]).toEqual([0, 1]);
});

test("styles count only with --formats", () => {
  const diff = differ('.formatCell( { bold: true, fgcolor: "red" }, 1, 1 )');
  expect(diff().status).toBe(0);
  expect(diff("--formats").stdout).toContain('Sheet1!A1: bold false → true\nSheet1!A1: fillPattern "none" → "solid"\n');
  expect(JSON.parse(diff("--formats", "--format", "json").stdout)).toMatchObject({
    equal: false,
    differences: expect.arrayContaining([
      { kind: "format", sheet: "Sheet1", cell: "A1", property: "fillColor", old: null, new: "FF0000" },
    ]),
  });
});

test("the order of sheets counts", () => {
  const { bx } = workspace();
  bx(["run", "-e", 'Spreadsheet().createSheet( "B" ).save( "a.xlsx" ).moveSheet( "B", 1 ).save( "b.xlsx" )']);
  expect(bx(["diff", "a.xlsx", "b.xlsx"]).stdout).toBe("Sheet order: Sheet1, B → B, Sheet1\n");
});

test("trouble exits with 2", () => {
  const { bx } = workspace({ "a.csv": "a,b\n" });
  expect(bx(["diff", "a.csv", "none.xlsx"])).toMatchObject({
    status: 2,
    stderr: 'bx diff: Cannot read "none.xlsx": the file does not exist.\n',
  });
  expect([bx(["diff", "a.csv"]).status, bx(["diff", "a.csv", "a.csv", "--tolerance", "x"]).status]).toEqual([2, 2]);
});
