// Checks the declarations against the list of the reference's built-ins, which is kept outside the project.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { Runtime } from "../packages/runtime/src";

const LIST = path.resolve(import.meta.dirname, "../../shared/spec/boxlang-bifs.json");
const FEWEST_WORKING = 430;

const RECEIVER_TYPES = { string_strict: "string", date: "datetime" };
/** The list names this after its Java class. Only its aliases are functions. */
const NOT_A_FUNCTION = "Justify";
/** These inherit the options of the list functions, and the reference ignores them. */
const OVER_CHARACTERS = /^String(Each|Every|Filter|Map|Reduce|ReduceRight|Some|Sort)$/;

const foldedNames = (params) => params.map(({ name }) => name.toLowerCase());
const answersTo = (param, name) => [param?.name, ...(param?.aliases ?? [])].some((own) => own?.toLowerCase() === name);

describe.skipIf(!existsSync(LIST))("the reference's built-ins (needs ../shared)", () => {
  const { bifs = [], components = [] } = existsSync(LIST) ? JSON.parse(readFileSync(LIST, "utf8")) : {};
  const { registry } = new Runtime({ host: { stdout() {}, stderr() {} } });
  const memberOnly = registry.modules.flatMap((module) => module.bifs ?? []).filter((bif) => bif.memberOnly);
  const bifNamed = (name) =>
    registry.bifs.get(name.toLowerCase()) ?? memberOnly.find((bif) => answersTo(bif, name.toLowerCase()));
  const componentNamed = (name) => registry.components.get(name.toLowerCase());
  const spellingsOf = ({ name, aliases }) => [name, ...aliases].filter((spelling) => spelling !== NOT_A_FUNCTION);
  const working = bifs.filter((bif) => spellingsOf(bif).every((name) => bifNamed(name) && !bifNamed(name).refusal));

  it("declares or refuses every function and alias", () => {
    expect(bifs.flatMap(spellingsOf).filter((name) => !bifNamed(name))).toEqual([]);
  });

  it(`has ${working.length} of ${bifs.length} functions working`, () => {
    expect(working.length).toBeGreaterThanOrEqual(FEWEST_WORKING);
  });

  it("gives functions the reference's parameters, in order", () => {
    const wrong = working.flatMap((bif) => {
      const all = foldedNames(bif.arguments);
      const wanted = OVER_CHARACTERS.test(bif.name) ? all.slice(0, all.indexOf("delimiter")) : all;
      return spellingsOf(bif)
        .filter((name) => !wanted.every((param, index) => answersTo(bifNamed(name).params[index], param)))
        .map((name) => `${name}( ${wanted.join(", ")} )`);
    });
    expect(wrong).toEqual([]);
  });

  it("declares every member form", () => {
    const missing = working
      .flatMap(({ members }) => members)
      // "custom" stands for a Java class that the list does not name.
      .filter(({ type }) => type !== "custom")
      .filter(
        ({ type, name }) =>
          ![RECEIVER_TYPES[type] ?? type, "any"].some((on) => registry.memberOfType(name.toLowerCase(), on)),
      )
      .map(({ type, name }) => `${type}.${name}`);
    expect(missing).toEqual([]);
  });

  it("declares or refuses every component and alias", () => {
    const names = components.flatMap(({ name, aliases }) => [name, ...aliases]);
    expect(names.filter((name) => !componentNamed(name))).toEqual([]);
  });

  it("gives components the reference's required attributes", () => {
    const missing = components.flatMap(({ name, attributes }) => {
      const { params, refusal } = componentNamed(name);
      return foldedNames(refusal ? [] : attributes.filter((attribute) => attribute.required))
        .filter((attribute) => !params.some((param) => answersTo(param, attribute)))
        .map((attribute) => `${name} ${attribute}`);
    });
    expect(missing).toEqual([]);
  });
});
