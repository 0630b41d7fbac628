// The REPL without its keyboard: one runtime, the entries so far, and what each one prints.
import { type Dialect, parse, type Program, spanText } from "@bx/parser";
import {
  BoxError,
  Halt,
  stringLiteral,
  toBoxError,
  typeNameOf,
  type Host,
  type Runtime,
  type Value,
} from "@bx/runtime";
import { inspect } from "../display/inspect";
import { currentScreen, isTerminal, paint, STDERR, STDIN } from "../display/screen";
import { errorText, openRuntime, type SessionFlags } from "../session/session";
import { addEmptyRequest } from "../web/exchange";
import { runCommand } from "./commands";
import { codeOf, continuesChain, isCommand, PATH, sourceOf } from "./entries";
import { Transcript } from "./transcript";

/** The last entry, while a line that starts with a dot can be part of it. */
interface OpenChain {
  /** What it was assigned to. */
  readonly target: string | undefined;
}

function chainEnding(program: Program): OpenChain | undefined {
  const last = program.body.at(-1);
  if (last?.kind !== "ExpressionStatement") return undefined;
  const { expression, span } = last;
  const isAssignment = expression.kind === "Assignment" && !expression.operator;
  const { kind } = isAssignment ? expression.value : expression;
  const isEnded = codeOf(span.source.text.slice(expression.span.end)).startsWith(";");
  // In a script, a dot after `a + b` would apply to `b` alone.
  if (isEnded || ["Binary", "Unary", "Ternary", "Assignment"].includes(kind)) return undefined;
  return { target: isAssignment ? spanText(expression.target.span) : undefined };
}

const isWorkbook = (value: Value): boolean => typeNameOf(value) === "spreadsheet";

export class Session {
  runtime: Runtime;
  readonly dialect: Dialect;
  transcript = new Transcript();
  readonly savedFiles = new Set<string>();
  isTimed = false;
  /** Set when the user has asked to leave. */
  exitCode: number | undefined = undefined;
  private chain: OpenChain | undefined = undefined;
  private isAtLineStart = true;

  constructor(
    private readonly flags: SessionFlags,
    private readonly host: Host,
  ) {
    this.runtime = this.open();
    this.dialect = this.runtime.settings.compat ? "cfml" : "boxlang";
    this.preload();
  }

  reset(): void {
    this.runtime.close();
    this.runtime = this.open();
    this.transcript = new Transcript();
    this.chain = undefined;
    this.preload();
  }

  /** Starts on a line of its own, whatever the script printed. */
  say(text: string): void {
    this.host.stdout((this.isAtLineStart ? "" : "\n") + text);
    this.isAtLineStart = true;
  }

  handle(entry: string): void {
    if (entry.trim() === "") return;
    this.reportingErrors(() => {
      const command = isCommand(entry) ? entry.trim() : this.commandMeantBy(entry.trim());
      if (command) runCommand(command, this);
      else this.evaluate(entry, this.isTimed);
    });
  }

  evaluate(entry: string, isTimed: boolean): void {
    const isChained = continuesChain(entry);
    const before = this.runtime.variables.get("_");
    if (isChained && before === undefined) throw new BoxError("There is no result yet for this line to continue.");
    const source = sourceOf(entry);
    const options = { path: PATH, dialect: this.dialect, form: "script" } as const;
    const program = parse(source, { ...options, lucee: this.runtime.engine !== undefined });
    const start = performance.now();
    const result = this.runtime.run(source, options);

    if (result !== null) this.runtime.variables.set("_", result);

    // Typed at the margin, `.getCellValue( 1, 1 )` is a question, and must not cost the variable its workbook.
    const isQuestion = isWorkbook(before ?? null) && !isWorkbook(result) && !/^\s/.test(entry);
    if (isChained && this.chain && !isQuestion && result !== null && program.body.length === 1) {
      if (this.chain.target) this.runtime.run(`${this.chain.target} = _`, options);
      this.transcript.extend(entry);
      this.chain = chainEnding(program) && this.chain;
    } else if (program.body.length > 0 || codeOf(source) !== "") {
      this.transcript.add(source, program, result !== null);
      this.chain = result === null ? undefined : chainEnding(program);
    }
    this.show(result);
    // Showing is timed too, because a workbook reads its sheet only then.
    const elapsed = performance.now() - start;
    if (isTimed) this.say(`${paint(`${elapsed.toFixed(elapsed < 100 ? 1 : 0)} ms`, "dim", currentScreen())}\n`);
  }

  load(file: string): void {
    const result = this.runtime.loadFile(file);
    this.transcript.add(`include ${stringLiteral(file)}`, undefined, false);
    this.chain = undefined;
    if (result !== null) this.runtime.variables.set("_", result);
    this.show(result);
  }

  private show(result: Value): void {
    if (result !== null) this.say(this.runtime.enter(() => inspect(result, currentScreen())));
  }

  /** A lone word that would otherwise be an undefined variable. */
  private commandMeantBy(word: string): string | undefined {
    if (this.runtime.variables.has(word) || this.runtime.scopes.has(word.toLowerCase())) return undefined;
    if (/^(exit|quit|help)$/i.test(word)) return `:${word.toLowerCase()}`;
    return this.runtime.registry.bifs.has(word.toLowerCase()) ? `:doc ${word}` : undefined;
  }

  private open(): Runtime {
    const stdout = (text: string): void => {
      this.host.stdout(text);
      if (text !== "") this.isAtLineStart = text.endsWith("\n");
    };
    const readLine = (): string | undefined => {
      if (isTerminal(STDIN)) this.isAtLineStart = false;
      const line = this.host.readLine?.();
      // Nothing has echoed the Enter that ended the answer.
      this.say("");
      return line;
    };
    const host = { ...this.host, stdout, readLine };
    const runtime = openRuntime(this.flags, { host });
    if (runtime.settings.compat) addEmptyRequest(runtime, PATH);
    return runtime;
  }

  private preload(): void {
    for (const file of this.flags.preload ?? []) this.reportingErrors(() => this.runtime.loadFile(file));
  }

  private reportingErrors(action: () => void): void {
    try {
      action();
      this.say("");
    } catch (error) {
      if (error instanceof Halt && error.reason === "exit") {
        this.exitCode = error.exitCode;
        return;
      }
      this.say("");
      if (!(error instanceof Halt)) this.complain(errorText(toBoxError(error)));
      else if (error.reason === "interrupt") this.complain("Interrupted. The variables are kept.\n");
    }
  }

  private complain(text: string): void {
    this.host.stderr(isTerminal(STDERR) ? text.replace(/.*/, (first) => paint(first, "red", currentScreen())) : text);
  }
}
