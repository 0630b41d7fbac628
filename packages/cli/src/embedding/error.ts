import { type BoxError, formatError } from "@bx/runtime";
import type * as Api from "./api";

export class BxError extends Error implements Api.BxError {
  override readonly name = "BxError";
  readonly type: string;
  readonly detail: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly report: string;

  constructor(error: BoxError, cwd: string) {
    super(error.message, { cause: error.cause });
    const span = error.callStack?.[0]?.span;
    const position = span?.source.position(span.start);
    this.type = error.type;
    this.detail = error.details.detail ?? "";
    this.file = span?.source.path;
    this.line = position?.line;
    this.column = position?.column;
    this.report = formatError(error, cwd);
  }
}
