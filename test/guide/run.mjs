// pnpm guide PATH: runs each code block of the spreadsheet user guide, unchanged, through `bx run`, and checks the
// files and variables that it leaves. exceljs's own reader judges the workbooks. With --repl, it pastes them instead.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { checks } from "./checks.mjs";
import { PASTES, PRELOADS } from "./pastes.mjs";
import { fixtures, openWorkbook } from "./workbooks.mjs";

const here = path.dirname(fileURLToPath(import.meta.url));
const bx = path.join(here, "../../bx");

/** Each block is named by its heading, with a number from the second one under a heading. */
function extractBlocks(markdown) {
  const blocks = [];
  let heading = "";
  let count = 0;
  for (const [, title, code] of markdown.replaceAll("\r\n", "\n").matchAll(/^#+ (.*)$|^```js\n([^]*?)^```/gm)) {
    if (title !== undefined) [heading, count] = [title.replace(/^\d+\. /, ""), 0];
    else blocks.push({ name: ++count > 1 ? `${heading} ${count}` : heading, code });
  }
  return blocks;
}

async function runAsFile(_code, folder) {
  const { stdout, stderr } = await promisify(execFile)(bx, ["run", ...PRELOADS, "block.bxs"], { cwd: folder });
  if (stderr) throw new Error(`unexpected warning: ${stderr}`);
  return stdout;
}

async function runBlock({ name, code }, deliver, folder) {
  const check = checks[name];
  if (!check) throw new Error("there is no check for this block");
  const inFolder = (file) => path.join(folder, file);
  cpSync(path.join(here, "support"), folder, { recursive: true });
  for (const [file, fixture] of Object.entries(check.given ?? {})) await fixtures[fixture](inFolder(file));
  writeFileSync(inFolder("block.bxs"), code);
  writeFileSync(inFolder("probe.bxs"), `request.probe = () => ${check.probe ?? "true"};`);
  const stdout = await deliver(code, folder);
  await check.verify({
    stdout,
    probed: JSON.parse(readFileSync(inFolder("probe.json"), "utf8")),
    open: (file) => openWorkbook(inFolder(file)),
    read: (file) => readFileSync(inFolder(file), "utf8"),
    path: inFolder,
  });
}

const [guide, flag] = process.argv.slice(2);
const ways = flag === "--repl" ? Object.entries(PASTES) : [["", runAsFile]];
const guidePath = guide && path.resolve(process.env.INIT_CWD ?? ".", guide);
if (!guidePath || !existsSync(guidePath)) {
  console.error("Usage: pnpm guide PATH [--repl], where PATH is the user guide's Markdown file.");
  process.exit(2);
}

await promisify(execFile)(bx, ["--version"]);
const blocks = extractBlocks(readFileSync(guidePath, "utf8"));
const runs = ways.flatMap(([way, deliver]) =>
  blocks.map((block) => ({ block, deliver, title: block.name + (way && ` (${way})`) })),
);
let failed = 0;
for (const { block, deliver, title } of runs) {
  const folder = mkdtempSync(path.join(tmpdir(), "bx-guide-"));
  try {
    await runBlock(block, deliver, folder);
    console.log(`ok    ${title}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${title}\n${error.message.replace(/^/gm, "      ")}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
console.log(`${runs.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || blocks.length === 0 ? 1 : 0;
