// CFML's names for components and their attributes.
import { spanLocation } from "@bx/parser";
import type { Frame } from "../interpreter/frame";
import { toText } from "../values/cast";
import type { Struct } from "../values/struct";

export const CFML_COMPONENT_NAMES: ReadonlyMap<string, string> = new Map([["module", "component"]]);

const ATTRIBUTE_NAMES: ReadonlyMap<string, readonly [cfml: string, boxlang: string]> = new Map([
  ["queryparam", ["cfsqltype", "sqltype"]],
  ["procparam", ["cfsqltype", "sqltype"]],
  ["setting", ["enablecfoutputonly", "enableoutputonly"]],
  ["invoke", ["component", "class"]],
  ["object", ["component", "className"]],
]);

type Translator = (attributes: Struct, frame: Frame) => void;

function wordAt(attributes: Struct, key: string): string {
  return toText(attributes.get(key) ?? "").toLowerCase();
}

function translateQuery(attributes: Struct): void {
  if (wordAt(attributes, "dbtype") !== "query") attributes.delete("dbtype");
}

function translateLock(attributes: Struct, frame: Frame): void {
  if (!attributes.has("name") && !attributes.has("scope") && frame.span)
    attributes.set("name", spanLocation(frame.span));
  if (attributes.has("type"))
    attributes.set("type", /^(write|exclusive)$/.test(wordAt(attributes, "type")) ? "exclusive" : "readonly");
}

export function attributeTranslator(component: string): Translator | undefined {
  if (component === "query") return translateQuery;
  if (component === "lock") return translateLock;
  const [from, to] = ATTRIBUTE_NAMES.get(component) ?? [];
  if (!from || !to) return undefined;
  return (attributes) => {
    const renamed = attributes.get(from);
    if (renamed !== undefined) attributes.set(to, renamed).delete(from);
    if (to === "sqltype" && attributes.has(to)) attributes.set(to, wordAt(attributes, to).replace(/^cf_sql_/, ""));
  };
}
