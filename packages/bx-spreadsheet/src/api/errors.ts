import { BoxError } from "@bx/runtime";
import { EncryptionError } from "../formats/encryption";
import { WorkbookError, type WorkbookErrorKind } from "../model/errors";

const TYPES: Record<WorkbookErrorKind, string> = {
  argument: "Spreadsheet.Argument",
  file: "Spreadsheet.File",
  format: "Spreadsheet.Format",
  password: "Spreadsheet.Password",
  limit: "Spreadsheet.Limit",
  unsupported: "Spreadsheet.Unsupported",
};

/** The engine's failures as errors that scripts can catch. Anything else passes unchanged. */
export function toScriptError(error: unknown): unknown {
  if (error instanceof WorkbookError) return new BoxError(error.message, { type: TYPES[error.kind] });
  if (error instanceof EncryptionError) return new BoxError(error.message, { type: TYPES.password });
  return error;
}

export function catchable<Args extends unknown[], Result>(
  action: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    try {
      return action(...args);
    } catch (error) {
      throw toScriptError(error);
    }
  };
}
