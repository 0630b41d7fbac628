// Arguments and attributes that a built-in will pass over or refuse.
import { type Call, type Component, spanText } from "@bx/parser";
import { type Bif, findParam, nearNames } from "@bx/runtime";
import { counted } from "../../display/text";
import type { BuiltIns } from "../analysis/built-ins";
import type { Finding } from "../analysis/finding";
import { calledName, tagName, tagPrefixOf } from "../analysis/nodes";
import type { NodeRule } from "./rule";
import { WITHOUT_IT } from "./tags";

function surplusFindings({ args, callee }: Call, bif: Bif): Finding[] {
  const { params, strict } = bif;
  const subject = spanText(callee.span);
  const feature = strict ? "bad-argument" : "surplus-argument";
  const verb = strict ? "refuses" : "ignores";
  const findings: Finding[] = [];
  const surplus = args.filter(({ name }) => name === undefined)[params.length];
  if (surplus && !args.some(({ spread }) => spread) && !params.some(({ mode }) => mode === "rest")) {
    const message = `${subject}() takes ${counted(params.length, "argument")} on BoxLang, which ${verb} more.`;
    findings.push({ feature, subject, span: surplus.span, message, fix: "Remove it, or get its effect another way." });
  }
  if (params.some(({ mode }) => mode === "others" || mode === "rest")) return findings;
  for (const { name, span } of args) {
    if (typeof name !== "string" || /^(\d+|argumentCollection)$/i.test(name) || findParam(params, name) >= 0) continue;
    const names = params.map((param) => param.name);
    const [nearest] = nearNames(name, names);
    const fix = nearest ? `Did you mean ${nearest}?` : `It takes: ${names.join(", ") || "nothing"}.`;
    findings.push({
      feature,
      subject,
      span,
      message: `${subject}() has no argument ${name} on BoxLang, which ${verb} it.`,
      fix,
    });
  }
  return findings;
}

function attributeFindings(node: Component, subject: string, builtIns: BuiltIns): Finding[] {
  const { params = [] } = builtIns.tag(tagName(node)) ?? {};
  return node.attributes.flatMap(({ name, value, span }) => {
    const { type } = params[findParam(params, name)] ?? {};
    const about = { feature: "refused-action", subject, span };
    if (type?.refusal)
      return { ...about, message: `The ${name} of ${subject} is not supported: ${type.refusal}.`, fix: WITHOUT_IT };
    if (!type || !/^action$/i.test(name) || value.kind !== "String" || builtIns.problemWith(type, value) === undefined)
      return [];
    const fix = `Use one of ${type.name.replaceAll(" | ", ", ")}, or keep this code on the JVM engine.`;
    return { ...about, message: `${subject} has no action "${value.value}".`, fix };
  });
}

export const checkArguments: NodeRule = (node, { program, builtIns }) => {
  if (node.kind === "Component") {
    return attributeFindings(node, tagPrefixOf(program) + tagName(node), builtIns);
  }
  const bif = builtIns.functionOnBoxLang(calledName(node));
  return node.kind === "Call" && bif && !bif.refusal ? surplusFindings(node, bif) : undefined;
};
