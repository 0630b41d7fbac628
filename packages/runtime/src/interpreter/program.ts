import type { Stats } from "node:fs";
import type { Body, FunctionDeclaration, Program, Statement } from "@bx/parser";
import type { Completion } from "../modules/component";
import { BoxError } from "../values/box-error";
import type { Value } from "../values/value";
import { locate } from "./exceptions";
import { isUnchanged, stampOf } from "./file-stamp";
import { Frame } from "./frame";
import { Instance } from "./instance";
import type { Interpreter } from "./interpreter";
import { Routine } from "./routine";
import { findTemplate, parseSource, pathBeside, readSource, statOf } from "./source-files";
import { type Evaluate, type Execute, Unit } from "./unit";
import { checkDepth, UserFunction } from "./user-function";

/** The statements directly inside one. */
function statementsIn(node: Statement): Body {
  switch (node.kind) {
    case "If":
      return node.otherwise ? [...node.then, ...node.otherwise] : node.then;
    case "Switch":
      return node.cases.flatMap(({ body }) => body);
    case "Try":
      return [...node.body, ...node.catches.flatMap(({ body }) => body), ...(node.finallyBody ?? [])];
    default:
      return ("body" in node && node.body) || [];
  }
}

/**
 * Records the body's imports in the unit and gives its functions: both apply from the file's first line. CFML may
 * repeat a function's name, and the first one counts.
 */
export function hoist(body: Body, unit: Unit): FunctionDeclaration[] {
  const functions = new Map<string, FunctionDeclaration>();
  // A chain of `else if` is as deep as it is long, so this uses no recursion.
  const pending = body.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "Import") unit.imports.push(node);
    if (node.kind === "FunctionDeclaration" && !functions.get(node.name.toLowerCase())?.body) {
      functions.set(node.name.toLowerCase(), node);
    }
    const inner = statementsIn(node);
    for (let index = inner.length - 1; index >= 0; index--) pending.push(inner[index]);
  }
  return [...functions.values()];
}

/** A script or template, ready to run in any frame. */
export class CompiledProgram {
  private readonly functions: UserFunction[];
  private readonly body: Execute;
  private readonly lastExpression: Evaluate | undefined;

  constructor(
    program: Program,
    readonly unit: Unit,
  ) {
    unit.declareClasses(program.localClasses);
    this.functions = hoist(program.body, unit).map((node) => new UserFunction(new Routine(node, unit)));
    const { compiler } = unit.runtime;
    const last = program.body.at(-1);
    const isExpression = last?.kind === "ExpressionStatement";
    this.body = compiler.body(isExpression ? program.body.slice(0, -1) : program.body, { unit });
    if (!isExpression) return;
    const evaluate = compiler.expression(last.expression, { unit });
    this.lastExpression = unit.runtime.engine?.statement(last, evaluate) ?? evaluate;
  }

  /** Leaves what was returned, or the value of a closing expression, in `frame.result`. */
  run(frame: Frame): Completion {
    try {
      checkDepth(frame);
      for (const declared of this.functions) {
        const earlier = frame.variables.get(declared.name);
        if (
          earlier instanceof UserFunction &&
          earlier !== declared &&
          earlier.routine.node.modifiers.includes("final")
        ) {
          throw new BoxError(`Cannot override final function ${declared.name}.`);
        }
        frame.variables.set(declared.name, declared);
        const isPublic = !declared.routine.node.modifiers.includes("private");
        if (isPublic && frame.owner instanceof Instance) frame.owner.thisScope.set(declared.name, declared);
      }
      const jump = this.body(frame);
      if (jump?.kind === "break" || jump?.kind === "continue") {
        throw new BoxError(`Cannot ${jump.kind} from current location: there is no such loop in ${frame.path}.`);
      }
      if (!jump && this.lastExpression) frame.result = this.lastExpression(frame);
      return jump;
    } catch (error) {
      throw locate(error, frame);
    }
  }
}

interface Template {
  readonly text: string;
  readonly compiled: CompiledProgram;
  stamp: Stats | undefined;
  /** The runtime's `diskEpoch` when the file was last seen unchanged. */
  seenAt?: number;
}

const templateCache = (): Map<string, Template> => new Map();

function unchangedTemplate(runtime: Interpreter, file: string): CompiledProgram | undefined {
  const cached = runtime.state(templateCache).get(file);
  if (!cached || cached.seenAt === runtime.diskEpoch) return cached?.compiled;
  if (!isUnchanged(statOf(file), cached.stamp)) return undefined;
  cached.seenAt = runtime.diskEpoch;
  runtime.host.onSourceRead?.(file);
  return cached.compiled;
}

export function loadTemplate(runtime: Interpreter, file: string): CompiledProgram {
  return unchangedTemplate(runtime, file) ?? readTemplate(runtime, file);
}

function readTemplate(runtime: Interpreter, file: string): CompiledProgram {
  const cache = runtime.state(templateCache);
  const stamp = stampOf(statOf(file));
  const text = readSource(file, runtime.host);
  const cached = cache.get(file);
  if (cached?.text === text) {
    cached.stamp = stamp;
    cached.seenAt = runtime.diskEpoch;
    return cached.compiled;
  }
  const program = parseSource(
    text,
    { path: file, form: /\.(bxs|cfs|bx|cfc)$/i.test(file) ? undefined : "template" },
    runtime,
  );
  if (program.form === "class") throw new BoxError(`${file} is a class, so it cannot be included. Use new.`);
  const compiled = new CompiledProgram(program, new Unit(runtime, file, program.dialect));
  cache.set(file, { text, compiled, stamp });
  return compiled;
}

/** The quick way to a template that is included again: it lies beside the running file, and has not changed. */
export function repeatedTemplate(frame: Frame, template: string): CompiledProgram | undefined {
  const file = pathBeside(frame, template);
  return file ? unchangedTemplate(frame.runtime, file) : undefined;
}

export function requireTemplate(frame: Frame, template: string): string {
  const file = findTemplate(frame, template);
  if (file) return file;
  throw new BoxError(`The template [${template}] could not be found beside ${frame.path} or in a mapping.`, {
    type: "missingInclude",
    fields: { missingFileName: template },
  });
}

/** Runs a file in the includer's scopes. */
export function includeFile(includer: Frame, file: string, compiled = loadTemplate(includer.runtime, file)): Value {
  const frame = new Frame(compiled.unit, includer, includer, includer.variables, includer.owner);
  compiled.run(frame);
  return frame.result;
}
