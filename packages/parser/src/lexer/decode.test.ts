import { expect, test } from "vitest";
import { decodeSource } from "./decode";

const TEXT = 'price = "€5 – café"';
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a BOM", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a BOM", utf16(`\uFEFF${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a BOM", utf16(`\uFEFF${TEXT}`).swap16()],
  ["Windows-1252", Buffer.from('price = "\x805 \x96 caf\xE9"', "latin1")],
])("reads %s", (_encoding, bytes) => {
  expect(decodeSource(bytes)).toBe(TEXT);
});

test("a replacement character that was saved as UTF-8 does not make the file Windows-1252", () => {
  expect(decodeSource(Buffer.from("é\uFFFD"))).toBe("é\uFFFD");
});
