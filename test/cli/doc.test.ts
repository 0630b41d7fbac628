import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "../support/command.mjs";

test("functions, methods and components are found by any of their names", () => {
  const { bx } = workspace();
  expect(bx(["doc", "ARRAYAPPEND"]).stdout).toMatch(
    /^arrayAppend\( array: array, value: any, merge: boolean = false \)\n/,
  );
  expect(bx(["doc", "autoSizeColumns"]).stdout).toContain("spreadsheet.autoSizeColumns(");
  expect(bx(["doc", "cfloop"]).stdout).toMatch(/^bx:loop /);
  expect(bx(["doc", "chr"]).stdout).toMatch(/^char\(/);
  expect(bx(["doc", "schedulerList"]).stdout).toContain("Not supported");
});

test("an unknown name gets near ones and exits 1", () => {
  expect(workspace().bx(["doc", "arayMap"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Did you mean arrayMap"),
  });
});

test("--markdown writes a page for each family", () => {
  const { bx, file } = workspace();
  bx(["doc", "--markdown", "out"]);
  expect(readFileSync(file("out/README.md"), "utf8")).toContain("[array](array.md)");
  expect(readFileSync(file("out/array.md"), "utf8")).toContain("As a method: `array.append()`.");
});
