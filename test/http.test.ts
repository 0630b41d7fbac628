import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { listen, runCode } from "./support/bx-process.mjs";

const cwd = mkdtempSync(path.join(tmpdir(), "bx-http-"));
let openStream;

const routes = {
  echo: async (request, response) => {
    const { method, url, headers } = request;
    response
      .setHeader("Content-Type", "application/json")
      .end(JSON.stringify({ method, url, headers, body: await text(request) }));
  },
  latin: (_, response) =>
    response
      .writeHead(201, {
        "Content-Type": "text/plain; charset=ISO-8859-1",
        "Content-Encoding": "gzip",
        "Set-Cookie": ["a=1=2; Path=/; HttpOnly", "b=3"],
      })
      .end(gzipSync(Buffer.from("café", "latin1"))),
  away: (_, response) => response.writeHead(302, { Location: `${otherBase}/echo` }).end(),
  loop: (_, response) => response.writeHead(302, { Location: "/loop" }).end(),
  download: (_, response) =>
    response
      .writeHead(200, { "Content-Type": "image/png", "Content-Disposition": 'attachment; filename="../up.png"' })
      .end(Buffer.from([0, 255])),
  packed: ({ url }, response) => response.writeHead(Number(url.slice(-3)), { "Content-Encoding": "gzip" }).end(),
  wordy: (_, response) => response.writeHead(200, { "X-Policy": "p".repeat(100_000) }).end("ok"),
  silent() {},
  cut: (_, response) => response.writeHead(200, { "Content-Length": 9 }).write("half", () => response.destroy()),
  events: (_, response) =>
    (openStream = response.writeHead(200, { "Content-Type": "text/event-stream" })).write(
      "id: 7\ndata: a\ndata: b\n\n",
    ),
  release: (_, response) => {
    if (!openStream.writableEnded) openStream.end(": comment\nevent: bye\ndata: c\n\n");
    response.end();
  },
};

const serve = (request, response) => {
  const route = routes[new URL(request.url, base).pathname.slice(1)];
  return route ? route(request, response) : response.writeHead(404).end("nothing here");
};
const servers = [http.createServer(serve), http.createServer(serve)];
const [base, otherBase] = (await Promise.all(servers.map(listen))).map((port) => `http://127.0.0.1:${port}`);

afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
  rmSync(cwd, { recursive: true });
});

async function run(code, ...flags) {
  const { lines, stderr } = await runCode(`base = "${base}"; ${code}`, flags, { cwd });
  expect(stderr).toBe("");
  return lines;
}

const echoed = async (code) => JSON.parse((await run(`${code}; println( bxhttp.fileContent )`))[0]);

test("parameters become the query string, headers, cookies and form", async () => {
  const sent = await echoed(`bx:http url="#base#/echo?x=1" method="post" username="me" password="pw" {
    bx:httpparam type="url" name="q" value="a&b é"; bx:httpparam type="header" name="accept" value="text/csv";
    bx:httpparam type="cookie" name="c" value="1;2"; bx:httpparam type="formfield" name="f" value="x=y";
  }`);
  expect(sent).toMatchObject({ method: "POST", url: "/echo?x=1&q=a%26b+%C3%A9", body: "f=x%3Dy" });
  expect(sent.headers).toMatchObject({
    accept: "text/csv",
    cookie: "c=1%3B2",
    authorization: `Basic ${btoa("me:pw")}`,
  });
});

test("a login in the URL is decoded, and a stray % in it stays", async () => {
  const sent = await echoed(`bx:http url="${base.replace("//", "//m%40e:100%@")}/echo"`);
  expect(sent.headers.authorization).toBe(`Basic ${btoa("m@e:100%")}`);
});

test("a file is uploaded as multipart data", async () => {
  writeFileSync(path.join(cwd, "notes.txt"), "some notes");
  const { body, headers } = await echoed(`bx:http url="#base#/echo" method="put" {
    bx:httpparam type="file" name="doc" file="notes.txt"; bx:httpparam type="formfield" name="by" value="me"; }`);
  const form = await new Response(body, { headers: { "Content-Type": headers["content-type"] } }).formData();
  expect([form.get("by"), form.get("doc").name, await form.get("doc").text()]).toEqual([
    "me",
    "notes.txt",
    "some notes",
  ]);
});

test("a response is unpacked, decoded and described", async () => {
  const code = `bx:http url="#base#/latin" result="r"; println( "#r.statusCode#|#r.fileContent#|#r.mimetype#|#r.cookies.value#|#r.cookies.httpOnly#|#r.responseHeader[ 'set-cookie' ][ 2 ]#" )`;
  expect(await run(code)).toEqual(["201|café|text/plain|1=2|true|b=3"]);
  expect((await run(code, "--compat"))[0]).toMatch(/^201 Created\|/);
});

test("a redirect to another origin drops the login, and can be declined", async () => {
  const sent = await echoed(`bx:http url="#base#/away" method="post" username="me" password="pw"`);
  expect([sent.method, sent.headers.authorization]).toEqual(["GET", undefined]);
  expect(await run(`bx:http url="#base#/away" redirect=false; println( bxhttp.statusCode )`)).toEqual(["302"]);
});

test("a download stays in its directory whatever name the server offers", async () => {
  expect(await run(`bx:http url="#base#/download" path="saved"; println( isBinary( bxhttp.fileContent ) )`)).toEqual([
    "true",
  ]);
  expect([...readFileSync(path.join(cwd, "saved/up.png"))]).toEqual([0, 255]);
  expect(existsSync(path.join(cwd, "up.png"))).toBe(false);
});

test("failures are results, or errors on request", async () => {
  const lines =
    await run(`for ( route in [ "silent", "cut", "loop", "gone" ] ) println( http( "#base#/#route#" ).timeout( route == "silent" ? 1 : 0 ).send().statusCode );
    try { http( "#base#/gone" ).throwOnError( true ).send(); } catch ( any e ) { println( e.message & " " & e.detail ); }
    try { http( base ).header( "a", "b" & char( 10 ) & "c: d" ).send(); } catch ( any e ) { println( left( e.message, 33 ) ); }`);
  expect(lines).toEqual([
    "408",
    "502",
    "502",
    "404",
    "HTTP request failed with status code [404] nothing here",
    "The header [a] holds a line break",
  ]);
});

test("events reach the script before the response ends", async () => {
  const code = `http( "#base#/events" ).onChunk( ( event, lastId ) => { println( "#event.event#|#event.data#|#lastId#" ); http( "#base#/release" ).send(); } ).send()`;
  expect(await run(code)).toEqual(["|a", "b|7", "bye|c|7"]);
});

test("the fluent request sends JSON, directly or through a proxy", async () => {
  const lines = await run(`sent = http( "#base#/echo" ).patch().jsonBody( "[1]" ).asJSON().sendAsync().get();
    println( "#sent.method# #sent.body# #sent.headers[ 'content-type' ]#" );
    println( http( url = "${otherBase}/echo", proxyServer = "127.0.0.1", proxyPort = ${new URL(base).port} ).asJSON().send().url );`);
  expect(lines).toEqual(["PATCH [1] application/json; charset=utf-8", `${otherBase}/echo`]);
});

test("the file functions read a URL", async () => {
  expect(
    await run(`println( len( fileReadBinary( "#base#/download" ) ) & fileRead( "#base#/latin", "iso-8859-1" ) )`),
  ).toEqual(["2café"]);
});

test.for([
  ["HEAD", 200],
  ["GET", 200],
  ["DELETE", 204],
  ["GET", 304],
])("%s answered by an empty %i that is marked as gzip", async ([method, status]) => {
  expect(await run(`bx:http method="${method}" url="#base#/packed?${status}"; println( bxhttp.statusCode )`)).toEqual([
    `${status}`,
  ]);
});

test("a header may be long", async () => {
  expect(await run('bx:http url="#base#/wordy"; println( bxhttp.responseHeader[ "X-Policy" ].len() )')).toEqual([
    "100000",
  ]);
});
