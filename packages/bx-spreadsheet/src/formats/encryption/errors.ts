export type EncryptionFault = "passwordMissing" | "passwordWrong" | "passwordTooLong" | "damaged" | "unsupported";

export class EncryptionError extends Error {
  constructor(
    readonly fault: EncryptionFault,
    message: string,
  ) {
    super(message);
  }
}

export function damaged(what: string): EncryptionError {
  return new EncryptionError("damaged", `The encrypted workbook is damaged: ${what}.`);
}

export function unsupported(what: string): EncryptionError {
  return new EncryptionError(
    "unsupported",
    `The workbook is encrypted with ${what}, which is not supported. Save it again from Excel with an ordinary password.`,
  );
}
