import { library } from "./library.mjs";
import { Summary } from "./sales.mjs";

// Its fastest settings: rows as arrays, and no formatted text.
const { Sheets } = library("@e965/xlsx").readFile(process.argv[2], { dense: true, cellText: false, cellHTML: false });
const summary = new Summary();
for (const row of Sheets.Sales["!data"]) summary.add((column) => row[column].v);
console.log(summary.toString());
