// Questions about single nodes that several rules ask.
import { spanText, type Call, type Component, type Expression, type Node, type Program } from "@bx/parser";

const DEEPEST_LITERAL = 20;

export function literalText(expression: Expression | undefined): string | undefined {
  return expression?.kind === "String" ? expression.value : undefined;
}

export function attributeOf({ attributes }: Component, foldedName: string): Expression | undefined {
  return attributes.find(({ name }) => name.toLowerCase() === foldedName)?.value;
}

/** The folded name in `name( … )`; empty for any other node. */
export function calledName(node: Node): string {
  return node.kind === "Call" && node.callee.kind === "Identifier" ? node.callee.name.toLowerCase() : "";
}

/** An argument by its position, counted from 0, or by its folded name. */
export function argumentOf({ args }: Pick<Call, "args">, position: number, foldedName: string): Expression | undefined {
  const named = args.find(({ name }) => typeof name === "string" && name.toLowerCase() === foldedName);
  return (named ?? args.filter(({ name, spread }) => name === undefined && !spread)[position])?.value;
}

export function isScope(expression: Expression | undefined, ...foldedNames: string[]): boolean {
  return expression?.kind === "Identifier" && foldedNames.includes(expression.name.toLowerCase());
}

/** A variable or a path to one, folded and without the scope that may be left out. */
export function variableOf({ span }: Node): string {
  return spanText(span)
    .toLowerCase()
    .replace(/^(?:local|variables)\./, "");
}

/** The folded name of a built-in tag; empty for any other node. */
export function tagName(node: Node): string {
  return node.kind === "Component" && !node.customTag ? node.name.toLowerCase() : "";
}

/** A literal of any depth, which may also hold the calls and operators that `allows` accepts. */
export function isLiteral(node: Node, allows: (node: Node) => boolean = () => false, depth = 0): boolean {
  const all = (nodes: readonly Node[]): boolean =>
    depth < DEEPEST_LITERAL && nodes.every((inner) => isLiteral(inner, allows, depth + 1));
  switch (node.kind) {
    case "String":
    case "Number":
    case "Boolean":
      return true;
    case "Unary":
      return all([node.operand]);
    case "Array":
      return all(node.items);
    case "Struct":
      return all(node.entries);
    case "StructEntry":
      return all([node.key, node.value]);
    case "Argument":
      return !node.spread && typeof node.name !== "object" && all([node.value]);
    case "Binary":
      return allows(node) && all([node.left, node.right]);
    case "Call":
      return allows(node) && all(node.args);
    default:
      return false;
  }
}

export function tagPrefixOf({ dialect }: Program): string {
  return dialect === "cfml" ? "cf" : "bx:";
}
