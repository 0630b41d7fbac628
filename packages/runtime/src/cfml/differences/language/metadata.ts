// How Lucee describes classes, functions and queries.
import path from "node:path";
import { type DocComment, type Parameter, spanText } from "@bx/parser";
import { annotationsOf, staticValue } from "../../../interpreter/annotations";
import { BoxClass } from "../../../interpreter/box-class";
import { resolveBoxClass } from "../../../interpreter/class-lookup";
import { Accessor, type Property } from "../../../interpreter/class-property";
import { Exception } from "../../../interpreter/exceptions";
import { frameOf } from "../../../interpreter/frame";
import { Instance } from "../../../interpreter/instance";
import type { Routine } from "../../../interpreter/routine";
import type { ScriptFunction } from "../../../interpreter/script-function";
import { folderOf, statOf } from "../../../interpreter/source-files";
import { UserFunction } from "../../../interpreter/user-function";
import { resolvePath } from "../../../library/files/paths";
import { entriesOf } from "../../../library/io/listing";
import { type Bif, defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { aliased, optional, required } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toText, tryStruct } from "../../../values/cast";
import { Query } from "../../../values/query";
import { ORDERED, Struct } from "../../../values/struct";
import { capitalize } from "../../../values/text";
import type { Value } from "../../../values/value";
import { heldTypeOf } from "../../lucee/column-types";
import { isLeftToAudit } from "../checks/warnings";

const BASE_NAME = "org.lucee.cfml.Component";

function withMarks(fields: Record<string, Value | undefined>, marks: Iterable<[string, Value]>): Struct {
  const described = Struct.from(marks, ORDERED);
  for (const [key, value] of Object.entries(fields)) if (value !== undefined) described.set(key, value);
  return described;
}

const hintOf = (node: { readonly doc?: DocComment }): [string, Value][] =>
  node.doc?.text.trim() ? [["hint", node.doc.text.trim()]] : [];

function describeParameter(param: Parameter, { node, unit }: Routine): Struct {
  const prefix = param.name.toLowerCase();
  const documented = (node.doc?.tags ?? []).flatMap(({ name, value }): [string, Value][] => {
    const [owner, key = "hint"] = name.split(/\.(.*)/);
    return owner.toLowerCase() === prefix ? [[key, value.trim()]] : [];
  });
  const { name, required: isRequired, type = "any", defaultValue } = param;
  const isLiteral = defaultValue && ["String", "Number", "Boolean"].includes(defaultValue.kind);
  const initial = defaultValue && (isLiteral ? staticValue(defaultValue, unit) : "[runtime expression]");
  return withMarks({ name, required: isRequired, type, default: initial }, [
    ...documented,
    ...annotationsOf(param, unit).entries(),
  ]);
}

const isArrow = ({ node }: Routine): boolean =>
  node.functionKind !== "function" && !/^function\b/i.test(spanText(node.span));

function describeRoutine(routine: Routine): Struct {
  const { node, unit, name, kind } = routine;
  const isParams = (tag: string): boolean =>
    node.params.some((param) => param.name.toLowerCase() === tag.split(".")[0].toLowerCase());
  const isWritten = (tag: string): boolean => node.annotations.some((annotation) => annotation.name === tag);
  const marks = Struct.from([
    ...hintOf(node),
    ...annotationsOf(node, unit)
      .entries()
      .filter(([tag]) => isWritten(tag) || !isParams(tag)),
  ]);
  const lineAt = (offset: number): number => node.span.source.position(offset).line;
  const modifier = (words: RegExp): string | undefined => node.modifiers.find((word) => words.test(word));
  return withMarks(
    {
      ...{ name, access: modifier(/^(private|remote|package)$/) ?? marks.get("access") ?? "public" },
      ...{
        returnType: node.returnType ?? marks.get("returnType") ?? "any",
        returnFormat: marks.get("returnFormat") ?? "wddx",
      },
      ...{
        modifier: modifier(/^(final|abstract)$/) ?? "",
        description: marks.get("description") ?? "",
        output: routine.canOutput,
      },
      ...{
        closure: kind !== "function",
        java: false,
        static: kind === "function" ? node.modifiers.includes("static") : undefined,
      },
      ...(kind !== "function" && { [isArrow(routine) ? "anonymousLambda" : "anonymousClosure"]: true }),
      owner: unit.path,
      position: Struct.of({ start: lineAt(node.span.start), end: lineAt(node.span.end) }),
      parameters: node.params.map((param) => describeParameter(param, routine)),
    },
    marks.entries(),
  );
}

function describeAccessor(accessor: ScriptFunction, { name, type, boxClass }: Property): Struct {
  const isSetter = accessor.name.startsWith("set");
  return Struct.of({
    name: accessor.name.slice(0, 3) + capitalize(name),
    ...{ access: "public", returnType: isSetter ? "void" : type, returnFormat: "wddx", modifier: "", description: "" },
    ...{ output: false, closure: false, java: false, owner: boxClass.unit.path },
    parameters: isSetter ? [Struct.of({ name, required: true, type })] : [],
  });
}

function describeComponent(boxClass: BoxClass): Struct {
  const { name, node, parent, properties, interfaces } = boxClass;
  const own = boxClass.functions.map(({ routine }) => describeRoutine(routine));
  const isOwn = ({ name: accessor }: ScriptFunction): boolean =>
    boxClass.functions.some((declared) => declared.name.toLowerCase() === accessor.toLowerCase());
  const accessors = properties.flatMap((property) =>
    property
      .accessors()
      .filter((accessor) => !isOwn(accessor))
      .map((accessor) => describeAccessor(accessor, property)),
  );
  const contracts =
    interfaces.length > 0
      ? Struct.from(interfaces.map((contract) => [contract.name, describeComponent(contract)]))
      : undefined;
  const common = { name, fullname: name, path: boxClass.unit.path, functions: [...own, ...accessors] };
  const marks = [...hintOf(node), ...annotationsOf(node, boxClass.unit).entries()];
  if (node.isInterface) return withMarks({ ...common, type: "interface", extends: contracts }, marks);
  const base = Struct.of({ name: BASE_NAME, fullname: BASE_NAME, type: "component", functions: [], properties: [] });
  return withMarks(
    {
      ...{ ...common, type: "component", extends: parent ? describeComponent(parent) : base, implements: contracts },
      ...{ accessors: boxClass.flag("accessors", false), persistent: boxClass.flag("persistent", false) },
      ...{
        synchronized: boxClass.flag("synchronized", false),
        inline: name === "",
        sub: name.includes("$"),
        subname: name.split("$")[1] ?? "",
      },
      properties: properties.map((property) =>
        withMarks({ name: property.name, type: property.type }, [
          ...hintOf(property.node),
          ...property.annotations.entries(),
        ]),
      ),
    },
    marks,
  );
}

function describe(value: Value, context: Context): Value | undefined {
  if (value instanceof Instance) return describeComponent(value.boxClass);
  if (value instanceof BoxClass) return describeComponent(value);
  if (value instanceof UserFunction) return describeRoutine(value.routine);
  if (value instanceof Accessor) return describeAccessor(value, value.property);
  if (value instanceof Query)
    return value.columns.map(({ name }, column) =>
      Struct.of({ name, typeName: heldTypeOf(value, column).toUpperCase(), isCaseSensitive: false }),
    );
  const own = (name: string): Struct =>
    (context.runtime.callBif(name, [value], context) as Struct).set("class", context.callMethod(value, "getClass", []));
  if (Array.isArray(value)) return own("arrayGetMetadata").set("name", "lucee.runtime.type.ArrayImpl");
  if (value?.constructor !== Struct) return undefined;
  const { ordered } = (value as Struct).kind;
  return own("structGetMetadata")
    .set("name", "lucee.runtime.type.StructImpl")
    .set("ordered", ordered ? "ordered" : "unordered");
}

function classOf(given: Value, context: Context): BoxClass {
  if (given instanceof Instance) return given.boxClass;
  return given instanceof BoxClass ? given : resolveBoxClass(toText(given), frameOf(context));
}

function addedFunctions(): Bif[] {
  const component = aliased(required("component", "any"), "name", "componentName", "cfc");
  return [
    defineBif({
      name: "getComponentStaticScope",
      doc: "Gives a class's static scope.",
      params: [component],
      run: (args, context) => classOf(args.component, context).staticScope,
    }),
    defineBif({
      name: "componentInfo",
      doc: "Gives a class's name, hint and parent.",
      params: [component],
      run(args, context) {
        const { name, annotations, parent } = classOf(args.component, context);
        return Struct.of({ name, fullname: name, hint: annotations.get("hint") ?? "", extends: parent?.name ?? "" });
      },
    }),
    defineBif({
      name: "componentListPackage",
      doc: "Names the components in a package's folder.",
      params: [aliased(required("package", "string"), "packageName", "name")],
      run(args, context) {
        const relative = args.package.replaceAll(".", "/");
        const folder = [path.join(folderOf(frameOf(context)), relative), resolvePath(context, `/${relative}`)].find(
          (candidate) => statOf(candidate)?.isDirectory(),
        );
        if (!folder)
          throw new BoxError(`The package [${args.package}] is not a folder beside this file or in a mapping.`);
        return entriesOf(folder, false)
          .flatMap(({ name }) => /^(.*)\.cfc$/i.exec(name)?.[1] ?? [])
          .sort();
      },
    }),
  ];
}

/** A variable's value in each scope that has one of its name. */
function scopesHolding(name: Value | undefined, context: Context): Struct {
  if (typeof name !== "string") throw new BoxError("With [source], getMetadata() takes the name of a variable.");
  const found = new Struct();
  for (const scope of ["local", "arguments", "variables", "cgi", "url", "form", "cookie"]) {
    const value = tryStruct(context.lookup(scope) ?? null)?.get(name);
    if (value !== undefined) found.set(scope, value);
  }
  return found;
}

export function metadataDifferences(): Difference[] {
  const shape = {
    feature: "metadata",
    says: "Metadata has other keys, a class's includes its accessors and extends a base component, and an untyped column has the type of what it holds.",
    fix: "Test for a key before reading it, and compare type names without regard to case.",
    effects: "none",
  } as const;
  return [
    defineDifference({
      ...shape,
      of: "getMetadata",
      check: isLeftToAudit,
      params: [aliased(optional("object", "any"), "value"), optional("source", "boolean")],
      run({ object, source }, context, boxlang) {
        if (source) return scopesHolding(object, context);
        return describe(object ?? frameOf(context).owner ?? null, context) ?? boxlang([object ?? null]);
      },
    }),
    defineDifference({
      ...shape,
      of: "getComponentMetadata",
      check: isLeftToAudit,
      params: [aliased(required("pathOrCFC", "any"), "path")],
      run: ({ pathOrCFC }, context) => describeComponent(classOf(pathOrCFC, context)),
    }),
    defineDifference({
      feature: "exception-struct",
      says: "A caught error is a struct, and not an object.",
      fix: 'Test structKeyExists( value, "stackTrace" ).',
      of: "isObject",
      effects: "none",
      when: ({ value }: { value: Value }) => value instanceof Exception,
      run: () => false,
    }),
    defineDifference({
      feature: "lucee-component-function",
      says: "BoxLang has no such function.",
      fix: "Use getComponentMetadata(), Name::member or directoryList().",
      adds: addedFunctions(),
    }),
  ];
}
