import path from "node:path";
import { standardModules } from "./bifs";
import type { Module } from "./modules/module";
import { Registry } from "./modules/registry";
import { type Host, Output } from "./output";
import { Scope } from "./values/scope";
import { defaultSettings, type Settings } from "./values/settings";
import { Struct } from "./values/struct";
import { TypedFormulas } from "./values/typed-formulas";

export interface RuntimeOptions {
  readonly host: Host;
  readonly modules?: readonly Module[];
  /** Turns CFML's compatibility switches on. */
  readonly compat?: boolean;
  /** Where relative paths start. The process's folder by default. */
  readonly cwd?: string;
  /** The script's command-line arguments. */
  readonly args?: readonly string[];
  /** The URL of the default datasource. */
  readonly datasource?: string;
  /** The contents of a `boxlang.json`. */
  readonly config?: Struct;
}

/** One isolated world of variables, modules and settings. */
export class Runtime {
  readonly settings: Settings;
  readonly registry: Registry;
  readonly host: Host;
  readonly output: Output;
  readonly cwd: string;
  readonly config: Struct;
  readonly typedFormulas = new TypedFormulas();
  readonly variables = new Scope("variables");
  /** The scopes that need their prefix (`request`, `server`, `application`), by folded name. */
  readonly scopes = new Map<string, Struct>();
  /** Folded prefixes such as "/models", with the folder of each. */
  readonly mappings = new Map<string, string>();
  /** The `this` scope of Application.bx, when there is one. */
  application: Struct | undefined = undefined;
  /** The file that was asked to run. */
  entryPath = "";
  private readonly states = new Map<unknown, unknown>();
  private readonly cleanUps: (() => void)[] = [];

  constructor(readonly options: RuntimeOptions) {
    this.settings = { ...defaultSettings(), compat: options.compat ?? false };
    this.host = options.host;
    this.output = new Output(options.host);
    this.cwd = path.resolve(options.cwd ?? ".");
    this.config = options.config ?? new Struct();
    this.registry = new Registry(this.settings.compat);
    this.registry.add(...standardModules, ...(options.modules ?? []));
  }

  /** A module's own state in this runtime, made on first use. The function is its key, so declare it once. */
  state<T>(create: (runtime: Runtime) => T): T {
    if (!this.states.has(create)) this.states.set(create, create(this));
    return this.states.get(create) as T;
  }

  warn(message: string): void {
    this.host.stderr(`Warning: ${message}\n`);
  }

  onClose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  /** Releases connections, workers and open files. */
  close(): void {
    for (const cleanUp of this.cleanUps.splice(0).reverse()) cleanUp();
  }
}
