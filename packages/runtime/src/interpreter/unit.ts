import type { Dialect, Import, LocalClass, Span, Statement } from "@bx/parser";
import type { Completion } from "../modules/component";
import type { Value } from "../values/value";
import type { BoxClass } from "./box-class";
import type { DialectRules } from "./dialect-rules";
import type { Frame } from "./frame";
import type { Interpreter } from "./interpreter";
import type { OldEngine } from "./old-engine";
import type { Routine } from "./routine";

export type Evaluate = (frame: Frame) => Value;
export type Execute = (frame: Frame) => Completion;
/** `undefined` where there is no such thing. */
export type Find = (frame: Frame) => Value | undefined;
export type Store = (frame: Frame, value: Value) => void;

/** A named class inside a file, which is made ready on first use. */
export interface LocalClassEntry {
  readonly declaration: LocalClass;
  readonly home: Unit;
  ready?: BoxClass;
}

/** One source file as one runtime sees it. */
export class Unit {
  readonly imports: Import[] = [];
  /** The `try` statements that have been compiled and have a `catch`, each up to its first one. */
  readonly guardedSpans: Span[] = [];
  /** The class that the file declares. */
  owner: BoxClass | undefined = undefined;
  readonly rules: DialectRules;
  /** Syntax and built-ins follow an old engine in CFML source only. */
  readonly engine: OldEngine | undefined;
  private readonly importsByName = new Map<string, Import>();
  private indexedImports = 0;

  constructor(
    readonly runtime: Interpreter,
    readonly path: string,
    readonly dialect: Dialect,
    /** By folded name. The classes of one file share it. */
    readonly localClasses = new Map<string, LocalClassEntry>(),
  ) {
    this.rules = runtime.dialects[dialect];
    this.engine = dialect === "cfml" ? runtime.engine : undefined;
  }

  declareClasses(declarations: readonly LocalClass[]): this {
    for (const declaration of declarations)
      this.localClasses.set(declaration.name.toLowerCase(), { declaration, home: this });
    return this;
  }

  /** A class of the file's own takes only its own spelling from variables, so that `cart = new Cart()` works. */
  reservesName(name: string): boolean {
    const local = this.localClasses.get(name.toLowerCase())?.declaration;
    return local ? local.name === name : this.rules.hasClassReferences && this.importNamed(name) !== undefined;
  }

  /** The import that a bare name refers to. A class of the file's own counts as one. */
  importNamed(name: string): Import | undefined {
    const folded = name.toLowerCase();
    const local = this.localClasses.get(folded)?.declaration;
    if (local) return { kind: "Import", span: local.span, name };
    // Imports are only ever added, and the first to claim a name keeps it.
    while (this.indexedImports < this.imports.length) {
      const added = this.imports[this.indexedImports++];
      for (const claimed of namesOf(added))
        if (!this.importsByName.has(claimed)) this.importsByName.set(claimed, added);
    }
    return this.importsByName.get(folded);
  }
}

/** The folded names that refer to an import: `a.Outer$Inner@module` has its last part, `Outer$Inner` and `Inner`. */
function namesOf({ alias, name }: Import): string[] {
  if (alias !== undefined) return [alias.toLowerCase()];
  const full = name.toLowerCase();
  const [path = ""] = full.split("@", 1);
  const start = path.lastIndexOf(".") + 1;
  const bare = path.slice(start);
  return [bare, full.slice(start), bare.slice(bare.lastIndexOf("$") + 1)];
}

/** What is known about a piece of code before it runs. */
export interface StaticScope {
  readonly unit: Unit;
  /** The function being compiled, whose variables have fixed slots. */
  readonly routine?: Routine;
  /** The folded names that enclosing `catch` clauses bind. */
  readonly caughtNames?: readonly string[];
  /** The code is a variable's name that was given as text, whose keys keep their case even in CFML. */
  readonly isNameInText?: boolean;
  /** The loops and switches around the code, innermost first. Kept only by rules that need them. */
  readonly enclosing?: readonly Statement[];
}
