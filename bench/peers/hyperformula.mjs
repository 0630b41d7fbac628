// The formulas of scripts/formulas.bxs, computed and not saved.
import { pathToFileURL } from "node:url";
import { library } from "./library.mjs";

// Our patch takes the parser out of its CommonJS build. The ES build is as published.
const { HyperFormula } = await import(new URL("../es/index.mjs", pathToFileURL(library.resolve("hyperformula"))));

const rowCount = Number(process.argv[2]) / 4;
const rows = Array.from({ length: rowCount }, (_, index) => {
  const row = index + 1;
  const formulas = [
    `=A${row}*B${row}`,
    `=IF(C${row}>1000,C${row}*0.75,C${row})`,
    `=ROUND(D${row}/7,0)`,
    `=SUM(C${row}:E${row})`,
  ];
  return [row % 100, (row % 997) / 4, ...formulas];
});
rows[0].push(`=SUM(F1:F${rowCount})`);
const engine = HyperFormula.buildFromArray(rows, {
  licenseKey: "gpl-v3",
  smartRounding: false,
});
console.log(engine.getCellValue({ sheet: 0, row: 0, col: 6 }));
