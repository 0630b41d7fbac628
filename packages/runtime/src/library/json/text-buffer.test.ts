import fc from "fast-check";
import { expect, test } from "vitest";
import { TextBuffer } from "./text-buffer";

test("two buffers in use at once each give their fragments joined, whatever their units and lengths", () => {
  const fragment = fc
    .tuple(fc.constantFrom("", "ab", "é", "€", "😀", "\ud83d", "\ufeff"), fc.constantFrom(1, 3, 65_535, 140_000))
    .map(([text, times]) => text.repeat(times));
  const property = fc.property(fc.array(fragment, { maxLength: 6 }), (fragments) => {
    const buffers = [new TextBuffer(), new TextBuffer()];
    for (const text of fragments) buffers.forEach((buffer, index) => buffer.add(index + text));
    const joined = (index) => fragments.map((text) => index + text).join("");
    expect(buffers.map((buffer, index) => buffer.finish() === joined(index))).toEqual([true, true]);
  });
  fc.assert(property, { numRuns: 40 });
});
