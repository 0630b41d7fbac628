import fc from "fast-check";
import { expect, test } from "vitest";
import { callBif, defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";
import { OldCall, withPositionalCall } from "./old-call";

const base = defineBif({
  name: "cut",
  doc: "",
  params: [required("text", "string"), optional("count", "truncated", 1)],
  run: ({ text, count }) => `${text}/${count}`,
});

const CHANGES = [
  {},
  { when: ({ count }) => count > 1, run: ({ text }) => `long ${text}` },
  { when: (args) => args.text === "", run: () => undefined },
  { when: ({ count }) => count < 0, run: ({ text, count }, _, boxlang) => boxlang([text, -count]) },
  { when: ({ text }) => text === "7", run: (args, _, boxlang) => `${boxlang({ count: 9 })} ${args.count}` },
  { run: (_args, _, boxlang) => `(${boxlang()})` },
];

function outcome(call) {
  try {
    return call();
  } catch (error) {
    return error.message;
  }
}

test("a call by position gives what an explained call does", () => {
  const value = fc.constantFrom(null, "", "a", 7, 2.5, -1, "3", []);
  const property = fc.property(fc.shuffledSubarray(CHANGES), fc.array(value, { maxLength: 3 }), (changes, args) => {
    const variants = changes.map((change) => ({ name: "cut", change }));
    const explained = () =>
      new OldCall(base, variants).run(args, undefined, undefined, (values, names) => callBif(base, values, names));
    expect(outcome(() => withPositionalCall(undefined, base, variants, base)(args))).toBe(outcome(explained));
  });
  fc.assert(property, { numRuns: 1000 });
});
