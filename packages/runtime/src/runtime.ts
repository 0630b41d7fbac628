import path from "node:path";
import { type Dialect, type Expression, fileTypeOf, type Form, type Node } from "@bx/parser";
import { cfmlModule } from "./cfml";
import type { AuditLog } from "./cfml/engine/audit-log";
import { Engine } from "./cfml/engine/engine";
import { luceeRules } from "./cfml/lucee";
import { CFML_RULES, COMPATIBLE_BOXLANG_RULES } from "./cfml/source-rules";
import { applySettings } from "./interpreter/application-settings";
import { forgetClassNames } from "./interpreter/class-lookup";
import { compileStore } from "./interpreter/compile/assignments";
import { compileExpression } from "./interpreter/compile/expressions";
import { compileBody } from "./interpreter/compile/statements";
import { BOXLANG_RULES } from "./interpreter/dialect-rules";
import { locate } from "./interpreter/exceptions";
import { Frame } from "./interpreter/frame";
import type { Instance } from "./interpreter/instance";
import type { Compiler, Interpreter } from "./interpreter/interpreter";
import { CompiledProgram } from "./interpreter/program";
import { parseSource } from "./interpreter/source-files";
import { Unit } from "./interpreter/unit";
import { standardModules } from "./library";
import { endIdle } from "./library/application/life-cycle";
import { runPage } from "./library/application/page";
import { instantiateInApplication, runRequest, runSourceFile } from "./library/application/script-run";
import type { Visit } from "./library/application/visit";
import { NamedScopes } from "./library/system/server-scope";
import { finishDueTasks } from "./library/system/timers";
import { declareModules } from "./library/user-modules/declarations";
import { findModules } from "./library/user-modules/discovery";
import { loadModules } from "./library/user-modules/life-cycle";
import type { Context } from "./modules/context";
import { Environment, type RuntimeOptions } from "./modules/environment";
import { BoxError } from "./values/box-error";
import { Scope } from "./values/scope";
import { withSettings } from "./values/settings";
import type { Value } from "./values/value";

export interface AuditOptions {
  /** Takes note of where BoxLang would answer otherwise than the old engine. */
  readonly auditLog?: AuditLog;
}

export interface SourceOptions {
  /** The name that errors show. Includes and classes are sought beside it. */
  readonly path?: string;
  readonly dialect?: Dialect;
  readonly form?: Form;
}

/** One isolated world of variables, modules and settings. */
export class Runtime extends Environment implements Interpreter {
  readonly scopes: NamedScopes = new NamedScopes(this);
  readonly compiler: Compiler = { expression: compileExpression, body: compileBody, store: compileStore };
  readonly dialects: Interpreter["dialects"];
  readonly engine: Engine | undefined;
  private readonly sourceUnits = new Map<string, Unit>();

  constructor(options: RuntimeOptions & AuditOptions) {
    super(options);
    this.registry.add(...standardModules, cfmlModule, ...(options.modules ?? []));
    applySettings(this, this.config, this.cwd);
    const { engineName } = this;
    if (engineName !== "boxlang") this.engine = new Engine(engineName, this, options.auditLog);
    else if (options.auditLog)
      throw new BoxError("An audit compares an old engine with BoxLang. Choose the engine: lucee or adobe.");
    this.dialects = {
      boxlang: this.settings.compat ? COMPATIBLE_BOXLANG_RULES : BOXLANG_RULES,
      cfml: this.engine ? luceeRules(this.engine) : CFML_RULES,
    };
    if (options.userModules === "declare") declareModules(this);
    else if (options.userModules) this.loadUserModules();
  }

  private loadUserModules(): void {
    const sources = findModules(this);
    if (sources.length === 0) return;
    const unload = this.enter((context) => loadModules(sources, context as Frame));
    this.onClose(() => this.enter(unload));
  }

  /** Runs source text in the top-level scope, and gives the value of its last statement if that is an expression. */
  run(source: string, { path = "<script>", dialect, form }: SourceOptions = {}): Value {
    return this.enter(() => {
      // Text that is not a file is meant for the engine that was chosen.
      if (this.engine && !fileTypeOf(path)) dialect ??= "cfml";
      const program = parseSource(source, { path, dialect, form }, this);
      // Later text under the same name keeps the imports of earlier text, as a REPL needs.
      const key = `${program.dialect}:${path}`;
      const unit = this.sourceUnits.get(key) ?? new Unit(this, path, program.dialect);
      this.sourceUnits.set(key, unit);
      const frame = new Frame(unit, undefined, undefined, this.variables, undefined);
      new CompiledProgram(program, unit).run(frame);
      return frame.result;
    });
  }

  /** Evaluates one node of a tree in the top-level scope. An audit judges its result by how `parent` uses it. */
  evaluate(node: Expression, dialect: Dialect, parent: Node = node): Value {
    const unit = new Unit(this, node.span.source.path, dialect);
    return this.enter(() => {
      const run = compileExpression(node, { unit });
      return (this.engine?.statement(parent, run) ?? run)(
        new Frame(unit, undefined, undefined, this.variables, undefined),
      );
    });
  }

  /** Runs a script, a template or a class's `main`, inside the Application.bx beside it if there is one. */
  runFile(file: string): Value {
    this.entryPath = path.resolve(this.cwd, file);
    return this.enter((context) => {
      const result = runRequest(this.entryPath, context as Frame);
      finishDueTasks(context);
      return result;
    });
  }

  /** Answers a web request, inside the nearest application. */
  runPage(visit: Visit): void {
    this.entryPath = visit.file;
    this.enter((context) => {
      runPage(visit, context as Frame);
      // What a task writes is no part of the page.
      this.output.capture(() => finishDueTasks(context));
    });
  }

  /** Ends the sessions and applications that are idle at that time, or with Infinity all. Gives their hooks' errors. */
  endIdleApplications(time: number): BoxError[] {
    return this.enter((context) => endIdle(context as Frame, time));
  }

  /** Runs one request of many. Applications, connections and the server scope are all that it leaves behind. */
  isolate<T>(request: () => T): T {
    const settings = { ...this.settings };
    const mappings = [...this.mappings];
    try {
      return request();
    } finally {
      Object.assign(this.settings, settings);
      this.mappings.clear();
      for (const [prefix, folder] of mappings) this.mappings.set(prefix, folder);
      for (const name of this.scopes.keys()) if (name !== "server") this.scopes.delete(name);
      this.scopes.set("request", new Scope("request"));
      this.searchedScopes.length = 0;
      this.requestStates.clear();
      this.variables = new Scope("variables");
      this.application = undefined;
      this.output.isExplicitOnly = false;
      forgetClassNames(this);
    }
  }

  /** Hands the action an instance of a class file, made inside the application of a folder, unless it is abstract. */
  withClass(file: string, applicationFolder: string, action: (instance: Instance, context: Context) => void): void {
    this.entryPath = path.resolve(this.cwd, file);
    this.enter((context) => {
      const instance = instantiateInApplication(this.entryPath, applicationFolder, context as Frame);
      if (instance) action(instance, context);
    });
  }

  /** Runs a file in the top-level scope, with no application around it. */
  loadFile(file: string): Value {
    return this.enter((context) => runSourceFile(path.resolve(this.cwd, file), context as Frame));
  }

  /**
   * Lets the host work with values as top-level code would. Buffered output is flushed afterwards, and whatever is
   * thrown comes out as a `BoxError` or a `Halt`.
   */
  enter<T>(action: (context: Context) => T): T {
    const unit = new Unit(this, this.entryPath || "<script>", "boxlang");
    const root = new Frame(unit, undefined, undefined, this.variables, undefined);
    this.diskEpoch++;
    try {
      return withSettings(this.settings, () => action(root));
    } catch (error) {
      throw locate(error, root);
    } finally {
      this.output.flush();
    }
  }
}
