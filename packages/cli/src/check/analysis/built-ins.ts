import type { Dialect, Expression } from "@bx/parser";
import {
  type Bif,
  CFML_COMPONENT_NAMES,
  CFML_FUNCTION_NAMES,
  cfmlFlavourOf,
  type Component,
  type Struct,
} from "@bx/runtime";
import {
  CFML_ONLY_FUNCTIONS,
  BoxError,
  type EngineName,
  type Method,
  namesOf,
  type ParamType,
  type Registry,
  type Runtime,
} from "@bx/runtime";
import { deferredSpreadsheetModule } from "@bx/spreadsheet";
import { terminalHost } from "../../display/terminal-host";
import { createBxRuntime } from "../../session/create-runtime";
import { testingModule } from "../../testing/module";

/** What `bx run` provides to a file of one dialect. Names are folded. */
export class BuiltIns {
  private knownFunctionNames: readonly string[] | undefined;
  readonly registry: Registry;
  private readonly runtime: Runtime;

  constructor(
    private readonly dialect: Dialect,
    engine?: EngineName,
    config?: Struct,
  ) {
    this.runtime = createBxRuntime({
      // The command has already warned of the modules that cannot load.
      host: { ...terminalHost, stderr() {} },
      userModules: "declare",
      compat: dialect === "cfml",
      engine,
      config,
      modules: [testingModule()],
    });
    this.registry = this.runtime.registry;
  }

  function(name: string): Bif | undefined {
    const bif = this.functionOnBoxLang(name);
    return this.runtime.engine?.function(name, bif) ?? bif;
  }

  functionOnBoxLang(name: string): Bif | undefined {
    const { bifs } = this.registry;
    if (this.dialect !== "cfml") return bifs.get(name);
    return cfmlFlavourOf(name, bifs.get(CFML_FUNCTION_NAMES.get(name)?.toLowerCase() ?? name));
  }

  functionNames(): readonly string[] {
    return (this.knownFunctionNames ??= this.listFunctionNames());
  }

  private listFunctionNames(): string[] {
    const names = [...new Set(this.registry.bifs.values())].filter(({ refusal }) => !refusal).flatMap(namesOf);
    return this.dialect === "cfml" ? [...names, ...CFML_ONLY_FUNCTIONS, ...CFML_FUNCTION_NAMES.keys()] : names;
  }

  tag(name: string): Component | undefined {
    const standard = this.registry.components.get((this.dialect === "cfml" && CFML_COMPONENT_NAMES.get(name)) || name);
    return standard && !standard.refusal ? standard : (this.runtime.engine?.component(name, standard) ?? standard);
  }

  spreadsheetMethod(name: string): Method | undefined {
    return deferredSpreadsheetModule.load().objects?.spreadsheet.find(name.toLowerCase());
  }

  /** Why a parameter of this type would refuse a literal on BoxLang: "" when it gives no reason. */
  problemWith(type: ParamType, literal: Expression): string | undefined {
    try {
      const value = this.runtime.evaluate(literal, this.dialect);
      return this.runtime.enter((context) => type.cast(value, context)) === undefined ? "" : undefined;
    } catch (error) {
      if (error instanceof BoxError) return error.message;
      throw error;
    }
  }

  hasJavaClass(name: string): boolean {
    return this.registry.classes.has(name) || this.registry.classes.has(`java.lang.${name}`);
  }

  /** A module's mapping is known only once its code has run. */
  mayBeInModule(name: string, module = ""): boolean {
    const prefixes = [...this.runtime.mappings.keys()].filter((prefix) => prefix.startsWith("/bxmodules/"));
    return prefixes.some((prefix) => name.startsWith("bxmodules.") || prefix === `/bxmodules/${module.toLowerCase()}`);
  }

  hasClass(name: string): boolean {
    return this.registry.classSources.has(name) || this.registry.classes.has(name);
  }
}

export type BuiltInsByDialect = Readonly<Record<Dialect, BuiltIns>>;
