import { BoxError, capitalize } from "@bx/runtime";

export type WorkbookErrorKind =
  /** A bad row, name, colour or other value in a call. */
  | "argument"
  /** The file is missing or locked, or cannot be written. */
  | "file"
  /** The content is damaged or is not a workbook. */
  | "format"
  | "password"
  | "limit"
  | "unsupported";

/** Scripts catch it as `Spreadsheet.Argument` and so on. The message names the cause and, if there is one, the remedy. */
export class WorkbookError extends BoxError {
  override readonly name = "WorkbookError";

  constructor(
    message: string,
    readonly kind: WorkbookErrorKind = "argument",
  ) {
    super(message, { type: `Spreadsheet.${capitalize(kind)}` });
  }
}

export type WarningSink = (message: string) => void;
