import fc from "fast-check";
import { expect, test } from "vitest";
import { argumentObjectFor } from "./argument-object";
import { optional } from "./params";

const PARAMS = ["first", "second", "constructor"].map((name) =>
  optional(name, "any", name === "second" ? "none" : undefined),
);
const callOther = () => argumentObjectFor(PARAMS, ({ first }) => first)(["x", "y", "z"]).first;

test.each([
  [
    "takes the object apart",
    ({ first, second: renamed, constructor, absent }) => [first, renamed, constructor, absent],
  ],
  ["has a default", ({ first = [], second = first.length }) => [first, second]],
  ["calls a built-in afterwards", ({ first, second }) => [first, callOther(), second]],
  ["calls one for a default", ({ first = callOther(), second }) => [first, second]],
  ["takes the rest", ({ first, ...others }) => [first, others]],
  ["takes the object whole", (args) => [callOther(), { ...args }]],
])("a body that %s sees what it would in an object of its own", (_, body) => {
  const objectOf = argumentObjectFor(PARAMS, body);
  const values = fc.array(fc.option(fc.string(), { nil: undefined }), { maxLength: 4 });
  fc.assert(
    fc.property(values, (given) => void expect(body(objectOf(given))).toEqual(body(argumentObjectFor(PARAMS)(given)))),
  );
});

test("only a body that takes the object apart shares it", () => {
  const isShared = (body, position) => {
    const objectOf = argumentObjectFor(PARAMS, body, position);
    return objectOf([]) === objectOf([]);
  };
  const method = (self, { first }) => [self, first];
  expect([isShared(({ first }) => first), isShared(method, 1), isShared(method, 0)]).toEqual([true, true, false]);
});
