import { library } from "./library.mjs";
import { Summary } from "./sales.mjs";

const { WorkbookReader } = library("exceljs").stream.xlsx;
const summary = new Summary();
// Without styles it cannot tell a date from a number, as process() does.
for await (const sheet of new WorkbookReader(process.argv[2], { styles: "cache" })) {
  for await (const row of sheet) summary.add((column) => row.getCell(column + 1).value);
}
console.log(summary.toString());
