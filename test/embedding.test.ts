import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root, workspace } from "./support/command.mjs";

const require = createRequire(import.meta.url);
const { BxError, createRuntime } = require("bx");

function open(options?) {
  const runtime = createRuntime(options);
  onTestFinished(() => runtime.close());
  return runtime;
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test("the example prints what its comments say, and the manual shows it", () => {
  const file = path.join(root, "examples/embedding.mjs");
  const source = readFileSync(file, "utf8");
  const promised = [...source.matchAll(/; \/\/ (.*)/g)].map(([, line]) => `${line}\n`).join("");
  const env = { ...process.env, FORCE_COLOR: "0" };
  expect(spawnSync(process.execPath, [file], { encoding: "utf8", env })).toMatchObject({
    stdout: promised,
    stderr: "",
  });
  expect(readFileSync(path.join(root, "docs/embedding.md"), "utf8")).toContain(source);
});

test("values go in and come back equal", () => {
  const runtime = open();
  const value = {
    text: "é",
    n: 0.1,
    big: 10n ** 30n + 1n,
    yes: true,
    none: null,
    at: new Date(86_400_000),
    bytes: Uint8Array.of(1),
    list: [[1]],
  };
  runtime.set("value", value);
  expect(runtime.get("VALUE")).toEqual(value);
  expect(runtime.run("value.n + 0.2")).toBe(0.3);
  expect(runtime.get("absent")).toBeUndefined();
  expect(runtime.run("queryNew( 'id', 'integer', [ [ 1 ], [ 2 ] ] )")).toEqual([{ id: 1 }, { id: 2 }]);
});

test("values are copies, with their cycles, and __proto__ is an ordinary key", () => {
  const runtime = open();
  const list = [1];
  runtime.set("list", list);
  const result = runtime.run("list.append( 2 ); s = { '__proto__' : { polluted : true } }; s.self = s; s");
  expect([list, result.polluted, Object.keys(result)]).toEqual([[1], undefined, ["__proto__", "self"]]);
  expect(result.self).toBe(result);
  expect(() => runtime.set("n", NaN)).toThrow("NaN cannot be given to a script.");
});

test("functions are called in both directions, and a handle goes back as itself", () => {
  const runtime = open();
  runtime.set("double", (n) => n * 2);
  expect(runtime.run("( n ) => double( n ) + 1")(20)).toBe(41);
  runtime.set("book", runtime.run("Spreadsheet()").call("addRow", ["=1+1"]));
  expect(runtime.run("book.getCellValue( 1, 1 )")).toBe("=1+1");
});

test("an uncaught error is a BxError with its place, and the runtime goes on", () => {
  const runtime = open();
  const error = errorOf(() => runtime.run("a = 1;\n  throw( type = 'Late', message = 'sorry' )", { path: "job.bxs" }));
  expect(error).toBeInstanceOf(BxError);
  expect(error).toMatchObject({ type: "Late", message: "sorry", file: "job.bxs", line: 2, column: 3 });
  expect(errorOf(() => runtime.run("a = (")).report).toContain("Syntax error");
  expect(errorOf(() => runtime.run("cliExit( 3 )")).type).toBe("Exit");
  expect(runtime.get("a")).toBe(1);
});

test("output goes to stdout unless it is captured, and files start from cwd", () => {
  let printed = "";
  const runtime = open({
    cwd: workspace({ "page.bxm": "<bx:output>Hi #name#</bx:output>" }).folder,
    stdout: (text) => (printed += text),
  });
  runtime.set("name", "Zoë");
  expect(runtime.capture(() => runtime.runFile("page.bxm"))).toBe("Hi Zoë");
  runtime.run("println( 1 )");
  expect(printed).toBe("1\n");
});

test("a module's functions take named, cast and default arguments, and their errors can be caught", () => {
  const pad = {
    name: "pad",
    params: ["text", { name: "width", type: "integer", default: 3 }],
    run: (text, width) => text.padEnd(width, "."),
  };
  const runtime = open({ modules: [{ name: "mine", bifs: [pad] }] });
  expect(runtime.run("[ pad( 'a' ), PAD( width = '2', text = 'b' ) ]")).toEqual(["a..", "b."]);
  expect(runtime.run("try { pad( [] ); } catch ( any e ) { m = e.message; } m")).toContain("padEnd");
  expect(() => runtime.run("pad( 'a', 'wide' )")).toThrow(/width/);
});

test("two runtimes share no variables, functions, settings or database", () => {
  const [first, second] = [open(), open()];
  const probe =
    "[ isDefined( 'a' ), server.keyExists( 'b' ), getTimezone(), getLocale(), queryExecute( 'SELECT name FROM sqlite_master' ).recordCount ]";
  const fresh = second.run(probe);
  first.register({ name: "mine", bifs: [{ name: "mine", run: () => 1 }] });
  first.run(
    "a = server.b = mine(); setTimezone( 'Pacific/Apia' ); setLocale( 'fr_CA' ); queryExecute( 'CREATE TABLE t ( n )' )",
  );
  expect(first.run(probe).filter((value, index) => value === fresh[index])).toEqual([]);
  expect(second.run(probe)).toEqual(fresh);
  expect(() => second.run("mine()")).toThrow("not found");
});

test("the shipped types compile in strict ES and CommonJS modules", () => {
  const consumer = `import { BxError, createRuntime, type BxModule, type BxValue } from "bx";
    const tax: BxModule = { name: "tax", bifs: [{ name: "rate", params: ["n"], run: (n: number) => n / 4 }] };
    export const value: BxValue = createRuntime({ modules: [tax] }).run("rate( 1 )");
    export const lineOf = (error: unknown): number | undefined => (error instanceof BxError ? error.line : undefined);
    // @ts-expect-error The source is text.
    createRuntime().run(1);`;
  const compilerOptions = { strict: true, module: "nodenext", lib: ["es2022"], types: [], noEmit: true };
  const { folder, file } = workspace({
    "a.mts": consumer,
    "b.cts": consumer,
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  mkdirSync(file("node_modules"));
  symlinkSync(root, file("node_modules/bx"), "junction");
  const tsc = require.resolve("typescript/bin/tsc");
  expect(spawnSync(process.execPath, [tsc], { cwd: folder, encoding: "utf8" })).toMatchObject({
    stdout: "",
    status: 0,
  });
});
