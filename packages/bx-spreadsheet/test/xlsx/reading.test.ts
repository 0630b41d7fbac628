import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { WallDate } from "../../src/cells/dates";
import { CellError } from "../../src/cells/values";
import { createWorkbook, readXlsx, streamXlsxRows, writeXlsx } from "../../src/formats/xlsx";
import { partsOf, reopened, rowsOf, sketch, sketchParts, zipOf } from "./support";
import { MAIN_NAMESPACE } from "../../src/xml/element";

const DATE_STYLES = '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="31"/></cellXfs>';
const data = (rows) => ({ Data: `<sheetData>${rows}</sheetData>` });

function streamed(file, sheet?) {
  const rows = {};
  streamXlsxRows(file, sheet, (values, number) => (rows[number] = values));
  return rows;
}

/** Loading, streaming, and loading again after the sheet was written anew all give these rows. */
function expectRows(file, rows) {
  const workbook = readXlsx(file);
  expect(rowsOf(workbook)).toEqual(rows);
  expect(streamed(file)).toEqual(rows);
  workbook.activeSheet.editCells();
  expect(rowsOf(reopened(workbook))).toEqual(rows);
}

describe("markup", () => {
  test("namespace prefixes", () => {
    const sheet = `<x:worksheet xmlns:x="${MAIN_NAMESPACE}"><x:sheetData><x:row r="1"><x:c r="A1" t="s"><x:v>0</x:v></x:c><x:c r="B1" t="inlineStr"><x:is><x:t>b</x:t></x:is></x:c></x:row></x:sheetData></x:worksheet>`;
    const strings = `<x:sst xmlns:x="${MAIN_NAMESPACE}"><x:si><x:r><x:t>a</x:t></x:r></x:si></x:sst>`;
    expectRows(sketch({ sheets: { Data: sheet }, strings: "" }, { "xl/sharedStrings.xml": strings }), {
      1: ["a", "b"],
    });
  });

  test("a long table of strings, with or without one that needs decoding", () => {
    const odd = fc.constantFrom("", " a ", "a & b", "<b>", "é€😀", "a\r\nb", "_x0041_", "a_b");
    fc.assert(
      fc.property(fc.nat(400), odd, (place, text) => {
        const texts = Array.from({ length: 300 }, (_, i) => (i === place ? text : `Text ${"x".repeat(i % 20)}${i}`));
        const workbook = createWorkbook();
        texts.forEach((each, i) => workbook.activeSheet.setRow(i + 1, [each, i]));
        expectRows(writeXlsx(workbook), Object.fromEntries(texts.map((each, i) => [i + 1, [each, i]])));
      }),
      { numRuns: 30 },
    );
  });

  test("rows and cells without numbers", () => {
    const rows =
      '<row><c><v>1</v></c><c r="C1"><v>2</v></c><c><v>3</v></c></row><row/><row><c><v>4</v></c></row><row><c r="B9"><v>5</v></c></row><row><c><v>6</v></c></row>';
    expectRows(sketch({ sheets: data(rows) }), { 1: [1, null, 2, 3], 3: [4], 9: [null, 5], 10: [6] });
  });

  test("indentation, single quotes, comments, CDATA and entities", () => {
    const rows = `\n <row r = '1' >\n <!-- <c><v>9</v></c> -->\n <c r='A1'>\n <v> 1.5 </v>\n </c>\n <c t="inlineStr"> <is> <t><![CDATA[a<b]]>&#x1F600;&amp;</t> </is> </c></row>`;
    expectRows(sketch({ sheets: data(rows) }), { 1: [1.5, "a<b😀&"] });
  });

  test("the short cut for plain cells agrees with the general reader", () => {
    const cell = fc.record({
      style: fc.constantFrom("", ' s="0"', ' s="1"', ' s="x"'),
      type: fc.constantFrom("", ...["n", "s", "b", "e", "d", "str"].map((type) => ` t="${type}"`)),
      value: fc.oneof(
        fc.constantFrom("0", "1", "0.0", " 1", "", "1e3", "&#49;", "1".repeat(90)),
        fc.double().map(String),
      ),
    });
    const property = fc.property(fc.array(cell, { maxLength: 20 }), (cells) => {
      const [plain, spaced] = ["<c r", "<c  r"].map((opening) => {
        const row = cells.map(
          ({ style, type, value }, i) =>
            `${opening}="${"ABCDEFGHIJKLMNOPQRST"[i]}1"${style}${type}><v>${type.includes('"s"') ? i % 2 : value}</v></c>`,
        );
        const sheets = data(`<row r="1">${row.join("")}</row>${"<row/>".repeat(40)}`);
        return streamed(sketch({ sheets, strings: "<si><t>a</t></si><si><t>b</t></si>", styles: DATE_STYLES }));
      });
      expect(plain).toEqual(spaced);
    });
    fc.assert(property, { seed: 1 });
  });

  test("UTF-16", () => {
    const parts = sketchParts({ sheets: data('<row><c t="str"><v>é</v></c></row>') });
    for (const name in parts) parts[name] = Buffer.from(`\ufeff${parts[name]}`, "utf16le");
    expectRows(zipOf(parts), { 1: ["é"] });
  });

  test("a stray cell in the last column", () => {
    const file = sketch({ sheets: data('<row r="2"><c><v>1</v></c><c r="XFD2"><v>2</v></c></row>') });
    expectRows(file, { 2: [1, ...Array(16_382).fill(null), 2] });
  });
});

describe("values", () => {
  test("each cell type", () => {
    const cells = [
      '<c t="b"><v>0</v></c>',
      '<c t="e"><v>#N/A</v></c>',
      "<c><v>-1.5E-3</v></c>",
      "<c><v/></c>",
      "<c><v>n/a</v></c>",
      "<c><v>0.30000000000000004</v></c>",
    ];
    expectRows(sketch({ sheets: data(`<row>${cells.join("")}</row>`) }), {
      1: [false, CellError.of("#N/A"), -0.0015, null, "n/a", 0.1 + 0.2],
    });
  });

  test("rich text reads as its text, without the phonetic guide", () => {
    const strings =
      '<si><r><rPr><b/></rPr><t xml:space="preserve">a </t></r><r><t>b</t></r></si><si><t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh></si><si><t/></si><si><t>x_x000D__x005F_x0041_</t></si>';
    const cells = [0, 1, 2, 3].map((index) => `<c t="s"><v>${index}</v></c>`).join("");
    expectRows(sketch({ sheets: data(`<row>${cells}</row>`), strings }), { 1: ["a b", "東京", "", "x\r_x0041_"] });
  });

  test.each([
    ["", 45_000],
    ['<workbookPr date1904="true"/>', 43_538],
  ])("dates with %j", (properties, serial) => {
    const row = `<row><c s="1"><v>${serial}.5</v></c><c s="2"><v>${serial}</v></c><c s="1" t="d"><v>2023-03-15T06:00:00Z</v></c></row>`;
    const dates = [12, 0, 6].map((hour) => WallDate.of(2023, 3, 15, hour));
    expectRows(sketch({ sheets: data(row), styles: DATE_STYLES, properties }), { 1: dates });
  });

  test("stored results of 0, false and empty text are results", () => {
    const row = '<row><c><f>1-1</f><v>0</v></c><c t="b"><f>1=2</f><v>0</v></c><c t="str"><f>""</f><v></v></c></row>';
    expectRows(sketch({ sheets: data(row) }), { 1: [0, false, ""] });
  });

  test("formulas without a stored result are computed", () => {
    const row = "<row><c><v>2</v></c><c><f>A1*A2</f></c></row><row><c><v>3</v></c></row>";
    expectRows(sketch({ sheets: data(row) }), { 1: [2, 6], 2: [3] });
  });

  test("shared and array formulas", () => {
    const rows =
      '<row><c><f t="shared" ref="A1:A2" si="0">C1+$C$1</f><v>0</v></c><c><f t="array" ref="B1:B2">C1:C2*2</f><v>0</v></c></row><row><c><f t="shared" si="0"/><v>0</v></c><c><v>0</v></c></row>';
    const workbook = readXlsx(sketch({ sheets: data(rows) }));
    workbook.activeSheet.setValue(1, 1, "the first cell of the block is gone");
    const sheet = reopened(workbook).activeSheet;
    expect(sheet.getFormula(2, 1).text).toBe("C2+$C$1");
    expect(sheet.getFormula(1, 2).arrayRange).toEqual({ top: 1, left: 2, bottom: 2, right: 2 });
  });
});

describe("packages", () => {
  const one = '<row><c t="s"><v>0</v></c></row>';
  const strings = "<si><t>a</t></si>";

  test("entries in any order and case", () => {
    const entries = Object.entries(sketchParts({ sheets: data(one), strings })).reverse();
    expectRows(zipOf(Object.fromEntries(entries.map(([name, xml]) => [name.toUpperCase(), xml]))), { 1: ["a"] });
  });

  test("a chart sheet is listed, reads as empty and refuses cells", () => {
    const file = sketch({ sheets: { Chart: `<chartsheet xmlns="${MAIN_NAMESPACE}"/>`, ...data(one) }, strings });
    const workbook = readXlsx(file);
    expect(workbook.sheets.map(({ name }) => name)).toEqual(["Chart", "Data"]);
    expect(workbook.activeSheet.name).toBe("Data");
    expect([streamed(file), streamed(file, "Chart"), rowsOf(workbook)]).toEqual([{ 1: ["a"] }, {}, {}]);
    expect(() => workbook.getSheet(1).setValue(1, 1, 1)).toThrow('"Chart" is a chartsheet');
  });

  test("a hundred sheets", () => {
    const workbook = createWorkbook();
    for (let number = 2; number <= 100; number++) workbook.createSheet().setValue(1, 1, `in ${number}`);
    const file = writeXlsx(workbook);
    for (const number of [2, 10, 100]) expect(streamed(file, `Sheet${number}`)).toEqual({ 1: [`in ${number}`] });
  });

  test("a strict file stays strict", () => {
    const parts = sketchParts({ sheets: data("<row><c><v>1</v></c></row>") });
    const usual = /schemas.openxmlformats.org\/(spreadsheetml|officeDocument)\/2006/g;
    for (const name in parts) parts[name] = parts[name].replace(usual, "purl.oclc.org/ooxml/$1");
    const workbook = readXlsx(zipOf(parts));
    workbook.createSheet("New").setRow(1, ["text", WallDate.of(2024, 1, 2)]);
    const file = writeXlsx(workbook);
    expect(Object.values(partsOf(file)).join()).not.toMatch(usual);
    expect(streamed(file, "New")).toEqual({ 1: ["text", WallDate.of(2024, 1, 2)] });
  });

  test("strings beyond the streaming reader's memory come back from disk, in any order", () => {
    const text = (i) => `${i} `.repeat(150);
    const order = Array.from({ length: 20_000 }, (_, i) => (i * 7919) % 20_000);
    const file = sketch({
      sheets: data(order.map((i) => `<row><c t="s"><v>${i}</v></c></row>`).join("")),
      strings: order.map((_, i) => `<si><t>${text(i)}</t></si>`).join(""),
    });
    expect(
      Object.values(streamed(file))
        .flat()
        .findIndex((value, i) => value !== text(order[i])),
    ).toBe(-1);
    expect(Object.keys(streamed(file))).toHaveLength(order.length);
  });

  test("streaming stops when the callback returns false", () => {
    const seen = [];
    streamXlsxRows(sketch({ sheets: data(one.repeat(5)), strings }), undefined, (_, row) => seen.push(row) < 2);
    expect(seen).toEqual([1, 2]);
  });
});
