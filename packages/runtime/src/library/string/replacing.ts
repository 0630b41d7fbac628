import { type Bif, defineBif } from "../../modules/bif";
import type { Context } from "../../modules/context";
import { aliased, optional, required } from "../../modules/params";
import { toText } from "../../values/cast";
import { BoxFunction } from "../../values/function";
import type { Value } from "../../values/value";
import { caseVariants, foldCase } from "../collection/case-variants";
import { defineTextBif, SCOPE, START, STRING } from "../collection/text-bif";
import { DELIMITER, INCLUDE_EMPTY, splitList } from "../list/delimited-list";
import { looseStruct } from "../struct/params";

interface Replacing {
  readonly caseSensitive: boolean;
  readonly all: boolean;
  readonly from: number;
  /** What a function is told is the position of the first character. 1 by default. */
  readonly origin?: number;
}

/** A function as the replacement gets the text that was found, its position and the whole text. */
export function replaceText(
  text: string,
  wanted: string,
  replacement: Value,
  how: Replacing,
  context: Context,
): string {
  if (wanted === "" && how.all) return text;
  const fixed = replacement instanceof BoxFunction ? "" : toText(replacement);
  const haystack = foldCase(text, how.caseSensitive);
  const needle = foldCase(wanted, how.caseSensitive);
  let result = "";
  let copied = 0;
  for (
    let index = haystack.indexOf(needle, how.from);
    index >= 0;
    index = how.all ? haystack.indexOf(needle, copied) : -1
  ) {
    result += text.slice(copied, index);
    copied = index + needle.length;
    result +=
      replacement instanceof BoxFunction
        ? toText(replacement.call([text.slice(index, copied), index + (how.origin ?? 1), text], context))
        : fixed;
  }
  return result + text.slice(copied);
}

export const replacingBifs: Bif[] = [
  ...caseVariants(({ suffix, caseSensitive, note }) => [
    defineTextBif({
      name: `replace${suffix}`,
      doc: `Replaces the first occurrence of a text, or "all", with another or with what a function returns${note}.`,
      params: [
        STRING,
        required("substring1", "string"),
        aliased(required("obj", "any"), "substring2", "replacement"),
        SCOPE,
        START,
      ],
      run: ({ string, substring1, obj, scope, start }, context) =>
        replaceText(string, substring1, obj, { caseSensitive, all: scope === "all", from: start - 1 }, context),
    }),
    defineTextBif({
      name: `replaceList${suffix}`,
      doc: `Replaces each item of one list, in turn, with the item at that position of another${note}.`,
      params: [
        STRING,
        required("list1", "string"),
        required("list2", "string"),
        { ...DELIMITER, name: "delimiter_list1" },
        optional("delimiter_list2", "string"),
        INCLUDE_EMPTY,
      ],
      run({ string, list1, list2, delimiter_list1, delimiter_list2 = delimiter_list1, includeEmptyFields }, context) {
        const split = (list: string, delimiter: string): string[] =>
          splitList({ list, delimiter, includeEmptyFields, multiCharacterDelimiter: true });
        const replacements = split(list2, delimiter_list2);
        if (replacements.length === 0) return string;
        const how = { caseSensitive, all: true, from: 0 };
        return split(list1, delimiter_list1).reduce(
          (text, wanted, index) => replaceText(text, wanted, replacements[index] ?? "", how, context),
          string,
        );
      },
    }),
  ]),
  defineBif({
    name: "stringBind",
    doc: "Fills each `${key}` or `${key:default}` in a text from a struct.",
    params: [STRING, looseStruct("placeholders")],
    member: { on: "string", name: "bind" },
    run: ({ string, placeholders }) =>
      string.replace(/\$\{([^:}]+)(?::([^}]+))?\}/g, (placeholder, key: string, fallback?: string) =>
        toText(placeholders.get(key) ?? fallback ?? placeholder),
      ),
  }),
];
