import type { Annotation, ClassDeclaration, Parameter, Program, Property } from "./declarations";
import type { Argument, Binding, Expression, Pattern, Spread, StructEntry } from "./expressions";
import type { Attribute, Catch, Statement, SwitchCase } from "./statements";

export type Node =
  | Program
  | ClassDeclaration
  | Property
  | Annotation
  | Parameter
  | Statement
  | SwitchCase
  | Catch
  | Attribute
  | Expression
  | Argument
  | Spread
  | StructEntry
  | Pattern
  | Binding;

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "kind" in value;
}

function childrenOf(node: Node): Node[] {
  if (node.kind === "Program")
    return [...(node.class ? [node.class, ...node.subClasses] : node.body), ...node.localClasses];
  const children: Node[] = [];
  for (const field of Object.values(node)) {
    if (isNode(field)) children.push(field);
    else if (Array.isArray(field)) for (const item of field) if (isNode(item)) children.push(item);
  }
  return children;
}

/** Visits each node before its children, which are skipped when `visit` returns false. Uses no recursion. */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => boolean | void): void {
  const pending: [Node, Node | undefined][] = [[root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent] = next;
    if (visit(node, parent) === false) continue;
    for (const child of childrenOf(node).reverse()) pending.push([child, node]);
  }
}

/** `a.b.c` as text, or undefined when the expression is anything but names and plain dots. */
export function dottedName(expression: Expression): string | undefined {
  let suffix = "";
  let node = expression;
  for (; node.kind === "Member" && !node.safe; node = node.object) suffix = `.${node.name}${suffix}`;
  return node.kind === "Identifier" ? node.name + suffix : undefined;
}
