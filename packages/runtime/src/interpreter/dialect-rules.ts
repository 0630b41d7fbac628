import type { Argument, Expression, Statement } from "@bx/parser";
import type { Bif } from "../modules/bif";
import type { Environment } from "../modules/environment";
import type { BoxError } from "../values/box-error";
import type { BoxFunction } from "../values/function";
import type { Struct } from "../values/struct";
import type { BoxClass } from "./box-class";
import type { Caster } from "./declared-types";
import type { Frame } from "./frame";
import type { Instance } from "./instance";
import type { Routine } from "./routine";
import type { Evaluate, Execute, Find, StaticScope } from "./unit";

/** Where a dialect does the interpreter's work in its own way. Only an old engine's CFML does. */
interface OwnRules {
  /** Gives `undefined` to leave the node to the interpreter. */
  compileExpression?(node: Expression, scope: StaticScope, safe: boolean): Evaluate | undefined;
  compileStatement?(node: Statement, scope: StaticScope): Execute | undefined;
  /** Compiles what stands to the left of `?.`. */
  compileSafeOwner?(node: Expression, scope: StaticScope): Evaluate;
  /** How a bare name is found, given how BoxLang finds it. */
  findName?(name: string, scope: StaticScope, boxlang: Find): Find;
  /** A method that is not public, when the calling code may use it all the same. */
  findPrivateMethod?(target: Instance, name: string, caller: Frame): BoxFunction | undefined;
  /** What a function runs, given its compiled statements. */
  adaptBody?(routine: Routine, body: Execute): Execute;
  /** What a declared type does to an argument, a result or a property. */
  casterFor?(type: string | undefined): Caster | undefined;
  /** Told of each error once, when its place is known. */
  adaptError?(error: BoxError): void;
}

/** What a file's dialect decides. The interpreter asks as it compiles, so that running code pays nothing. */
export interface DialectRules extends OwnRules {
  /** The built-in that a bare call means. */
  findBif(foldedName: string, runtime: Environment): Bif | undefined;
  /** BoxLang's names for the functions that this dialect calls otherwise, by folded name. */
  readonly functionNames: ReadonlyMap<string, string>;
  /** A built-in's arguments, as the dialect reads them. */
  callArguments(foldedName: string, args: readonly Argument[]): readonly Argument[];
  /** BoxLang's name for a component. */
  componentName(foldedName: string): string;
  /** What changes a component's attributes to BoxLang's before it runs, if they differ. */
  attributeTranslator?(component: string): ((attributes: Struct, frame: Frame) => void) | undefined;
  /** BoxLang's name for a variable. */
  variableName(name: string): string;
  /** The key that a name without quotes stands for. */
  bareKey(name: string): string;
  /** Adds the annotations that a class has unless it says otherwise. */
  completeClass?(boxClass: BoxClass): void;
  /** The folded names that every `catch` binds, beside its own. */
  readonly caughtNames: readonly string[];
  /** The names after `new` that are kinds of object, as `createObject` takes them. */
  readonly objectKinds: readonly string[];
  /** A new unqualified name in a function goes to `local` rather than `variables`. */
  readonly keepsNamesLocal: boolean;
  /** An imported name is a value, which no variable can hide. */
  readonly hasClassReferences: boolean;
  readonly hasImplicitAccessors: boolean;
  /** A function may write output unless it says otherwise itself. */
  readonly functionsOutput: boolean;
  readonly docTagsAreAnnotations: boolean;
  /** In a query's body, what a script's own function gives is SQL rather than a value to escape. */
  readonly functionsGiveSql: boolean;
}

export const BOXLANG_RULES: DialectRules = {
  findBif: (foldedName, { registry }) => registry.findBif(foldedName),
  functionNames: new Map(),
  callArguments: (_, args) => args,
  componentName: (foldedName) => foldedName,
  variableName: (name) => name,
  bareKey: (name) => name,
  caughtNames: [],
  objectKinds: [],
  keepsNamesLocal: true,
  hasClassReferences: true,
  hasImplicitAccessors: true,
  functionsOutput: false,
  docTagsAreAnnotations: false,
  functionsGiveSql: false,
};
