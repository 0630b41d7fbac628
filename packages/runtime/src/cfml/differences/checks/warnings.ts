// What `bx check` warns of, for the entries whose common uses are the same on both engines.
import type { Node } from "@bx/parser";
import { useOf } from "./uses";

/** A rare corner of a common function, which `bx check` would only make noise about. */
export const isLeftToAudit = (): boolean => false;

/** The tag has an attribute that matches, when written as `name=value`. */
export function hasAttribute(pattern: RegExp): (node: Node) => boolean {
  return (node) =>
    node.kind === "Component" &&
    node.attributes.some(({ name, value }) => pattern.test(`${name}=${value.kind === "String" ? value.value : ""}`));
}

export function hasArgumentsFrom(count: number): (node: Node) => boolean {
  return (node) => node.kind === "Call" && node.args.length >= count;
}

/** As an entry's `check`: the code needs more of the result than its truth. */
export function isValueUsed(node: Node, parent: Node | undefined): boolean {
  return useOf(node, parent) === "value";
}

/** As an entry's `check`: the first argument is not what round() gave. */
export function isUnrounded(node: Node): boolean {
  const first = node.kind === "Call" ? node.args[0]?.value : undefined;
  return first?.kind !== "Call" || first.callee.kind !== "Identifier" || first.callee.name.toLowerCase() !== "round";
}
