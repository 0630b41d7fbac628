import { type Span, spanLocation, SyntaxError as SourceSyntaxError } from "@bx/parser";
import { BoxError, type CallSite, Halt } from "../values/box-error";
import { tryStruct, tryText } from "../values/cast";
import { Layout } from "../values/layout";
import { memoize, memoizeWeakly } from "../values/memoize";
import { PLAIN, Struct } from "../values/struct";
import type { Value } from "../values/value";
import type { Frame } from "./frame";
import { KeySite } from "./key-site";
import { stackOverflow } from "./user-function";

const PACKAGE = "ortus.boxlang.runtime.types.exceptions.";
const MOST_SITES_SHOWN = 200;

const CLASS_OF_TYPE: Readonly<Record<string, string>> = {
  application: "BoxRuntimeException",
  database: "DatabaseException",
  missinginclude: "MissingIncludeException",
};

const JAVA_PARENTS: readonly (readonly [children: RegExp, parent: string])[] = [
  [/^java\.(io|nio\.file|util\.zip)\.|^java\.net\.(?!URI)/, "java.io.IOException"],
  [/^java\.time\./, "java.time.DateTimeException"],
  [/^java\.lang\.NumberFormat/, "java.lang.IllegalArgumentException"],
];

const classOfType = memoize((type: string): string => {
  const known = /^\w+Exception$/.test(type) ? type : CLASS_OF_TYPE[type.toLowerCase()];
  return typeof known === "string" ? known : "CustomException";
});

const lineageOf = memoize((own: string): readonly string[] => {
  if (own.endsWith("Error")) return [own, "java.lang.Error", "java.lang.Throwable"];
  const general = ["java.lang.RuntimeException", "java.lang.Exception", "java.lang.Throwable"];
  const parents = JAVA_PARENTS.filter(([children]) => children.test(own)).map(([, parent]) => parent);
  if (own.includes(".")) return [own, ...parents, ...general];
  return [PACKAGE + own, `${PACKAGE}BoxRuntimeException`, `${PACKAGE}BoxLangException`, ...general];
});

/** The reference's class for the error, then the classes that it extends. */
function javaClassesOf(error: BoxError): readonly string[] {
  return lineageOf(error.details.javaClass ?? classOfType(error.type));
}

export function isOfClass(error: BoxError, folded: string): boolean {
  return javaClassesOf(error).some((name) => `.${name.toLowerCase()}`.endsWith(`.${folded}`));
}

/** What `catch ( type e )` asks: the type, a dotted prefix of it or a Java class, anywhere among the causes. */
export function matchesType(error: BoxError, type: string): boolean {
  const folded = type.toLowerCase();
  if (folded === "any" || `${error.type.toLowerCase()}.`.startsWith(`${folded}.`)) return true;
  return isOfClass(error, folded) || (error.details.cause !== undefined && matchesType(error.details.cause, type));
}

/** A loop fails at the same places again and again. */
const placeOf = memoizeWeakly((span: Span) => {
  const { line, column } = span.source.position(span.start);
  const location = spanLocation(span);
  const entry = Struct.of({
    ...{ template: span.source.path, line, lineNumber: line, column, depth: 0 },
    ...{ id: "", function: "", type: "BL", Raw_Trace: location },
    ...{ codePrintPlain: `${line}: ${span.source.lineText(line)}`, codePrintHTML: "" },
  });
  return { entry, traceLine: `\n\t${location}` };
});

const [DEPTH, ID, FUNCTION] = ["depth", "id", "function"].map((key) => new KeySite(key));

/** A call stack as scripts see it. */
export function tagContextOf(sites: readonly CallSite[]): Struct[] {
  return sites.map(({ span, functionName = "" }, index) => {
    const entry = placeOf(span).entry.copy();
    DEPTH.set(entry, index + 1);
    ID.set(entry, functionName);
    FUNCTION.set(entry, functionName);
    return entry;
  });
}

const EXCEPTION_KEYS = Layout.of("Message Detail Type ErrorCode ExtendedInfo Cause StackTrace TagContext".split(" "));

/** A caught error as the script sees it. */
export class Exception extends Struct {
  constructor(readonly error: BoxError) {
    const { details, message } = error;
    const sites = (error.callStack ?? []).slice(0, MOST_SITES_SHOWN);
    super(PLAIN, EXCEPTION_KEYS, [
      details.hasNoMessage ? null : message,
      details.detail ?? "",
      error.type,
      details.errorCode ?? "",
      details.extendedInfo ?? "",
      details.cause ? exceptionOf(details.cause) : null,
      sites.reduce((trace, { span }) => trace + placeOf(span).traceLine, `${javaClassesOf(error)[0]}: ${message}`),
      tagContextOf(sites),
    ]);
    if (details.fields) for (const [key, value] of Object.entries(details.fields)) this.set(key, value);
  }

  override get javaClass(): string {
    return javaClassesOf(this.error)[0];
  }

  override isInstanceOf(typeName: string): boolean {
    return isOfClass(this.error, typeName);
  }

  /** Java's getters: `getMessage()`, `getCause()` and the rest. */
  override callMethod(name: string): Value | undefined {
    if (name.toLowerCase() === "tostring") return `${this.javaClass}: ${this.error.message}`;
    return /^get/i.test(name) ? this.get(name.slice(3).replace(/^localized/i, "")) : undefined;
  }
}

export function exceptionOf(error: BoxError): Exception {
  return (error.caughtValue ??= new Exception(error)) as Exception;
}

/** The error that a thrown value stands for: a caught error, or a struct with a message. */
export function errorOf(value: Value): BoxError | undefined {
  if (value instanceof Exception) return value.error;
  const struct = tryStruct(value);
  if (!struct?.has("message")) return undefined;
  const text = (key: string): string | undefined => tryText(struct.get(key) ?? null);
  return new BoxError(text("message") ?? "", {
    type: text("type") ?? "Custom",
    detail: text("detail"),
    errorCode: text("errorCode"),
    extendedInfo: struct.get("extendedInfo"),
  });
}

export function toBoxError(error: unknown): BoxError {
  if (error instanceof BoxError) return error;
  if (error instanceof SourceSyntaxError) {
    const converted = new BoxError(`Syntax error: ${error.message}`, { javaClass: "ParseException" });
    converted.cause = error;
    converted.callStack = [{ functionName: undefined, span: error.span }];
    return converted;
  }
  const message = error instanceof Error ? error.message : String(error);
  if (message.includes("Maximum call stack")) return stackOverflow();
  if (/^Invalid (string|array|typed array) length|allocation failed/i.test(message)) {
    return new BoxError("The value is too large to hold in memory.");
  }
  const isSystemError = error instanceof Error && "syscall" in error;
  const converted = new BoxError(isSystemError ? message : `Internal error in bx: ${message}. Please report it.`);
  converted.cause = error;
  return converted;
}

/** Gives an error the call stack of the innermost frame that sees it pass. Anything else becomes a BoxError. */
export function locate(thrown: unknown, frame: Frame): BoxError | Halt {
  if (thrown instanceof Halt) return thrown;
  const error = toBoxError(thrown);
  if (error === thrown && error.callStack) return error;
  error.callStack = error.callStack?.concat(frame.callStack()) ?? frame.callStack();
  frame.runtime.dialects.cfml.adaptError?.(error);
  return error;
}

/** The type that a script sees when it catches the error, which an old engine may name otherwise. */
export function caughtTypeOf(error: BoxError): string {
  return tryText(exceptionOf(error).get("Type") ?? null) ?? error.type;
}
