// Installs the workspace when its lock file has changed, then builds. Needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { writeThirdPartyLicences } from "./licences.mjs";

const PNPM = "pnpm@10.34.10";
const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "..");
const installedLock = path.join(root, "node_modules/.installed-lock");

function run(command, args, shell = false) {
  // npm passes its own flags (--global, --dry-run, --prefix) down as variables, and they must not steer this install.
  const ownFlag = /^npm_config_(global|dry_run|prefix|local_prefix|location|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ownFlag.test(name)));
  const { status } = spawnSync(command, args, { cwd: root, env, shell, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`bx: set-up failed at "${[command, ...args].join(" ")}". Fix the error above and run it again.`);
  process.exit(1);
}

if (Number.parseInt(process.versions.node) < 20) {
  console.error(`bx needs Node 20 or later, but this is Node ${process.versions.node}.`);
  process.exit(1);
}

const lock = readFileSync(path.join(root, "pnpm-lock.yaml"), "utf8");
if (!existsSync(installedLock) || readFileSync(installedLock, "utf8") !== lock) {
  console.error("bx: installing dependencies…");
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirmModulesPurge=false"];
  run("npx", ["--yes", PNPM, "install", "--reporter=append-only", ...flags], process.platform === "win32");
  writeFileSync(installedLock, lock);
}
run(process.execPath, ["scripts/build.mjs"]);
writeThirdPartyLicences(root);
