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
  return typeof value === "object" && value !== null && (value as Node).kind !== undefined;
}

function addChildren(node: Node, list: Node[]): void {
  if (node.kind === "Program") {
    for (const child of [...(node.class ? [node.class, ...node.subClasses] : node.body), ...node.localClasses])
      list.push(child);
    return;
  }
  for (const key in node) {
    const field: unknown = node[key as keyof Node];
    if (typeof field !== "object" || key === "span") continue;
    if (!Array.isArray(field)) {
      if (isNode(field)) list.push(field);
    } else for (const item of field) if (isNode(item)) list.push(item);
  }
}

/** Visits each node before its children, which are skipped when `visit` returns false. Uses no recursion. */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => boolean | void): void {
  const pending = [root];
  const parents: (Node | undefined)[] = [undefined];
  const children: Node[] = [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node, parents.pop()) === false) continue;
    addChildren(node, children);
    for (let child = children.pop(); child; child = children.pop()) {
      pending.push(child);
      parents.push(node);
    }
  }
}

/** `a.b.c` as text, or undefined when the expression is anything but names and plain dots. */
export function dottedName(expression: Expression): string | undefined {
  let suffix = "";
  let node = expression;
  for (; node.kind === "Member" && !node.safe; node = node.object) suffix = `.${node.name}${suffix}`;
  return node.kind === "Identifier" ? node.name + suffix : undefined;
}
