import { library } from "./library.mjs";

const [source, target] = process.argv.slice(2);
const workbook = await new (library("exceljs").Workbook)().xlsx.readFile(source);
workbook.getWorksheet("Notes").getCell("B1").value = "Approved";
await workbook.xlsx.writeFile(target);
