import type { Module } from "@bx/runtime";
import baseSpec from "./BaseSpec.bx";
import { Assertions, Expectation } from "./expectation";
import { Harness, harnessOf } from "./harness";

export const BASE_SPEC = "testbox.system.BaseSpec";

/** Only `bx test` registers this, so that `bx run` can run the real TestBox. */
export function testingModule(): Module {
  const forwarders = Harness.specMethods
    .names()
    .map((name) => `function ${name}() { return new bx.testing.Harness().${name}( argumentCollection = arguments ); }`);
  return {
    name: "testing",
    classes: [
      {
        name: "bx.testing.Harness",
        reference: ({ runtime }) => harnessOf(runtime),
        construct: (_, __, { runtime }) => harnessOf(runtime),
      },
    ],
    classSources: { [BASE_SPEC]: baseSpec.replace("{", () => `{ ${forwarders.join(" ")}`) },
    objects: { spec: Harness.specMethods, expectation: Expectation.matchers, $assert: Assertions.assertions },
  };
}
