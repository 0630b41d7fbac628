// Edits are gathered and followed late. Each shortcut has to agree with taking them one at a time.
import { expect, test } from "vitest";
import { RowList } from "../../src/cells/row-list";
import { Formula } from "../../src/cells/values";
import { allComments, removeComment, setComment } from "../../src/features/comments";
import { noteAddress } from "../../src/features/common/vml";
import { hyperlinkAt, setHyperlink } from "../../src/features/hyperlinks";
import { mergeCells, mergedRanges } from "../../src/features/merges";
import { copySheet } from "../../src/features/sheet-copies";
import { createWorkbook, readXlsx, writeXlsx } from "../../src/formats/xlsx";
import { formulaAfterEdit } from "../../src/model/formula-edits";
import { deleteLines, insertLines, shiftLines } from "../../src/model/structure";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const randomFrom = (seed: number) => (count: number) => (seed = (seed * 48_271) % 2_147_483_647) % count;

test.for(SEEDS)("a row list is an array, seed %i", (seed) => {
  const random = randomFrom(seed);
  const plain: (number | undefined)[] = Array.from({ length: 30 }, (_, i) => i);
  const list = new RowList(plain.slice());
  for (let step = 0, at = 5; step < 300; step++) {
    at = random(4) === 0 ? random(plain.length + 1) : at + random(2);
    const [removed, added] = random(3) === 0 ? [1 + random(3), 0] : [0, random(50) === 0 ? 600 : 1 + random(2)];
    if (at < plain.length) plain.splice(at, removed, ...new Array(added));
    list.splice(at, removed, added);
    if (random(2) === 0) list.set(at, (plain[at] = step));
    for (const index of [at - 1, at, at + 1, at + 4, random(plain.length + 1)])
      expect(list.get(index)).toBe(plain[index]);
  }
  expect([...list.all]).toEqual([...plain]);
});

test.for(SEEDS)("formulas that follow many edits at once end as those that follow each, seed %i", (seed) => {
  const random = randomFrom(seed);
  const workbook = createWorkbook();
  const sheets = [workbook.activeSheet, workbook.createSheet("Other")];
  workbook.onWarning = () => {};
  // So many rows that no deletion is followed at once.
  sheets[0].setValue(30_000, 1, 0);
  const expected = new Map<Formula, { home: (typeof sheets)[number]; text: string }>();
  for (let step = 0, at = 40; step < 200; step++) {
    const sheet = sheets[Number(random(10) === 0)];
    const [top, prefix] = [1 + random(80), ["", "", "Other!", "Sheet1!"][random(4)]];
    const formula = new Formula(`${prefix}A${top}+SUM(${prefix}$A${top}:B$${top + random(60)},${prefix}A:A)`);
    sheet.setValue(1 + random(90), 9, formula);
    expected.set(formula, { home: sheet, text: formula.text });
    at = random(20) === 0 ? 1 + random(80) : Math.max(at + random(3) - 1, 1);
    const [kind, axis, count] = [
      random(4) ? "insert" : "delete",
      random(40) ? "row" : "column",
      1 + random(2),
    ] as const;
    const index = axis === "row" ? at : 2;
    if (kind === "insert") insertLines(sheet, axis, index, count);
    else deleteLines(sheet, axis, index, index + count - 1);
    for (const each of expected.values())
      each.text = formulaAfterEdit(each.text, each.home, { kind, axis, at: index, count, sheet });
  }
  for (const sheet of sheets) sheet.forEachFormula((formula) => expect(formula.text).toBe(expected.get(formula)?.text));
});

test.for(SEEDS)("merges, links and notes that follow many edits end as those that follow each, seed %i", (seed) => {
  const describe = (sheet) => ({
    merges: mergedRanges(sheet),
    notes: allComments(sheet),
    boxes: sheet.part.relationships.part("vmlDrawing")?.xml.elements("shape").map(noteAddress),
    links: Array.from({ length: 150 }, (_, i) => [2, 3, 4].map((column) => hyperlinkAt(sheet, i + 1, column))),
    urls: sheet.part.relationships.all("hyperlink").length,
  });
  const [late, prompt] = [false, true].map((readsAfterEach) => {
    const random = randomFrom(seed);
    const workbook = createWorkbook();
    const sheet = workbook.activeSheet;
    for (let row = 1; row <= 60; row += 2) {
      mergeCells(sheet, { top: row, left: 5, bottom: row + random(2), right: 6 });
      setHyperlink(sheet, row, 3, row % 3 ? `https://example.org/${row}` : `#A${row}`);
      setComment(sheet, row, 3, `Note ${row}`);
    }
    const edits = [
      (at) => insertLines(sheet, "row", at, 1 + random(3)),
      (at) => deleteLines(sheet, "row", at, at + random(2)),
    ];
    const rareEdits = [
      () => insertLines(sheet, "column", 3),
      () => deleteLines(sheet, "column", 2),
      (at) => shiftLines(sheet, "row", at, at + 1, 3),
      (at) => setComment(sheet, at, 3, "New"),
      (at) => removeComment(sheet, at, 3),
      (at) => setHyperlink(sheet, at, 3, "https://example.org/new"),
    ];
    const edit = (count) => {
      for (let step = 0; step < count; step++) {
        (random(6) ? edits[random(2)] : rareEdits[random(rareEdits.length)])(1 + random(60));
        if (readsAfterEach) describe(sheet);
      }
    };
    edit(30);
    copySheet(sheet, "Copy");
    edit(30);
    return readXlsx(writeXlsx(workbook)).sheets.map(describe);
  });
  expect(late).toEqual(prompt);
  for (const { notes, boxes } of late) expect(boxes).toHaveLength(notes.length);
});

test("a result that is read between edits is fresh, and so are the others after them", () => {
  const sheet = createWorkbook().activeSheet;
  for (let row = 1; row <= 6; row++) sheet.setRow(row, [row, new Formula(`A${row}*ROW()`)]);
  sheet.setValue(7, 2, new Formula("SUM(B1:B6)"));
  const seen = [sheet.getValue(7, 2)];
  deleteLines(sheet, "row", 2);
  seen.push(sheet.getValue(2, 2));
  sheet.setValue(2, 1, 10);
  seen.push(sheet.getValue(6, 2));
  insertLines(sheet, "row", 1);
  expect([...seen, sheet.getValue(7, 2)]).toEqual([91, 6, 83, 109]);
});

test("reading a plain value between edits computes no lookup, and a blank cell still gets its spill", () => {
  const sheet = createWorkbook().activeSheet;
  const lookups = [1, 2, 3].map((row) => new Formula(`INDEX(A:A,A${row})`));
  lookups.forEach((lookup, i) => sheet.setRow(i + 1, [1, lookup]));
  deleteLines(sheet, "row", 3);
  expect([sheet.getValue(2, 1), lookups[1].result]).toEqual([1, undefined]);
  sheet.setValue(1, 4, new Formula("A1:A2*5"));
  expect([sheet.getValue(2, 4), sheet.getValue(2, 2)]).toEqual([5, 1]);
  sheet.setValue(2, 1, 2);
  expect(sheet.getValue(2, 4)).toBe(10);
});
