import { library } from "./library.mjs";
import { Summary } from "./sales.mjs";

const workbook = await new (library("exceljs").Workbook)().xlsx.readFile(process.argv[2]);
const summary = new Summary();
workbook.worksheets[0].eachRow((row) => summary.add((column) => row.getCell(column + 1).value));
console.log(summary.toString());
