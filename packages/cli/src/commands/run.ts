import { fileTypeOf } from "@bx/parser";
import { Halt } from "@bx/runtime";
import { Command } from "commander";
import { addSessionFlags, collect, exitCodeOf, openRuntime, type SessionFlags } from "../session";
import { addRequestScopes, type WebRequest } from "../web/request-scopes";
import { responseOf } from "../web/response";

interface RunFlags extends SessionFlags, WebRequest {
  readonly output?: string;
  readonly eval?: string;
}

function run(words: string[], flags: RunFlags): void {
  const [file, ...args] = flags.eval === undefined ? words : ["", ...words];
  const compat = flags.compat || fileTypeOf(file)?.dialect === "cfml";
  const runtime = openRuntime(flags, { args, compat });
  const response = responseOf(runtime);
  try {
    if (compat || flags.url || flags.form) addRequestScopes(runtime, file, flags);
    if (flags.output !== undefined) response.sendTo(flags.output, runtime);
    for (const preload of flags.preload ?? []) runtime.loadFile(preload);
    if (flags.eval === undefined) runtime.runFile(file);
    else runtime.run(flags.eval, { path: "<code>" });
  } catch (error) {
    if (!(error instanceof Halt) || error.exitCode !== 0) throw error;
  } finally {
    runtime.close();
  }
  if (!response.finish() && flags.output !== undefined)
    runtime.warn(`The page sent nothing, so ${flags.output} was not written.`);
}

export function runCommand(): Command {
  const command = new Command("run")
    .description("run a script, template or class")
    .argument("[file]", "a .bxs, .bxm, .bx, .cfs, .cfm or .cfc file")
    .argument("[args...]", "arguments for the script")
    .option("-e, --eval <code>", "run this code instead of a file")
    .option("--url <name=value>", "put a value in the url scope", collect)
    .option("--form <name=value>", "put a value in the form scope", collect)
    .option("--output <file>", "write the page, or the download that it sends, to this file")
    .allowUnknownOption();
  return addSessionFlags(command).action((_file, _args, flags: RunFlags) => {
    if (command.args.length === 0 && flags.eval === undefined)
      command.error("Name a file to run, or give code with -e.");
    process.exitCode = exitCodeOf(() => run(command.args, flags));
  });
}
