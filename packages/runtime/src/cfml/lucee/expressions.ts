import {
  type Assignment,
  type Expression,
  type Member,
  type NullLiteral,
  spanText,
  type StructLiteral,
} from "@bx/parser";
import { compileExpression, compileStandardExpression } from "../../interpreter/compile/expressions";
import { compileFind, isScopeName } from "../../interpreter/compile/identifiers";
import { bareKey } from "../../interpreter/compile/literals";
import type { Frame } from "../../interpreter/frame";
import { Instance } from "../../interpreter/instance";
import type { Evaluate, StaticScope } from "../../interpreter/unit";
import type { Environment } from "../../modules/environment";
import { BoxError } from "../../values/box-error";
import { toBoolean } from "../../values/cast";
import { Query, readCell } from "../../values/query";
import { Struct } from "../../values/struct";
import { compileListened, compileLuceeCall } from "./calls";
import { compileTypeRead } from "./errors";
import { compileIndexRead } from "./loop-index";
import { compileElvis, hasCall } from "./missing-values";
import { compileWebScope, iteratedQueries } from "./names";
import { ruleOf } from "./rule";

export function compileLuceeExpression(node: Expression, scope: StaticScope, safe: boolean): Evaluate | undefined {
  switch (node.kind) {
    case "Null":
      return compileNull(node, scope, safe);
    case "Identifier":
      return compileWebScope(node, scope, safe) ?? compileIndexRead(node, scope, safe);
    case "Member":
      return compileIndexRead(node, scope, safe) ?? compileMemberRead(node, scope, safe);
    case "Struct":
      return compileNestedKeys(node, scope);
    case "Binary":
      return node.operator === "?:" && hasCall(node.left) ? compileElvis(node, scope, safe) : undefined;
    case "Assignment":
      return compileLocalAssignment(node, scope);
    case "Call":
      return compileLuceeCall(node, scope, safe);
    case "Listened":
      return compileListened(node, scope);
    default:
      return undefined;
  }
}

/** Without null support, `null` is a variable like any other. */
function compileNull({ span }: NullLiteral, scope: StaticScope, safe: boolean): Evaluate {
  const find = compileFind("null", scope);
  const rule = ruleOf(scope, "null-name");
  return (frame) => {
    const value = find(frame);
    if (value === undefined && (safe || hasNullSupport(frame.runtime))) return null;
    if (value !== undefined) rule.note(span, { what: "null", old: value, boxlang: null });
    if (value !== undefined) return value;
    frame.span = span;
    throw new BoxError("Variable [null] is not defined. Call nullValue(), or set this.nullSupport in Application.cfc.");
  };
}

function hasNullSupport({ application }: Environment): boolean {
  return toBoolean(application?.get("nullSupport") ?? application?.get("enableNullSupport") ?? false);
}

function compileMemberRead(node: Member, scope: StaticScope, safe: boolean): Evaluate | undefined {
  const name = node.name.toLowerCase();
  if (name === "this" && isScopeName(node.object, "variables")) {
    const read = compileStandardExpression(node, scope, safe);
    return (frame) => (frame.owner instanceof Instance ? frame.owner : read(frame));
  }
  if (isScopeName(node.object, "server") && (name === "lucee" || name === "boxlang")) {
    const read = compileStandardExpression(node, scope, safe);
    const rule = ruleOf(scope, "server-scope");
    return (frame) => {
      rule.note(node.span);
      return read(frame);
    };
  }
  const isCaught = node.object.kind === "Identifier" && scope.caughtNames !== undefined;
  if (name === "type" && isCaught) return compileTypeRead(node, scope, safe);
  return scope.routine && node.object.kind === "Identifier" ? compileCellRead(node, scope, safe) : undefined;
}

/** On BoxLang a query's current row belongs to the call that loops over it, so other functions read the first. */
function compileCellRead(node: Member, scope: StaticScope, safe: boolean): Evaluate | undefined {
  const rule = ruleOf(scope, "query-row-in-call");
  if (!rule.isAudited) return undefined;
  const read = compileStandardExpression(node, scope, safe);
  const findOwner = compileExpression(node.object, scope, true);
  return (frame) => {
    const value = read(frame);
    const owner = frame.runtime.queryLoops > 0 ? findOwner(frame) : null;
    if (!(owner instanceof Query) || owner.currentIndex === 0 || isLoopedIn(frame, owner)) return value;
    const column = owner.findColumn(node.name);
    if (column !== undefined)
      rule.note(node.span, {
        what: spanText(node.span),
        old: value,
        boxlang: readCell(owner.rows[0]?.[column] ?? null),
      });
    return value;
  };
}

function isLoopedIn(frame: Frame, query: Query): boolean {
  return [frame.queries ?? [], frame.runtime.state(iteratedQueries).get(frame) ?? []].flat().includes(query);
}

/** `{ a.b: 1 }` is `{ a: { b: 1 } }`. */
function compileNestedKeys(node: StructLiteral, scope: StaticScope): Evaluate | undefined {
  const paths = node.entries.flatMap((entry) =>
    entry.kind !== "Spread" && !entry.quoted && entry.key.kind === "String" && /^\D.*\./.test(entry.key.value)
      ? bareKey(entry.key.value, scope)
      : [],
  );
  if (paths.length === 0) return undefined;
  const evaluate = compileStandardExpression(node, scope, false);
  const rule = ruleOf(scope, "dotted-key");
  return (frame) => {
    const flat = evaluate(frame) as Struct;
    const nested = new Struct(flat.kind);
    for (const [key, value] of flat.entries()) {
      const steps = paths.includes(key) ? key.split(".") : [key];
      const inner = steps.slice(0, -1).reduce((owner, step) => {
        if (!(owner.get(step) instanceof Struct)) owner.set(step, new Struct());
        return owner.get(step) as Struct;
      }, nested);
      inner.set(steps[steps.length - 1], value);
    }
    rule.note(node.span, { what: "This struct", old: nested, boxlang: flat });
    return nested;
  };
}

/** `local = {}` is left over from before there was such a scope, and Lucee ignores it. */
function compileLocalAssignment(node: Assignment, scope: StaticScope): Evaluate | undefined {
  if (!scope.routine || node.operator || node.modifiers.length > 0 || !isScopeName(node.target, "local"))
    return undefined;
  const evaluate = compileExpression(node.value, scope);
  const rule = ruleOf(scope, "local-assignment");
  return (frame) => {
    const value = evaluate(frame);
    rule.note(node.span, { what: "local", old: frame.getLocalScope(), boxlang: value });
    return value;
  };
}
