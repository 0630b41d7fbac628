import { BoxError } from "../../errors/box-error";
import { errorOf, exceptionOf } from "../../interpreter/exceptions";
import type { NativeClass } from "../../modules/module";
import { optional } from "../../modules/params";
import { toText } from "../../values/cast";
import type { Value } from "../../values/value";
import { javaClass } from "./define";

const EXCEPTIONS = {
  "java.lang":
    "Throwable Error AssertionError Exception RuntimeException ArithmeticException ClassCastException IllegalArgumentException IllegalStateException IndexOutOfBoundsException InterruptedException NullPointerException NumberFormatException SecurityException UnsupportedOperationException",
  "java.io": "IOException FileNotFoundException",
  "java.util": "NoSuchElementException concurrent.TimeoutException",
  "java.sql": "SQLException",
};

/** Takes a message, a cause, or both. */
function createException(name: string, first: Value, second: Value): Value {
  const lone = errorOf(first);
  const message = lone ? `${exceptionOf(lone).javaClass}: ${lone.message}` : toText(first);
  return exceptionOf(new BoxError(message, { type: name, javaClass: name, cause: lone ?? errorOf(second) }));
}

export const exceptionClasses: NativeClass[] = Object.entries(EXCEPTIONS)
  .flatMap(([folder, names]) => names.split(" ").map((name) => `${folder}.${name}`))
  .map((name) =>
    javaClass(name, {
      statics: (method) => [
        method("init", [optional("message", "any", ""), optional("cause", "any", null)], ({ message, cause }) =>
          createException(name, message, cause),
        ),
      ],
    }),
  );
