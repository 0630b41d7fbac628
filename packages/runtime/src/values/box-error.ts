import type { Span } from "@bx/parser";
import type { Value } from "./value";

export interface CallSite {
  /** The function that was running, or `undefined` for a file's top level. */
  readonly functionName: string | undefined;
  readonly span: Span;
}

export interface ErrorDetails {
  /** What `catch` matches. "Application" by default. */
  type?: string;
  /** A script threw it without one, and reads its message as null. */
  hasNoMessage?: boolean;
  detail?: string;
  errorCode?: string;
  extendedInfo?: Value;
  cause?: BoxError;
  /** The exception class that the reference throws, which `catch` also matches. */
  javaClass?: string;
  /** More keys for the caught value, such as a database error's `sql`. */
  fields?: Readonly<Record<string, Value>>;
}

/** An error that scripts can catch. The interpreter adds where it happened, so a thrower gives only the cause. */
export class BoxError extends Error {
  /** Innermost first. */
  callStack: CallSite[] | undefined = undefined;
  /** What a script that catches it gets, made on first need. */
  caughtValue: Value | undefined = undefined;

  constructor(
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    // Nobody reads its JavaScript stack, and recording one would be most of a throw.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }

  get type(): string {
    return this.details.type ?? "Application";
  }
}

/** For something the reference has and we leave out on purpose. */
export function unsupported(what: string, reason: string): BoxError {
  return new BoxError(`${what} is not supported by bx: ${reason}.`, { type: "Unsupported" });
}

export function unmodifiableError(kind: string): BoxError {
  return new BoxError(`This ${kind} is unmodifiable. Change a copy from toModifiable().`, {
    javaClass: "UnmodifiableException",
  });
}

/** Ends the script, passing every `catch`: `abort`, `cliExit`, and an interrupt from the host. */
export class Halt {
  constructor(
    readonly reason: "abort" | "exit" | "interrupt",
    readonly exitCode = 0,
  ) {}
}
