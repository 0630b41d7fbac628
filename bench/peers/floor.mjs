// The least that writing the rows can involve: join them as a sheet's XML and deflate it, with no model, escaping or zip.
import { appendFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { salesRow } from "./sales.mjs";

const COLUMNS = "ABCDEFGHIJ";
const CHUNK = 64 * 1024;
/** The level that bx uses. */
const LEVEL = 2;
const SERIAL_OF_1970 = 25_569;
const DAY = 86_400_000;

function cellXml(reference, value) {
  if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
  if (typeof value === "string") return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
  if (typeof value === "boolean") return `<c r="${reference}" t="b"><v>${Number(value)}</v></c>`;
  return cellXml(reference, value.getTime() / DAY + SERIAL_OF_1970);
}

const [rows, file] = process.argv.slice(2);
const append = (text) => appendFileSync(file, gzipSync(text, { level: LEVEL }));

writeFileSync(file, "");
let xml = '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>';
for (let number = 1; number <= Number(rows); number++) {
  xml += `<row r="${number}">`;
  salesRow(number).forEach((value, column) => (xml += cellXml(COLUMNS[column] + number, value)));
  xml += "</row>";
  if (xml.length < CHUNK) continue;
  append(xml);
  xml = "";
}
append(`${xml}</sheetData></worksheet>`);
