// saved-cells.mjs FILE [CELL]: prints a digest of a workbook's stored values, or the value of one cell of its first sheet.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { library } from "../peers/library.mjs";

const { CFB, read, utils, write } = library("@e965/xlsx");
const [file, cell] = process.argv.slice(2);

/** The floor writes a sheet's XML with no workbook around it. */
function asWorkbook(sheetXml) {
  const blank = CFB.read(write(utils.book_new(utils.sheet_new(), "Sales"), { type: "buffer" }), { type: "buffer" });
  CFB.utils.cfb_add(blank, "/xl/worksheets/sheet1.xml", sheetXml);
  return CFB.write(blank, { type: "buffer", fileType: "zip" });
}

const bytes = file.endsWith(".xml.gz") ? asWorkbook(gunzipSync(readFileSync(file))) : readFileSync(file);
const sheets = Object.values(read(bytes, { dense: true, cellText: false, cellHTML: false }).Sheets);
if (cell) {
  const { r, c } = utils.decode_cell(cell);
  console.log(sheets[0]["!data"][r][c].v);
} else {
  const rows = sheets.flatMap((sheet) => sheet["!data"].map((row) => row.map(({ v }) => v)));
  console.log(`${rows.length} rows, ${createHash("sha256").update(JSON.stringify(rows)).digest("hex")}`);
}
