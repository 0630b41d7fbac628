// Stand-in servers that speak just enough of each protocol to turn a login away, saying whether it came encrypted.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import net from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import tls from "node:tls";
import { afterAll, describe, expect, test } from "vitest";
import { listen, runCode } from "../support/bx-process.mjs";

const folder = mkdtempSync(path.join(tmpdir(), "bx-tls-"));
afterAll(() => rmSync(folder, { recursive: true }));

function certificate(name, subject) {
  const [key, cert] = [path.join(folder, `${name}.key`), path.join(folder, `${name}.pem`)];
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -addext".split(" ");
  const { status } = spawnSync("openssl", [...request, `subjectAltName=${subject}`, "-keyout", key, "-out", cert]);
  return status === 0 && { key: readFileSync(key), cert: readFileSync(cert) };
}

const CERTIFICATES = {
  none: false,
  own: certificate("own", "IP:127.0.0.1"),
  other: certificate("other", "DNS:localhost"),
};

/** Reads no further, since TLS may follow at once. */
async function take(socket, size) {
  for (;;) {
    const bytes = socket.read(size);
    if (bytes) return bytes;
    await once(socket, "readable");
  }
}

const encrypted = (socket, identity) =>
  new tls.TLSSocket(socket, { isServer: true, ...identity }).on("error", () => {});

async function postgres(socket, identity) {
  const asksForTls = (await take(socket, 8)).readInt32BE(4) === 80877103;
  if (asksForTls) socket.write(identity ? "S" : "N");
  const stream = asksForTls && identity ? encrypted(socket, identity) : socket;
  if (asksForTls) await take(stream, 8);
  const fields = `SFATAL\0C28000\0M${stream === socket ? "plain" : "encrypted"}\0\0`;
  stream.end(`E\0\0\0${String.fromCharCode(fields.length + 4)}${fields}`);
}

async function mysql(socket, identity) {
  const packet = (number, text) => Buffer.from(`${String.fromCharCode(text.length, 0, 0, number)}${text}`, "latin1");
  const abilities = identity ? "\x00\x8a" : "\x00\x82";
  socket.write(packet(0, `\n8.0.0\0\x01\0\0\0saltsalt\0${abilities}\x2d\x02\0\0\0\0${"\0".repeat(10)}saltsaltsalt\0`));
  const asksForTls = ((await take(socket, 36))[5] & 8) !== 0;
  const stream = asksForTls ? encrypted(socket, identity) : socket;
  if (asksForTls) await take(stream, 4);
  stream.end(packet(asksForTls ? 3 : 2, `\xff\x15\x04#28000${asksForTls ? "encrypted" : "plain"}`));
}

const [NO_TLS, UNTRUSTED, WRONG_NAME] = [/not support (SSL|secure)/, /self.signed/, /does not match/];

/** The server's certificate, the URL's options, and the outcome. */
const SHARED = [
  ["none", "", /plain/],
  ["other", "", /encrypted/],
  ["other", "sslmode=disable", /plain/],
  ["none", "sslmode=require", NO_TLS],
  ["none", "requireSSL=true", NO_TLS],
  ["other", "sslmode=require", /encrypted/],
  ["other", "sslmode=require&sslrootcert=other.pem", /encrypted/],
  ["other", "sslmode=require&sslrootcert=own.pem", UNTRUSTED],
  ["other", "sslrootcert=own.pem", UNTRUSTED],
  ["other", "sslmode=verify-ca", UNTRUSTED],
  ["other", "sslmode=verify-ca&sslrootcert=other.pem", /encrypted/],
  ["other", "sslmode=verify-full&sslrootcert=other.pem", WRONG_NAME],
  ["own", "sslmode=verify-full&sslrootcert=own.pem", /encrypted/],
  ["own", "ssl=true", UNTRUSTED],
];
const PROTOCOLS = [
  ["postgres", postgres, [["other", "ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory", /encrypted/]]],
  [
    "mysql",
    mysql,
    [
      ["other", "useSSL=true&requireSSL=true", /encrypted/],
      ["other", "useSSL=true&requireSSL=true&sslMode=VERIFY_IDENTITY", UNTRUSTED],
      ["other", "useSSL=true&verifyServerCertificate=true", UNTRUSTED],
      ["other", "sslMode=VERIFY_CA&serverSslCert=other.pem", /encrypted/],
      ["other", "sslMode=VERIFY_IDENTITY&serverSslCert=other.pem", WRONG_NAME],
    ],
  ],
];

describe.skipIf(!CERTIFICATES.own)("TLS, which needs openssl to test", () => {
  test.each(PROTOCOLS)("%s connects only as its options allow", async (scheme, serve, own) => {
    const servers = Object.values(CERTIFICATES).map((identity) =>
      net.createServer((socket) =>
        serve(
          socket.on("error", () => {}),
          identity,
        ).catch(() => {}),
      ),
    );
    const ports = await Promise.all(servers.map(listen));
    const cases = [...SHARED, ...own];
    const portOf = (name) => ports[Object.keys(CERTIFICATES).indexOf(name)];
    const urls = cases.map(([name, options]) => `${scheme}://bx:secret@127.0.0.1:${portOf(name)}/x?${options}`);
    const code = `for ( source in ${JSON.stringify(urls)} ) {
      try { queryExecute( "SELECT 1", [], { datasource: source } ); } catch ( database e ) { println( e.message ); } }`;
    const { lines } = await runCode(code, [], { cwd: folder });
    for (const server of servers) server.close();
    expect(cases.map(([name, options], index) => [name, options, lines[index]])).toEqual(
      cases.map(([name, options, outcome]) => [name, options, expect.stringMatching(outcome)]),
    );
  });
});
