import type { StdioOptions } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { defineBif } from "../../modules/bif";
import { defineComponent } from "../../modules/component";
import type { Context } from "../../modules/context";
import { aliased, optional, refused, required, type Arguments } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { toText } from "../../values/cast";
import { nodeOs } from "../../values/lazy-node";
import { Struct } from "../../values/struct";
import { writeContent } from "../files/content";
import { resolvePath } from "../files/paths";
import { linesOf } from "../string/layout";
import { runProgram, type Finished } from "./program";

const params = [
  required("name", "string"),
  optional("arguments", "any", ""),
  optional("timeout", "double", 0),
  optional("terminateOnTimeout", "boolean", false),
  optional("directory", "string", "."),
  aliased(optional("output", "string"), "outputFile"),
  aliased(optional("error", "string"), "errorFile"),
  optional("inheritEnvironment", "boolean", true),
  optional("environment", "struct"),
  optional("onLine", "function"),
  refused(
    "isCancelled",
    "The argument [isCancelled]",
    "it came with BoxLang 1.20, and bx waits for a program, so give a timeout",
  ),
  optional("mergeErrors", "boolean", false),
] as const;

/** Both streams go to one file, which keeps their order. */
function withMergedStreams(run: (stdio: StdioOptions) => Finished): Finished {
  const folder = mkdtempSync(path.join(nodeOs().tmpdir(), "bx-execute-"));
  const file = path.join(folder, "output");
  const descriptor = openSync(file, "a");
  try {
    return {
      ...run(["pipe", descriptor, descriptor]),
      stdout: readFileSync(file),
      stderr: Buffer.alloc(0),
    };
  } finally {
    closeSync(descriptor);
    rmSync(folder, { recursive: true, force: true });
  }
}

/**  As in BoxLang, quotes group words and stay in the argument. */
function execute({ name, timeout, directory, ...options }: Arguments<typeof params>, context: Context): Struct {
  const given = options.arguments;
  const words = Array.isArray(given) ? given.map(toText) : (toText(given).match(/[^\s"']+|"[^"]*"|'[^']*'/g) ?? []);
  const cwd = resolvePath(context, directory);

  if (options.mergeErrors && options.error !== undefined)
    throw new BoxError("With [mergeErrors] the errors join the output, so they cannot go to the file in [error].");
  const run = (stdio?: StdioOptions): Finished => runProgram(name, words, { ...options, cwd, timeout, stdio });
  const child = options.mergeErrors ? withMergedStreams(run) : run();
  const { exitCode, isLate } = child;
  const deliver = (stream: "stdout" | "stderr", file: string | undefined): string | null => {
    const bytes = child[stream];
    if (file !== undefined) writeContent(resolvePath(context, file), bytes);
    else if (options.onLine) for (const line of linesOf(bytes.toString())) options.onLine.call([line, stream], context);
    return file !== undefined || isLate ? null : bytes.toString().replaceAll("\r\n", "\n").replace(/\n$/, "");
  };
  const result = Struct.of({
    output: deliver("stdout", options.output),
    error: deliver("stderr", options.error),
    exitCode,
    timeout: isLate,
    terminated: isLate,
    cancelled: false,
    pid: child.pid,
  });
  context.runtime.typedFormulas.forget(result);
  return result;
}

export const executeBif = defineBif({
  name: "systemExecute",
  doc: "Runs a program and gives its `output`, `error` and `exitCode`. One that outlasts `timeout` seconds is killed.",
  params,
  run: execute,
});

export const executeComponent = defineComponent({
  name: "execute",
  doc: "Runs a program, and assigns its output, errors and exit code to the named variables.",
  params: [
    ...params,
    optional("variable", "string"),
    optional("errorVariable", "string"),
    optional("exitCode", "string"),
  ],
  body: "optional",
  run(attributes, context) {
    const result = execute(attributes, context);
    const targets = { output: attributes.variable, error: attributes.errorVariable, exitCode: attributes.exitCode };
    for (const [key, variable] of Object.entries(targets))
      if (variable) context.assign(variable, result.get(key) ?? null);
  },
});
