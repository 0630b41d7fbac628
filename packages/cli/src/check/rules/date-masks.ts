import type { Call, Expression } from "@bx/parser";
import { boxLangMaskFor, maskReadsMinuteAsMonth, stringLiteral, type MaskKind } from "@bx/runtime";
import { argumentOf } from "../analysis/nodes";
import type { NodeRule } from "./rule";

const KINDS: ReadonlyMap<string, MaskKind> = new Map([
  ["dateformat", "date"],
  ["timeformat", "time"],
  ["datetimeformat", "dateTime"],
]);

/** Many objects have a `format` method; this tells a date's by its argument. */
const LOOKS_LIKE_DATE_MASK = /^(?=.*(?:yy|dd|hh))[dmyhnslt\s,.:/-]+$/i;

function maskOf(call: Call): { kind?: MaskKind; mask?: Expression } {
  const { callee } = call;
  if (callee.kind !== "Identifier" && callee.kind !== "Member") return {};
  const name = callee.name.toLowerCase().replace(/^ls/, "");
  const isMember = callee.kind === "Member";
  if (!KINDS.has(name) && !(isMember && name === "format")) return {};
  const position = isMember ? 0 : 1;
  const mask = argumentOf(call, position, "mask") ?? argumentOf(call, position, "format");
  const isDates = mask?.kind === "String" && LOOKS_LIKE_DATE_MASK.test(mask.value);
  return { kind: KINDS.get(name) ?? (isDates ? "dateTime" : undefined), mask };
}

export const checkDateMask: NodeRule = (node, { program }) => {
  const { kind, mask } = node.kind === "Call" ? maskOf(node) : {};
  if (!kind || mask?.kind !== "String") return undefined;
  const { value, span } = mask;
  if (program.dialect === "cfml") {
    const portable = boxLangMaskFor(value, kind);
    if (portable === undefined) return undefined;
    const message = `The mask ${stringLiteral(value)} means something else without CFML compatibility.`;
    return {
      feature: "date-mask",
      subject: value,
      span,
      message,
      fix: `In BoxLang, write ${stringLiteral(portable)}.`,
    };
  }
  if (kind !== "date" || !maskReadsMinuteAsMonth(value)) return undefined;
  const portable = value.replace(/'[^']*'|m/g, (found) => (found === "m" ? "M" : found));
  const message = "BoxLang on the JVM prints the minutes for this mask's `m`, where bx prints the month.";
  return { feature: "leniency", subject: "month mask", span, message, fix: `Write ${stringLiteral(portable)}.` };
};
