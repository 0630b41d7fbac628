import type {
  Assignment,
  AssignmentTarget,
  Expression,
  Identifier,
  Index,
  Member,
  Update,
  VariableDeclaration,
  VariableModifier,
} from "@bx/parser";
import type { Rule } from "../../modules/difference";
import { BoxError } from "../../values/box-error";
import { toNumeric, toText } from "../../values/cast";
import { Scope } from "../../values/scope";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import { getIndex, setIndex, setProperty } from "../access";
import { BoxClass } from "../box-class";
import { ColumnCells } from "../column-cells";
import type { Frame } from "../frame";
import { Instance } from "../instance";
import { KeySite } from "../key-site";
import { markLocal } from "../names";
import type { Evaluate, StaticScope, Store } from "../unit";
import { Variable } from "../variable";
import { compileExpression } from "./expressions";
import { compileFind, isScopeName, localSlotOf, scopeNamed } from "./identifiers";
import { compileAccess, compileStaticOwner, memberKey } from "./members";
import { Operand } from "./operand";
import { compileOperation, isSmallInteger } from "./operators";
import { compileText } from "./text";

type Modifiers = readonly VariableModifier[];

/** Where a new unqualified name goes. */
function defaultScope(frame: Frame): Struct {
  return (frame.activation?.routine?.keepsNamesLocal && frame.getLocalScope()) || frame.variables;
}

function declaredScope(frame: Frame, modifiers: Modifiers): Struct {
  if (modifiers.includes("static")) {
    if (frame.unit.owner) return frame.unit.owner.staticScope;
    throw new BoxError("Scope [static] is not available in this context: static works only inside a class.");
  }
  if (!modifiers.includes("var")) return defaultScope(frame);
  const local = frame.getLocalScope();
  if (local) return local;
  throw new BoxError("Scope [local] is not available in this context: var works only inside a function.");
}

function compileDeclaredStore({ name: spelling, span }: Identifier, scope: StaticScope, modifiers: Modifiers): Store {
  const name = scope.unit.rules.variableName(spelling);
  const checked: Store = (frame, value) => {
    frame.span = span;
    const target = declaredScope(frame, modifiers).set(name, value);
    if (modifiers.includes("final")) target.lock(name);
  };
  const { routine } = scope;
  if (!routine || modifiers.some((modifier) => modifier !== "var") || routine.finalNames.has(name.toLowerCase())) {
    return checked;
  }
  markLocal(name);
  const slot = routine.locals.reserve(name);
  return (frame, value) => {
    frame.locals[slot] = value;
  };
}

/** Assigning a struct to a scope's name replaces the scope's contents. */
function compileScopeStore(node: Identifier, scope: StaticScope, otherwise: Store): Store {
  const findScope = scopeNamed(node.name, scope);
  if (!findScope) return otherwise;
  return (frame, value) => {
    const target = findScope(frame);
    if (!(target instanceof Struct && value instanceof Struct)) otherwise(frame, value);
    else if (target !== value) {
      target.clear();
      for (const [key, item] of value.entries()) target.set(key, item);
    }
  };
}

function compileLocalModeStore(node: Identifier, scope: StaticScope, rule: Rule): Store {
  const store = compileDeclaredStore(node, scope, ["var"]);
  const slot = localSlotOf(node.name, scope);
  return (frame, value) => {
    if (slot !== undefined && frame.locals[slot] === undefined) rule.note(node.span);
    store(frame, value);
  };
}

function compileVariableStore(node: Identifier, scope: StaticScope, modifiers: Modifiers): Store {
  const name = scope.unit.rules.variableName(node.name);
  if (scope.unit.reservesName(name)) {
    return (frame) => {
      frame.span = node.span;
      throw new BoxError(`[${name}] names an import or a class, so it cannot be assigned.`);
    };
  }
  if (modifiers.length > 0) return compileDeclaredStore(node, scope, modifiers);
  const variable = new Variable(name, undefined);
  const { routine } = scope;
  if (routine?.localMode && !scopeNamed(name, scope)) return compileLocalModeStore(node, scope, routine.localMode);
  const slot = routine?.finalNames.has(name.toLowerCase()) ? undefined : localSlotOf(node.name, scope);
  const createsLocal = slot !== undefined && routine?.keepsNamesLocal;
  if (createsLocal) markLocal(name);
  const search: Store = (frame, value) => {
    frame.span = node.span;
    if (variable.update(frame, value)) return;
    if (createsLocal) frame.locals[slot] = value;
    else defaultScope(frame).set(name, value);
  };
  if (slot === undefined) return compileScopeStore(node, scope, search);
  return (frame, value) => {
    if (frame.locals[slot] === undefined) search(frame, value);
    else frame.locals[slot] = value;
  };
}

/** Evaluates the `a.b` of `a.b.c = 1`, creating each missing struct. */
function compileContainer(node: Expression, scope: StaticScope, modifiers: Modifiers, isIndexed = false): Evaluate {
  if (node.kind === "Identifier") {
    const declared = scopeNamed(node.name, scope) ? [] : modifiers.filter((modifier) => modifier !== "final");
    const find = declared.length
      ? (frame: Frame) => declaredScope(frame, declared).get(node.name)
      : compileFind(node.name, scope);
    const store = compileVariableStore(node, scope, declared);
    return (frame) => find(frame) ?? createStruct((struct) => store(frame, struct));
  }
  if (node.kind !== "Member" && node.kind !== "Index") return compileExpression(node, scope);
  const container = compileContainer(node.object, scope, modifiers, node.kind === "Index");
  const evaluateKey = compileKey(node, scope);
  return (frame) => {
    const owner = container(frame);
    const key = evaluateKey(frame);
    frame.span = node.span;
    const child = (isIndexed && ColumnCells.of(owner, key)) || getIndex(owner, key, frame);
    return child ?? createStruct((struct) => setIndex(owner, key, struct, frame));
  };
}

function createStruct(keep: (struct: Struct) => void): Struct {
  const struct = new Struct();
  keep(struct);
  return struct;
}

function compileKey(node: Member | Index, scope: StaticScope): Evaluate {
  if (node.kind === "Index") return compileExpression(node.index, scope);
  const key = memberKey(node, scope);
  return () => key;
}

function lockKey(owner: Value, key: string): void {
  const scope = owner instanceof Instance ? owner.thisScope : owner instanceof BoxClass ? owner.staticScope : owner;
  if (!(scope instanceof Scope)) throw new BoxError(`Cannot make [${key}] final: only a scope's variables can be.`);
  scope.lock(key);
}

function compileMemberStore(node: Member, scope: StaticScope, modifiers: Modifiers): Store {
  const site = new KeySite(memberKey(node, scope));
  if (scope.routine && isScopeName(node.object, "local")) {
    return compileDeclaredStore({ kind: "Identifier", name: site.key, span: node.span }, scope, ["var", ...modifiers]);
  }
  const container = compileContainer(node.object, scope, modifiers);
  const isFinal = modifiers.includes("final");
  return (frame, value) => {
    const owner = container(frame);
    frame.span = node.span;
    if (owner instanceof Struct) site.set(owner, value);
    else setProperty(owner, site.key, value, frame);
    if (isFinal) lockKey(owner, site.key);
  };
}

function compileIndexStore(node: Index, scope: StaticScope, modifiers: Modifiers): Store {
  const container = compileContainer(node.object, scope, modifiers, true);
  const index = compileExpression(node.index, scope);
  const isFinal = modifiers.includes("final");
  return (frame, value) => {
    const owner = container(frame);
    const key = index(frame);
    frame.span = node.span;
    setIndex(owner, key, value, frame);
    if (isFinal) lockKey(owner, toText(key));
  };
}

export function compileStore(target: AssignmentTarget, scope: StaticScope, modifiers: Modifiers = []): Store {
  if (target.kind === "Identifier") return compileVariableStore(target, scope, modifiers);
  if (target.kind === "Member") return compileMemberStore(target, scope, modifiers);
  if (target.kind === "Index") return compileIndexStore(target, scope, modifiers);
  if (target.kind === "StaticMember") {
    const owner = compileStaticOwner(target.object, scope);
    return (frame, value) => setProperty(owner(frame), target.name, value, frame);
  }
  const path = compileText(target, scope);
  const prefix = modifiers.includes("var") ? "local." : "";
  return (frame, value) => {
    const name = path(frame);
    frame.span = target.span;
    frame.assign(prefix + name, value);
  };
}

function hasSideEffects(node: Expression): boolean {
  if (node.kind === "Member") return hasSideEffects(node.object);
  if (node.kind === "Index") return hasSideEffects(node.object) || hasSideEffects(node.index);
  return node.kind !== "Identifier" && node.kind !== "Number" && node.kind !== "String";
}

/** Reads a target, stores `change` of it, and gives the new value or the old. Its parts are evaluated once. */
function compileChange(
  target: AssignmentTarget,
  scope: StaticScope,
  change: (old: Value, frame: Frame) => Value,
  givesOld: boolean,
): Evaluate {
  if ((target.kind === "Member" || target.kind === "Index") && hasSideEffects(target)) {
    const access = compileAccess(target, scope, false);
    return (frame) => {
      const owner = access.owner(frame);
      const key = access.key(frame);
      const old = access.read(owner, key, frame);
      const changed = change(old, frame);
      setIndex(owner, key, changed, frame);
      return givesOld ? toNumeric(old) : changed;
    };
  }
  const operand = new Operand(compileExpression(target, scope));
  const store = compileStore(target, scope);
  return (frame) => {
    const old = operand.read(frame);
    const changed = change(old, frame);
    store(frame, changed);
    return givesOld ? toNumeric(old) : changed;
  };
}

export function compileAssignment(node: Assignment, scope: StaticScope): Evaluate {
  const evaluate = compileExpression(node.value, scope);
  if (node.operator) {
    const operate = compileOperation(node.operator, node.span, scope);
    const isAddition = node.operator === "+";
    const change = (old: Value, frame: Frame): Value => {
      const operand = evaluate(frame);
      return isAddition && isSmallInteger(old) && isSmallInteger(operand)
        ? old + operand
        : operate(old, operand, frame);
    };
    return compileChange(node.target, scope, change, false);
  }
  const store = compileStore(node.target, scope, node.modifiers);
  return (frame) => {
    const value = evaluate(frame);
    store(frame, value);
    return value;
  };
}

export function compileUpdate(node: Update, scope: StaticScope): Evaluate {
  const step = node.operator === "++" ? 1 : -1;
  const addSlowly = compileOperation("+", node.span, scope);
  const change = (old: Value, frame: Frame): Value => (isSmallInteger(old) ? old + step : addSlowly(old, step, frame));
  const { target } = node;
  if (
    target.kind === "Identifier" ||
    target.kind === "Member" ||
    target.kind === "Index" ||
    target.kind === "StaticMember"
  ) {
    return compileChange(target, scope, change, !node.prefix);
  }
  const evaluate = compileExpression(target, scope);
  return node.prefix ? (frame) => change(evaluate(frame), frame) : evaluate;
}

export function compileDeclaration(node: VariableDeclaration, scope: StaticScope): Evaluate {
  const store = compileStore(node.target, scope, node.modifiers);
  return (frame) => {
    store(frame, null);
    return null;
  };
}
