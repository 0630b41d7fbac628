import path from "node:path";
import { BoxError, Halt } from "../values/box-error";
import { toText } from "../values/cast";
import { HeapGuard } from "../values/memory";
import { Scope } from "../values/scope";
import { defaultSettings, type Settings } from "../values/settings";
import { Struct } from "../values/struct";
import { TypedFormulas } from "../values/typed-formulas";
import type { Value } from "../values/value";
import { callBif } from "./bif";
import type { Context } from "./context";
import { type EngineName, engineNamed, type EngineRules } from "./difference";
import type { DeferredModule, Module } from "./module";
import { type Host, Output } from "./output";
import { Registry } from "./registry";

/** Few, because one step can be a whole save. */
const STEPS_BETWEEN_POLLS = 8;
const STEPS_WITHOUT_HOST = 2000;
/** A guess, which only sets how often the heap is looked at. */
const VALUES_PER_STEP = 10;
/** It lets the heap grow fuller than other guards do, because they can name the cause. */
const heap = new HeapGuard(
  (memory, allowMore) =>
    new BoxError(`The script has used up its ${memory}. Keep less at a time, or ${allowMore}.`, {
      javaClass: "java.lang.OutOfMemoryError",
    }),
  0.88,
);

export interface RuntimeOptions {
  readonly host: Host;
  readonly modules?: readonly (Module | DeferredModule)[];
  /** What to do with the modules written in BoxLang. "declare" makes their functions known, and runs none of their code. */
  readonly userModules?: "load" | "declare";
  /** Turns CFML's compatibility switches on. */
  readonly compat?: boolean;
  /** The engine whose answers to give: the config's, or else "boxlang". An old one turns `compat` on. */
  readonly engine?: string;
  /** Where relative paths start. The process's folder by default. */
  readonly cwd?: string;
  /** An absolute folder, which makes each run a web request. */
  readonly webRoot?: string;
  /** Where `mail` writes its messages. A new temporary folder by default. */
  readonly mailFolder?: string;
  /** The script's command-line arguments. */
  readonly args?: readonly string[];
  /** The URL of the default datasource, or `NAME=URL` for a named one. */
  readonly datasource?: string | readonly string[];
  /** Gives a URL for the application's own datasource when none at all is defined. Without it that is an error. */
  readonly standInDatasource?: (name: string) => string;
  /** The contents of a `boxlang.json`. */
  readonly config?: Struct;
}

function stateIn<T>(states: Map<unknown, unknown>, create: (runtime: Environment) => T, runtime: Environment): T {
  let state = states.get(create);
  if (state === undefined && !states.has(create)) states.set(create, (state = create(runtime)));
  return state as T;
}

/** The state of one runtime, as built-ins see it. */
export abstract class Environment {
  readonly settings: Settings;
  readonly engineName: EngineName;
  /** Absent on the default engine. */
  abstract readonly engine: EngineRules | undefined;
  readonly registry: Registry;
  readonly host: Host;
  readonly output: Output;
  readonly cwd: string;
  readonly config: Struct;
  readonly typedFormulas = new TypedFormulas();
  variables = new Scope("variables");
  /** The scopes that need their prefix (`request`, `server`, `application`), by folded name. */
  abstract readonly scopes: Map<string, Struct>;
  /** Where an unqualified name is sought last: the threads, and a page's `url` and `form`. */
  readonly searchedScopes: Struct[] = [];
  /** Set while an Application class's body runs, whose mappings count as soon as it sets them. */
  updateMappings: ((mappings: Map<string, string>) => void) | undefined = undefined;
  /** The `this` scope of Application.bx, when there is one. */
  application: Struct | undefined = undefined;
  applicationFolder = "";
  /** The folder that "/" means in a web request. */
  readonly webRoot: string | undefined;
  /** The file that was asked to run. */
  entryPath = "";
  /** What a lambda has for `variables`. */
  readonly noVariables = new Scope("variables");
  /** How many query loops are running. While none is, a name cannot be a column. */
  queryLoops = 0;
  /** The time at which a poll ends the running block, and what it throws to do so. */
  deadline: { readonly at: number; readonly halt: Halt } | undefined = undefined;
  /** Counted down by loops and calls. */
  stepsToPoll = STEPS_BETWEEN_POLLS;
  /**
   * Goes up whenever the script may have changed a file or waited for another process to, and at each poll. While it
   * stays the same, what was seen of a file still holds.
   */
  diskEpoch = 0;
  protected readonly requestStates = new Map<unknown, unknown>();
  private readonly mappedFolders = new Map<string, string>();
  private readonly warned = new WeakMap<object, Set<string>>();
  private readonly states = new Map<unknown, unknown>();
  private readonly cleanUps: (() => void)[] = [];

  constructor(readonly options: RuntimeOptions) {
    this.engineName = engineNamed(options.engine ?? toText(options.config?.get("engine") ?? "boxlang"));
    this.settings = { ...defaultSettings(), compat: options.compat === true || this.engineName !== "boxlang" };
    this.host = options.host;
    this.output = new Output(options.host);
    this.cwd = path.resolve(options.cwd ?? ".");
    this.webRoot = options.webRoot;
    this.config = options.config ?? new Struct();
    this.registry = new Registry(this.settings.compat);
  }

  /** Folded prefixes such as "/models", with the folder of each. */
  get mappings(): Map<string, string> {
    this.updateMappings?.(this.mappedFolders);
    return this.mappedFolders;
  }

  callBif(name: string, positional: Value[], context: Context): Value {
    const bif = this.registry.findBif(name.toLowerCase());
    if (!bif) throw new BoxError(`Function [${name}] not found.`);
    return callBif(bif, positional, undefined, context);
  }

  /** Gives the host its chance to stop a script that does not end. */
  poll(): void {
    this.diskEpoch++;
    this.stepsToPoll = this.host.isInterrupted || this.deadline ? STEPS_BETWEEN_POLLS : STEPS_WITHOUT_HOST;
    heap.spend(this.stepsToPoll * VALUES_PER_STEP);
    if (this.host.isInterrupted?.()) throw new Halt("interrupt", 130);
    if (this.deadline && Date.now() >= this.deadline.at) throw this.deadline.halt;
  }

  /** A module's own state in this runtime, made on first use. The function is its key, so declare it once. */
  state<T>(create: (runtime: Environment) => T): T {
    return stateIn(this.states, create, this);
  }

  /** As `state`, but for the running request only. */
  requestState<T>(create: (runtime: Environment) => T): T {
    return stateIn(this.requestStates, create, this);
  }

  /** With a context, the warning names the running line, and is given once for that place and `topic`. */
  warn(message: string, context?: Context, topic = message): void {
    const span = context?.callStack()[0]?.span;
    if (span) {
      const { source, start } = span;
      const topics = this.warned.get(source) ?? new Set();
      if (topics.has(`${start} ${topic}`)) return;
      this.warned.set(source, topics.add(`${start} ${topic}`));
      message = `${source.path.replace(this.cwd + path.sep, "")}:${source.position(start).line}: ${message}`;
    }
    this.host.stderr(`Warning: ${message.replace(/\p{Cc}/gu, "\ufffd")}\n`);
  }

  onClose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp);
  }

  /** Releases connections, workers and open files. */
  close(): void {
    for (const cleanUp of this.cleanUps.splice(0).reverse()) cleanUp();
  }
}
