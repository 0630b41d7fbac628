// Each fast path against the plain one, which small ranges and a source without caches take.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Engine } from "../../src/calculation/core/hyperformula";
import { Matrix } from "../../src/calculation/core/values";
import { asResult } from "../../src/calculation/evaluation";
import { add } from "../../src/calculation/functions/tally";
import { WallDate } from "../../src/cells/dates";
import { CellError, Formula } from "../../src/cells/values";
import { formatCell, formatColumns } from "../../src/model/formatting";
import { insertLines } from "../../src/model/structure";
import { TestBook } from "./support";

const ROWS = 150;
const whole = fc.integer({ min: -5, max: 40 });
const cents = fc.integer({ min: -9999, max: 9999 }).map((count) => count / 100);
const odd = fc.constantFrom(null, "", "a", "A", "b", "3", "$3", true, 0.1 + 0.2, 0.3, 1e300, CellError.of("#N/A"));
const mixed = fc.oneof(whole, cents, odd);
const column = fc
  .constantFrom(whole, cents, mixed, fc.integer({ min: 1, max: 3 }), fc.constantFrom("a", "A", "b"))
  .chain((cell) => fc.tuple(fc.array(cell, { minLength: ROWS, maxLength: ROWS }), fc.boolean(), fc.boolean()))
  .map(([cells, isSorted, isHeaded]) =>
    (isSorted ? cells.toSorted((a, b) => a - b || 0) : cells).with(0, isHeaded ? "Head" : cells[0]),
  );

const SPANS = [
  (name) => `${name}1:${name}${ROWS}`,
  (name) => `${name}:${name}`,
  (name, row) => `${name}1:${name}${row}`,
  (name, row) => `${name}${row}:${name}${ROWS}`,
  (name, row) => `${name}${row}:${name}${row + 70}`,
];
const TOTALS = [
  "SUM(<C>)",
  "AVERAGE(<D>)+MAX(<C>)-MIN(<C>)",
  "COUNT(<A>)+1000*COUNTA(<A>)",
  "COUNTIF(<A>,A#)",
  "MATCH(B#,<A>,0)",
  "XMATCH(B#,<A>,0,-1)",
  "XMATCH(B#,<A>,1)&XMATCH(B#,<A>,1,-1)",
  "XMATCH(B#,<A>,-1)&XMATCH(B#,<A>,-1,-1)",
  "SUBTOTAL(109,<C>)+SUBTOTAL(3,<A>)",
  "SUMPRODUCT(ISNUMBER(<A>)*(<B>=B#),<C>)",
  'COUNTIF(<A>,"<>"&A#)',
  'COUNTIFS(<A>,">"&A#,<B>,B#)',
  "SUMIF(<A>,A#,<D>)",
  'SUMIF(<A>,"<="&A#,<C>)',
  'SUMIFS(<D>,<A>,">="&A#,<A>,"<"&A#+9)',
  'AVERAGEIFS(<C>,<B>,B#,<A>,">"&A#)',
  'MAXIFS(<C>,<A>,">="&A#)',
  'SUMIFS(<C>,<A>,A#,<B>,B#,<C>,"<>")',
  'MINIFS(<D>,<A>,"<"&A#,<B>,">="&B#)',
];

test("totals over cached columns have the digits of plain ones, before and after edits", () => {
  const edits = fc.array(fc.tuple(fc.integer({ min: 1, max: ROWS + 3 }), fc.integer({ min: 1, max: 3 }), mixed), {
    maxLength: 2,
  });
  const cases = fc.tuple(column, column, column, fc.constantFrom(...SPANS), fc.constantFrom(...TOTALS), edits);
  fc.assert(
    fc.property(cases, ([a, b, c, span, total, changes]) => {
      const { workbook, sheet } = new TestBook();
      const rows = Array.from({ length: 30 }, (_, i) => 2 + 5 * i);
      const formulaIn = (row) => total.replace(/<([A-D])>/g, (_, name) => span(name, row)).replaceAll("#", row);
      a.forEach((_, i) => sheet.setRow(i + 1, [a[i], b[i], c[i], new Formula(`C${i + 1}*2`)]));
      for (const row of rows) sheet.setValue(row, 6, new Formula(formulaIn(row)));
      for (const change of [undefined, ...changes]) {
        if (change) sheet.setValue(...change);
        const fast = rows.map((row) => sheet.getValue(row, 6));
        const probe = workbook.extensions.createProbe(workbook);
        expect(fast).toEqual(
          rows.map((row) => asResult(probe.evaluate(formulaIn(row), sheet, { row, column: 6 })[0][0])),
        );
      }
    }),
    { numRuns: 100 },
  );
});

test("a subtotal of a tall column sees a row hidden, and a subtotal added", () => {
  const book = new TestBook();
  for (let row = 1; row <= 50; row++) book.sheet.setRow(row, [1]);
  expect(book.set({ C1: "=SUBTOTAL(109,A1:A50)" }).get("C1")).toBe(50);
  expect(book.set({ A9: "=SUBTOTAL(9,A1:A8)" }).get("C1")).toBe(49);
  expect(book.set({ A9: 1 }).get("C1")).toBe(50);
  book.sheet.updateLine("row", 7, { hidden: true });
  expect(book.get("C1")).toBe(49);
});

test("a total does not compute the cells that its conditions leave out", () => {
  const book = new TestBook();
  for (let row = 1; row <= 50; row++) book.sheet.setRow(row, [row % 2 ? "x" : "y", row]);
  book.set({ A51: "Total", B51: "=D1+D2", D1: '=SUMIF(A:A,"x",B:B)', D2: '=SUMIF(A:A,"y",B:B)' });
  expect(book.get("B51")).toBe(1275);
  expect(book.warnings).toEqual([]);
});

test("an operator over arrays gives what it gives for each pair", () => {
  const operator = fc.constantFrom("+", "-", "*", "/", "=", "<>", "<", "<=", ">", ">=", "*-");
  fc.assert(
    fc.property(fc.array(fc.tuple(mixed, mixed), { minLength: 2 }), operator, (pairs, sign) => {
      const { workbook, sheet } = new TestBook();
      pairs.forEach((pair, i) => sheet.setRow(i + 1, pair));
      const probe = workbook.extensions.createProbe(workbook);
      const valuesOf = (formula) => probe.evaluate(formula, sheet, { row: 1, column: 4 }).flat();
      const last = pairs.length;
      expect(valuesOf(`A1:A${last}${sign}B1:B${last}`)).toEqual(
        pairs.flatMap((_, i) => valuesOf(`A${i + 1}${sign}B${i + 1}`)),
      );
      expect(valuesOf(`A1${sign}B1:B${last}`)).toEqual(pairs.flatMap((_, i) => valuesOf(`A1${sign}B${i + 1}`)));
    }),
  );
});

test("numbers add up as HyperFormula adds them", () => {
  const numbers = fc.array(fc.oneof(cents, fc.constantFrom(0.1, 0.2, -0.3, 1e16, -1e16)), {
    minLength: 1,
    maxLength: 60,
  });
  fc.assert(
    fc.property(numbers, (list) => list.reduce(add, 0) === Engine.for(false).call("SUM", [new Matrix([list])])),
  );
});

test("SUMPRODUCT over blocks gives what it gives over whole columns", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(mixed, mixed), { minLength: 2 }), (pairs) => {
      const book = new TestBook();
      pairs.forEach((pair, i) => book.sheet.setRow(i + 1, pair));
      book.set({ D1: `=SUMPRODUCT(A1:A${pairs.length},B1:B${pairs.length})`, E1: "=SUMPRODUCT(A:A,B:B)" });
      expect(book.get("D1")).toBe(book.get("E1"));
    }),
  );
});

test("writing a row is the same as writing its cells", () => {
  const cell = fc.oneof(mixed, fc.constantFrom(undefined, NaN, WallDate.of(2024, 3, 9), "=SUM(A:A)", "=SEQUENCE(3)"));
  const step = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.array(cell, { maxLength: 4 }), fc.nat(9));
  fc.assert(
    fc.property(fc.array(step, { minLength: 4 }), (steps) => {
      const [byRow, byCell] = [true, false].map((isByRow) => {
        const { sheet } = new TestBook();
        const shown = (row) => [1, 2, 3, 4, 5].map((at) => [sheet.getValue(row, at), sheet.getStyle(row, at)]);
        const seen = steps.map(([row, cells, next]) => {
          const values = cells.map((each) => (String(each)[0] === "=" ? new Formula(each.slice(1)) : each));
          if (isByRow) sheet.setRow(row, [1, ...values]);
          else [1, ...values].forEach((value, i) => value !== undefined && sheet.setValue(row, i + 1, value));
          if (next === 0) formatColumns(sheet, 2, 2, { bold: true });
          if (next === 1) formatCell(sheet, row, 3, { italic: true });
          if (next === 2) insertLines(sheet, "column", 2);
          return next === 3 && shown(row);
        });
        return [seen, [1, 2, 3, 4, 5, 6, 7, 8].map(shown)];
      });
      expect(byRow).toEqual(byCell);
    }),
    { numRuns: 200 },
  );
});

test("formatting columns is the same as formatting their cells", () => {
  const row = fc.array(fc.constantFrom(1, 1, 1, undefined, WallDate.of(2024, 3, 9)), { minLength: 2, maxLength: 3 });
  const step = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(1), fc.nat(8), fc.integer({ min: 8, max: 12 }));
  fc.assert(
    fc.property(fc.array(row, { minLength: 8 }), fc.array(step), (rows, steps) => {
      const [byColumn, byCell] = [true, false].map((isByColumn) => {
        const { sheet } = new TestBook();
        rows.forEach((values, i) => sheet.setRow(i + 1, values));
        const places: [number, number][] = [];
        sheet.forEachCell((_, ...place) => places.push(place));
        for (const [left, more, single, fontSize] of steps) {
          const inside = places.filter(([, column]) => column >= left && column <= left + more);
          if (isByColumn) formatColumns(sheet, left, left + more, { fontSize });
          else for (const place of inside) formatCell(sheet, ...place, { fontSize });
          if (places[single]) formatCell(sheet, ...places[single], { bold: true });
        }
        return places.map((place) => sheet.getStyle(...place));
      });
      expect(byColumn).toEqual(byCell);
    }),
  );
});
