import type { Expression, Identifier } from "@bx/parser";
import { resolveClassReference } from "../class-lookup";
import type { Frame } from "../frame";
import { Instance, SuperReference } from "../instance";
import { BoxMeta } from "../metadata";
import type { Evaluate, Find, StaticScope } from "../unit";
import { Variable } from "../variable";
import { asLeaf } from "./operand";

const instanceOf = ({ owner }: Frame): Instance | undefined => (owner instanceof Instance ? owner : undefined);

/** Where such a scope is absent, its name is an ordinary variable. */
const SCOPES = new Map<string, Find>([
  ["variables", (frame) => (frame.variables === frame.runtime.noVariables ? undefined : frame.variables)],
  ["local", (frame) => frame.getLocalScope()],
  ["arguments", (frame) => frame.getArgumentsScope()],
  ["this", instanceOf],
  ["super", (frame) => SuperReference.from(frame)],
  ["static", (frame) => (frame.unit.owner ?? instanceOf(frame)?.boxClass)?.staticScope],
  ["$bx", (frame) => frame.owner && new BoxMeta(frame.owner)],
]);

/** These come before any variable. With no web root, `url` and its kin come after, so an argument can have their name. */
const RESERVED_SCOPES = ["request", "server", "application"];

export function scopeNamed(name: string, scope: StaticScope): Find | undefined {
  const folded = name.toLowerCase();
  const { scopes } = scope.unit.runtime;
  return (
    SCOPES.get(folded) ??
    (RESERVED_SCOPES.includes(folded) && scopes.has(folded) ? () => scopes.get(folded) : undefined)
  );
}

/** A variable of such a name can be assigned, but while the scope exists the bare name reads the scope. */
export function isHiddenByScope(name: string, { unit }: StaticScope): boolean {
  return (unit.runtime.webRoot ? /^(session|client|url|form|cgi|cookie)$/i : /^session$/i).test(name);
}

export function isScopeName(node: Expression, name: string): boolean {
  return node.kind === "Identifier" && node.name.toLowerCase() === name;
}

/** What an unqualified name passes over besides a missing variable: null too, in CFML compatibility. */
function hiddenValue(scope: StaticScope): null | undefined {
  return scope.unit.runtime.settings.compat ? null : undefined;
}

/** Finds what a bare name means: a scope, an import or a variable. */
export function compileFind(spelling: string, scope: StaticScope): Find {
  const { rules } = scope.unit;
  const name = rules.variableName(spelling);
  const standard = compileStandardFind(name, scope);
  const { scopes } = scope.unit.runtime;
  const find: Find = isHiddenByScope(name, scope)
    ? (frame) => scopes.get(name.toLowerCase()) ?? standard(frame)
    : standard;
  return rules.findName?.(name, scope, find) ?? find;
}

function compileStandardFind(name: string, scope: StaticScope): Find {
  const hidden = hiddenValue(scope);
  const variable = new Variable(name, hidden);
  const findScope = scopeNamed(name, scope);
  if (findScope) return (frame) => findScope(frame) ?? variable.find(frame, frame);
  if (scope.unit.importNamed(name)) {
    if (scope.unit.reservesName(name)) return (frame) => resolveClassReference(name, frame);
    return (frame) => variable.find(frame, frame) ?? resolveClassReference(name, frame);
  }
  const { routine } = scope;
  const paramSlot = routine?.params.slots.get(name.toLowerCase());
  if (!routine || paramSlot === undefined || scope.caughtNames?.includes(name.toLowerCase())) {
    return (frame) => variable.find(frame, frame);
  }
  const slot = routine.locals.reserve(name);
  return (frame) => {
    const value = frame.locals[slot] === undefined ? frame.args[paramSlot] : frame.locals[slot];
    return value !== undefined && value !== hidden ? value : variable.find(frame, frame);
  };
}

/** The slot that a name has if the function holds it locally, or `undefined` when it needs the full search. */
export function localSlotOf(spelling: string, scope: StaticScope): number | undefined {
  const name = scope.unit.rules.variableName(spelling);
  const isSpecial = scopeNamed(name, scope) || scope.unit.importNamed(name);
  return isSpecial || scope.caughtNames?.includes(name.toLowerCase()) ? undefined : scope.routine?.locals.reserve(name);
}

export function compileIdentifier({ name, span }: Identifier, scope: StaticScope, safe: boolean): Evaluate {
  const find = compileFind(name, scope);
  const search: Evaluate = (frame) => {
    const value = find(frame);
    if (value !== undefined) return value;
    if (safe) return null;
    frame.span = span;
    throw new Variable(name, undefined).notFound(frame);
  };
  const slot = localSlotOf(name, scope);
  if (slot === undefined || isHiddenByScope(name, scope)) return search;
  const paramSlot = scope.routine?.params.slots.get(name.toLowerCase());
  if (paramSlot === undefined) return asLeaf((frame) => frame.locals[slot] ?? search(frame), { localSlot: slot });
  return asLeaf(
    (frame) => (frame.locals[slot] === undefined ? frame.args[paramSlot] : frame.locals[slot]) ?? search(frame),
    { localSlot: slot, paramSlot },
  );
}
