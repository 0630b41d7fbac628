// cfexecute.
import { statOf } from "../../../interpreter/source-files";
import { writeContent } from "../../../library/files/content";
import { resolvePath } from "../../../library/files/paths";
import { linesOf } from "../../../library/string/layout";
import { runProgram } from "../../../library/system/program";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { type Arguments, optional, required } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toText } from "../../../values/cast";
import { Struct } from "../../../values/struct";

/** Quotes group words, and are then dropped, wherever in a word they stand. */
function wordsOf(line: string): string[] {
  return (line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

const executeAttributes = () =>
  [
    required("name", "string"),
    optional("arguments", "any", ""),
    optional("timeout", "double", 0),
    optional("directory", "string", "."),
    optional("environment", "struct"),
    ...(["variable", "errorVariable", "exitCodeVariable", "result", "outputFile", "errorFile"] as const).map((name) =>
      optional(name, "string", ""),
    ),
    ...(["onProgress", "onError"] as const).map((name) => optional(name, "function")),
  ] as const;

function execute(attributes: Arguments<ReturnType<typeof executeAttributes>>, context: Context): void {
  const { name, arguments: given, timeout, environment } = attributes;
  const [program = "", ...leading] = statOf(name) ? [name] : wordsOf(name);
  const words = [...leading, ...(Array.isArray(given) ? given.map(toText) : wordsOf(toText(given)))];
  const child = runProgram(program, words, { cwd: resolvePath(context, attributes.directory), timeout, environment });
  if (child.isLate) throw new BoxError(`[${name}] did not end within its timeout of ${timeout} seconds.`);

  const [output, error, exitCode] = [child.stdout.toString(), child.stderr.toString(), child.exitCode];
  if (exitCode !== 0 && error !== "" && !attributes.onError)
    throw new BoxError(`[${name}] failed with exit code ${exitCode}: ${error.trim()}`);
  context.runtime.typedFormulas.forget([output, error]);
  for (const [listener, text] of [
    [attributes.onProgress, output],
    [attributes.onError, error],
  ] as const) {
    for (const line of listener ? linesOf(text) : []) if (listener?.call([line], context) === false) break;
  }
  const results = {
    variable: output,
    errorVariable: error,
    exitCodeVariable: exitCode,
    result: Struct.of({ output, error, exitCode }),
  };
  for (const key of ["variable", "errorVariable", "exitCodeVariable", "result"] as const)
    if (attributes[key]) context.assign(attributes[key], results[key]);
  if (attributes.outputFile) writeContent(resolvePath(context, attributes.outputFile), child.stdout);
  if (attributes.errorFile) writeContent(resolvePath(context, attributes.errorFile), child.stderr);
  if (!(attributes.variable || attributes.result || attributes.outputFile || attributes.onProgress))
    context.runtime.output.write(output);
}

export function executeDifferences(): Difference[] {
  return [
    defineDifference({
      feature: "execute-tag",
      says: "cfexecute drops the quotes around an argument, keeps the output's last line break, prints the output unless it has a variable, and fails when the program does.",
      fix: "Pass the arguments as an array to systemExecute(), and read its output and exitCode.",
      of: "cfexecute",
      params: executeAttributes(),
      run: execute,
    }),
  ];
}
