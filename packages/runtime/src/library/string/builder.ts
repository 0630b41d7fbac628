import { type Bif, defineBif, since } from "../../modules/bif";
import { type Arguments, optional, type Param, paramType, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { toText } from "../../values/cast";
import { javaTrim } from "../../values/java-text";
import { BoxStringBuilder } from "../../values/string-builder";
import { capitalize } from "../../values/text";
import { BoxObject, type Value } from "../../values/value";
import { foldCase } from "../collection/case-variants";
import { indexAt, insertionIndexAt } from "../collection/positions";
import { reverseText } from "./slicing";

const BUILDER = required(
  "stringBuilder",
  paramType("string builder", (value) => (value instanceof BoxStringBuilder ? value : undefined)),
);
const VALUE = required("value", "string");
const COUNT = required("count", "integer");
const START = required("start", "integer");
const END = required("end", "integer");
const SUBSTRING = required("substring", "string");
const NO_CASE = optional("noCase", "boolean", false);

function declare<const Params extends readonly Param[]>(
  verb: string,
  doc: string,
  params: Params,
  run: (builder: BoxStringBuilder, args: Arguments<Params>) => Value,
): Bif {
  return defineBif({
    name: `stringBuilder${capitalize(verb)}`,
    doc,
    params: [BUILDER, ...params] as readonly Param[],
    member: { on: "stringbuilder", name: verb },
    run: (args) => run(args.stringBuilder as BoxStringBuilder, args as never),
  });
}

function reader<const Params extends readonly Param[]>(
  verb: string,
  doc: string,
  params: Params,
  read: (text: string, args: Arguments<Params>) => Value,
): Bif {
  return declare(verb, doc, params, (builder, args) => read(builder.buffer.text, args));
}

function editor<const Params extends readonly Param[]>(
  verb: string,
  doc: string,
  params: Params,
  edit: (text: string, args: Arguments<Params>) => string,
): Bif {
  return declare(verb, `${doc}, and returns the builder.`, params, (builder, args) => {
    builder.buffer.text = edit(builder.buffer.text, args);
    return builder;
  });
}

/** Both ends count from 1 and are included. The end may lie past the last character. */
function spliced(text: string, start: number, end: number, inserted: string): string {
  const from = insertionIndexAt(start, text.length, "string builder");
  if (end < from) throw new BoxError(`The end [${end}] is before the start [${start}].`);
  return text.slice(0, from) + inserted + text.slice(end);
}

function checkCount(count: number): number {
  if (count >= 0) return count;
  throw new BoxError(`The count cannot be negative, as [${count}] is.`);
}

function positionOf(text: string, substring: string, noCase: boolean, start = 1): number {
  return foldCase(text, !noCase).indexOf(foldCase(substring, !noCase), start - 1) + 1;
}

function isJavaBuilder(value: Value): value is BoxObject & { text: string } {
  return value instanceof BoxObject && value.javaClass === "java.lang.StringBuilder" && "text" in value;
}

export const builderBifs: Bif[] = since("1.15", [
  defineBif({
    name: "stringBuilderNew",
    doc: "Makes a text that changes in place, as `sb{ value }` does. The capacity has no effect.",
    params: [optional("value", "any", ""), optional("capacity", "integer")],
    run: ({ value }) => new BoxStringBuilder(isJavaBuilder(value) ? value : { text: toText(value) }),
  }),
  defineBif({
    name: "isStringBuilder",
    doc: "Tells whether a value is a string builder.",
    params: [required("value", "any")],
    run: ({ value }) => value instanceof BoxStringBuilder,
  }),
  editor("append", "Adds a text at the end", [VALUE], (text, { value }) => text + value),
  editor("prepend", "Adds a text at the start", [VALUE], (text, { value }) => value + text),
  editor("insert", "Adds a text before a position", [required("position", "integer"), VALUE], (text, args) =>
    spliced(text, args.position, args.position - 1, args.value),
  ),
  editor("delete", "Removes the characters from `start` to `end`", [START, END], (text, { start, end }) =>
    spliced(text, start, end, ""),
  ),
  editor("replace", "Replaces the characters from `start` to `end`", [START, END, VALUE], (text, args) =>
    spliced(text, args.start, args.end, args.value),
  ),
  editor("reverse", "Reverses the characters", [], reverseText),
  editor("clear", "Removes all the text", [], () => ""),
  editor("trim", "Removes the white space at both ends", [], javaTrim),
  reader("left", "Gives the first characters.", [COUNT], (text, { count }) => text.slice(0, checkCount(count))),
  reader("right", "Gives the last characters.", [COUNT], (text, { count }) =>
    text.slice(Math.max(0, text.length - checkCount(count))),
  ),
  reader("mid", "Gives the characters from a position.", [START, optional("count", "integer")], (text, args) => {
    const from = indexAt(args.start, Math.max(text.length, args.start), "string builder");
    return text.slice(from, from + checkCount(args.count ?? text.length));
  }),
  reader(
    "find",
    "Gives the first position of a text, or 0.",
    [SUBSTRING, optional("start", "integer", 1), NO_CASE],
    (text, { substring, start, noCase }) => positionOf(text, substring, noCase, start),
  ),
  reader(
    "contains",
    "Tells whether it holds a text.",
    [SUBSTRING, NO_CASE],
    (text, { substring, noCase }) => positionOf(text, substring, noCase) > 0,
  ),
  reader("startsWith", "Tells whether it starts with a text.", [required("prefix", "string")], (text, { prefix }) =>
    text.startsWith(prefix),
  ),
  reader("endsWith", "Tells whether it ends with a text.", [required("suffix", "string")], (text, { suffix }) =>
    text.endsWith(suffix),
  ),
]);
