import type { AssignmentTarget, Body, Expression, If, Span, Statement, StringLiteral } from "../ast";
import { SyntaxError } from "../diagnostics/syntax-error";

export function stringNode(value: string, span: Span): StringLiteral {
  return { kind: "String", span, value };
}

export function isNamed(node: { readonly name: string }, lowerCaseName: string): boolean {
  return node.name.toLowerCase() === lowerCaseName;
}

const ASSIGNABLE = new Set(["Identifier", "Member", "Index", "StaticMember", "String", "Interpolation"]);

export function asTarget(node: Expression): AssignmentTarget {
  if (ASSIGNABLE.has(node.kind)) return node as AssignmentTarget;
  const hint = node.kind === "Binary" || node.kind === "Unary" ? "; to compare, write `==`" : "";
  throw new SyntaxError(`Only a variable, key or array item can be assigned to${hint}.`, node.span);
}

export interface Branch {
  readonly start: number;
  readonly condition: Expression;
  readonly then: Body;
}

/** Nests `if`, each `else if` and `else`. There is at least one branch. */
export function chainIfs(branches: Branch[], last: Body | undefined, spanFrom: (start: number) => Span): If {
  let otherwise = last;
  for (const { start, condition, then } of branches.toReversed()) {
    otherwise = [{ kind: "If", span: spanFrom(start), condition, then, otherwise }];
  }
  return otherwise?.[0] as If;
}

/** Template text that is only whitespace. */
export function isBlank(statement: Statement): boolean {
  return statement.kind === "Text" && statement.parts.every((part) => typeof part === "string" && part.trim() === "");
}
