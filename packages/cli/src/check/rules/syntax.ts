import { SourceFile, SyntaxError } from "@bx/parser";
import { capitalize } from "@bx/runtime";
import type { Finding } from "../analysis/finding";

const READ_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  ELOOP: "its links go round in a circle",
};

/** Most of the parser's messages end with their own advice, after a semicolon. */
function syntaxFinding({ message, span }: SyntaxError): Finding {
  const [, cause, advice] = /^((?:[^`;]|`[^`]*`)+); (.+)$/.exec(message) ?? [];
  if (advice) return { feature: "syntax", span, message: `${cause}.`, fix: capitalize(advice) };
  return {
    feature: "syntax",
    span,
    message,
    fix: "Correct it and check again, since it hides the file's other findings.",
  };
}

/** Why a file gave no tree. */
export function failureFinding(file: string, error: unknown): Finding {
  if (error instanceof SyntaxError) return syntaxFinding(error);
  const { code = "", message } = error as NodeJS.ErrnoException;
  return {
    feature: "unreadable",
    span: { source: new SourceFile(file, ""), start: 0, end: 0 },
    message: `Cannot read this: ${READ_PROBLEMS[code] ?? message}.`,
    fix: "Check the path and its permissions.",
  };
}
