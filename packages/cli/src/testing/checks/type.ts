import { BoxFunction, type Context, required, trySimpleBoolean, type Value } from "@bx/runtime";
import { type Check, check, isTrue, type Verdict } from "./check";

const TYPES =
  "Array Binary Boolean Class Component CreditCard Date Email Float Function GUID Hex Integer Numeric Query SSN " +
  "Social_Security_Number String Struct Telephone Time URL USDate UUID XML ZipCode";

function isOfType(actual: Value, type: string, context: Context): Verdict {
  const name = type.toLowerCase();
  const asked = name === "class" ? "component" : name;
  const holds =
    name === "function" ? actual instanceof BoxFunction : actual !== null && isTrue(context, "isValid", asked, actual);
  return { holds, expected: `a value of the type ${type}` };
}

export function typeChecks(): Check[] {
  return [
    ...[true, false].map((truth) =>
      check({
        matchers: [truth ? "toBeTrue" : "toBeFalse"],
        assertions: [truth ? "isTrue" : "isFalse"],
        doc: `Is ${truth}.`,
        params: [],
        judge: (actual) => ({ holds: trySimpleBoolean(actual) === truth, expected: String(truth) }),
      }),
    ),
    ...TYPES.split(" ").map((type) =>
      check({
        matchers: [`toBe${type}`],
        doc: `Is valid as ${type}.`,
        params: [],
        judge: (actual, _, context) => isOfType(actual, type, context),
      }),
    ),
    check({
      matchers: ["toBeTypeOf"],
      assertions: ["typeOf", "notTypeOf"],
      subject: ["actual", 1],
      doc: "Is valid as a type of `isValid`.",
      params: [required("type", "string")],
      judge: (actual, { type }, context) => isOfType(actual, type, context),
    }),
    check({
      matchers: ["toBeNull"],
      assertions: ["null", "notNull"],
      doc: "Is null.",
      params: [],
      judge: (actual) => ({ holds: actual === null, expected: "null" }),
    }),
    check({
      matchers: ["toBeInstanceOf"],
      assertions: ["instanceOf", "notInstanceOf"],
      doc: "Is of a class, or extends or implements it.",
      params: [required("typeName", "string")],
      judge: (actual, { typeName }, context) => ({
        holds: isTrue(context, "isInstanceOf", actual, typeName),
        expected: `an instance of ${typeName}`,
      }),
    }),
    check({
      matchers: ["toBeJSON"],
      assertions: ["isJSON"],
      doc: "Is valid JSON text.",
      params: [],
      judge: (actual, _, context) => ({ holds: isTrue(context, "isJSON", actual), expected: "JSON text" }),
    }),
  ];
}
