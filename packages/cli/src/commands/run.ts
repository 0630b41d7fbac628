import { fileTypeOf } from "@bx/parser";
import { Command } from "commander";
import { addSessionFlags, exitCodeOf, openRuntime, type SessionFlags } from "../session";

interface RunFlags extends SessionFlags {
  readonly eval?: string;
}

function run(words: string[], flags: RunFlags): void {
  const [file, ...args] = flags.eval === undefined ? words : ["", ...words];
  const compat = flags.compat || fileTypeOf(file)?.dialect === "cfml";
  const runtime = openRuntime(flags, { args, compat });
  try {
    for (const preload of flags.preload ?? []) runtime.loadFile(preload);
    if (flags.eval === undefined) runtime.runFile(file);
    else runtime.run(flags.eval, { path: "<code>" });
  } finally {
    runtime.close();
  }
}

export function runCommand(): Command {
  const command = new Command("run")
    .description("run a script, template or class")
    .argument("[file]", "a .bxs, .bxm, .bx, .cfs, .cfm or .cfc file")
    .argument("[args...]", "arguments for the script")
    .option("-e, --eval <code>", "run this code instead of a file")
    .allowUnknownOption();
  return addSessionFlags(command).action((_file, _args, flags: RunFlags) => {
    if (command.args.length === 0 && flags.eval === undefined) command.error("Name a file to run, or give code with -e.");
    process.exitCode = exitCodeOf(() => run(command.args, flags));
  });
}
