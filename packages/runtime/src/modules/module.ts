import type { Struct } from "../values/struct";
import type { Value } from "../values/value";
import type { Bif } from "./bif";
import type { Component } from "./component";
import type { Context } from "./context";
import type { Difference } from "./difference";
import type { MethodTable } from "./methods";

/** A class implemented in TypeScript, which `new`, `import` and `createObject` can name. */
export interface NativeClass {
  /** Such as "java.lang.StringBuilder". */
  readonly name: string;
  /** The class itself as a value: it has the static members, and `init` constructs. */
  reference(context: Context): Value;
  construct(positional: Value[], named: Struct | undefined, context: Context): Value;
}

/** A set of additions to the language. Each family of built-ins is one, and so is the spreadsheet module. */
export interface Module {
  /** Names the module's page in the reference. */
  readonly name: string;
  readonly bifs?: readonly Bif[];
  /** Take the place of their namesakes, or add to them, when CFML compatibility is on. */
  readonly compatBifs?: readonly Bif[];
  /** What the old engines do differently. Only a run that follows one asks. */
  differences?(): readonly Difference[];
  readonly components?: readonly Component[];
  /** A function makes them when a script first names a class that is no file. */
  readonly classes?: readonly NativeClass[] | (() => readonly NativeClass[]);
  /** Class names such as "testbox.system.BaseSpec", with the BoxLang source of each. They come before any file. */
  readonly classSources?: Readonly<Record<string, string>>;
  /** The methods of the module's objects by type name, for docs. */
  readonly objects?: Readonly<Record<string, MethodTable>>;
}

/** A large module, which is loaded once a script uses a name that may be its own, or everything is listed. */
export interface DeferredModule {
  readonly name: string;
  /** Must pass the name of each function and component. Members must be those of the module's own objects, and it has no `classSources`. */
  mayDeclare(foldedName: string): boolean;
  load(): Module;
}

/** Whether the module's functions touch nothing outside the script: no file, process or connection. */
export function isSelfContained({ name }: Pick<Module, "name">): boolean {
  return /^(array|struct|list|string|query|decision|conversion|math|temporal|format|i18n|binary|encryption)$/.test(
    name,
  );
}

export function classesOf({ classes = [] }: Module): readonly NativeClass[] {
  return typeof classes === "function" ? classes() : classes;
}
