// Java's classes are many and seldom used, so each builds its methods when a script first asks for one.
import type { Context } from "../../modules/context";
import { callDeclaredMethod, lazyMethods, type Method, type MethodTable } from "../../modules/methods";
import type { NativeClass } from "../../modules/module";
import { type Arguments, optional, type Param, type ParamType, paramType, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { tryArray, tryStruct, tryText } from "../../values/cast";
import type { Struct } from "../../values/struct";
import { BoxObject, type Value } from "../../values/value";

export const VALUE = required("value", "any");
export const TEXT = required("text", "string");
export const INDEX = required("index", "integer");
export const FUNCTION = required("action", "function");
export const CHARSET = optional("charset", "string");

/** `names` holds one name, or several with spaces between. */
export type Declare<Self> = <const Params extends readonly Param[]>(
  names: string,
  params: Params,
  run: (self: Self, args: Arguments<Params>, context: Context) => Value | void,
) => Method;

export type DeclareStatic = <const Params extends readonly Param[]>(
  names: string,
  params: Params,
  run: (args: Arguments<Params>, context: Context) => Value | void,
) => Method;

function declare(names: string, params: readonly Param[], run: Method["run"]): Method {
  const [name, ...aliases] = names.split(" ");
  // More arguments mean another of Java's overloads, whose answer may differ.
  const onSurplus = (count: number, context: Context): void => {
    if (params.some(({ mode }) => mode === "rest")) return;
    const message = `bx lacks Java's ${[name, ...aliases].join("() or ")}() with ${count} arguments, and ignores all after the first ${params.length}. Check the result.`;
    context.runtime.warn(message, context);
  };
  return { name, aliases, doc: `As Java's \`${name}\`.`, params, onSurplus, run };
}

const declareStatic: DeclareStatic = (names, params, run) =>
  declare(names, params, (_, args, context) => run(args, context));

export function javaMethods<Self>(build: (method: Declare<Self>) => Method[]): () => MethodTable {
  return lazyMethods(() => build(declare));
}

export function javaError(javaClass: string, message: string): BoxError {
  return new BoxError(message, { type: javaClass, javaClass });
}

export function simpleNameOf(className: string): string {
  return className.replace(/.*[.$]/, "");
}

/** An instance of a Java class. */
export class JavaObject extends BoxObject {
  constructor(
    private readonly className: string,
    private readonly table: () => MethodTable,
  ) {
    super();
  }

  get typeName(): string {
    return simpleNameOf(this.className).toLowerCase();
  }

  override get javaClass(): string {
    return this.className;
  }

  override get methods(): MethodTable {
    return this.table();
  }

  override getProperty(name: string, context: Context): Value | undefined {
    return readByGetter(this, name, context);
  }

  override callMethod(
    name: string,
    positional: Value[],
    _named: Struct | undefined,
    context: Context,
  ): Value | undefined {
    return callStatic(this, name, positional, context);
  }
}

function ownClassOf(object: BoxObject, context: Context): ClassReference | undefined {
  const owner = context.runtime.registry.classes.get(object.javaClass.toLowerCase())?.reference(context);
  return owner instanceof ClassReference ? owner : undefined;
}

/** As in Java, an instance answers its class's static methods. */
export function callStatic(object: BoxObject, name: string, positional: Value[], context: Context): Value | undefined {
  const method = ownClassOf(object, context)?.methods.find(name.toLowerCase());
  return method && callDeclaredMethod(method, object, positional, undefined, context);
}

/** As in BoxLang, `file.name` calls `getName()`. A constant of the class can be read too. */
export function readByGetter(
  object: BoxObject & { methods: MethodTable },
  name: string,
  context: Context,
): Value | undefined {
  const getter = object.methods.find(`get${name.toLowerCase()}`);
  return getter
    ? callDeclaredMethod(getter, object, [], undefined, context)
    : ownClassOf(object, context)?.field(name, context);
}

/** A Java object that stands for a text, as a UUID or an enum's constant does. */
export class JavaValue extends JavaObject {
  constructor(
    className: string,
    table: () => MethodTable,
    readonly text: string,
  ) {
    super(className, table);
  }

  override asText(): string {
    return this.text;
  }

  override equals(other: Value): boolean {
    return other instanceof JavaValue && other.javaClass === this.javaClass && other.text === this.text;
  }
}

interface JavaClassDefinition {
  /** The constructor is the one named "init". */
  statics?(method: DeclareStatic): Method[];
  fields?(context: Context): Readonly<Record<string, Value>>;
}

/** The class as a value. As in BoxLang, it stands for an instance once `init` or an instance's method is called. */
class ClassReference extends JavaObject {
  private instance: Value = null;

  constructor(
    name: string,
    private readonly statics: () => MethodTable,
    callable: () => MethodTable,
    private readonly definition: JavaClassDefinition,
  ) {
    super(name, callable);
  }

  override construct(positional: Value[], _named: Struct | undefined, context: Context): Value {
    const init = this.statics().find("init");
    if (!init) throw new BoxError(`The Java class [${this.javaClass}] has no constructor. Use its static methods.`);
    context.runtime.diskEpoch++;
    return (this.instance = callDeclaredMethod(init, this, positional, undefined, context));
  }

  field(name: string, context: Context): Value | undefined {
    const folded = name.toLowerCase();
    return Object.entries(this.definition.fields?.(context) ?? {}).find(([key]) => key.toLowerCase() === folded)?.[1];
  }

  override getProperty(name: string, context: Context): Value | undefined {
    const field = this.field(name, context);
    if (field !== undefined) return field;
    if (name.toLowerCase() === "class") return context.callMethod(this, "getClass", []);
    const struct = this.asStruct();
    return struct?.has(name) ? struct.get(name) : struct?.getProperty?.(name, context);
  }

  override callMethod(
    name: string,
    positional: Value[],
    named: Struct | undefined,
    context: Context,
  ): Value | undefined {
    const folded = name.toLowerCase();
    if (folded === "init") return this.construct(positional, undefined, context);
    const instance = this.instance ?? (folded === "getclass" ? null : this.instantiated(context));
    return instance === null ? undefined : context.callMethod(instance, name, positional, named);
  }

  /** Null when there is none, and the constructor needs arguments. */
  instantiated(context: Context): Value {
    const init = this.statics().find("init");
    const canConstruct = init?.params.every((param) => param.mode !== "required");
    return this.instance ?? (canConstruct ? this.construct([], undefined, context) : null);
  }

  override asText(): string | undefined {
    return tryText(this.instance);
  }

  override asArray(): Value[] | undefined {
    return tryArray(this.instance);
  }

  override asStruct(): Struct | undefined {
    return tryStruct(this.instance);
  }
}

export function javaClass(name: string, definition: JavaClassDefinition): NativeClass {
  const statics = javaMethods(() => definition.statics?.(declareStatic) ?? []);
  const callable = javaMethods(() => statics().all.filter((method) => method.name !== "init"));
  const reference = (): ClassReference => new ClassReference(name, statics, callable, definition);
  return {
    name,
    reference,
    construct: (positional, _named, context) => reference().construct(positional, undefined, context),
  };
}

/** A class that has a constructor and nothing else. */
export function constructible<const Params extends readonly Param[]>(
  name: string,
  params: Params,
  create: (args: Arguments<Params>, name: string, context: Context) => Value,
): NativeClass {
  return javaClass(name, {
    statics: (method) => [method("init", params, (args, context) => create(args, name, context))],
  });
}

/** `names` has the constants in order, with spaces between. Each one's text is its name. */
export function javaEnum(name: string, names: string, more?: (method: Declare<JavaValue>) => Method[]): NativeClass {
  const table = javaMethods<JavaValue>((method) => [
    method("name", [], (self) => self.text),
    method("ordinal", [], (self) => constants.indexOf(self)),
    ...(more?.(method) ?? []),
  ]);
  const constants: JavaValue[] = names.split(" ").map((text) => new JavaValue(name, table, text));
  return javaClass(name, {
    statics: (method) => [
      method("values", [], () => constants.slice()),
      method("valueOf", [TEXT], ({ text }) => {
        const found = constants.find((constant) => constant.text === text);
        if (!found) throw javaError("java.lang.IllegalArgumentException", `No enum constant ${name}.${text}`);
        return found;
      }),
    ],
    fields: () => Object.fromEntries(constants.map((constant) => [constant.text, constant])),
  });
}

/** What `createObject` gave stands for its instance as an argument too. */
export function instanceIn(value: Value, context: Context): Value {
  return value instanceof ClassReference ? (value.instantiated(context) ?? value) : value;
}

export function objectOf<T extends BoxObject>(type: abstract new (...args: never[]) => T, name: string): ParamType<T> {
  return paramType(name, (value, context) => {
    const object = instanceIn(value, context);
    return object instanceof type ? object : undefined;
  });
}
