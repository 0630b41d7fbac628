import type { BifReference, Call, Identifier, Index, Member, MemberReference, New, StaticMember } from "@bx/parser";
import { type Bif, type BifCall, callBif, callOf } from "../../modules/bif";
import { namesOf } from "../../modules/methods";
import { BoxError } from "../../values/box-error";
import { toText } from "../../values/cast";
import { describeValue } from "../../values/describe";
import { BoxFunction } from "../../values/function";
import { Struct } from "../../values/struct";
import { didYouMean } from "../../values/suggest";
import { BoxObject, type Value } from "../../values/value";
import { getIndex, missingKey } from "../access";
import { construct } from "../class-lookup";
import type { Frame } from "../frame";
import { Instance, SuperReference } from "../instance";
import { KeySite } from "../key-site";
import { missingMethod, tryCallMethod } from "../method-call";
import { NativeFunction } from "../native-function";
import type { Invoke } from "../old-engine";
import { invokeAs } from "../script-function";
import type { Evaluate, Find, StaticScope } from "../unit";
import { Variable, visibleNames } from "../variable";
import { compileArguments } from "./arguments";
import { compileExpression } from "./expressions";
import { compileFind, isHiddenByScope } from "./identifiers";
import { compileColumnOrValue, compileOwner, compileStaticOwner } from "./members";
import { Operand } from "./operand";
import { compileText } from "./text";

const CHANGES_NO_FILE = /^(writeoutput|echo|isdefined|evaluate)$/;

export function findBif(name: string, { unit }: StaticScope): Bif | undefined {
  const folded = name.toLowerCase();
  const bif = unit.rules.findBif(folded, unit.runtime);
  return unit.engine ? unit.engine.function(folded, bif) : bif;
}

function compileBifCall(node: Call, bif: Bif, calledName: string, scope: StaticScope): Evaluate {
  const folded = calledName.toLowerCase();
  const takesColumn = /^array|^(quoted)?value(list|array)$/.test(folded);
  const compileFirst = takesColumn ? compileColumnOrValue : undefined;
  const compileSafely: typeof compileExpression = (argument) => compileExpression(argument, scope, true);
  const { positional, named } = compileArguments(
    scope.unit.rules.callArguments(folded, node.args),
    scope,
    folded === "isnull" ? compileSafely : compileFirst,
  );
  const { span } = node;
  const call = callOf(bif);
  const { runtime } = scope.unit;
  const mayChangeFiles = !CHANGES_NO_FILE.test(folded) && !runtime.registry.isSelfContained(bif.name);
  return (frame) => {
    const values = positional(frame);
    const names = named?.(frame, values);
    frame.span = span;
    if (mayChangeFiles) runtime.diskEpoch++;
    return call(values, names, frame);
  };
}

function missingFunction(name: string, held: Value | undefined, frame: Frame): BoxError {
  if (held !== undefined) return new BoxError(`[${name}] holds ${describeValue(held)} and is not a function.`);
  const renamed = frame.runtime.dialects.cfml.functionNames.get(name.toLowerCase());
  const known = [...visibleNames(frame), ...[...frame.runtime.registry.bifs.values()].flatMap(namesOf)];
  const hint = renamed ? ` That is its CFML name; BoxLang calls it [${renamed}].` : didYouMean(name, known);
  return new BoxError(`Function [${name}] not found.${hint}`);
}

/** A function comes before an import of the same name, and on the old engines before a scope. */
function compileCallee(name: string, scope: StaticScope): Find {
  const find = compileFind(name, scope);
  const variable = new Variable(name, undefined);
  const rule = isHiddenByScope(name, scope) && scope.unit.engine?.rule("scope-name");
  if (rule) {
    return (frame) => {
      if (frame.runtime.scopes.has(name.toLowerCase())) rule.note(undefined, { refused: true });
      return variable.find(frame, frame);
    };
  }
  if (!scope.unit.importNamed(name) || scope.unit.localClasses.has(name.toLowerCase())) return find;
  return (frame) => variable.find(frame, frame) ?? find(frame);
}

/** A bare call finds built-ins before the script's own functions, except the newest. */
function compileBareCall(node: Call, callee: Identifier, scope: StaticScope): Evaluate {
  const bif = findBif(callee.name, scope);
  if (!bif) return compileOwnCall(node, callee, scope);
  if (!bif.since && !bif.isBorrowed) return compileBifCall(node, bif, callee.name, scope);
  // Each is compiled on first need, or calls within calls would double at every level.
  let own: Evaluate | undefined;
  let builtIn: Evaluate | undefined;
  const find = compileCallee(callee.name, scope);
  return (frame) => {
    const held = find(frame) ?? (frame.owner instanceof Instance ? frame.owner.thisScope.get(callee.name) : undefined);
    if (held instanceof BoxFunction) return (own ??= compileOwnCall(node, callee, scope))(frame);
    return (builtIn ??= compileBifCall(node, bif, callee.name, scope))(frame);
  };
}

export function compileOwnCall(node: Call, { name, span: nameSpan }: Identifier, scope: StaticScope): Evaluate {
  const find = compileCallee(name, scope);
  const { positional, named } = compileArguments(node.args, scope);
  const { span } = node;
  return (frame) => {
    const values = positional(frame);
    const names = named?.(frame, values);
    frame.span = span;
    const callee = find(frame);
    if (callee instanceof BoxFunction) return invokeAs(callee, values, names, frame, frame.owner, name);
    const result = frame.owner?.callUnqualified(name, values, names, frame);
    if (result !== undefined) return result;
    if (callee instanceof BoxObject && callee.construct) return callee.construct(values, names, frame);
    frame.span = nameSpan;
    throw missingFunction(name, callee, frame);
  };
}

/** Instances are the usual receivers among objects, so their lookup is done ahead. */
function methodInvoker(name: string): Invoke {
  const site = new KeySite(name);
  return (target, positional, named, frame) => {
    if (target instanceof Instance) {
      const method = site.get(target.thisScope);
      if (method instanceof BoxFunction) return invokeAs(method, positional, named, frame, target, name);
    } else if (target instanceof SuperReference) {
      const method = target.parent.blueprint.methods.get(site.folded);
      if (method) return method.invoke(positional, named, frame, target.instance, name);
    }
    return tryCallMethod(target, name, site.folded, positional, named, frame);
  };
}

/** Finds the BIF behind a member call on a string, array or plain struct, when it takes the receiver first. */
function memberFinder(name: string, scope: StaticScope): (target: Value) => BifCall | undefined {
  const site = new KeySite(name);
  const [onString, onArray, onStruct] = ["string", "array", "struct"].map((type) => {
    const member = scope.unit.runtime.registry.memberOfType(site.folded, type);
    return member?.position === 0 ? callOf(member.bif) : undefined;
  });
  return (target) => {
    if (typeof target === "string") return onString;
    if (Array.isArray(target)) return onArray;
    if (onStruct === undefined || target?.constructor !== Struct) return undefined;
    return site.get(target as Struct) instanceof BoxFunction ? undefined : onStruct;
  };
}

function compileMethodCall(node: Call, callee: Member | StaticMember, scope: StaticScope, safe: boolean): Evaluate {
  const isStatic = callee.kind === "StaticMember";
  const object = new Operand(isStatic ? compileStaticOwner(callee.object, scope) : compileOwner(callee, scope, safe));
  const isSafe = safe || (!isStatic && callee.safe);
  const standard = methodInvoker(callee.name);
  const invoke = scope.unit.engine?.method(callee.name, standard) ?? standard;
  const findMember = invoke === standard ? memberFinder(callee.name, scope) : () => undefined;
  const { positional, positionalAfter, named } = compileArguments(node.args, scope);
  const { name, nameSpan } = callee;
  return (frame) => {
    const target = object.read(frame);
    if (target === null && isSafe) return null;
    const bif = findMember(target);
    const values = bif ? positionalAfter(target, frame) : positional(frame);
    const names = named?.(frame, values);
    frame.span = nameSpan;
    const result = bif ? bif(values, names, frame) : invoke(target, values, names, frame);
    if (result !== undefined) return result;
    if (isSafe) return null;
    throw missingMethod(target, name, frame);
  };
}

function callValue(callee: Value, positional: Value[], named: Struct | undefined, frame: Frame): Value {
  if (callee instanceof BoxFunction) return callee.call(positional, frame, named);
  if (callee instanceof BoxObject && callee.construct) return callee.construct(positional, named, frame);
  throw new BoxError(`Cannot call ${describeValue(callee)}, which is not a function.`);
}

function compileIndexCall(node: Call, callee: Index, scope: StaticScope, safe: boolean): Evaluate {
  const object = compileExpression(callee.object, scope, safe);
  const index = compileExpression(callee.index, scope);
  const { positional, named } = compileArguments(node.args, scope);
  return (frame) => {
    const target = object(frame);
    if (target === null && safe) return null;
    const key = index(frame);
    const values = positional(frame);
    const names = named?.(frame, values);
    frame.span = node.span;
    if (typeof key === "string" || !Array.isArray(target)) return frame.callMethod(target, toText(key), values, names);
    const item = getIndex(target, key, frame);
    if (item === undefined) throw missingKey(target, key);
    return callValue(item, values, names, frame);
  };
}

export function compileCall(node: Call, scope: StaticScope, safe: boolean): Evaluate {
  const { callee } = node;
  if (callee.kind === "Identifier") return compileBareCall(node, callee, scope);
  if (callee.kind === "Member" || callee.kind === "StaticMember") return compileMethodCall(node, callee, scope, safe);
  if (callee.kind === "Index") return compileIndexCall(node, callee, scope, safe);
  const evaluateCallee = compileExpression(callee, scope);
  const { positional, named } = compileArguments(node.args, scope);
  return (frame) => {
    const target = evaluateCallee(frame);
    const values = positional(frame);
    const names = named?.(frame, values);
    frame.span = node.span;
    return callValue(target, values, names, frame);
  };
}

export function compileNew(node: New, scope: StaticScope): Evaluate {
  const className = compileText(node.className, scope);
  const { positional, named } = compileArguments(node.args, scope);
  const objectKinds = node.quoted ? [] : scope.unit.rules.objectKinds;
  const prefix = node.prefix ? `${node.prefix}:` : "";
  return (frame) => {
    const name = className(frame);
    const values = positional(frame);
    const names = named?.(frame, values);
    frame.span = node.span;
    const isCreateObject = objectKinds.length > 0 && objectKinds.includes(name.toLowerCase());
    if (isCreateObject) return frame.runtime.callBif("createObject", [name, ...values], frame);
    return construct(prefix + name, values, names, frame);
  };
}

export function compileBifReference({ name, span }: BifReference, scope: StaticScope): Evaluate {
  const bif = findBif(name, scope);
  if (!bif) {
    return (frame) => {
      frame.span = span;
      throw missingFunction(name, undefined, frame);
    };
  }
  const reference = new NativeFunction(bif.name, (positional, context, named) =>
    callBif(bif, positional, named, context),
  );
  return () => reference;
}

/** `.name` reads that key of its argument, or else calls that method; `.name( … )` always calls. */
export function compileMemberReference({ name, args }: MemberReference, scope: StaticScope): Evaluate {
  const compiled = args && compileArguments(args, scope);
  return (frame) =>
    new NativeFunction(name, ([target = null], context) => {
      const held = compiled || typeof target === "string" ? undefined : getIndex(target, name, frame);
      if (held !== undefined && !(held instanceof BoxFunction)) return held;
      const values = compiled?.positional(frame) ?? [];
      return context.callMethod(target, name, values, compiled?.named?.(frame, values));
    });
}
