import fc from "fast-check";
import { expect, test } from "vitest";
import { formatExcerpt, parse, SyntaxError, tokenize, walk, type Span } from "./index";

const SCRIPT = `
  /** Totals. */ function total( required array rows = [], string label ) output=false {
    var { a, b: [ c = 1, ...d ] } = rows?.first() ?: { a: .5, "k#label#": [:] };
    outer: for ( var row in rows ) { if ( !row.n GT 2 && a ) continue outer; else a += row[ 1 ]++ ^ 2; }
    switch ( a ) { case "x": break; default: param string e = 'it''s ##'; }
    try { lock name="l" { throw new a.B( c = "$#,##0.00" ); } } catch ( a.b | any e ) { rethrow; } finally { A::b(); }
    do { include "f"; } while ( a ? b : c );
    return rows.map( ( r ) => r & 1 ).each( function() {} ); // done
  }`;
const TAGS = `
  <cffunction name="f"><cfargument name="a" default="#b#"><cfreturn a></cffunction><!--- a <!--- b ---> --->
  <cfoutput query="q"><cfif a EQ 1>#f( "#b#" )# ##<cfelseif ( b > 2 )><cf_x y=z /><cfelse><cfset c = [ 1 ]></cfif></cfoutput>
  <cftry><cfloop condition="i LT 3"><cfbreak></cfloop><cfcatch type="any"></cfcatch></cftry>
  <cfswitch expression="#a#"><cfcase value="1">b</cfcase><cfdefaultcase></cfdefaultcase></cfswitch>
  <cfscript>${SCRIPT}</cfscript>`;
const BOXLANG_TAGS = TAGS.replace(/(<\/?)cf/g, "$1bx:");

const SEEDS = {
  bxs: `import java:a.B as C; bx:x y=1 { 1..2 b& 3 } \`\`\`a<bx:output>#b#</bx:output>\`\`\` ${SCRIPT}`,
  bxm: BOXLANG_TAGS,
  bx: `@a( 1 ) class extends="b" { property string c; static { d = 1 } ${SCRIPT} }`,
  cfs: `cfhttp( url="a" ) { cfhttpparam( b=1 ); } ${SCRIPT}`,
  cfm: `<cfimport prefix="u" taglib="t"><u:v></u:v>${TAGS}`,
  cfc: `<cfcomponent><cfproperty name="p">${TAGS}</cfcomponent>`,
};

const FRAGMENTS = [
  ..."(){}[]<>#\"'`.,:;=@?!\\/\n\r\0é😀",
  ..."... => /* <!--- </cfif> <cfelse> function var new".split(" "),
];

/** Replaces a stretch with a fragment, with another stretch of the text, or with nothing. */
const edits = fc.array(
  fc.record({
    at: fc.nat(10_000),
    removed: fc.oneof(fc.nat(2), fc.nat(40), fc.nat(2_000)),
    inserted: fc.oneof(fc.constantFrom("", ...FRAGMENTS), fc.tuple(fc.nat(10_000), fc.nat(30))),
  }),
  { minLength: 1, maxLength: 3 },
);

function isInside({ start, end }: Span, text: string) {
  return start >= 0 && start <= end && end <= text.length;
}

function spansOf(text: string, path: string) {
  const spans: Span[] = [];
  try {
    walk(parse(text, { path }), ({ span }) => void spans.push(span));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    expect(error.message).not.toMatch(/undefined|something else|\[object|Keyword/);
    expect(formatExcerpt(error.span)).toContain("^");
    spans.push(error.span);
  }
  return spans;
}

test.each(Object.entries(SEEDS))("a damaged .%s file gives a tree or a syntax error", (extension, seed) => {
  const path = `a.${extension}`;
  expect(parse(seed, { path }).leniencies).toHaveLength(1);
  const property = fc.property(edits, (changes) => {
    let text = seed;
    for (const { at, removed, inserted } of changes) {
      const start = at % (text.length + 1);
      const added = typeof inserted === "string" ? inserted : seed.substr(inserted[0] % seed.length, inserted[1]);
      text = text.slice(0, start) + added + text.slice(start + removed);
    }
    expect(spansOf(text, path).filter((span) => !isInside(span, text))).toEqual([]);
    const tokens = tokenize(text);
    expect(tokens.every(({ start }, index) => index === 0 || start >= tokens[index - 1].end)).toBe(true);
  });
  fc.assert(property, { seed: 20_240_115, numRuns: 500 });
});
