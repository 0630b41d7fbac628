import type { Expression, Node } from "@bx/parser";

/** How much of a call's result the code around it looks at. "sign" is a comparison with 0. */
export type Use = "none" | "truth" | "sign" | "value";

const isZero = (node: Expression): boolean => node.kind === "Number" && Number(node.text) === 0;

export function useOf(node: Node, parent: Node | undefined): Use {
  if (parent === undefined) return "value";
  if (parent.kind === "ExpressionStatement") return "none";
  if ("condition" in parent) return parent.condition === node ? "truth" : "value";
  if (parent.kind === "Unary") return parent.operator === "!" ? "truth" : "value";
  if (parent.kind !== "Binary") return "value";
  if (/^(&&|\|\||xor|eqv|imp)$/.test(parent.operator)) return "truth";
  return /^([=!<>]=|[<>])$/.test(parent.operator) && isZero(parent.right) ? "sign" : "value";
}
