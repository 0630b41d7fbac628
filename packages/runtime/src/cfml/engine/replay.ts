// Lets the audit repeat a call as BoxLang would make it, with no effect on the running script.
import { Instance } from "../../interpreter/instance";
import { namesOf } from "../../modules/methods";
import { isSelfContained, type Module } from "../../modules/module";
import { DateTime } from "../../values/date-time";
import { BoxFunction } from "../../values/function";
import { Layout } from "../../values/layout";
import { Query } from "../../values/query";
import { ArgumentsScope, Scope } from "../../values/scope";
import { Struct } from "../../values/struct";
import { BoxObject, type Value } from "../../values/value";
import { compatConversionBifs } from "../compat/conversion";
import { compatDateBifs } from "../compat/dates";

/** These read a clock or a random source, or change more than the top level of their arguments. */
const UNREPEATABLE =
  /^(now|rand\w*|generateSecretKey|(set|clear)(Locale|Timezone)|struct(Get|KeyTranslate)|queryRegisterFunction|dataNavigate|precisionEvaluate)$/i;
/** Copying a whole collection for one of these would cost far more than the call. */
const READER =
  /^(is\w+|len|struct(KeyExists|Find)|array(IsEmpty|IndexExists|First|Last)|query(RecordCount|GetCell|RowData|ColumnExists))$/i;

/** The names of the functions that touch nothing but their arguments, each with its family, or "reader". */
export function repeatableFunctions(modules: readonly Module[]): Map<string, string> {
  const families = modules.filter(isSelfContained);
  const compat = { name: "cfml", bifs: [...compatConversionBifs, ...compatDateBifs] };
  const declared = [compat, ...families].flatMap(({ name, bifs = [] }) =>
    bifs.flatMap((bif) =>
      UNREPEATABLE.test(bif.name)
        ? []
        : namesOf(bif).map((each) => [each, READER.test(bif.name) ? "reader" : name] as const),
    ),
  );
  return new Map(declared);
}

/** Thrown through a repeated call that cannot go on. */
export class CannotRepeat {
  constructor(readonly reason: "script" | "callback" | "object") {}
}

/** How many items a copy would hold. */
export function sizeOf(value: Value): number {
  if (Array.isArray(value)) return value.length;
  if (value instanceof Query) return value.rows.length * value.columns.length;
  return value instanceof Struct ? value.slots.length : 0;
}

/** Copies the top level, which is all that a repeatable function changes. */
export function copyOf(value: Value): Value {
  if (Array.isArray(value)) return Object.isFrozen(value) ? value : value.slice();
  if (!(value instanceof BoxObject) || value instanceof BoxFunction) return value;
  if (value instanceof Query)
    return Object.assign(
      value.duplicate((cell) => cell),
      { currentIndex: value.currentIndex },
    );
  if (value instanceof DateTime) return value.duplicate();
  if (value instanceof Instance) {
    const scopeOf = (name: string, source: Struct): Scope => fill(new Scope(name), source);
    return new Instance(value.boxClass, scopeOf("this", value.thisScope), scopeOf("variables", value.variables));
  }
  if (value instanceof Struct && value.kind.compareKeys) throw new CannotRepeat("script");
  if (value instanceof ArgumentsScope) return fill(new ArgumentsScope(new Layout(false), []), value);
  if (value instanceof Struct && !value.asText) return value.locked === "all" ? value : value.copy();
  // A function can change an object only through its view as a collection.
  if (!value.asStruct && !value.asArray && !(value instanceof Struct)) return value;
  if (value.duplicate) return value.duplicate((inner) => inner);
  throw new CannotRepeat("object");
}

function fill<Target extends Struct>(target: Target, source: Struct): Target {
  for (const [key, value] of source.entries()) target.set(key, value);
  return target;
}
