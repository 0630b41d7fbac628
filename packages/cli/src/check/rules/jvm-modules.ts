// What bx has built in, and BoxLang on the JVM has only in a module, or not at all. It holds in either dialect.
import type { Span } from "@bx/parser";
import { type Difference, differencesOf, subjectsOf } from "@bx/runtime";
import type { BuiltIns } from "../analysis/built-ins";
import type { Finding } from "../analysis/finding";
import { tagName, tagPrefixOf } from "../analysis/nodes";
import type { FileRule, NodeRule } from "./rule";

let entriesByName: Map<string, Difference> | undefined;

/** A tag's name starts with "cf". */
function findingFor(name: string, subject: string, span: Span, { registry }: BuiltIns): Finding | undefined {
  entriesByName ??= new Map(
    differencesOf(registry.modules)
      .filter(({ feature }) => feature === "jvm-module" || feature === "not-in-boxlang")
      .flatMap((entry) => subjectsOf(entry).map((each) => [each.toLowerCase(), entry] as const)),
  );
  const entry = entriesByName.get(name);
  return entry && { feature: entry.feature, subject, span, message: `${subject}: ${entry.says}`, fix: entry.fix };
}

export const checkModuleTag: NodeRule = (node, { program, builtIns }) => {
  const name = tagName(node);

  return name ? findingFor(`cf${name}`, tagPrefixOf(program) + name, node.span, builtIns) : undefined;
};

export const checkModuleCalls: FileRule = function* (file, world) {
  const builtIns = world.builtIns[file.dialect];
  for (const { name, span } of file.calls) {
    const folded = name.toLowerCase();
    const finding = findingFor(folded, name, span, builtIns);
    if (finding && builtIns.function(folded)) yield finding;
  }
};
