import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../support/command.mjs";

const piped = (lines, { args = [], place = workspace() } = {}) =>
  place.bx(["repl", ...args], { input: lines.join("\n") });

test("there are no prompts or colours, state persists, and an error ends nothing", () => {
  expect(piped(["a = 2", "missing", "a = = 3", "[ a,", "_ * 5 ]", "println( 'end' )"])).toMatchObject({
    status: 0,
    stdout: "2\n[ 2, 10 ]\nend\n",
    stderr: expect.stringMatching(/Variable \[missing\] is not defined[^]*Syntax error/),
  });
});

test("a line that starts with a dot continues the chain, or the last result", () => {
  expect(piped(["n = 'a,b'", "  .listToArray()", "  .len()", "n", "'x';", ".ucase()"]).stdout).toBe('2\n2\n"x"\n"X"\n');
});

test("sets and ranges print as they are written", () => {
  const { stdout } = piped(["set{ 1, 'a' }", "set{}", "[ 1..<4, ( 1.. ).step( 2 ) ]"]);
  expect(stdout).toBe('set{ 1, "a" }\nset{}\n[ 1..<4, (1..).step(2) ]\n');
});

test("values print for people", () => {
  const { stdout } = piped([
    "s = { list : [ 1, { 'a b' : null } ] }; s.self = s; s",
    "{}",
    "queryNew( 'id,名前', 'integer,varchar', [ [ 7, '山田' ] ] )",
    "Spreadsheet().addRow( [ 'Tea', '=1/4' ] ).formatCell( { dataformat : '0%' }, 1, 2 )",
  ]);
  expect(stdout.split("\n")).toEqual([
    '{ list : [ 1, { "a b" : null } ], self : <circular> }',
    "{}",
    "  │ id │ 名前",
    "──┼────┼─────",
    "1 │  7 │ 山田",
    "1 row.",
    "  │  A  │  B",
    "──┼─────┼────",
    "1 │ Tea │ 25%",
    "",
    "[Sheet1]",
    "",
  ]);
});

test("large values are cut, and say so", () => {
  expect(piped(["1..100000"]).stdout).toMatch(/… [\d,]+ more\n\]\n$/);
  expect(piped(["repeatString( 'x', 99999 )"]).stdout).toContain("the text has 99,999 characters");
});

test("showing a closed workbook is no error", () => {
  expect(piped(["book = Spreadsheet(); book.close(); book"])).toMatchObject({
    stdout: expect.stringContaining("closed"),
    stderr: "",
  });
});

test(":load, :vars, :reset, :time, :doc and :quit", () => {
  const place = workspace({ "pre.bxs": "rate = 3;", "lib.bxs": "function twice( n ) { return n * 2; }" });
  const lines = [
    ":load lib.bxs",
    "twice( rate )",
    ":vars",
    ":reset",
    ":vars",
    ":time 1",
    ":doc abs",
    ":q",
    "println( 9 )",
  ];
  expect(piped(lines, { place, args: ["--preload", "pre.bxs"] }).stdout).toMatch(
    /^6\nrate {3}3\ntwice {2}function twice\nReset\.\nrate {2}3\n1\n[\d.]+ ms\nabs\( (?![^]*\n9\n)/,
  );
});

test(":help names every command, and so does the word help", () => {
  const { stdout } = piped(["help"]);
  for (const name of ["doc", "load", "save", "vars", "reset", "time", "quit"]) expect(stdout).toContain(`\n:${name}`);
});

test(":save writes a script that does the same", () => {
  const place = workspace();
  piped(
    [
      "f = ( n ) => { return n + 1; }",
      "[ 1 ].map( f )",
      "oops",
      "print( '' )",
      "println( _[ 1 ] ) // two",
      ":save a.bxs",
    ],
    { place },
  );
  expect(place.bx(["a.bxs"])).toMatchObject({ stdout: "2\n", stderr: "" });
});

test(":save replaces neither an existing file nor, even when forced, a workbook", () => {
  const place = workspace({ "a.bxs": "mine", "a.xlsx": "mine" });
  expect(piped(["1", ":save a.bxs", ":save! a.xlsx"], { place }).stderr).toMatch(/already exists[^]*use \.save\(/);
  for (const name of ["a.bxs", "a.xlsx"]) expect(readFileSync(place.file(name), "utf8")).toBe("mine");
});

test(":view shows what was cut: more rows, a range, or formulas", () => {
  const book = 'Spreadsheet().addRows( ( 1..70 ).map( ( n ) => [ n, "=A#n#*2" ] ) )';
  const { stdout, stderr } = piped([book, ":view B69:B70", ":view A70:B70 formulas", ":view pear"]);
  expect(stdout).toMatch(/Rows 1 to 50 of 70\. :view RANGE[^]*\n69 │ 138\n70 │ 140\n[^]*\n70 │ 70 │ =A70\*2\n/);
  expect(stderr).toContain("pear");
  expect(piped(["1..5000", ":view"]).stdout).toMatch(/more\n\]\n[^]* 5000\n\]\n$/);
});

test("a file that waits to be streamed is shown without being loaded", () => {
  const place = workspace({ "a.csv": "1\n".repeat(300) });
  const count = "n = 0; StreamingSpreadsheetProcess( waiting, ( row ) => n++ ); n";
  expect(piped(['waiting = StreamingSpreadsheetRead( "a.csv" )', count], { place }).stdout).toMatch(
    /^ 1 │ 1\n[^]*\n300\n$/m,
  );
});

test(":load opens a workbook", () => {
  const place = workspace({ "a.csv": "Tea,3\n" });
  expect(piped([":load a.csv", ".getCellValue( 1, 2 ) * 2"], { place }).stdout).toMatch(/1 │ Tea │ 3\n[^]*\n6\n$/);
});

test("--compat reads CFML, and --datasource names the database", () => {
  const place = workspace();
  const args = ["--compat", "--datasource", "sqlite:shop.db"];
  piped(["queryExecute( 'CREATE TABLE t AS SELECT 65 AS code' )"], { place, args });
  expect(piped(["chr( queryExecute( 'SELECT code FROM t' ).code )"], { place, args }).stdout).toBe('"A"\n');
});

test("cliRead takes the next line, and cliExit sets the exit code", () => {
  expect(piped(["cliRead()", "an answer", "cliExit( 4 )", "1"])).toMatchObject({ status: 4, stdout: '"an answer"\n' });
});

test("like structs print as a table, and others as they are", () => {
  const { stdout } = piped(["[ { a : 'x', n : 1 }, { n : 20, a : 'y' } ]", "[ { a : 1 }, { b : 2 } ]"]);
  expect(stdout).toBe("  │ a │ n\n──┼───┼───\n1 │ x │  1\n2 │ y │ 20\n2 structs.\n[ { a : 1 }, { b : 2 } ]\n");
});

test(":doc lists the keys of a format", () => {
  expect(piped([":doc formatCell"]).stdout).toMatch(/The keys of format:[^]*alignment +one of general, left/);
});
