// Warnings from the table of engine differences.
import { type Node, type Program, type Span, spanText } from "@bx/parser";
import type { Difference } from "@bx/runtime";
import type { Differences } from "../analysis/differences";
import type { Finding } from "../analysis/finding";
import { calledName, tagName } from "../analysis/nodes";
import type { FileRule } from "./rule";

function findingOf(
  { feature, says, fix }: Omit<Difference, "check">,
  span: Span,
  subject?: string,
  lead = "",
): Finding {
  return { feature, subject, span, message: lead + says, fix };
}

/** A call or tag whose arguments are not known. */
function judgeUse(node: Node, parent: Node | undefined, differences: Differences): Finding[] {
  const tag = tagName(node);
  const name = tag ? `cf${tag}` : calledName(node);
  const variants = name ? differences.variantsOf(name) : [];
  const subject = node.kind === "Call" ? spanText(node.callee.span) : name;
  const lead = `${tag ? subject : `${subject}()`} on ${differences.title}: `;
  // On the default engine, a function that only the old one has is an error already.
  const applying = variants.find(({ change, declared }) =>
    declared ? differences.isChosen : (change.check?.(node, parent) ?? !change.when),
  );
  return applying ? [findingOf(applying.change, node.span, subject, lead)] : [];
}

/** The receiver's type is unknown, so the name must be one that neither BoxLang nor a checked class has. */
export const checkAddedMembers: FileRule = function* (file, { differences, visibility }) {
  if (file.dialect !== "cfml") return;
  for (const { name, span } of file.memberCalls) {
    const entry = differences.addedMember(name);
    if (entry && !visibility.declarerOf(name.toLowerCase())) {
      yield findingOf(entry, span, name, `If this is the member function ${name}() of ${differences.title}: `);
    }
  }
};

/** Gives what to call for each node of the program, parents first. It adds to `findings`. */
export function differenceFinder(
  program: Program,
  differences: Differences,
  findings: Finding[],
): ((node: Node, parent: Node | undefined) => void) | undefined {
  if (program.dialect !== "cfml") return undefined;
  for (const { feature, span, refused } of program.extensions) {
    const entry = differences.table.entryFor(feature);
    if (entry) findings.push(findingOf(entry, span, feature, refused ? "BoxLang cannot parse this. " : ""));
  }
  // A constant expression is audited whole, so its parts are passed over.
  const audited = new Set<Node | undefined>();
  return (node, parent) => {
    if (audited.size > 0 && audited.has(parent)) return void audited.add(node);
    if (audited.size > 0) audited.clear();
    for (const entry of differences.selfChecking) {
      if (entry.check?.(node, parent)) findings.push(findingOf(entry, node.span, entry.feature));
    }
    if ((node.kind !== "Call" && node.kind !== "Binary") || !differences.isConstant(node)) {
      for (const finding of judgeUse(node, parent, differences)) findings.push(finding);
      return;
    }
    const places = new Set<Span>();
    for (const { entry, subject, span = node.span, describe } of differences.audit(node, parent)) {
      if (!places.has(span)) findings.push({ ...findingOf(entry, span, subject), message: `${describe().message}.` });
      places.add(span);
    }
    audited.add(node);
  };
}
