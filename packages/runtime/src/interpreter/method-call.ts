import { callBif } from "../modules/bif";
import { callDeclaredMethod, declaredMethod } from "../modules/methods";
import type { Member } from "../modules/registry";
import { BoxError } from "../values/box-error";
import { tryStruct } from "../values/cast";
import { describeValue, typeNameOf } from "../values/describe";
import { BoxFunction } from "../values/function";
import { Struct } from "../values/struct";
import { didYouMean } from "../values/suggest";
import { BoxObject, type Value } from "../values/value";
import type { Frame } from "./frame";
import { Instance } from "./instance";
import { invokeAs } from "./script-function";

/** Takes over `positional`. */
function callMember(
  { bif, position }: Member,
  receiver: Value,
  positional: Value[],
  named: Struct | undefined,
  frame: Frame,
): Value {
  if (position === 0) positional.unshift(receiver);
  else if (positional.length >= position) positional.splice(position, 0, receiver);
  else return callBif(bif, positional, (named ?? new Struct()).set(bif.params[position].name, receiver), frame);
  return callBif(bif, positional, named, frame);
}

/** Tries a struct's function-valued key, the object's own methods, then member functions. */
export function tryCallMethod(
  target: Value,
  name: string,
  folded: string,
  positional: Value[],
  named: Struct | undefined,
  frame: Frame,
): Value | undefined {
  if (target === null) return undefined;
  if (target instanceof Struct) {
    const callee = target.get(name);
    if (callee instanceof BoxFunction) return invokeAs(callee, positional, named, frame, frame.owner, name);
  }
  if (target instanceof BoxObject) {
    frame.runtime.diskEpoch++;
    const method = declaredMethod(target, folded);
    if (method) return callDeclaredMethod(method, target, positional, named, frame);
    const result = target.callMethod?.(name, positional, named, frame);
    if (result !== undefined) return result;
  }
  const { registry } = frame.runtime;
  // An instance is a struct to the struct BIFs, but their member forms would hide a missing method.
  const member =
    target instanceof Instance
      ? (registry.memberOfType(folded, "class") ?? registry.memberOfType(folded, "any"))
      : registry.findMember(folded, target);
  if (member) return callMember(member, target, positional, named, frame);
  if (!Array.isArray(target) || !/^\d+$/.test(name)) return undefined;
  const item = target[Number(name) - 1];
  return item instanceof BoxFunction ? item.call(positional, frame, named) : undefined;
}

export function callMethod(
  target: Value,
  name: string,
  folded: string,
  positional: Value[],
  named: Struct | undefined,
  frame: Frame,
): Value {
  const result = tryCallMethod(target, name, folded, positional, named, frame);
  if (result === undefined) throw missingMethod(target, name, frame);
  return result;
}

/** The methods that a value answers to, found without running any script. */
export function methodNamesOf(target: Value, frame: Pick<Frame, "runtime">): string[] {
  const keys = target instanceof Struct || target instanceof Instance ? (tryStruct(target)?.entries() ?? []) : [];
  return [
    ...keys.filter(([, value]) => value instanceof BoxFunction).map(([key]) => key),
    ...(target instanceof BoxObject ? (target.methods?.names() ?? []) : []),
    ...frame.runtime.registry.membersOf(target).map((member) => member.form.name),
  ];
}

export function missingMethod(target: Value, name: string, frame: Frame): BoxError {
  if (target === null) return new BoxError(`Cannot call the method [${name}] on null.`);
  const held = target instanceof Struct || target instanceof Instance ? tryStruct(target)?.get(name) : undefined;
  if (held !== undefined) return new BoxError(`The key [${name}] holds ${describeValue(held)} and is not a function.`);
  const receiver = target instanceof Instance ? `class [${target.boxClass.name}]` : `this ${typeNameOf(target)}`;
  return new BoxError(`Method [${name}] not found on ${receiver}.${didYouMean(name, methodNamesOf(target, frame))}`, {
    javaClass: "NoMethodException",
  });
}
