// Runs the built command as a user would, in a folder of its own.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const nodeArguments = ["--stack-size=7000", "--min-semi-space-size=16", path.join(root, "bin/bx.cjs")];

/** A temporary folder with these files, removed after the running test. `bx( args, spawnOptions )` runs in it. */
export function workspace(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "bx-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const file = (name) => path.join(folder, name);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(file(name)), { recursive: true });
    writeFileSync(file(name), content);
  }
  const bx = (args, { env, ...options } = {}) =>
    spawnSync(process.execPath, [...nodeArguments, ...args], {
      cwd: folder,
      encoding: "utf8",
      env: { ...process.env, ...env },
      ...options,
    });
  return { folder, file, bx };
}
