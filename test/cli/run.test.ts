import { expect, test } from "vitest";
import { workspace } from "../support/command.mjs";

test("a file runs with or without the word run, and gets its arguments", () => {
  const { bx } = workspace({ "a.bxs": "given = cliGetArgs(); println( given.options.year & given.positionals[ 1 ] )" });
  expect(bx(["run", "a.bxs", "--year=2024", "north"]).stdout).toBe("2024north\n");
  expect(bx(["a.bxs", "--year=2025", "south"]).stdout).toBe("2025south\n");
});

test("a preload shares the script's scope", () => {
  const { bx } = workspace({ "helpers.bxs": "rate = 3; function twice( n ) { return n * 2; }" });
  expect(bx(["run", "--preload", "helpers.bxs", "-e", "println( twice( rate ) )"]).stdout).toBe("6\n");
});

test("a runtime error shows its place, line, calls and a near name, and exits 1", () => {
  const { bx } = workspace({ "a.bxs": "total = 1;\nfunction show() {\n  println( totla );\n}\nshow();" });
  const { status, stdout, stderr } = bx(["a.bxs"]);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("a.bxs:3:12: Variable [totla] is not defined. Did you mean [total]?");
  expect(stderr).toMatch(/println\( totla \);\n.*\^{5}\n {2}at show \(a.bxs:3:12\)\n {2}at a.bxs:5:1\n$/);
});

test("a syntax error and a missing file exit 1 without a JavaScript trace", () => {
  const { bx } = workspace({ "a.bxs": "x = ( 1 +;" });
  expect(bx(["a.bxs"])).toMatchObject({ status: 1, stderr: expect.stringMatching(/^a.bxs:1:\d+: Syntax error/) });
  expect(bx(["run", "gone.bxs"])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot read .*gone.bxs: there is no such file.\n$/),
  });
});

test("cliExit sets the exit code, after buffered output", () => {
  expect(workspace().bx(["run", "-e", "echo( 'bye' ); cliExit( 3 )"])).toMatchObject({ status: 3, stdout: "bye" });
});

test("source runs the same in any encoding and with any line ends", () => {
  const source = 'name = "Zoë €";\r\nprintln( name & name.len() );\r\n';
  const { bx } = workspace({
    "bom.bxs": `\uFEFF${source}`,
    "utf16.bxs": Buffer.from(`\uFEFF${source}`, "utf16le"),
    "ansi.bxs": Buffer.from(source.replace("€", "\x80"), "latin1"),
  });
  for (const name of ["bom", "utf16", "ansi"]) expect(bx([`${name}.bxs`]).stdout).toBe("Zoë €5\n");
});

test("--config takes comments, placeholders, mappings and settings", () => {
  const { bx } = workspace({
    "boxlang.json": '{ // ours\n "mappings": { "/lib": "${env.LIB_FOLDER:wrong}" }, "useHighPrecisionMath": false, }',
    "vendor/Greeter.bx": 'class { function hello() { return "hi"; } }',
  });
  const code = "println( new lib.Greeter().hello() & ( 0.1 + 0.2 ) )";
  expect(bx(["run", "--config", "boxlang.json", "-e", code], { env: { LIB_FOLDER: "vendor" } }).stdout).toBe(
    "hi0.30000000000000004\n",
  );
});

test("a broken configuration names the place and never shows the line", () => {
  const { bx } = workspace({ "c.json": '{\n "password": "hunter2" "x": 1 }' });
  const { status, stderr } = bx(["run", "--config", "c.json", "-e", "1"]);
  expect([status, stderr]).toEqual([1, "c.json:2:24: The configuration is not valid JSON: comma expected.\n"]);
});

test("a Java overload that bx lacks is named in a warning", () => {
  const { bx } = workspace({
    "a.bxs": 'arrays = createObject( "java", "java.util.Arrays" );\narrays.toString( [ 1, 2 ], 0, 1 );',
    "b.bxs": 'println( createObject( "java", "java.lang.String" ).format( "%s%s%s", 1, 2, 3 ) )',
  });
  expect(bx(["run", "a.bxs"]).stderr).toContain(
    "Warning: a.bxs:2: bx lacks Java's toString() or deepToString() with 3 arguments",
  );
  expect(bx(["run", "b.bxs"])).toMatchObject({ stdout: "123\n", stderr: "" });
});
