import { dottedName, type Expression, type Index, type Member, type Span, type StaticMember } from "@bx/parser";
import { tryText } from "../../values/cast";
import { type Query, readCell } from "../../values/query";
import { Struct } from "../../values/struct";
import { BoxObject, type Value } from "../../values/value";
import { getIndex, getProperty, missingKey } from "../access";
import { resolveClassReference } from "../class-lookup";
import { ColumnCells, columnOf, missingRow, rowAt } from "../column-cells";
import type { Frame } from "../frame";
import { Instance } from "../instance";
import { KeySite } from "../key-site";
import type { Evaluate, StaticScope } from "../unit";
import { findLoopedQuery } from "../variable";
import { compileExpression } from "./expressions";
import { isScopeName, scopeNamed } from "./identifiers";
import { bareKey } from "./literals";
import { asLeaf, Operand } from "./operand";

/** Reads one key of an owner that has been evaluated. */
type Read = (owner: Value, key: Value, frame: Frame) => Value;

/** The key that `object.name` means. */
export function memberKey({ object, name }: Member, scope: StaticScope): string {
  const isOnScope = object.kind === "Identifier" && scopeNamed(object.name, scope) !== undefined;
  return bareKey(isOnScope ? scope.unit.rules.variableName(name) : name, scope);
}

function checkedRead(get: Read | typeof getIndex, span: Span, safe: boolean): Read {
  return (owner, key, frame) => {
    frame.span = span;
    const value = get(owner, key, frame);
    if (value !== undefined) return value;
    if (safe) return null;
    throw missingKey(owner, key);
  };
}

function memberReader(node: Member, scope: StaticScope, safe: boolean): Read {
  const site = new KeySite(memberKey(node, scope));
  const get = (owner: Value, _: Value, frame: Frame): Value | undefined => getProperty(owner, site.key, frame);
  const slow = checkedRead(get, node.nameSpan, safe || node.safe);
  return (owner, _, frame) => (owner instanceof Struct ? site.get(owner) : undefined) ?? slow(owner, node.name, frame);
}

function indexReader(node: Index, safe: boolean): Read {
  const slow = checkedRead(getIndex, node.span, safe);
  return (owner, key, frame) => {
    const quick = typeof key === "number" && Array.isArray(owner) && key > 0 ? owner[key - 1] : undefined;
    return quick ?? (key === null && safe ? null : slow(owner, key, frame));
  };
}

/** What stands to the left of the dot. */
export function compileOwner(node: Member, scope: StaticScope, safe: boolean): Evaluate {
  const own = node.safe && !safe ? scope.unit.rules.compileSafeOwner?.(node.object, scope) : undefined;
  return own ?? compileExpression(node.object, scope, safe);
}

export function compileMember(node: Member, scope: StaticScope, safe: boolean): Evaluate {
  const object = new Operand(compileOwner(node, scope, safe));
  const read = memberReader(node, scope, safe);
  const site = new KeySite(memberKey(node, scope));
  const general: Evaluate = (frame) => {
    const owner = object.read(frame);
    return (owner instanceof Struct ? site.get(owner) : undefined) ?? read(owner, null, frame);
  };
  const { routine } = scope;
  if (routine && isScopeName(node.object, "local")) {
    const slot = routine.locals.reserve(site.key);
    return asLeaf((frame) => frame.locals[slot] ?? general(frame), { localSlot: slot });
  }
  const paramSlot = isScopeName(node.object, "arguments") ? routine?.params.slots.get(site.folded) : undefined;
  return paramSlot === undefined ? general : (frame) => frame.args[paramSlot] ?? general(frame);
}

/** `a.b` or `a[ b ]` in two halves, so that a caller can see whether it names a query's column. */
export interface Access {
  readonly owner: Evaluate;
  readonly key: Evaluate;
  readonly read: Read;
}

export function compileAccess(node: Member | Index, scope: StaticScope, safe: boolean): Access {
  if (node.kind === "Member") {
    return {
      owner: compileOwner(node, scope, safe),
      key: () => node.name,
      read: memberReader(node, scope, safe),
    };
  }
  return {
    owner: compileIndexed(node.object, scope, safe),
    key: compileExpression(node.index, scope),
    read: indexReader(node, safe),
  };
}

/** Evaluates what an index follows. */
function compileIndexed(node: Expression, scope: StaticScope, safe: boolean): Evaluate {
  if (node.kind !== "Member" && node.kind !== "Index") return compileExpression(node, scope, safe);
  const access = compileAccess(node, scope, safe);
  return (frame) => {
    const owner = access.owner(frame);
    const key = access.key(frame);
    return ColumnCells.of(owner, key) ?? access.read(owner, key, frame);
  };
}

/** As the first argument of an array function, `query.column` is the whole column. */
export function compileColumnOrValue(node: Expression, scope: StaticScope): Evaluate {
  if (node.kind !== "Member" && node.kind !== "Index") return compileExpression(node, scope);
  const access = compileAccess(node, scope, false);
  return (frame) => {
    const owner = access.owner(frame);
    const key = access.key(frame);
    const column = columnOf(owner, key);
    return column === undefined ? access.read(owner, key, frame) : (owner as Query).columnValues(column);
  };
}

export function compileIndex(node: Index, scope: StaticScope, safe: boolean): Evaluate {
  const index = new Operand(compileExpression(node.index, scope));
  const read = indexReader(node, safe);
  const cell = (query: Query, column: number, frame: Frame): Value => {
    const key = index.read(frame);
    const row = rowAt(query, key);
    if (row) return readCell(row[column]);
    if (safe) return null;
    if (query.rows.length === 0) return "";
    frame.span = node.span;
    const rule = scope.unit.engine?.rule("query-missing-row");
    rule?.note(node.span, { refused: true });
    if (rule) return "";
    throw missingRow(query, key);
  };
  const inner = node.object;
  if (inner.kind === "Member" || inner.kind === "Index") {
    const access = compileAccess(inner, scope, safe);
    return (frame) => {
      const owner = access.owner(frame);
      const key = access.key(frame);
      const column = columnOf(owner, key);
      if (column !== undefined) return cell(owner as Query, column, frame);
      return read(access.read(owner, key, frame), index.read(frame), frame);
    };
  }
  const object = new Operand(compileExpression(inner, scope, safe));
  const name = inner.kind === "Identifier" ? inner.name : undefined;
  return (frame) => {
    const owner = object.read(frame);
    if (name !== undefined && frame.runtime.queryLoops > 0 && !Array.isArray(owner) && !(owner instanceof BoxObject)) {
      const query = findLoopedQuery(frame, name);
      if (query) return cell(query, query.requireColumn(name), frame);
    }
    return read(owner, index.read(frame), frame);
  };
}

/** The left of `::`: a variable that holds a class or instance, or else a class's name. */
export function compileStaticOwner(node: Expression, scope: StaticScope): Evaluate {
  const name = dottedName(node);
  const evaluate = compileExpression(node, scope, name !== undefined);
  return (frame) => {
    const value = evaluate(frame);
    frame.span = node.span;
    if (value instanceof Instance) return value.boxClass;
    if (value instanceof BoxObject && !(value instanceof Struct)) return value;
    return resolveClassReference(name ?? tryText(value) ?? "", frame);
  };
}

export function compileStaticMember(node: StaticMember, scope: StaticScope, safe: boolean): Evaluate {
  const owner = compileStaticOwner(node.object, scope);
  const read = checkedRead(getIndex, node.nameSpan, safe);
  return (frame) => read(owner(frame), node.name, frame);
}
