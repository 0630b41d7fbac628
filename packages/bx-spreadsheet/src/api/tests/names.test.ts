import { existsSync, readFileSync } from "node:fs";
import { namesOf } from "@bx/runtime";
import { expect, test } from "vitest";
import { ATTRIBUTES } from "../component/attributes";
import { spreadsheetModule } from "../module";

const listed = new URL("../../../../../../shared/spec/spreadsheet-names.json", import.meta.url);
const methods = spreadsheetModule.objects.spreadsheet.names();
const bifs = spreadsheetModule.bifs.flatMap(namesOf);
const fold = (names) => names.map((name) => name.toLowerCase());

test.skipIf(!existsSync(listed))("every documented name is declared", () => {
  const documented = JSON.parse(readFileSync(listed, "utf8"));
  const missing = (wanted, declared) => fold(wanted).filter((name) => !fold(declared).includes(name));
  expect(missing(documented.methods, methods)).toEqual([]);
  expect(missing([...documented.bifs, ...documented.adobeOnlyBifs], bifs)).toEqual([]);
  expect(missing(documented.componentActions, ATTRIBUTES[0].type.name.split(" | "))).toEqual([]);
});

test("no name is declared twice", () => {
  for (const names of [fold(methods), fold(bifs)])
    expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});
