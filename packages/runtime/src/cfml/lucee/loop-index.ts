// A counting cfloop leaves its variable one step past the end. That matters only to code that reads it afterwards.
import type { Expression, Statement } from "@bx/parser";
import { compileStandardExpression } from "../../interpreter/compile/expressions";
import { isScopeName } from "../../interpreter/compile/identifiers";
import { type Frame, frameOf } from "../../interpreter/frame";
import type { Evaluate, StaticScope } from "../../interpreter/unit";
import type { Context } from "../../modules/context";
import type { Value } from "../../values/value";
import { ruleOf } from "./rule";

interface Leftover {
  readonly frame: Frame;
  readonly old: Value;
  /** Absent when the loop made no pass. */
  readonly boxlang: Value | undefined;
}

/** By the name of each loop variable compiled so far. */
const leftovers = (): Map<string, Leftover | undefined> => new Map();

const bareName = (name: string): string => name.toLowerCase().replace(/^(local|variables)\./, "");

export function watchLoopIndex(node: Statement, { unit }: StaticScope): void {
  if (node.kind !== "Component" || !node.attributes.some(({ name }) => /^to$/i.test(name))) return;
  const watched = unit.runtime.state(leftovers);
  for (const { name, value } of node.attributes) {
    const variable = /^(index|item)$/i.test(name) && value.kind === "String" && bareName(value.value);
    if (variable && !watched.has(variable)) watched.set(variable, undefined);
  }
}

export function enterLoopIndex(name: string, { runtime }: Context): void {
  runtime.state(leftovers).set(bareName(name), undefined);
}

export function leaveLoopIndex(name: string, old: Value, boxlang: Value | undefined, context: Context): void {
  context.assign(name, old);
  context.runtime.state(leftovers).set(bareName(name), { frame: frameOf(context), old, boxlang });
}

function variableNameOf(node: Expression): string | undefined {
  if (node.kind === "Identifier") return node.name;
  const isScoped = node.kind === "Member" && ["local", "variables"].some((scope) => isScopeName(node.object, scope));
  return isScoped ? node.name : undefined;
}

export function compileIndexRead(node: Expression, scope: StaticScope, safe: boolean): Evaluate | undefined {
  const name = variableNameOf(node);
  const watched = scope.unit.runtime.state(leftovers);
  const key = bareName(name ?? "");
  if (!watched.has(key)) return undefined;
  const rule = ruleOf(scope, "loop-index");
  if (!rule.isAudited) return undefined;
  const read = compileStandardExpression(node, scope, safe);
  return (frame) => {
    const value = read(frame);
    const left = watched.get(key);
    if (left?.frame !== frame) return value;
    if (value !== left.old) watched.set(key, undefined);
    else rule.note(undefined, { what: name, old: value, boxlang: left.boxlang, refused: left.boxlang === undefined });
    return value;
  };
}
