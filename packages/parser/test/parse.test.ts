import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, parseExpression, spanText, walk } from "../src/index";
import { complaintAbout, errorOf, outline, outlineOf } from "./outline";

const lenienciesOf = (code: string) =>
  parse(code, { path: "a.bxs" }).leniencies.map(({ kind, span }) => [kind, spanText(span)]);

describe("number formats", () => {
  test.each(["$#,##0.00", "#,##0", "#", "0.0#%", "#,##0.00;[Red](#,##0.00)", "#,##0 kg", "# ?/?", "#.#E+00"])(
    "%s is taken as written",
    (format) => {
      const code = `f( "${format}", "b" )`;
      expect(outlineOf(code)).toBe(`f("${format}", "b")`);
      expect(lenienciesOf(code)).toEqual([["number-format-string", `"${format}"`]]);
    },
  );

  test.each([
    ['"$##,####0.00"', '"$#,##0.00"'],
    ['"#0#"', "Interpolation{parts:[0]}"],
    ['"#( "a" & b )#"', 'Interpolation{parts:[("a" & b)]}'],
  ])("the valid %s keeps its meaning", (code, expected) => {
    expect(outlineOf(code)).toBe(expected);
    expect(lenienciesOf(code)).toEqual([]);
  });

  test.each(['"Hello #name"', '"Order #12 is late"', '"#total"'])("%s stays an error", (code) => {
    expect(errorOf(code).message).toContain("write `##` for a literal `#`");
  });
});

test("named arguments after positional ones are recorded", () => {
  expect(lenienciesOf("f( a, b = 1 ); g( c, ...d ); h( e = 1, ...i )")).toEqual([
    ["mixed-arguments", "b = 1 )"],
    ["mixed-arguments", "...d )"],
  ]);
});

describe("incomplete input", () => {
  test.each(["f( 1,", "if ( a ) {", "a = [", "a = 1 +", 'a = "b', "a.", "/* a", "a = () =>", "```<bx:if a>", "a ? b"])(
    "more text could finish %s",
    (code) => expect(errorOf(code).incomplete).toBe(true),
  );

  test.each(["f( 1 2", "a = 1 }", "a = ;", 'a = "#b"', "a = §"])("no text could finish %s", (code) => {
    expect(errorOf(code).incomplete).toBe(false);
  });
});

describe("line breaks", () => {
  test.each(["\n", "\r\n", "\r"])("%j ends a line and a comment, and stays in strings and text", (lineBreak) => {
    expect(complaintAbout(["a // b", "c", "  )"].join(lineBreak))).toBe("3:3 This `)` has nothing to close.");
    expect(outlineOf(`"a${lineBreak}b"`)).toBe(JSON.stringify(`a${lineBreak}b`));
    expect(outlineOf(`a${lineBreak}b`, "cfm")).toBe(`Text{parts:[a${lineBreak}b]}`);
    expect(parse(`a${lineBreak}b`, { path: "a.bxs" }).source.lineText(1)).toBe("a");
  });

  test("a BOM and a shebang are not code", () => {
    expect(outlineOf("\uFEFF#!/usr/bin/env bx\na")).toBe("a");
  });
});

describe("depth", () => {
  test.each([
    ["bxs", "("],
    ["bxs", "["],
    ["bxs", "{"],
    ["bxs", "!"],
    ["bxs", "a = "],
    ["bxs", "a => "],
    ["bxs", "if ( a ) "],
    ["bxs", '"#f('],
    ["cfm", "<cfif a>"],
  ])("in .%s, endless %s is a syntax error", (extension, opener) => {
    expect(errorOf(`${opener.repeat(20_000)}a`, extension).message).toContain("nested too deeply");
  });

  test("a long chain is not deep", () => {
    let ifs = 0;
    walk(parse(`${"if ( a ) b; else ".repeat(5_000)}c`, { path: "a.bxs" }), ({ kind }) => {
      if (kind === "If") ifs++;
    });
    expect(ifs).toBe(5_000);
  });
});

test("spans cover each node's own text", () => {
  const texts: string[] = [];
  walk(parse('<p><cfif a.b( 1 ) GT "c#d#">e</cfif>', { path: "a.cfm" }).body[1], ({ span }) => {
    texts.push(spanText(span));
  });
  expect(new Set(texts)).toEqual(
    new Set([
      '<cfif a.b( 1 ) GT "c#d#">e</cfif>',
      'a.b( 1 ) GT "c#d#"',
      "a.b( 1 )",
      "a.b",
      "a",
      "1",
      '"c#d#"',
      "d",
      "e",
    ]),
  );
});

test("parseExpression takes exactly one expression", () => {
  expect(outline(parseExpression("!a EQ 1", { dialect: "cfml" }))).toBe("(!(a == 1))");
  expect(() => parseExpression("a; b")).toThrow("Expected the end of the expression but found `;`.");
});

test("an expression that a semicolon cuts short is the one that runs to the end of the text", () => {
  const piece = fc.constantFrom(
    ..."a true null not new var function mod is 1 2.5 'x' + - ! ++ . = ?: && (a) [1]".split(" "),
  );
  const outcome = (text, options) => {
    try {
      return JSON.stringify(parse(text, options).body, (key, value) => (key === "source" ? undefined : value));
    } catch {
      return "refused";
    }
  };
  const options = fc.record({ path: fc.constantFrom("a.bxs", "a.cfs"), lucee: fc.boolean() });
  const property = fc.property(fc.array(piece, { minLength: 1, maxLength: 4 }), options, (pieces, chosen) => {
    const text = `x = ${pieces.join(" ")}`;
    expect(outcome(`${text};`, chosen)).toBe(outcome(text, chosen));
  });
  fc.assert(property, { numRuns: 3000 });
});

test("a wide character in a comment changes no name or text", () => {
  expect(outlineOf('/* … */ name = "é" & "€ #other#"')).toBe(outlineOf('name = "é" & "€ #other#"'));
  expect(outlineOf('x = "€"')).toContain("€");
});
