import { existsSync } from "node:fs";
import { defineBif } from "../../modules/bif";
import { type Method, methodOf, type MethodDeclaration, MethodTable } from "../../modules/methods";
import { optional, type Param, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { toText } from "../../values/cast";
import { type Struct } from "../../values/struct";
import { didYouMean } from "../../values/suggest";
import { BoxObject } from "../../values/value";
import { ensureParent, LINE_END, readText, writeContent } from "../files/content";
import { resolvePath } from "../files/paths";
import { PATH } from "./open-file";
import { parseProperties, propertyLine, structOfProperties, type PropertyLine } from "./properties-format";

class PropertyFile extends BoxObject {
  path: string | undefined = undefined;
  lines: PropertyLine[] = [];

  get typeName(): string {
    return "propertyfile";
  }

  override get javaClass(): string {
    return "ortus.boxlang.runtime.util.PropertyFile";
  }

  override get methods(): MethodTable {
    return propertyFileMethods;
  }

  get names(): string[] {
    return this.lines.flatMap((line) => line.name ?? []);
  }

  override asJson(): Struct {
    return structOfProperties(this.lines);
  }

  load(path: string): void {
    this.lines = this.lines.concat(parseProperties(readText(path).replace(/\r?\n$/, "")));
    this.path = path;
  }

  set(name: string, value: string): void {
    const index = this.lines.findLastIndex((line) => line.name === name);
    if (index < 0) this.lines.push(propertyLine(name, value));
    else if (this.lines[index].value !== value) this.lines[index] = propertyLine(name, value);
  }

  remove(names: readonly string[]): void {
    this.lines = this.lines.filter(({ name }) => name === undefined || !names.includes(name));
  }
}

const method = methodOf<PropertyFile>();

/** A method that returns the property file, for chaining. */
function fluent<const Params extends readonly Param[]>(declaration: MethodDeclaration<PropertyFile, Params>): Method {
  return method<Params>({
    ...declaration,
    run(file, args, context) {
      declaration.run(file, args, context);
      return file;
    },
  });
}

const NAME = required("name", "string");

export const propertyFileMethods = new MethodTable([
  fluent({
    name: "load",
    doc: "Adds the lines of a file, and remembers its path.",
    params: [required("path", PATH)],
    run: (file, { path }) => file.load(path),
  }),
  fluent({
    name: "store",
    doc: "Writes to the given or remembered path.",
    params: [optional("path", "string", "")],
    run(file, { path }, context) {
      const target = path.trim() === "" ? file.path : resolvePath(context, path);
      if (target === undefined) throw new BoxError("This property file has no path yet. Give one to store().");
      ensureParent(target);
      writeContent(target, file.lines.map((line) => line.source).join(LINE_END));
    },
  }),
  method({
    name: "get",
    doc: "Gives a property, or the default. Without a default, a missing one is an error.",
    params: [NAME, optional("defaultValue", "string")],
    external: true,
    run(file, { name, defaultValue }) {
      const value = file.asJson().get(name) ?? defaultValue;
      if (value !== undefined) return value;
      throw new BoxError(`Key [${name}] does not exist in this properties file.${didYouMean(name, file.names)}`);
    },
  }),
  fluent({
    name: "set",
    doc: "Adds or changes a property.",
    params: [NAME, required("value", "string")],
    run: (file, { name, value }) => file.set(name, value),
  }),
  fluent({
    name: "setMulti",
    aliases: ["mergeStruct", "mergeMap"],
    doc: "Sets a property for each key of a struct.",
    params: [required("properties", "struct")],
    run: (file, { properties }) => properties.entries().forEach(([name, value]) => file.set(name, toText(value))),
  }),
  fluent({ name: "remove", doc: "Removes a property.", params: [NAME], run: (file, { name }) => file.remove([name]) }),
  fluent({
    name: "removeMulti",
    doc: "Removes the named properties.",
    params: [required("names", "array")],
    run: (file, { names }) => file.remove(names.map(toText)),
  }),
  fluent({
    name: "addComment",
    doc: "Adds a comment.",
    params: [required("comment", "string")],
    run: (file, { comment }) => file.lines.push({ source: comment.replace(/^/gm, "# "), value: "" }),
  }),
  fluent({
    name: "addBlankLine",
    doc: "Adds an empty line.",
    params: [],
    run: (file) => file.lines.push({ source: "", value: "" }),
  }),
  fluent({ name: "clear", doc: "Removes every line.", params: [], run: (file) => (file.lines.length = 0) }),
  fluent({
    name: "clearProperties",
    doc: "Removes the properties and keeps the comments.",
    params: [],
    run: (file) => file.remove(file.names),
  }),
  fluent({
    name: "setPath",
    doc: "Sets where `store` writes.",
    params: [required("path", PATH)],
    run: (file, { path }) => (file.path = path),
  }),
  method({ name: "getPath", doc: "Gives the remembered path.", params: [], run: (file) => file.path }),
  method({
    name: "exists",
    doc: "Tells whether a property is there.",
    params: [NAME],
    run: (file, { name }) => file.names.includes(name),
  }),
  method({
    name: "hasProperties",
    doc: "Tells whether there is any.",
    params: [],
    run: (file) => file.names.length > 0,
  }),
  method({ name: "size", doc: "Counts the properties.", params: [], run: (file) => file.names.length }),
  method({ name: "getPropertyNames", doc: "Lists the names.", params: [], external: true, run: (file) => file.names }),
  method({
    name: "getAsStruct",
    aliases: ["getAsMap"],
    doc: "Gives the properties as an ordered struct.",
    params: [],
    external: true,
    run: (file) => file.asJson(),
  }),
  method({
    name: "toJSON",
    doc: "Gives the properties as a JSON object.",
    params: [],
    run: (file) => JSON.stringify(Object.fromEntries(file.asJson().entries())),
  }),
]);

export const propertyFileBif = defineBif({
  name: "propertyFile",
  doc: "Opens a Java-style .properties file, or starts an empty one.",
  params: [optional("path", "string", "")],
  run({ path }, context) {
    const file = new PropertyFile();
    if (path !== "") file.path = resolvePath(context, path);
    if (file.path !== undefined && existsSync(file.path)) file.load(file.path);
    return file;
  },
});
