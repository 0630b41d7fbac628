// What `getMetadata` and `$bx` show. BoxLang nests annotations under one key; CFML has them among the others.
import type { Context } from "../modules/context";
import { columnTypeLabel } from "../values/column-type";
import { javaClassOf } from "../values/describe";
import { BoxFunction } from "../values/function";
import { Query } from "../values/query";
import { settings } from "../values/settings";
import { ORDERED, Struct } from "../values/struct";
import { capitalize } from "../values/text";
import { BoxObject, type Value } from "../values/value";
import { annotationsOf, documentationOf, staticValue } from "./annotations";
import { BoxClass } from "./box-class";
import type { Property } from "./class-property";
import { Instance } from "./instance";
import type { Routine, RoutineNode } from "./routine";

type Fields = Record<string, Value | undefined>;

function withAnnotations(fields: Fields, annotations: Struct, documentation: Struct): Struct {
  if (!settings.compat) return Struct.of({ ...fields, nameAsKey: fields.name, annotations, documentation });
  const flat = Struct.from([["hint", ""], ...documentation.entries(), ...annotations.entries()], ORDERED);
  for (const [key, value] of Object.entries(fields)) {
    if (value !== undefined && !(key === "output" && flat.has(key))) flat.set(key, value);
  }
  return flat;
}

/** Splits a function's doc tags into its own and those about each parameter (`@p hint`, `@p.key value`). */
function splitDocumentation(node: RoutineNode): { own: Struct; byParam: Struct[] } {
  const own = new Struct(ORDERED);
  const byParam = node.params.map(() => new Struct(ORDERED));
  for (const [tag, value] of documentationOf(node).entries()) {
    const [name, key = "hint"] = tag.split(/\.(.*)/);
    const index =
      tag === "hint" ? -1 : node.params.findIndex((param) => param.name.toLowerCase() === name.toLowerCase());
    if (index < 0) own.set(tag, value);
    else byParam[index].set(key, value);
  }
  return { own, byParam };
}

/** The types that BoxLang's parser knows are capitalised, however they were written. */
function returnTypeName(written = "any"): string {
  const folded = written.toLowerCase();
  const isKnown = /^(any|array|boolean|component|numeric|query|string|struct|void)$/.test(folded);
  return isKnown ? capitalize(folded) : written;
}

export function accessorMetadata(name: string, returnType: string, parameter: Property | undefined): Struct {
  const described = (fields: Fields): Struct => withAnnotations(fields, new Struct(), new Struct());
  const parameters = parameter ? [described({ name: parameter.name, type: parameter.type, required: true })] : [];
  const flags = { closure: false, lambda: false, output: false, static: false };
  return described({ name, returnType, access: "public", parameters, ...flags });
}

export function functionMetadata({ node, unit, name, kind, canOutput }: Routine): Struct {
  const { own, byParam } = splitDocumentation(node);
  const parameters = node.params.map((param, index) => {
    const initial = param.defaultValue ? staticValue(param.defaultValue, unit) : null;
    const fields = { name: param.name, required: param.required, type: param.type ?? "Any", default: initial };
    return withAnnotations(fields, annotationsOf(param, unit), byParam[index]);
  });
  const fields = {
    name,
    returnType: returnTypeName(node.returnType),
    access: node.modifiers.find((modifier) => ["private", "remote", "package"].includes(modifier)) ?? "public",
    parameters,
    closure: kind === "closure",
    lambda: kind === "lambda",
    output: canOutput,
    static: node.modifiers.includes("static"),
  };
  return withAnnotations(fields, annotationsOf(node, unit), own);
}

function propertyMetadata({ name, type, node, annotations }: Property): Struct {
  const documentation = documentationOf(node);
  if (settings.compat) return withAnnotations({ name, type }, annotations, documentation);
  const all = Struct.from([["name", name], ["type", type], ...annotations.entries()], ORDERED);
  return withAnnotations({ name, type, defaultValue: annotations.get("default") ?? null }, all, documentation);
}

export function classMetadata(boxClass: BoxClass): Struct {
  const { name, node, parent } = boxClass;
  const interfaces = Struct.from(boxClass.interfaces.map((contract) => [contract.name, classMetadata(contract)]));
  const none = settings.compat ? undefined : new Struct();
  const listed = interfaces.size > 0 ? interfaces : none;
  const fields = {
    name,
    fullname: name,
    simpleName: name.slice(name.lastIndexOf(".") + 1),
    type: node.isInterface ? "Interface" : settings.compat ? "Component" : "Class",
    path: boxClass.unit.path,
    output: boxClass.canOutput,
    accessors: settings.compat ? boxClass.flag("accessors", true) : undefined,
    functions: boxClass.functions.map((declared) => declared.metadata()),
    properties: boxClass.properties.map(propertyMetadata),
    extends: node.isInterface ? listed : parent ? classMetadata(parent) : none,
    implements: node.isInterface ? undefined : listed,
  };
  return withAnnotations(fields, boxClass.annotations.copy(), documentationOf(node));
}

/** What the query is now, over what the statement that made it reported. */
export function queryMetadata(query: Query): Struct {
  const columns = query.columns.map(
    ({ name, type }, index) => [name, Struct.of({ name, type: columnTypeLabel(type), sqltype: null, index })] as const,
  );
  const defaults = {
    type: "Query",
    executionTime: 0,
    cached: false,
    cacheKey: null,
    cacheProvider: null,
    cacheTimeout: 0,
    cacheLastAccessTimeout: 0,
  };
  return Struct.from([
    ...Object.entries(defaults),
    ...(query.result?.entries() ?? []),
    ["recordCount", query.rows.length],
    ["columnList", query.columnNames.join(",")],
    ["columnMetadata", Struct.from(columns, ORDERED)],
  ]);
}

export function metadataOf(value: NonNullable<Value>, context: Context): Value {
  if (value instanceof Instance) return classMetadata(value.boxClass);
  if (value instanceof BoxClass) return classMetadata(value);
  if (value instanceof BoxFunction) return value.metadata(context);
  if (Array.isArray(value)) {
    const described = context.runtime.callBif("arrayGetMetadata", [value], context) as Struct;
    return described.set("class", context.callMethod(value, "getClass", []));
  }
  if (value instanceof Struct) return context.runtime.callBif("structGetMetadata", [value], context);
  if (!(value instanceof Query)) return context.callMethod(value, "getClass", []);
  if (settings.compat) {
    return value.columns.map(({ name, type }) =>
      Struct.of({ name, typeName: type.toUpperCase(), isCaseSensitive: false }),
    );
  }
  return queryMetadata(value);
}

/** The value of `x.$bx`. */
export class BoxMeta extends BoxObject {
  constructor(private readonly target: NonNullable<Value>) {
    super();
  }

  get typeName(): string {
    return "meta object";
  }

  override getProperty(name: string, context: Context): Value | undefined {
    const { target } = this;
    const instance = target instanceof Instance ? target : undefined;
    switch (name.toLowerCase()) {
      case "meta":
        return target instanceof BoxObject || Array.isArray(target)
          ? metadataOf(target, context)
          : Struct.of({ class: javaClassOf(target) });
      case "$class":
        return context.callMethod(target, "getClass", []);
      case "target":
        return target;
      case "variablesscope":
        return instance?.variables;
      case "thisscope":
        return instance?.thisScope;
      case "staticscope":
        return instance?.boxClass.staticScope;
      default:
        return undefined;
    }
  }

  override callMethod(
    name: string,
    _positional: Value[],
    _named: Struct | undefined,
    context: Context,
  ): Value | undefined {
    return /^get/i.test(name) ? this.getProperty(name.slice(3), context) : undefined;
  }
}
