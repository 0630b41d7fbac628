import { expect, test } from "vitest";
import { SourceFile } from "../ast";
import { formatExcerpt } from "./excerpt";

function excerptOf(text: string, marked: string) {
  const start = text.indexOf(marked);
  return formatExcerpt({ source: new SourceFile("a.bxs", text), start, end: start + marked.length }).split("\n");
}

test("the carets line up after tabs and wide characters", () => {
  expect(excerptOf('a\r\n\t"日本" bad\r\n', "bad")).toEqual(['2 |     "日本" bad', "  |            ^^^"]);
});

test("a long line is cropped around the mark", () => {
  const [line, carets] = excerptOf(`${"a".repeat(500)}X${"b".repeat(500)}`, "X");
  expect(line).toMatch(/^1 \| …a{50}Xb{49}…$/);
  expect(carets.indexOf("^")).toBe(line.indexOf("X"));
});
