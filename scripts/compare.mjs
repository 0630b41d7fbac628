// pnpm compare [FILTER…]: runs the script tests on the real BoxLang and lists each output that differs from what they expect.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { outputLines, scriptCases } from "../test/support/script-cases.mjs";
import { findBoxLang, findJava } from "./reference-engine.mjs";

const java = findJava();
const boxlang = java && findBoxLang();
if (!boxlang) {
  console.error("The comparison needs JDK 21 or later (set JAVA_HOME) and Maven, to fetch io.boxlang:boxlang.");
  process.exit(2);
}

const scratch = path.join(tmpdir(), "bx-compare");
mkdirSync(scratch, { recursive: true });
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:+AutoCreateSharedArchive", "-Xlog:disable"];
const jvmFlags = [...QUICK_START, `-XX:SharedArchiveFile=${scratch}/classes.jsa`, "-Dstdout.encoding=UTF-8"];

function runOnReference(script, home) {
  const cwd = mkdtempSync(path.join(scratch, "run-"));
  const env = { ...process.env, TZ: "UTC", BOXLANG_HOME: home };
  return new Promise((resolve) => {
    const args = [...jvmFlags, "-Duser.language=en", "-Duser.country=US", "-jar", boxlang.jar, script.file];
    execFile(java, args, { cwd, env, timeout: 120_000 }, (failure, stdout, stderr) => {
      rmSync(cwd, { recursive: true, force: true });
      // The engine logs an uncaught error and its trace to stdout.
      const printed = stdout.replace(/\[\d{4}-[^\]]+\] \[main\] \[ERROR\][^]*/, "");
      resolve({ stdout: printed, error: failure ? stderr.trim().split("\n")[0] || "failed" : undefined });
    }).stdin.end();
  });
}

/** The wording of errors is our own, so only whether the script failed is compared. */
function differencesOf(script, { stdout, error }) {
  const seen = outputLines(script, stdout);
  const count = error ? seen.length : Math.max(seen.length, script.lines.length);
  const differences = Array.from({ length: count }, (_, index) => index)
    .filter((index) => seen[index] !== script.lines[index])
    .map(
      (index) =>
        `output line ${index + 1}: we expect ${JSON.stringify(script.lines[index])}, BoxLang gives ${JSON.stringify(seen[index])}`,
    );
  if (error && (script.error === undefined || seen.length < script.lines.length)) {
    differences.push(`BoxLang fails after ${seen.length} lines: ${error}`);
  } else if (!error && script.error !== undefined) differences.push("BoxLang does not fail");
  return differences;
}

const filters = process.argv.slice(2);
const queue = scriptCases().filter(
  ({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)),
);
const counts = { same: 0, listed: 0, unlisted: 0 };

async function work(worker) {
  // The engine rewrites files in its home as it starts, so two that share one can trip each other.
  const home = path.join(scratch, `home-${worker}`);
  for (let script; (script = queue.shift());) {
    const differences = differencesOf(script, await runOnReference(script, home));
    const verdict = differences.length === 0 ? "same" : script.differs ? "listed" : "unlisted";
    counts[verdict]++;
    if (verdict === "listed") console.log(`listed    ${script.name}: ${script.differs}`);
    if (verdict === "same" && script.differs) console.log(`same      ${script.name}, though marked as differing`);
    if (verdict === "unlisted")
      console.log(`DIFFERS   ${script.name}\n${differences.map((line) => `    ${line}`).join("\n")}`);
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, (_, worker) => work(worker)));
console.log(
  `BoxLang ${boxlang.version}: ${counts.same} scripts agree, ${counts.listed} differ as listed, ${counts.unlisted} differ unlisted`,
);
process.exitCode = counts.unlisted > 0 ? 1 : 0;
