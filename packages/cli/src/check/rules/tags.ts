import type { Span } from "@bx/parser";
import { nearNames } from "@bx/runtime";
import type { BuiltIns } from "../analysis/built-ins";
import type { Finding } from "../analysis/finding";
import { tagName, tagPrefixOf } from "../analysis/nodes";
import { fixForForeign } from "../analysis/other-engines";
import type { NodeRule } from "./rule";

export const WITHOUT_IT = "Remove it, or keep this code on the JVM engine.";

/** `name` is folded, and `prefix` is the dialect's. */
export function missingTagFinding(prefix: string, name: string, span: Span, builtIns: BuiltIns): Finding | undefined {
  const tag = builtIns.tag(name);
  if (tag && !tag.refusal) return undefined;
  const subject = prefix + name;
  const about = { feature: "missing-tag", subject, span } as const;
  const fix = fixForForeign("tags", name);
  if (tag) return { ...about, message: `The tag ${subject} is not supported: ${tag.refusal}.`, fix: fix ?? WITHOUT_IT };
  if (fix) return { ...about, message: `The tag ${subject} is not part of bx or of BoxLang's core.`, fix };
  const [nearest] = nearNames(name, builtIns.registry.components.keys());
  const otherwise = `Remove it, or write it as a custom tag and call it as ${prefix}_${name}.`;
  return {
    ...about,
    message: `There is no tag ${subject}.`,
    fix: nearest ? `Did you mean ${prefix}${nearest}?` : otherwise,
  };
}

export const checkTag: NodeRule = (node, { program, builtIns }) => {
  const name = tagName(node);
  return name ? missingTagFinding(tagPrefixOf(program), name, node.span, builtIns) : undefined;
};
