import { library } from "./library.mjs";
import { salesRow } from "./sales.mjs";

const [rows, file] = process.argv.slice(2);
const workbook = new (library("exceljs").Workbook)();
const sheet = workbook.addWorksheet("Sales");
for (let number = 1; number <= Number(rows); number++) sheet.addRow(salesRow(number));
await workbook.xlsx.writeFile(file);
