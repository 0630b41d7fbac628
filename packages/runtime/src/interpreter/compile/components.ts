import type { Attribute, Component as ComponentNode } from "@bx/parser";
import { argumentObjectFor } from "../../modules/argument-object";
import { Binder } from "../../modules/bind";
import type { Body, Component } from "../../modules/component";
import { BoxError } from "../../values/box-error";
import { toStruct } from "../../values/cast";
import { memoizeWeakly } from "../../values/memoize";
import { ORDERED, Struct } from "../../values/struct";
import { didYouMean } from "../../values/suggest";
import { runCustomTag } from "../custom-tags";
import { Frame } from "../frame";
import { NativeFunction } from "../native-function";
import { Routine } from "../routine";
import type { Evaluate, Execute, StaticScope } from "../unit";
import { UserFunction } from "../user-function";
import { compileExpression } from "./expressions";
import { compileList } from "./literals";
import { compileBody } from "./statements";

const CHANGES_NO_FILE = /^(include|output|loop|savecontent|silent|param)$/;

function compileAttribute(component: string, { name, value }: Attribute, scope: StaticScope): Evaluate {
  const evaluate = compileExpression(value, scope);
  const isRepeated = component === "loop" && name.toLowerCase() === "condition";
  return isRepeated ? (frame) => new NativeFunction(name, () => evaluate(frame)) : evaluate;
}

function compileAttributes(node: ComponentNode, component: string, scope: StaticScope): (frame: Frame) => Struct {
  const names = node.attributes.map(({ name }) => name);
  const create = Struct.factory(names, ORDERED);
  const evaluate = compileList(node.attributes.map((attribute) => compileAttribute(component, attribute, scope)));
  const hasCollection = names.some((name) => /^attributeCollection$/i.test(name));
  return (frame) => {
    const values = create(evaluate(frame));
    frame.span = node.span;
    const collection = hasCollection ? values.get("attributeCollection") : undefined;
    if (collection !== undefined) {
      values.delete("attributeCollection");
      for (const [key, value] of toStruct(collection).entries()) if (!values.has(key)) values.set(key, value);
    }
    return values;
  };
}

function compileOwnBody({ body, span }: ComponentNode, { unit }: StaticScope): (frame: Frame) => Body {
  const routine = new Routine(
    { functionKind: "closure", modifiers: [], annotations: [], params: [], body, span },
    unit,
    true,
  );
  return (frame) => (args) => {
    // It sees the variables around it, but not the locals of an enclosing function.
    const surroundings = new Frame(unit, frame, undefined, frame.variables, frame.owner);
    new UserFunction(routine, surroundings).call([], frame, args);
    return undefined;
  };
}

function compileComponentBody(
  node: ComponentNode,
  component: Component | undefined,
  scope: StaticScope,
): (frame: Frame) => Body | undefined {
  if (!node.body) return () => undefined;
  if (component?.hasOwnScope) return compileOwnBody(node, scope);
  const body = compileBody(node.body, scope);
  return (frame) => () => body(frame);
}

/** An `output` that takes over the component's `query` and its kin, if it has one. */
function insideQueryLoop(node: ComponentNode): ComponentNode | undefined {
  if (!node.attributes.some(({ name }) => /^query$/i.test(name))) return undefined;
  const isOfLoop = ({ name }: Attribute): boolean => /^(query|group|groupCaseSensitive|startRow|maxRows)$/i.test(name);
  const inner = { ...node, attributes: node.attributes.filter((attribute) => !isOfLoop(attribute)) };
  return { ...node, name: "output", attributes: node.attributes.filter(isOfLoop), body: [inner] };
}

const bindingOf = memoizeWeakly((component: Component) => ({
  binder: new Binder(component),
  objectOf: argumentObjectFor(component.params, component.run),
}));

export function compileComponent(node: ComponentNode, scope: StaticScope): Execute {
  const { rules, engine } = scope.unit;
  const name = rules.componentName(node.name.toLowerCase());
  const evaluateAttributes = compileAttributes(node, node.customTag ? "" : name, scope);
  const { customTag } = node;
  const { registry } = scope.unit.runtime;
  const standard = customTag ? undefined : registry.findComponent(name);
  const component = engine && !customTag ? engine.component(name, standard) : standard;
  const looped = component?.repeatsForQuery && insideQueryLoop(node);
  if (looped) return compileComponent(looped, scope);
  const bodyIn = compileComponentBody(node, component, scope);
  if (customTag) {
    const source = { name: node.name, taglib: customTag.taglib };
    return (frame) => runCustomTag(source, evaluateAttributes(frame), frame, bodyIn(frame));
  }
  const refusal =
    (message: () => string): Execute =>
    (frame) => {
      evaluateAttributes(frame);
      throw new BoxError(message());
    };
  if (!component)
    return refusal(
      () => `Component [${node.name}] could not be found.${didYouMean(node.name, registry.components.keys())}`,
    );
  if (component.body === "required" && !node.body) return refusal(() => `The component [${node.name}] needs a body.`);
  if (component.body === "none" && node.body?.length)
    return refusal(() => `The component [${node.name}] takes no body.`);
  const { runtime } = scope.unit;
  const { binder, objectOf } = bindingOf(component);
  const translate = rules.attributeTranslator?.(name);
  const run: Execute = (frame) => {
    const attributes = evaluateAttributes(frame);
    translate?.(attributes, frame);
    const body = bodyIn(frame);
    return component.run(objectOf(binder.bind([], attributes, frame)), frame, body) ?? undefined;
  };
  if (CHANGES_NO_FILE.test(name)) return run;
  return (frame) => {
    runtime.diskEpoch++;
    try {
      return run(frame);
    } finally {
      runtime.diskEpoch++;
    }
  };
}
