import type { Context } from "../modules/context";
import { toText, tryBoolean } from "../values/cast";
import { BoxFunction } from "../values/function";
import { ArgumentsScope, type Scope } from "../values/scope";
import { ORDERED, Struct } from "../values/struct";
import { BoxObject, type Value } from "../values/value";
import type { BoxClass } from "./box-class";
import type { Frame } from "./frame";
import { invokeAs } from "./script-function";

/** An object of a script's class: `thisScope` is public and `variables` private. Methods are values in both. */
export class Instance extends BoxObject {
  constructor(
    readonly boxClass: BoxClass,
    readonly thisScope: Scope,
    readonly variables: Scope,
  ) {
    super();
  }

  get typeName(): string {
    return "class";
  }

  override get javaClass(): string {
    return `boxgenerated.boxclass.${this.boxClass.name}`;
  }

  override getProperty(name: string, context: Context): Value | undefined {
    const getter = this.implicitAccessor("get", name, context as Frame);
    if (getter) return invokeAs(getter, [], undefined, context as Frame, this, getter.name);
    const own = this.thisScope.get(name);
    if (own !== undefined) return own;
    const caller = context as Frame;
    return caller.unit.rules.findPrivateMethod?.(this, name, caller) ?? this.boxClass.getProperty(name);
  }

  override setProperty(name: string, value: Value, context: Context): void {
    const setter = this.implicitAccessor("set", name, context as Frame);
    const { staticScope } = this.boxClass;
    if (setter) invokeAs(setter, [value], undefined, context as Frame, this, setter.name);
    else (!this.thisScope.has(name) && staticScope.has(name) ? staticScope : this.thisScope).set(name, value);
  }

  override callMethod(
    name: string,
    positional: Value[],
    named: Struct | undefined,
    context: Context,
  ): Value | undefined {
    const caller = context as Frame;
    const method = this.thisScope.get(name) ?? caller.unit.rules.findPrivateMethod?.(this, name, caller);
    if (method instanceof BoxFunction) return invokeAs(method, positional, named, caller, this, name);
    if (method !== undefined || caller.runtime.registry.memberOfType(name.toLowerCase(), "class")) return undefined;
    return this.callUnqualified(name, positional, named, caller);
  }

  /** What is left when no method has the name: a static method, then `onMissingMethod`. */
  callUnqualified(name: string, positional: Value[], named: Struct | undefined, caller: Frame): Value | undefined {
    const result = this.boxClass.callUnqualified(name, positional, named, caller);
    const handler = result === undefined ? this.variables.get("onMissingMethod") : undefined;
    if (!(handler instanceof BoxFunction)) return result;
    const args = ArgumentsScope.undeclared(positional, named);
    const byName = named && Struct.of({ missingMethodName: name, missingMethodArguments: args });
    return invokeAs(handler, [name, args], byName, caller, this, "onMissingMethod");
  }

  override isInstanceOf(typeName: string): boolean {
    return this.boxClass.isA(typeName);
  }

  override asStruct(): Struct {
    return this.thisScope;
  }

  /** The properties, unless the class has a `toJSON` method. */
  override asJson(context: Context): Value {
    if (this.thisScope.get("toJSON") instanceof BoxFunction) return context.callMethod(this, "toJSON", []);
    const { annotations, blueprint } = this.boxClass;
    const isSerializable = (marks: Struct): boolean => tryBoolean(marks.get("serializable") ?? true) !== false;
    const excluded = toText(annotations.get("jsonExclude") ?? "")
      .toLowerCase()
      .split(/\s*,\s*/);
    const json = new Struct(ORDERED);
    if (!isSerializable(annotations)) return json;
    for (const [folded, property] of blueprint.properties) {
      if (excluded.includes(folded) || property.annotations.has("jsonExclude") || !isSerializable(property.annotations))
        continue;
      json.set(property.name, this.variables.get(folded) ?? "");
    }
    return json;
  }

  private implicitAccessor(verb: "get" | "set", name: string, frame: Frame): BoxFunction | undefined {
    const { hasImplicitAccessors, properties } = this.boxClass.blueprint;
    if (!hasImplicitAccessors || frame.owner === this || !properties.has(name.toLowerCase())) return undefined;
    const accessor = this.thisScope.get(verb + name);
    return accessor instanceof BoxFunction ? accessor : undefined;
  }
}

/** The value of `super`: the same instance, with the methods of the running class's parent. */
export class SuperReference extends BoxObject {
  private constructor(
    readonly instance: Instance,
    readonly parent: BoxClass,
  ) {
    super();
  }

  static from({ owner, unit }: Frame): SuperReference | undefined {
    if (!(owner instanceof Instance)) return undefined;
    let running: BoxClass | undefined = owner.boxClass;
    while (running && running !== unit.owner) running = running.parent;
    // A function mixed in from another file acts as one of the instance's own class.
    const { parent } = running ?? owner.boxClass;
    return parent && new SuperReference(owner, parent);
  }

  get typeName(): string {
    return "parent class";
  }

  override getProperty(name: string): Value | undefined {
    return this.parent.blueprint.methods.get(name.toLowerCase()) ?? this.instance.thisScope.get(name);
  }

  override callMethod(
    name: string,
    positional: Value[],
    named: Struct | undefined,
    context: Context,
  ): Value | undefined {
    const method = this.parent.blueprint.methods.get(name.toLowerCase());
    if (method) return method.invoke(positional, named, context as Frame, this.instance, name);
    return this.instance.callUnqualified(name, positional, named, context as Frame);
  }

  override asStruct(): Struct {
    return Struct.from([...this.parent.blueprint.methods.values()].map((method) => [method.name, method]));
  }
}
