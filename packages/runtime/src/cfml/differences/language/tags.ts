// cfparam, cfthrow, the timers, and the small tags that only Lucee has.
import { exceptionOf, locate } from "../../../interpreter/exceptions";
import { frameOf } from "../../../interpreter/frame";
import { raise, throwParams } from "../../../library/language/errors";
import { spanMs } from "../../../library/temporal/duration";
import { type Component, defineComponent } from "../../../modules/component";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { aliased, type Arguments, oneOf, optional, required } from "../../../modules/params";
import { BoxError, Halt, unsupported } from "../../../values/box-error";
import { toBoolean, toText, tryDouble, tryNumeric } from "../../../values/cast";
import { describeValue } from "../../../values/describe";
import { compareNumbers } from "../../../values/number";
import { Struct } from "../../../values/struct";
import { type Value } from "../../../values/value";
import { typeChecker } from "../../lucee/functions";
import { hasArgumentsFrom, hasAttribute } from "../checks/warnings";
import { tableComponents } from "./table-tag";

const paramAttributes = () =>
  [
    required("name", "string"),
    optional("type", "string", "any"),
    optional("min", "numeric"),
    optional("max", "numeric"),
    optional("pattern", "string"),
    optional("maxLength", "truncated"),
  ] as const;

function isAcceptable(
  value: Value,
  { type, min, max, pattern, maxLength }: Arguments<ReturnType<typeof paramAttributes>>,
  context: Context,
): boolean {
  if (maxLength !== undefined && toText(value).length > maxLength) return false;
  const isValid = (...args: Value[]): boolean => toBoolean(context.runtime.callBif("isValid", args, context));
  if (/^reg(ex|ular_expression)$/i.test(type)) return isValid("regex", value, pattern ?? "");
  if (/^range$/i.test(type) || (min ?? max) !== undefined) {
    const number = tryNumeric(value);
    return (
      number !== undefined && compareNumbers(number, min ?? number) >= 0 && compareNumbers(number, max ?? number) <= 0
    );
  }
  if (/^integer$/i.test(type)) return Number.isInteger(tryDouble(value));
  if (/^(creditcard|email|ssn|social_security_number|telephone|url|usdate|zipcode)$/i.test(type))
    return isValid(type, value);
  const check = typeChecker(type, undefined);
  return value === null || !check || check(value, frameOf(context)) !== undefined;
}

function timed(type: string, label: string, time: string, text: string): string {
  if (type === "inline") return `${text}${label}: ${time}`;
  if (type === "comment") return `${text}<!-- ${label}: ${time} -->`;
  return type === "outline"
    ? `<fieldset class="cftimer">${text}<legend align="top">${label}: ${time}</legend></fieldset>`
    : text;
}

function timeoutComponent(): Component {
  return defineComponent({
    name: "timeout",
    doc: "Ends its body when a span of time has passed. It is noticed in loops, calls and `sleep`.",
    params: [
      required("timespan", "any"),
      optional("onTimeout", "function"),
      optional("onError", "function"),
      optional("forceStop", "boolean", false),
    ],
    body: "required",
    run({ timespan, onTimeout, onError, forceStop }, context, body) {
      const { runtime } = context;
      const outer = runtime.deadline;

      const own = { at: Date.now() + spanMs(timespan, 1000), halt: new Halt("interrupt") };
      try {
        runtime.deadline = outer && outer.at < own.at ? outer : own;
        runtime.stepsToPoll = 0;
        try {
          return body?.();
        } finally {
          runtime.deadline = outer;
        }
      } catch (thrown) {
        const error = locate(thrown, frameOf(context));
        if (error === own.halt && !forceStop)
          runtime.warn(
            "cftimeout ended its body here. Without forceStop, Lucee lets it go on in the background.",
            context,
          );
        if (error === own.halt && !onTimeout)
          throw new BoxError("a timeout occurred within the tag timeout", { type: "application" });
        if (error === own.halt) onTimeout?.call([timespan], context);
        else if (error instanceof Halt || !onError) throw error;
        else onError.call([exceptionOf(error)], context);
        return undefined;
      }
    },
  });
}

export function tagDifferences(): Difference[] {
  const checked = {
    feature: "param-type",
    says: "cfparam fails on a value that is not of its type, where BoxLang checks nothing.",
    fix: "Test the value with isValid(), and throw.",
  };
  return [
    defineDifference({
      ...checked,
      of: "cfparam",
      params: paramAttributes(),
      when: ({ type, maxLength }) => type !== "any" || maxLength !== undefined,
      differs: () => false,
      run(attributes, context, boxlang) {
        boxlang();
        const { name, type } = attributes;
        const value = context.lookup(name) ?? null;
        if (isAcceptable(value, attributes, context)) return;
        context.runtime.engine?.rule(checked.feature)?.note(undefined, { subject: "cfparam" });
        throw new BoxError(
          `The parameter [${name}] is ${describeValue(value)}, which is not a valid [${type}] within its limits.`,
        );
      },
    }),
    ...["throw", "cfthrow"].map((of) =>
      defineDifference({
        feature: "throw-cause",
        says: "throw takes a cause.",
        fix: "Pass it as object, with a message.",
        of,
        params: [...throwParams, optional("cause", "any")],
        when: ({ cause }) => cause !== undefined,
        run({ cause, ...others }, { runtime }) {
          runtime.engine?.rule("throw-cause")?.note(undefined, { subject: of });
          return raise({ ...others, message: others.message ?? "", object: cause });
        },
      }),
    ),
    defineDifference({
      feature: "timer-text",
      says: "A timer writes its time in other words, and writes nothing by default.",
      fix: "Take the time in a variable, and write it yourself.",
      of: "cftimer",
      params: [
        optional("type", "string", "debug"),
        optional("label", "string", ""),
        optional("unit", oneOf("nano", "micro", "milli", "second", "seconds"), "milli"),
        optional("variable", "string"),
      ],
      differs: ({ variable }) => variable === undefined,
      run({ type, label, unit, variable }, context, _, body) {
        const start = performance.now();
        const { text, result } = context.runtime.output.capture(() => body?.());
        const [perMillisecond, symbol] = (
          {
            nano: [1e6, "ns"],
            micro: [1e3, "us"],
            milli: [1, "ms"],
            second: [1e-3, "s"],
            seconds: [1e-3, "s"],
          } as const
        )[unit];
        const time = Math.floor((performance.now() - start) * perMillisecond);
        if (variable) context.assign(variable, time);
        context.runtime.output.write(timed(type.toLowerCase(), label, `${time}${symbol}`, text));
        return result;
      },
    }),
    defineDifference({
      feature: "base-tag-list",
      says: "Names the enclosing tags in capitals, and takes a delimiter.",
      fix: "Search the list with listFindNoCase().",
      of: "getBaseTagList",
      check: hasArgumentsFrom(1),
      params: [optional("delimiter", "string", ",")],
      effects: "none",
      run: ({ delimiter }, _, boxlang) => toText(boxlang([])).toUpperCase().replaceAll(",", delimiter),
    }),
    defineDifference({
      feature: "lock-result",
      says: "cflock says whether it got the lock, in cflock or the variable that result names.",
      fix: "Leave throwOnTimeout on, and catch the error.",
      of: "cflock",
      check: hasAttribute(/^(result|variable)=/i),
      params: [aliased(optional("result", "string"), "variable"), optional("throwOnTimeout", "boolean", true)],
      differs: ({ result, throwOnTimeout }) => result !== undefined || !throwOnTimeout,
      run({ result = "cflock" }, context, boxlang) {
        context.assign(result, Struct.of({ succeeded: true, errortext: "" }));
        return boxlang();
      },
    }),
    defineDifference({
      feature: "lucee-tag",
      says: "BoxLang has neither cftable nor cfcol.",
      fix: "Write the rows in a cfoutput over the query.",
      adds: tableComponents(),
    }),
    defineDifference({
      feature: "lucee-tag",
      says: "BoxLang has no such tag.",
      fix: "For cftimeout, compare getTickCount() in the loop. Remove cfpageencoding, and save the file as UTF-8.",
      adds: [
        timeoutComponent(),
        defineComponent({
          name: "pageencoding",
          doc: "Names the file's encoding, which must be UTF-8.",
          params: [required("charset", "string")],
          body: "none",
          run({ charset }) {
            if (!/^utf-?8$/i.test(charset))
              throw unsupported(`The page encoding [${charset}]`, "save the file as UTF-8");
          },
        }),
      ],
    }),
  ];
}
