import { expect, test } from "vitest";
import { tokenize } from "./highlight";

const kindsIn = (text: string) =>
  tokenize(text)
    .map(({ kind, start, end }) => `${kind}:${text.slice(start, end)}`)
    .join(" ");

test("tells keywords from members of the same name", () => {
  expect(kindsIn("return a.if ?: null // b")).toBe(
    "keyword:return name:a punctuation:. name:if operator:?: literal:null comment:// b",
  );
});

test("colours the code inside a string that is still open", () => {
  expect(kindsIn('"a#1#b')).toBe('string:" string:a punctuation:# number:1 punctuation:# string:b');
});

test("goes on after a bad character, and into an open comment", () => {
  expect(kindsIn("a § 1 /* b")).toBe("name:a number:1 comment:/* b");
});
