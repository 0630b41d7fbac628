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

/** A failure that a script can catch. The message names the cause and, where there is one, the remedy. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";

  constructor(
    message: string,
    readonly kind: WorkbookErrorKind = "argument",
  ) {
    super(message);
  }
}

export type WarningSink = (message: string) => void;
