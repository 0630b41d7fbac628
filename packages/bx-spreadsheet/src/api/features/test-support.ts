// For tests: runs a script on a spreadsheet called `s`, and gives what it printed and saved.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Runtime } from "@bx/runtime";
import { partsOf } from "../../xlsx/test-support";
import { spreadsheetModule } from "../module";

export interface Outcome {
  readonly printed: string[];
  readonly file: Buffer;
  readonly parts: Record<string, string>;
  /** The XML of the first sheet and of the workbook. */
  readonly sheet: string;
  readonly workbook: string;
}

/** `given` is the file that `s` is loaded from. The folder also holds logo.gif, of 40 by 20 pixels. */
export function edit(script: string, given?: Buffer): Outcome {
  const cwd = mkdtempSync(path.join(tmpdir(), "bx-features-"));
  let output = "";
  const host = { stdout: (text: string) => void (output += text), stderr: () => {}, readLine: () => undefined };
  try {
    writeFileSync(path.join(cwd, "logo.gif"), Buffer.from("GIF89a\x28\0\x14\0".padEnd(40, "\0"), "latin1"));
    if (given) writeFileSync(path.join(cwd, "book.xlsx"), given);
    new Runtime({ host, cwd, modules: [spreadsheetModule] }).run(
      `s = Spreadsheet( "book.xlsx" ); ${script}; s.save();`,
    );
    const file = readFileSync(path.join(cwd, "book.xlsx"));
    const parts = partsOf(file);
    return {
      printed: output.split("\n").slice(0, -1),
      file,
      parts,
      sheet: parts["xl/worksheets/sheet1.xml"],
      workbook: parts["xl/workbook.xml"],
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
