import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { nodeArguments, workspace } from "../support/command.mjs";

const SALES = `s.renameSheet( "Sheet1", "Sales" )
  .addRows( [ [ "Item", "Price", "Sold" ], [ "東京 tea", 1234.5, createDate( 2024, 3, 9 ) ], [ "Total", "=B2*2" ] ] )
  .formatColumn( { dataformat: "0.00" }, 2 ).createSheet( "Notes" ).addRow( [ "a" & char( 27 ) & "[31m" & char( 10 ) & char( 155 ) ] )`;

function viewer(script, save = "save()") {
  const space = workspace();
  expect(space.bx(["run", "-e", `s = Spreadsheet( "book.xlsx" ); ${script}; s.${save}`]).stderr).toBe("");
  return {
    ...space,
    view: (args = [], columns = "") => space.bx(["view", "book.xlsx", ...args], { env: { COLUMNS: columns } }),
  };
}

test("draws formatted values in columns that line up", () => {
  expect(viewer(SALES).view().stdout.split("\n")).toEqual([
    "  │    A     │    B    │     C",
    "──┼──────────┼─────────┼───────────",
    "1 │ Item     │ Price   │ Sold",
    "2 │ 東京 tea │ 1234.50 │ 2024-03-09",
    "3 │ Total    │ 2469.00 │",
    "",
    "[Sales]  Notes",
    "",
  ]);
});

test("picks a sheet and a range, and shows formulas", () => {
  const { view } = viewer(SALES);
  expect(view(["--range", "B3:B9", "--formulas"]).stdout).toMatch(/^ {2}│ +B\n.*\n3 │ =B2\*2\n/);
  expect(view(["--sheet", "2"]).stdout).toContain("1 │ a␛[31m↵\ufffd\n\nSales  [Notes]");
});

test("writes CSV, JSON and HTML", () => {
  const { view } = viewer(SALES);
  expect(view(["--format", "csv", "--range", "A2:B3"]).stdout).toBe("東京 tea,1234.5\nTotal,2469\n");
  expect(JSON.parse(view(["--format", "json", "--range", "B:B", "--formulas"]).stdout)).toEqual([
    { Price: 1234.5 },
    { Price: "=B2*2" },
  ]);
  expect(view(["--format", "html", "--rows", "1"]).stdout).toBe(
    "<table>\n<tr><th>Item</th><th>Price</th><th>Sold</th></tr>\n</table>\n",
  );
});

test("fits the width and says what it cut", () => {
  const { view } = viewer(
    'for ( i = 1; i <= 150; i++ ) s.addRow( [ repeatString( "word ", 20 ), 1000000 + i, 2, 3, 4, 5, 6, 7, 8, 9 ] )',
  );
  const lines = view([], "40").stdout.split("\n");
  expect(lines.filter((line) => line.length > 40)).toEqual([]);
  expect(lines[2]).toBe("  1 │ word word word … │ 1000001 │ 2 │ 3");
  expect(lines.join(" ")).toContain("Rows 1 to 100 of 150. Columns E to J do not fit. Text that ends in … is cut.");
});

test("reads only the first rows of a huge sheet", () => {
  const { folder } = viewer(
    'for ( i = 1; i <= 30000; i++ ) s.addRow( [ i / 4, 1, 2, 3, 4, 5, 6, 7, 8, 9 ] ); s.formatCell( { dataformat: "0%" }, 2, 1 )',
  );
  const view = (...args) =>
    spawnSync(process.execPath, [...nodeArguments, "view", "book.xlsx", ...args], { cwd: folder, encoding: "utf8" })
      .stdout;
  expect(view("--rows", "2")).toMatch(/2 │ +50% │ 1 [^]*Rows 1 to 2; more follow\./);
  expect(view("--range", "A400:B400", "--format", "csv")).toBe("100,1\n");
});

test("opens an encrypted file with its password", () => {
  const { view } = viewer(SALES, 'save( "book.xlsx", "pw" )');
  expect(view(["--password", "pw"]).stdout).toContain("2469.00");
  expect(view()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^bx view: .*password/) });
});

test("names what is wrong", () => {
  const { view, bx } = viewer(SALES);
  expect(view(["--sheet", "Costs"]).stderr).toBe(
    'bx view: There is no sheet "Costs". The workbook has 2: "Sales", "Notes".\n',
  );
  expect(view(["--range", "top"]).stderr).toContain("[top] is not a range");
  expect(bx(["view", "none.xlsx"])).toMatchObject({
    status: 1,
    stderr: 'bx view: Cannot read "none.xlsx": the file does not exist.\n',
  });
});

const hasScript = spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

test.skipIf(!hasScript)(
  "on a terminal it uses colour unless NO_COLOR is set, and exports carry no control characters",
  () => {
    const { folder } = viewer(SALES);
    const onTerminal = (args, NO_COLOR) => {
      const command = `${[process.execPath, ...nodeArguments].map((word) => `"${word}"`).join(" ")} view book.xlsx ${args}`;
      return spawnSync("script", ["-qc", command, "/dev/null"], {
        cwd: folder,
        encoding: "utf8",
        env: { ...process.env, TERM: "xterm", NO_COLOR },
      }).stdout;
    };
    expect(onTerminal("", "")).toContain("\x1b[7m[Sales]");
    expect(onTerminal("", "1")).toContain("\n[Sales]  Notes");
    expect(onTerminal("--sheet Notes --format csv", "")).toBe('"a␛[31m\r\n\ufffd"\r\n');
  },
);
