// From a class's name to the class: imports, then the running file's folder, mappings, class paths and built-ins.
import path from "node:path";
import { type Annotation, parse, type Program } from "@bx/parser";
import type { Environment } from "../modules/environment";
import type { NativeClass } from "../modules/module";
import { BoxError } from "../values/box-error";
import type { Struct } from "../values/struct";
import type { Value } from "../values/value";
import { configuredFolders } from "./application-settings";
import { BoxClass } from "./box-class";
import type { Frame } from "./frame";
import { findFile, findMappedFile, folderOf, parseFile, statOf } from "./source-files";
import { Unit } from "./unit";

type AnyClass = BoxClass | NativeClass;

const EXTENSIONS = [".bx", ".cfc"];
const JAVA_PACKAGE = /^(javax?|org|com|ortus|jdk|sun|lucee|coldfusion)\./i;

interface LoadedClasses {
  readonly byPath: Map<string, BoxClass>;
  /** What each name has meant in each file. */
  byName: WeakMap<Unit, Map<string, AnyClass>>;
}

const loadedClasses = (): LoadedClasses => ({ byPath: new Map(), byName: new WeakMap() });

/** The folder of each module that is written in BoxLang, by its folded name. */
export const moduleFolders = (): Map<string, string> => new Map();

/** The dotted name of a class file, from the mapping or working folder that holds it. */
function dottedNameOf(file: string, runtime: Environment): string {
  const holders = [...runtime.mappings, ["/", runtime.webRoot ?? runtime.cwd]].filter(([, folder]) =>
    file.startsWith(folder + path.sep),
  );
  const [prefix, folder] = holders.sort((left, right) => right[1].length - left[1].length)[0] ?? [
    "",
    path.dirname(file),
  ];
  return `${prefix}/${path.relative(folder, file)}`
    .replace(/\.\w+$/, "")
    .split(/[\\/]+/)
    .filter(Boolean)
    .join(".");
}

function define(file: string, name: string, read: () => Program, frame: Frame, key = file): BoxClass {
  const { byPath } = frame.runtime.state(loadedClasses);
  const known = byPath.get(key);
  if (known) return known;
  const program = read();
  if (!program.class) throw new BoxError(`${file} does not declare a class.`);
  const boxClass = new BoxClass(
    name,
    program.class,
    new Unit(frame.runtime, file, program.dialect).declareClasses(program.localClasses),
  );
  // Known before its static code runs, which may name it.
  byPath.set(key, boxClass);
  try {
    boxClass.initialize(frame);
  } catch (error) {
    byPath.delete(key);
    throw error;
  }
  return boxClass;
}

export function loadClassFile(file: string, frame: Frame): BoxClass {
  return define(file, dottedNameOf(file, frame.runtime), () => parseFile(file, frame.runtime), frame);
}

/** Makes the next use of each class read its file again. */
export function forgetClasses(runtime: Environment): void {
  runtime.state(loadedClasses).byPath.clear();
  forgetClassNames(runtime);
}

/** Makes each name be sought again, as it must be under other mappings. */
export function forgetClassNames(runtime: Environment): void {
  runtime.state(loadedClasses).byName = new WeakMap();
}

function findClassFile(name: string, frame: Frame, except: string | undefined): string | undefined {
  // In a name with slashes, such as "/app.models.User", a dot may be part of a folder's name or stand for a slash.
  const dotted = name.replace(/(?<![./\\])\.(?![./\\])/g, "/");
  const stems = /[\\/]/.test(name) ? [name.replace(/\.(bx|cfc)$/i, ""), dotted] : [name.replaceAll(".", "/")];
  const files = [...new Set(stems)].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension));
  const searches = [
    (file: string) => (file.startsWith("/") ? undefined : findFile(folderOf(frame), file)),
    (file: string) => findMappedFile(frame.runtime, file.startsWith("/") ? file : `/${file}`),
    (file: string) => (path.isAbsolute(file) && statOf(file) ? file : undefined),
    ...configuredFolders(frame.runtime, "classPaths", "componentPaths", "componentMappings").map(
      (folder) => (file: string) => findFile(folder, file),
    ),
  ];
  for (const search of searches) {
    for (const file of files) {
      const found = search(file);
      if (found && found !== except) return found;
    }
  }
  return undefined;
}

/** `Name` or `Outer$Name`, among the named classes inside a file. */
function findLocalClass(name: string, { localClasses }: Unit, frame: Frame): BoxClass | undefined {
  const entries = name
    .toLowerCase()
    .split("$")
    .map((part) => localClasses.get(part));
  const entry = entries.every(Boolean) ? entries.at(-1) : undefined;
  if (!entry || entry.ready) return entry?.ready;
  const { declaration, home } = entry;
  const unit = new Unit(home.runtime, home.path, home.dialect, localClasses);
  const fullName = home.owner ? `${home.owner.name}$${declaration.name}` : declaration.name;
  // Known before its static code runs, which may name it.
  entry.ready = new BoxClass(fullName, { ...declaration, imports: home.imports }, unit);
  try {
    entry.ready.initialize(frame);
  } catch (error) {
    entry.ready = undefined;
    throw error;
  }
  return entry.ready;
}

/** `File$Name`: a class inside the file's own, or on Lucee one that follows it. */
function findSubClass(name: string, frame: Frame): BoxClass | undefined {
  const [, owner, wanted] = /^([^$]+)\$([\w$]+)$/.exec(name) ?? [];
  const file = owner && findClassFile(owner, frame, undefined);
  if (!file) return undefined;
  if (file.endsWith(".bx")) return findLocalClass(wanted, loadClassFile(file, frame).unit, frame);
  const program = parseFile(file, frame.runtime);
  const isWanted = ({ name: key, value }: Annotation): boolean =>
    /^name$/i.test(key) && value?.kind === "String" && value.value.toLowerCase() === wanted.toLowerCase();
  const declared = program.subClasses.find(({ annotations }) => annotations.some(isWanted));
  const dotted = `${dottedNameOf(file, frame.runtime)}$${wanted}`;
  return (
    declared && define(file, dotted, () => ({ ...program, class: declared }), frame, `${file}$${wanted.toLowerCase()}`)
  );
}

function findExactly(prefixed: string, frame: Frame, except: string | undefined): AnyClass | undefined {
  // What follows an @ is a module's name, unless a file has it in its own.
  const [, prefix = "", name = "", suffix] = /^(?:(java|bx):)?([^@]*)(.*)/i.exec(prefixed) ?? [];
  // Asking for `registry.classes` loads every deferred module, which a class in a file does not need.
  const { registry } = frame.runtime;
  const folded = name.toLowerCase();
  if (prefix.toLowerCase() === "java")
    return registry.classes.get(folded) ?? registry.classes.get(`java.lang.${folded}`);
  const source = registry.classSources.get(folded);
  if (source === undefined) {
    const module = suffix && frame.runtime.state(moduleFolders).get(suffix.slice(1).toLowerCase());
    const file = module
      ? EXTENSIONS.map((extension) => findFile(module, name.replaceAll(".", "/") + extension)).find(Boolean)
      : (suffix && findClassFile(name + suffix, frame, except)) || findClassFile(name, frame, except);
    if (file) return loadClassFile(file, frame);
    return prefix ? undefined : (registry.classes.get(folded) ?? findSubClass(name, frame));
  }
  const builtIn = `<built-in>/${folded.replaceAll(".", "/")}.bx`;
  return define(builtIn, name, () => parse(source, { path: builtIn }), frame);
}

function candidatesFor(name: string, { unit }: Frame): string[] {
  const qualify = (prefix: string | undefined, dotted: string): string => (prefix ? `${prefix}:${dotted}` : dotted);
  const [, ownPrefix, bare = ""] = /^(?:(java|bx):)?(.*)$/is.exec(name) ?? [];
  const exact = unit.importNamed(bare);
  if (exact) return [qualify(exact.prefix ?? ownPrefix, exact.name)];
  const wildcards = unit.imports.filter((entry) => entry.name.endsWith(".*"));
  return [...wildcards.map((entry) => qualify(entry.prefix ?? ownPrefix, entry.name.slice(0, -1) + bare)), name];
}

function notFound(name: string, frame: Frame): BoxError {
  const bare = name.replace(/^\w+:/, "");
  const message =
    /^java:/i.test(name) || JAVA_PACKAGE.test(bare)
      ? `The Java class [${bare}] is not available: bx has no JVM, and provides only the everyday classes.`
      : `The class [${bare}] has not been located beside ${frame.path}, in the working folder or in a mapping.`;
  return new BoxError(message, { javaClass: "ClassNotFoundBoxLangException" });
}

/** `except` is a file to pass over, since a class may extend its namesake from elsewhere. */
function resolveClass(name: string, frame: Frame, except?: string): AnyClass {
  const local = frame.unit.localClasses.size > 0 ? findLocalClass(name, frame.unit, frame) : undefined;
  if (local) return local;
  const { byName } = frame.runtime.state(loadedClasses);
  let resolved = byName.get(frame.unit);
  if (!resolved) byName.set(frame.unit, (resolved = new Map()));
  let found = resolved.get(name);
  if (found) return found;
  const candidates = candidatesFor(name.trim(), frame);
  for (const candidate of candidates) found ??= findExactly(candidate, frame, except);
  if (!found) throw notFound(candidates[candidates.length - 1], frame);
  if (!except) resolved.set(name, found);
  return found;
}

export function resolveBoxClass(name: string, frame: Frame, except?: string): BoxClass {
  const found = resolveClass(name, frame, except);
  if (found instanceof BoxClass) return found;
  throw new BoxError(`[${found.name}] is a built-in class, and using one here is not supported by bx.`);
}

export function resolveClassReference(name: string, frame: Frame): Value {
  const found = resolveClass(name, frame);
  return found instanceof BoxClass ? found : found.reference(frame);
}

export function construct(name: string, positional: Value[], named: Struct | undefined, frame: Frame): Value {
  return resolveClass(name, frame).construct(positional, named, frame);
}
