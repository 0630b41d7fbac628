// Which formulas could involve arrays, judged from their text alone.
import { findFunction } from "../functions";
import { parameterAt } from "../functions/define";
import type { Node } from "../syntax/parser";

/** False only when the node is certain to give one value. */
export function mayBeMany(node: Node): boolean {
  switch (node.kind) {
    case "constant":
    case "error":
    case "omitted":
      return false;
    case "reference":
      return node.area.shape !== "cell";
    case "unary":
      return node.operator === "#" || (node.operator !== "@" && mayBeMany(node.operand));
    case "binary":
      return node.operator === ":" || mayBeMany(node.left) || mayBeMany(node.right);
    case "call":
      return callMayBeMany(node.name, node.args);
    default:
      return true;
  }
}

function callMayBeMany(name: string, args: Node[]): boolean {
  const definition = findFunction(name);
  if (!definition) return name === "LET" || name[0] === "_" || args.some(mayBeMany);
  if (definition.returnsMany) return true;
  return args.some((arg, i) => ["value", "branch"].includes(parameterAt(definition, i).takes) && mayBeMany(arg));
}
