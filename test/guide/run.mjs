// pnpm guide PATH: runs each code block of the spreadsheet user guide, unchanged, through `bx run`, and checks the
// files and variables that it leaves. exceljs's own reader judges the workbooks.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { checks } from "./checks.mjs";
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

async function runBlock({ name, code }, folder) {
  const check = checks[name];
  if (!check) throw new Error("there is no check for this block");
  const inFolder = (file) => path.join(folder, file);
  cpSync(path.join(here, "support"), folder, { recursive: true });
  for (const [file, fixture] of Object.entries(check.given ?? {})) await fixtures[fixture](inFolder(file));
  writeFileSync(inFolder("block.bxs"), code);
  writeFileSync(inFolder("probe.bxs"), `request.probe = () => ${check.probe ?? "true"};`);
  const args = ["run", "--preload", "preload.bxs", "--preload", "probe.bxs", "block.bxs"];
  const { stdout, stderr } = await promisify(execFile)(bx, args, { cwd: folder });
  if (stderr) throw new Error(`unexpected warning: ${stderr}`);
  await check.verify({
    stdout,
    probed: JSON.parse(readFileSync(inFolder("probe.json"), "utf8")),
    open: (file) => openWorkbook(inFolder(file)),
    read: (file) => readFileSync(inFolder(file), "utf8"),
    path: inFolder,
  });
}

const [guide] = process.argv.slice(2);
const guidePath = guide && path.resolve(process.env.INIT_CWD ?? ".", guide);
if (!guidePath || !existsSync(guidePath)) {
  console.error("Usage: pnpm guide PATH, where PATH is the user guide's Markdown file.");
  process.exit(2);
}

await promisify(execFile)(bx, ["--version"]);
const blocks = extractBlocks(readFileSync(guidePath, "utf8"));
let failed = 0;
for (const block of blocks) {
  const folder = mkdtempSync(path.join(tmpdir(), "bx-guide-"));
  try {
    await runBlock(block, folder);
    console.log(`ok    ${block.name}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${block.name}\n${error.message.replace(/^/gm, "      ")}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
console.log(`${blocks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || blocks.length === 0 ? 1 : 0;
