import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { outputLines, scriptCases } from "./support/script-cases.mjs";

process.env.TZ = "UTC";
const { createRuntime } = createRequire(import.meta.url)("../dist/index.cjs");

function run(script) {
  const cwd = mkdtempSync(path.join(tmpdir(), "bx-script-"));
  let output = "";
  const runtime = createRuntime({ cwd, compat: script.isCfml, stdout: (text) => (output += text), stderr() {} });
  try {
    runtime.runFile(script.file);
    return { output };
  } catch (error) {
    return { output, message: error.message, report: error.report ?? error.stack };
  } finally {
    runtime.close();
    rmSync(cwd, { recursive: true, force: true });
  }
}

for (const script of scriptCases()) {
  test(script.name, () => {
    expect(script.lines.length > 0 || script.error !== undefined, "the script expects nothing").toBe(true);
    const { output, message, report } = run(script);
    if (script.error === undefined) expect(report).toBeUndefined();
    else expect(message ?? "no error").toContain(script.error);
    expect(outputLines(script, output)).toEqual(script.lines);
  });
}
