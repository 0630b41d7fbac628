// The REPL without its keyboard: one runtime, the entries so far, and what each one prints.
import { type Dialect, parse, spanText } from "@bx/parser";
import { BoxError, Halt, type Host, type Runtime, toBoxError, type Value } from "@bx/runtime";
import { inspect } from "../display/inspect";
import { currentScreen, paint } from "../display/screen";
import { errorText, openRuntime, type SessionFlags } from "../session";
import { addRequestScopes } from "../web/request-scopes";
import { runCommand } from "./commands";
import { continuesChain, isCommand } from "./entries";

const PATH = "<repl>";

export class Session {
  runtime: Runtime;
  readonly dialect: Dialect;
  /** The entries that ran without an error, as `:save` writes them. */
  readonly script: string[] = [];
  readonly savedFiles = new Set<string>();
  isTimed = false;
  /** Set when the user has asked to leave. */
  exitCode: number | undefined = undefined;
  /** The variable that the last chain was assigned to, which a line that continues it assigns again. */
  private chainTarget = "";
  private isAtLineStart = true;

  constructor(
    private readonly flags: SessionFlags,
    private readonly host: Host,
  ) {
    this.dialect = flags.compat ? "cfml" : "boxlang";
    this.runtime = this.open();
    this.preload();
  }

  reset(): void {
    this.runtime.close();
    this.runtime = this.open();
    this.script.length = 0;
    this.chainTarget = "";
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
      if (/^\s*(exit|quit)\s*$/i.test(entry)) this.exitCode = 0;
      else if (isCommand(entry)) runCommand(entry.trim(), this);
      else this.evaluate(entry, this.isTimed);
    });
  }

  evaluate(entry: string, isTimed: boolean): void {
    const isChained = continuesChain(entry);
    if (isChained && !this.runtime.variables.has("_"))
      throw new BoxError("There is no result yet for this line to continue.");
    const source = isChained ? `${this.chainTarget && `${this.chainTarget} = `}_${entry.replace(/^\s+/, "")}` : entry;
    const start = performance.now();
    const result = this.runtime.run(source, { path: PATH, dialect: this.dialect, form: "script" });
    const elapsed = performance.now() - start;
    this.record(entry, source, isChained);
    this.show(result);
    if (isTimed) this.say(`${paint(`${elapsed.toFixed(elapsed < 100 ? 1 : 0)} ms`, "dim", currentScreen())}\n`);
  }

  show(result: Value): void {
    if (result === null) return;
    this.runtime.variables.set("_", result);
    this.say(this.runtime.enter(() => inspect(result, currentScreen())));
  }

  private record(entry: string, source: string, isChained: boolean): void {
    const last = parse(source, { path: PATH, dialect: this.dialect, form: "script" }).body.at(-1);
    if (!last) return;
    const expression = last.kind === "ExpressionStatement" ? last.expression : undefined;
    this.chainTarget =
      expression?.kind === "Assignment" && !expression.operator ? spanText(expression.target.span) : "";
    const before = isChained ? this.script.pop() : undefined;
    this.script.push(before === undefined ? entry : `${before.replace(/;\s*$/, "")}\n${entry}`);
  }

  private open(): Runtime {
    const stdout = (text: string): void => {
      this.host.stdout(text);
      if (text !== "") this.isAtLineStart = text.endsWith("\n");
    };
    const runtime = openRuntime(this.flags, { host: { ...this.host, stdout } });
    if (this.flags.compat) addRequestScopes(runtime, PATH, {});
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
      if (!(error instanceof Halt)) this.host.stderr(errorText(toBoxError(error)));
      else if (error.reason === "interrupt") this.host.stderr("Interrupted. The variables are kept.\n");
    }
  }
}
