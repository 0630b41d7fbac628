// Searching, cutting and replacing text.
import { foldCase } from "../../../library/collection/case-variants";
import { indexAt } from "../../../library/collection/positions";
import { defineTextBif, STRING } from "../../../library/collection/text-bif";
import { INCLUDE_EMPTY, splitList } from "../../../library/list/delimited-list";
import { compileRegex } from "../../../library/regex/java-regex";
import { PATTERN_FLAGS } from "../../../library/regex/pattern-reader";
import { replaceText } from "../../../library/string/replacing";
import { type Bif, defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { BoxError } from "../../../values/box-error";
import { parseBooleanWord, toBoolean, toText } from "../../../values/cast";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { noteFault } from "./boxlang-faults";
import { checkAtLeast, may, membersOn, midRange, need } from "./signature";

/** A function as the replacement gets a position that counts from 0. */
function replaceAsLucee(
  text: string,
  wanted: string,
  replacement: Value,
  all: boolean,
  caseSensitive: boolean,
  context: Context,
): string {
  return wanted === ""
    ? text
    : replaceText(text, wanted, replacement, { caseSensitive, all, from: 0, origin: 0 }, context);
}

/** What one key put in is not searched for the next. */
function replaceKeys(text: string, entries: readonly [string, Value][], caseSensitive: boolean): string {
  const [first, ...others] = entries;
  if (!first) return text;
  const pieces =
    first[0] === ""
      ? [text]
      : compileRegex(first[0], PATTERN_FLAGS.LITERAL | (caseSensitive ? 0 : PATTERN_FLAGS.CASE_INSENSITIVE)).split(
          text,
          -1,
        );
  return pieces.map((piece) => replaceKeys(piece, others, caseSensitive)).join(toText(first[1]));
}

function byCase(caseSensitive: boolean): Difference[] {
  const suffix = caseSensitive ? "" : "NoCase";
  return [
    defineDifference({
      feature: "replace",
      says: 'Takes a struct of replacements, any scope but "all" for one, and counts a function\'s position from 0, where BoxLang does none of these.',
      fix: 'Replace each key in a loop, write "one", and subtract 1 from the position.',
      check: isLeftToAudit,
      of: `replace${suffix}`,
      params: [
        STRING,
        need("substring|substring1|sub1|find", "any"),
        may("replacement|substring2|sub2|repl", "any"),
        may("scope", "string", "one"),
      ],
      run({ string, substring, replacement, scope }, context) {
        if (substring instanceof Struct) return replaceKeys(string, substring.entries(), caseSensitive);
        if (replacement === undefined)
          throw new BoxError("The replacement is missing. Only a struct of replacements needs none.");
        return replaceAsLucee(
          string,
          toText(substring),
          replacement,
          scope.toLowerCase() === "all",
          caseSensitive,
          context,
        );
      },
    }),
    defineDifference({
      feature: "replace",
      says: "Removes the items that have no replacement, and splits at each character of a delimiter, where BoxLang needs one replacement and takes a delimiter whole.",
      fix: "Call replace() for each item.",
      check: isLeftToAudit,
      of: `replaceList${suffix}`,
      params: [
        STRING,
        need("list1", "string"),
        need("list2", "string"),
        may("delimiter1|delimiter_list1|delimiter|delimiterList1", "string", ","),
        may("delimiter2|delimiter_list2|delimiterList2", "string"),
        INCLUDE_EMPTY,
      ],
      run(args, context) {
        // The flag may stand in the place of either delimiter.
        const flags = [args.delimiter1, args.delimiter2 ?? ""].map(parseBooleanWord);
        const first = flags[0] === undefined ? args.delimiter1 : ",";
        const second = (flags[1] === undefined ? args.delimiter2 : undefined) ?? first;
        if (second !== first) noteFault("replace-list-delimiters", context);
        const includeEmptyFields = flags[0] ?? flags[1] ?? args.includeEmptyFields;
        const replacements = splitList({ list: args.list2, delimiter: second, includeEmptyFields });
        return splitList({ list: args.list1, delimiter: first }).reduce(
          (text, wanted, index) =>
            replaceAsLucee(text, wanted, replacements[index] ?? "", true, caseSensitive, context),
          args.string,
        );
      },
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Can search from the end, which BoxLang has no function for.",
      fix: "Write text.lastIndexOf( part ) + 1.",
      adds: [
        defineTextBif({
          name: `findLast${suffix}`,
          doc: "Gives the last position of a text within another, at or before a start, or 0.",
          params: [need("substring", "string"), STRING, may("start", "truncated")],
          receiver: "string",
          run: ({ substring, string, start = Infinity }) =>
            start < 1
              ? 0
              : foldCase(string, caseSensitive).lastIndexOf(foldCase(substring, caseSensitive), start - 1) + 1,
        }),
      ],
    }),
  ];
}

function affixTest(name: string, test: (text: string, affix: string) => boolean): Bif {
  return defineBif({
    name,
    doc: "Tells whether a text has another at that end.",
    params: [STRING, need("substring|prefix|suffix", "string"), may("ignoreCase", "boolean", false)],
    member: { on: "string", name },
    memberOnly: true,
    run: ({ string, substring, ignoreCase }) => test(foldCase(string, !ignoreCase), foldCase(substring, !ignoreCase)),
  });
}

export function stringDifferences(): Difference[] {
  const edges = { feature: "text-edges", check: isLeftToAudit };
  return [
    ...byCase(true),
    ...byCase(false),
    defineDifference({
      ...edges,
      says: "Takes a count of -1 for all, and refuses a start below 1, where BoxLang gives nothing and starts at 1.",
      fix: "Leave the count out, and start at 1 or later.",
      of: "mid",
      params: [STRING, need("start", "truncated"), may("count", "truncated", -1)],
      run: ({ string, start, count }) => string.slice(...midRange(start, count)),
    }),
    defineDifference({
      ...edges,
      says: "Gives the whole text for a negative count that would drop all of it, where BoxLang gives nothing.",
      fix: "Compare the count with len() first.",
      of: ["left", "right"],
      when: ({ string, count }: { string: string; count: number }) => count < 0 && count === -string.length,
      run: ({ string }: { string: string }) => string,
    }),
    defineDifference({
      ...edges,
      says: "Refuses a start outside the text, or a negative count, where BoxLang removes what there is.",
      fix: "Compare the start with len() first.",
      of: "removeChars",
      run({ string, start, count }: { string: string; start: number; count: number }, _, boxlang) {
        indexAt(start, string.length, "string");
        checkAtLeast(0, count, "count");
        return boxlang();
      },
    }),
    defineDifference({
      ...edges,
      says: "Takes an empty text or set, which BoxLang refuses.",
      fix: "Test len() first.",
      of: "spanIncluding",
      when: ({ string, set }: { string: string; set: string }) => string === "" || set === "",
      run: () => "",
    }),
    defineDifference({
      ...edges,
      says: "Takes an empty text or set, which BoxLang refuses.",
      fix: "Test len() first.",
      of: "spanExcluding",
      when: ({ string, set }: { string: string; set: string }) => string === "" || set === "",
      run: ({ string }: { string: string }) => string,
    }),
    defineDifference({
      ...edges,
      says: "Takes a position, and gives 0 where there is no character, where BoxLang reads the first or fails.",
      fix: "Write len( text ) ? asc( mid( text, position, 1 ) ) : 0.",
      of: "asc",
      params: [STRING, may("position", "truncated", 1)],
      run: ({ string, position }) => string.charCodeAt(position - 1) || 0,
    }),
    defineDifference({
      ...edges,
      says: "Gives empty text for 0, and keeps the low 16 bits of a larger code, where BoxLang gives the null character and empty text.",
      fix: 'Write "" for chr( 0 ).',
      of: "chr",
      params: [need("number", "truncated")],
      run: ({ number }) => (checkAtLeast(0, number, "number") === 0 ? "" : String.fromCharCode(number)),
    }),
    defineDifference({
      ...edges,
      says: "Takes empty text for false, which BoxLang refuses.",
      fix: "Use trueFalseFormat().",
      of: "booleanFormat",
      params: [need("value", "any")],
      run: ({ value }) => String(value !== "" && toBoolean(value)),
    }),
    defineDifference({
      ...edges,
      says: "Does not find empty text, which BoxLang finds at 1.",
      fix: "Test len() first.",
      of: "findNoCase",
      params: [need("substring", "string"), STRING, may("start", "truncated")],
      when: ({ substring, start }) => substring === "" && start === undefined,
      run: () => 0,
    }),
    defineDifference({
      feature: "lucee-member",
      says: "Has members of text that BoxLang lacks.",
      fix: "Call the function of that name, or startsWith() and endsWith().",
      members: membersOn("string", "asc repeatString deserializeJSON urlDecode encrypt"),
      adds: [
        affixTest("hasPrefix", (text, affix) => text.startsWith(affix)),
        affixTest("hasSuffix", (text, affix) => text.endsWith(affix)),
      ],
    }),
  ];
}
