import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { workspace } from "../support/command.mjs";

const ROUNDS = "writeOutput( dollarFormat( 10.125 ) );";

function audit(code, files = {}) {
  return workspace({ "a.cfs": code, ...files }).bx(["run", "--engine", "lucee", "--audit", "a.cfs"]);
}

const linesNamed = ({ stderr }) => [...stderr.matchAll(/^a\.cfs:(\d+):/gm)].map(([, line]) => Number(line));

describe("--engine", () => {
  test("comes from the flag before the configuration, and applies to code and the REPL", () => {
    const { bx } = workspace({
      "a.cfs": ROUNDS,
      "lucee.json": '{ "engine": "lucee" }',
      "bad.json": '{ "engine": "railo" }',
    });
    expect(bx(["run", "--config", "lucee.json", "a.cfs"]).stdout).toBe("$10.13");
    expect(bx(["run", "--config", "lucee.json", "--engine", "boxlang", "a.cfs"]).stdout).toBe("$10.12");
    expect(bx(["run", "--engine", "adobe", "-e", ROUNDS]).stdout).toBe("$10.13");
    expect(bx(["repl", "--engine", "lucee"], { input: "dollarFormat( 10.125 )\n" }).stdout).toContain("$10.13");
    expect(bx(["run", "--config", "bad.json", "a.cfs"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("There is no engine [railo]"),
    });
  });

  test("changes functions only in CFML source, and printing everywhere", () => {
    const { bx } = workspace({ "a.bxs": 'print( listContains( "a,b", "b" ) & " " & 1 / 3 );' });
    expect(bx(["run", "--engine", "lucee", "a.bxs"]).stdout).toBe("true 0.333333333333");
  });
});

describe("--audit", () => {
  test("names a query of queries where it matters that a cell is null", () => {
    const differing = [
      "id FROM q WHERE n IS NULL",
      "coalesce( n, 0 ) c FROM q",
      "count( n ) c FROM q",
      "sum( n ) c FROM q",
    ];
    const alike = ["id FROM q WHERE id IS NULL", "sum( n ) c FROM q WHERE n <> ''", "count( * ) c FROM q"];
    const setUp = 'q = queryNew( "id,n", "integer,integer", [ [ 1, 5 ], [ 2, nullValue() ] ] );';
    const lines = [...differing, ...alike].map(
      (sql) => `r = queryExecute( "SELECT ${sql}", {}, { dbtype: "query" } );`,
    );
    expect(linesNamed(audit(setUp + lines.join("\n")))).toEqual([1, 2, 3, 4]);
  });

  test("names a mask that the real BoxLang misreads", () => {
    const differing = ["dd.mm.yyyy HH:nn", "m/d/yy", "YYYY-MM-dd", "HH:NN", "HH:nn tt"];
    const alike = ["dd.MM.yyyy HH:nn", "mm/dd/yyyy hh:nn tt", "yyyy-mm-dd", "d mmm yyyy 'from' HH:nn", "epochms"];
    const lines = [...differing, ...alike].map((mask) => `text = "" & dateTimeFormat( when, "${mask}" );`);
    const { stderr } = audit(`when = createDateTime( 2024, 12, 30, 14, 7, 9 );${lines.join("\n")}`);
    expect(stderr.match(/(?<=^a\.cfs:)\d+(?=:.*\[misread-mask\])/gm)).toEqual(["1", "2", "3", "4", "5"]);
  });

  test("lists a place once, with both answers, a count and a fix, even when the run fails", () => {
    const code = "for ( n in [ 10.125, 1, 2.625 ] ) writeOutput( dollarFormat( n ) );\nthrow( 'stop' );";
    const { bx, file } = workspace({ "a.cfs": code });
    const { status, stdout, stderr } = bx(["run", "--engine", "lucee", "--audit-file", "found.json", "a.cfs"]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "$10.13$1.00$2.63" });
    expect(stderr).toContain(
      'a.cfs:1:48: differs: dollarFormat( 10.125 ) is "$10.13" on Lucee, and "$10.12" on BoxLang (2 times). [rounding]\n' +
        "    fix: Round first: dollarFormat( round( amount, 2 ) ).\n",
    );
    expect(JSON.parse(readFileSync(file("found.json"), "utf8"))).toMatchObject({
      engine: "lucee",
      findings: [{ file: "a.cfs", line: 1, column: 48, feature: "rounding", count: 2, old: '"$10.13"' }],
    });
  });

  test("repeats no callback, change, random number or write", () => {
    const result = audit(
      `calls = 0;
      letters = [ "p", "q", "r", "s" ];
      removed = arraySplice( letters, 2, 2 );
      arraySort( letters, ( a, b ) => { calls++; return compare( b, a ); } );
      arrayEach( letters, ( letter ) => fileAppend( "log.txt", letter ) );
      nested = { inner: { n: 1 } };
      for ( i = 1; i <= 2; i++ ) structInsert( nested.inner, "k" & i, i );
      writeOutput( serializeJSON( [ calls, letters, fileRead( "log.txt" ), structCount( nested.inner ) ] ) );`,
      { "log.txt": "" },
    );
    expect(result.stdout).toBe('[1,["s","p"],"sp",3]');
    expect(linesNamed(result)).toEqual([3]);
  });

  test("judges a result only as far as the code uses it", () => {
    const result = audit(`list = "a,b";
      if ( listContains( list, "b" ) && listContains( list, "b" ) > 0 ) listContains( list, "b" );
      days = createDate( 2021, 3, 9 ) - createDate( 2021, 3, 4 );
      copy = duplicate( [ list ] );
      position = listContains( list, "b" );`);
    expect(linesNamed(result)).toEqual([5]);
  });

  test("shows the part of a long answer that differs", () => {
    const { stderr } = audit('x = listDeleteAt( repeatString( "a,", 60 ) & "b,,c", 1 );');
    expect(stderr).toMatch(/is "…[a,]+b,,c" on Lucee, and "…[a,]+b,c" on BoxLang/);
  });

  test("needs an old engine; without one, --strict is the script's own", () => {
    const { bx } = workspace({ "a.bxs": "print( cliGetArgs().options.strict );" });
    expect(bx(["run", "--audit", "a.bxs"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("lucee or adobe"),
    });
    expect(bx(["run", "a.bxs", "--strict"])).toMatchObject({ status: 0, stdout: "true" });
  });

  test("under bx test, it counts across files, and --strict fails a passing run", () => {
    const spec = `component extends="testbox.system.BaseSpec" { function run() {
      it( "prices", () => expect( new lib.Price().of( 10.125 ) ).toBe( "$10.13" ) ); } }`;
    const price = "component { function of( n ) { return dollarFormat( n ); } }";
    const { bx } = workspace({ "ASpec.cfc": spec, "BSpec.cfc": spec, "lib/Price.cfc": price });
    expect(bx(["test", "--engine", "lucee", "--strict"])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("2 passed, 0 failed"),
      stderr: expect.stringMatching(
        /^lib\/Price\.cfc:1:39: differs: .* \(2 times\)\. \[rounding\]\n.*\nAudit: 1 place/,
      ),
    });
    const statusIgnoring = (what) =>
      bx(["test", "ASpec.cfc", "--engine", "lucee", "--strict", "--audit-ignore", what]).status;
    expect(["lib", "lib/Price.cfc:1", "rounding", "li"].map(statusIgnoring)).toEqual([0, 0, 0, 1]);
  });
});

test("bx check computes literals both ways, and with an engine takes its syntax and functions", () => {
  const code = `a = dollarFormat( 10.125 ) & dollarFormat( 10.5 );
    b = dollarFormat( total ) & dollarFormat( round( total, 2 ) );
    c = array( total );
    try {} catch ( any local.e ) {}`;
  const { bx } = workspace({ "a.cfs": code });
  const found = (...flags) =>
    JSON.parse(bx(["check", "--format", "json", ...flags, "."]).stdout).findings.map(
      ({ line, severity, feature }) => `${line} ${severity} ${feature}`,
    );
  expect(found()).toEqual(["4 error syntax"]);
  expect(found("--engine", "lucee")).toEqual([
    "1 warning rounding",
    "2 warning rounding",
    expect.stringMatching(/^3 warning/),
    "4 warning catch-variable",
  ]);
});
