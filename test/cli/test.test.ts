import { expect, test } from "vitest";
import { workspace } from "../support/command.mjs";

const spec = (body, more = "") => `class extends="testbox.system.BaseSpec" {\n${more}function run() {\n${body}\n}\n}`;
const run = (files, ...args) => workspace(files).bx(["test", ...args]);

test("a failure shows expected, actual and its line, and exits 1", () => {
  const { status, stdout } = run({
    "tests/CartSpec.bx": spec(`describe( "Cart", () => {
      it( "adds", () => expect( 1 + 1 ).toBe( 2 ) );
      it( "lists", () => expect( { items : [ 1, 2 ] } ).toBe( { items : [ 1, 3 ] } ) );
      it( "breaks", () => missing );
      xit( "waits", () => fail() );
    } );`),
  });
  expect(status).toBe(1);
  expect(stdout).toContain("  Cart\n    ✓ adds\n    ✗ lists\n    ✗ breaks\n    - waits\n");
  expect(stdout).toContain(
    "Expected: { items : [ 1, 3 ] }\n  Actual:   { items : [ 1, 2 ] }, which differs at .items[ 2 ]\n  at tests/CartSpec.bx:5\n",
  );
  expect(stdout).toContain("tests/CartSpec.bx:6:27: Variable [missing] is not defined.");
  expect(stdout).toMatch(/\n1 passed, 2 failed, 1 skipped\n$/);
});

const MATCHERS = [
  // [ matcher and arguments, a value that passes, a value that fails ]
  ['toBe( "a" )', '"A"', '"b"'],
  ['toBe( queryNew( "n", "integer", [ [ 1 ] ] ) )', 'queryNew( "N", "integer", [ [ 1 ] ] )', 'queryNew( "n" )'],
  ['toBeWithCase( "a" )', '"a"', '"A"'],
  ["toBeTrue()", '"yes"', "0"],
  ["toBeFalse()", "false", '"pear"'],
  ["toBeNull()", "null", '""'],
  ["toBeEmpty()", "{}", "[ 1 ]"],
  ["toHaveLength( 2 )", '"ab"', "[ 1 ]"],
  ['toHaveKey( "a" )', "{ A : 1 }", "{ b : 1 }"],
  ['toHaveKeyWithCase( "a" )', "{ a : 1 }", "{ A : 1 }"],
  ['toHaveDeepKey( "z" )', "{ a : [ { z : 1 } ] }", "{ a : 1 }"],
  ['toInclude( "B" )', '[ "a", "b" ]', '"xyz"'],
  ['toContainWithCase( "B" )', '"aBc"', '"abc"'],
  ["toBeIn( [ 1, 2 ] )", "2", "3"],
  ['toMatch( "^a.c$" )', '"ABC"', '"abcd"'],
  ['toStartWith( "a" )', '"Ab"', '"ba"'],
  ['toEndWithCase( "b" )', '"ab"', '"aB"'],
  ["toBeGT( 1 )", "2", "1"],
  ["toBeLTE( 1 )", "1", "2"],
  ["toBeBetween( 1, 3 )", "3", "4"],
  ["toBeCloseTo( 1, 0.1 )", "1.1", "1.11"],
  ['toBeCloseTo( createDate( 2024, 1, 1 ), 2, "d" )', "createDate( 2024, 1, 2 )", "createDate( 2024, 1, 5 )"],
  ["toBeArray()", "[]", "{}"],
  ['toBeTypeOf( "numeric" )', '"1"', '"one"'],
  ["toBeComponent()", "this", "{}"],
  ['toBeInstanceOf( "BaseSpec" )', "this", "[]"],
  ["toBeJSON()", '"[1]"', '"[1"'],
  ["toSatisfy( ( n ) => n > 0 )", "1", "0"],
  ['toThrow( "Late", "^so" )', '() => throw( type = "Late", message = "sorry" )', '() => throw( message = "sorry" )'],
  ['toMatchWorkbook( "one.xlsx" )', "Spreadsheet().addRow( [ 1 ] )", "Spreadsheet().addRow( [ 2 ] )"],
];

test("each matcher and its negation pass and fail when they should", () => {
  const specs = MATCHERS.flatMap(([matcher, good, bad], index) => [
    `it( "pass ${index}", () => { expect( ${good} ).${matcher}; expect( ${bad} ).not${matcher}; } );`,
    `it( "fail ${index}", () => expect( ${bad} ).${matcher} );`,
    `it( "fail not ${index}", () => expect( ${good} ).not${matcher} );`,
  ]);
  const before = 'function beforeAll() { Spreadsheet().addRow( [ 1 ] ).save( "one.xlsx" ); }\n';
  const { stdout } = run({ "AllSpec.bx": spec(specs.join("\n"), before) });
  expect(stdout.match(/✓ fail.*|✗ pass.*/g)).toBeNull();
  expect(stdout.match(/Expected: /g)).toHaveLength(2 * MATCHERS.length);
});

test("hooks run from the outside in, and after a failure too", () => {
  const { stdout } = run({
    "OrderSpec.bx": spec(
      `feature( "outer", () => {
        beforeEach( ( name ) => log( "before " & name ) );
        afterEach( () => log( "after" ) );
        aroundEach( ( spec ) => { log( "in" ); spec.body(); log( "out" ); } );
        given( "inner", () => {
          beforeEach( () => log( "inner" ) );
          then( title = "one", data = { n : 1 }, body = ( data ) => log( data.n ) );
          then( "two", () => fail( "no" ) );
        } );
      } );`.replaceAll("log(", "note("),
      `seen = []; function note( text ) { seen.append( text ); }
      function beforeAll() { note( "all" ); } function afterAll() { println( seen.toList() ); }\n`,
    ),
  });
  expect(stdout).toContain("all,before Then one,inner,in,1,out,after,before Then two,inner,in,after\n");
});

test("focus, skip functions and --filter choose what runs", () => {
  const files = {
    "ASpec.bx": spec('fdescribe( "a", () => it( "in", () => {} ) ); describe( "b", () => it( "out", () => fail() ) );'),
    "BSpec.bx": spec(
      'it( title = "never", skip = () => true, body = () => fail() ); it( "late", () => skip() ); it( "kept", () => {} );',
    ),
  };
  expect(run(files).stdout).toMatch(/\n2 passed, 0 failed, 3 skipped\n$/);
  expect(run(files, "--filter", "KEPT").stdout).toMatch(/\n1 passed, 0 failed\n$/);
  expect(run(files, "--filter", "nothing")).toMatchObject({ status: 1, stderr: "No spec matches [nothing].\n" });
});

test("xUnit methods in CFML use $assert, set-up and expected exceptions", () => {
  const { stdout } = run({
    "tests/Application.cfc": 'component { this.mappings[ "/lib" ] = expandPath( "./src" ); }',
    "tests/unit/MathTest.cfc": `component extends="testbox.system.BaseSpec" {
      function setup() { variables.n = 2; }
      function testDoubles() { $assert.isEqual( 4, n * 2 ); $assert.notKey( {}, "a" ); $assert.throws( function() { 1 / 0; } ); }
      function marked() test { $assert.isEqual( 5, n, "wanted five" ); }
      function testThrows() expectedException="Late" { throw( type = "Late" ); }
      function testSilent() { expectedException( "Late" ); }
      function testLater() skip { fail(); }
      function helper() { fail(); }
    }`,
  });
  expect(stdout).toContain("wanted five\n  Expected: 5\n  Actual:   2\n");
  expect(stdout).toContain("Actual:   nothing was thrown");
  expect(stdout).toMatch(/\n2 passed, 2 failed, 1 skipped\n$/);
});

test("custom matchers and expectAll work in a spec that extends nothing", () => {
  const body = `addMatchers( { toBeEven : ( expectation ) => { expectation.message = "odd!"; return expectation.actual % 2 == ( expectation.isNot ? 1 : 0 ); } } );
    it( "even", () => { expectAll( [ 2, 4 ] ).toBeEven(); expect( 3 ).notToBeEven(); } );
    it( "odd", () => expectAll( [ 2, 3 ] ).toBeEven() );`;
  expect(run({ "PlainSpec.bx": `class { function run() { ${body} } }` }).stdout).toMatch(
    /odd!\n[^]*\n1 passed, 1 failed\n$/,
  );
});

test("a spec that does not parse fails alone", () => {
  const { status, stdout } = run({
    "ASpec.bx": "class { function run( }",
    "BSpec.bx": spec('it( "fine", () => {} );'),
  });
  expect(status).toBe(1);
  expect(stdout).toMatch(/ASpec.bx:1:\d+: Syntax error[^]*\n1 passed, 1 failed\n$/);
});

test("the junit reporter prints only XML, escaped", () => {
  const { stdout, stderr } = run(
    { "ASpec.bx": spec('it( "a <b>", () => { println( "noise" ); expect( 1 ).toBe( 2 ); } );') },
    "--reporter",
    "junit",
  );
  expect(stdout).toMatch(/^<\?xml[^]*<\/testsuites>\n$/);
  expect(stdout).toContain('tests="1" failures="1" errors="0"');
  expect(stdout).toContain('name="a &#60;b&#62;"');
  expect(stderr).toBe("noise\n0 passed, 1 failed\n");
});

test("finding no spec exits 1", () => {
  expect(run({ "Model.bx": "class {}" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("No spec was found"),
  });
});

test("assert methods, skip functions, debug and annotated hooks work as in TestBox", () => {
  const more = `function beforeAll() { variables.seen = "named"; }\n@beforeAll\nfunction early() { seen &= ",marked"; }\n`;
  const body = `describe( "a", () => {
    it( "passes through", () => { this.assertIsEqual( "named,marked", seen ); expect( url ).toBeEmpty(); } );
    it( "fails through", () => this.assertIsTrue( false ) );
    it( title = "not me", skip = ( spec ) => spec.name == "not me", body = () => fail() );
    it( "keeps", () => { request.testbox.debug( 1 ); expect( getDebugBuffer()[ 1 ].label ).toBe( "/a/keeps" ); } );
  } );`;
  expect(run({ "ASpec.bx": spec(body, more) }).stdout).toContain(
    "✓ passes through\n    ✗ fails through\n    - not me\n    ✓ keeps\n",
  );
});

test("a mock without the real TestBox says what is missing", () => {
  expect(run({ "ASpec.bx": spec('it( "mocks", () => createStub() );') }).stdout).toContain(
    "Put the real TestBox in ./testbox",
  );
});
