// Workbooks of the sales rows, made by bx, and what a reader should find in them.
import { existsSync } from "node:fs";
import { salesRow, Summary } from "../peers/sales.mjs";
import { bxScript } from "./contenders.mjs";
import { execute } from "./measure.mjs";

export const salesFileName = (rows) => `sales-${rows}.xlsx`;

/** Written now, unless an earlier case has done so. */
export function salesFile(rows) {
  const file = salesFileName(rows);
  if (!existsSync(file)) execute(bxScript("write", rows, file).command);
  return file;
}

export function salesSummary(rows) {
  const summary = new Summary();
  for (let number = 1; number <= rows; number++) {
    const row = salesRow(number);
    summary.add((column) => row[column]);
  }
  return summary.toString();
}
