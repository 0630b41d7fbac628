// pnpm compare [--engine boxlang|lucee] [FILTER…]: runs the script tests on the real engines, and lists each output that
// differs from what they expect. BX_COMPAT_MODULE names the folder of an installed bx-compat-cfml, for the CFML scripts.
import { execFile, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { outputLines, scriptCases } from "../test/support/script-cases.mjs";
import { findBoxLang, findJava, findLucee } from "./reference-engine.mjs";

function needed(found) {
  if (found) return found;
  console.error("The comparison needs JDK 21 or later (set JAVA_HOME) and Maven, to fetch the engines.");
  process.exit(2);
}

const { values: flags, positionals: filters } = parseArgs({
  options: { engine: { type: "string" } },
  allowPositionals: true,
});
const java = needed(findJava());
const compatModule = process.env.BX_COMPAT_MODULE;
const scratch = path.join(tmpdir(), "bx-compare");
mkdirSync(scratch, { recursive: true });
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xlog:disable"];
const jvmFlags = [...QUICK_START, "-Dstdout.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US"];
const sharedClasses = ["-XX:+AutoCreateSharedArchive", `-XX:SharedArchiveFile=${scratch}/classes.jsa`];

function runOnBoxLang(script, boxlang, home) {
  const cwd = mkdtempSync(path.join(scratch, "run-"));
  // The engine stores compiled classes by name, and would take one folder's Application.bx for another's.
  rmSync(path.join(home, "classes"), { recursive: true, force: true });
  const env = { ...process.env, TZ: "UTC", BOXLANG_HOME: home };
  return new Promise((resolve) => {
    const args = [...jvmFlags, ...sharedClasses, "-jar", boxlang.jar, script.file];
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
        `output line ${index + 1}: we expect ${JSON.stringify(script.lines[index])}, it gives ${JSON.stringify(seen[index])}`,
    );
  if (error && (script.error === undefined || seen.length < script.lines.length)) {
    differences.push(`it fails after ${seen.length} lines: ${error}`);
  } else if (!error && script.error !== undefined) differences.push("it does not fail");
  return differences;
}

function chosenCases(engine) {
  return scriptCases(engine).filter(({ name }) => filters.length === 0 || filters.some((part) => name.includes(part)));
}

/** Counts and prints the verdicts for one engine. */
class Tally {
  counts = { same: 0, listed: 0, unlisted: 0, stale: 0 };

  add(script, outcome) {
    const excuse = script.differs;
    const differences = differencesOf(script, outcome);
    const [ifSame, ifNot] = excuse ? ["stale", "listed"] : ["same", "unlisted"];
    const verdict = differences.length === 0 ? ifSame : ifNot;
    this.counts[verdict]++;
    if (verdict === "listed") console.log(`listed    ${script.name}: ${excuse}`);
    if (verdict === "stale") console.log(`STALE     ${script.name} agrees, so remove its "differs" comment`);
    if (verdict === "unlisted")
      console.log(`DIFFERS   ${script.name}\n${differences.map((line) => `    ${line}`).join("\n")}`);
  }

  finish(engine) {
    const { same, listed, unlisted, stale } = this.counts;
    console.log(`${engine}: ${same + stale} scripts agree, ${listed} differ as listed, ${unlisted} differ unlisted`);
    if (unlisted + stale > 0) process.exitCode = 1;
  }
}

async function compareWithBoxLang() {
  const boxlang = needed(findBoxLang());
  const all = chosenCases("boxlang");
  const queue = all.filter(({ isCfml }) => compatModule || !isCfml);
  if (queue.length < all.length)
    console.log(`skipped   ${all.length - queue.length} scripts that need BX_COMPAT_MODULE`);
  const tally = new Tally();
  async function work(_, worker) {
    // The engine rewrites files in its home as it starts, so two that share one can trip each other.
    const [plain, withModule] = ["home", "cfml-home"].map((name) => path.join(scratch, `${name}-${worker}`));
    if (compatModule) cpSync(compatModule, path.join(withModule, "modules/bx-compat-cfml"), { recursive: true });
    for (let script; (script = queue.shift());) {
      tally.add(script, await runOnBoxLang(script, boxlang, script.isCfml ? withModule : plain));
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
  tally.finish(`BoxLang ${boxlang.version}`);
}

/** One start of Lucee serves them all, from a copy of the scripts. */
function compareWithLucee() {
  const { version, classPath } = needed(findLucee());
  const scripts = chosenCases("lucee");
  const root = mkdtempSync(path.join(scratch, "lucee-"));
  cpSync(fileURLToPath(new URL("../test/scripts", import.meta.url)), root, { recursive: true });
  const settings = [
    `-Dlucee.base.dir=${scratch}/lucee`,
    "-Dlucee.enable.bundle.download=false",
    "-Dfile.encoding=UTF-8",
  ];
  const runner = fileURLToPath(new URL("LuceeRunner.java", import.meta.url));
  const args = [...jvmFlags, ...settings, "-cp", classPath, runner, ...scripts.map(({ name }) => name)];
  const { stderr } = spawnSync(java, args, { cwd: root, env: { ...process.env, TZ: "UTC" }, encoding: "utf8" });
  const tally = new Tally();
  for (const script of scripts) {
    const [out, err] = ["out", "err"].map((extension) => path.join(root, `${script.name}.${extension}`));
    if (!existsSync(out)) throw new Error(`Lucee stopped before ${script.name}:\n${stderr}`);
    // Lucee's error page starts by closing every tag.
    const [stdout] = readFileSync(out, "utf8").split(/\s*<\/TD><\/TD>/);
    tally.add(script, { stdout, error: existsSync(err) ? readFileSync(err, "utf8") : undefined });
  }
  rmSync(root, { recursive: true, force: true });
  tally.finish(`Lucee ${version}`);
}

if (flags.engine !== "lucee") await compareWithBoxLang();
if (flags.engine !== "boxlang") compareWithLucee();
