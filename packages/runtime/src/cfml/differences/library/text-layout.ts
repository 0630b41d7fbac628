// Case, white space and line breaks.
import { defineTextBif, STRING } from "../../../library/collection/text-bif";
import { stripEnd, stripStart } from "../../../library/string/trimming";
import { defineBif } from "../../../modules/bif";
import { defineDifference, type Difference } from "../../../modules/difference";
import { nodeOs } from "../../../values/lazy-node";
import { isLeftToAudit } from "../checks/warnings";
import { metaphone, soundex } from "./phonetics";
import { checkAtLeast, may, need } from "./signature";

function wrapLine(line: string, limit: number): string {
  let wrapped = "";
  let start = 0;
  while (line.length - start > limit) {
    const space = line.slice(start, start + limit + 1).lastIndexOf(" ");
    wrapped += `${line.slice(start, start + (space < 0 ? limit : space))}\n`;
    start += space < 0 ? limit : space + 1;
  }
  return wrapped + line.slice(start);
}

function upperFirst(text: string, doAll: boolean, lowersCapitals: boolean): string {
  const cased = lowersCapitals && text === text.toUpperCase() ? text.toLowerCase() : text;
  const capital = (letter: string): string => letter.toUpperCase();
  return doAll
    ? cased
        .trimStart()
        .replace(/\s+/g, " ")
        .replace(/(?<=^|[ .(-])./g, capital)
    : cased.replace(/^./, capital);
}

function isControlOrSpace(character: string): boolean {
  return character <= " ";
}

function trimming(of: string, strip: typeof stripStart): Difference {
  return defineDifference({
    feature: "trimming",
    says: "Removes control characters and spaces, where BoxLang removes Unicode's white space.",
    fix: 'Remove them by pattern: reReplace( text, "^[\\x00-\\x20]+", "" ).',
    check: isLeftToAudit,
    of,
    params: [STRING],
    run: ({ string }) => strip(string, isControlOrSpace),
  });
}

export function textLayoutDifferences(): Difference[] {
  return [
    trimming("lTrim", stripStart),
    trimming("rTrim", stripEnd),
    defineDifference({
      feature: "text-layout",
      says: "Leaves white space alone, and with doAll also starts a word after . ( and -, where BoxLang joins the words with single spaces.",
      fix: 'Write reReplace( text, "^.", "\\u\\0" ).',
      check: isLeftToAudit,
      of: "ucFirst",
      params: [STRING, may("doAll", "boolean", false), may("doLowerIfAllUppercase", "boolean", false)],
      run: ({ string, doAll, doLowerIfAllUppercase }) => upperFirst(string, doAll, doLowerIfAllUppercase),
    }),
    defineDifference({
      feature: "text-layout",
      says: "Wraps each line by itself, joins the last two, and leaves one that just fits, where BoxLang counts through line breaks.",
      fix: "Split the text into lines, and wrap each that is too long.",
      check: isLeftToAudit,
      of: "wrap",
      params: [STRING, need("limit", "truncated"), may("strip", "boolean", false)],
      run({ string, limit, strip }) {
        checkAtLeast(1, limit, "limit");
        const lines = (strip ? string.replace(/[\r\n]/g, " ") : string)
          .split("\n")
          .map((line) => wrapLine(line, limit));
        return lines.slice(0, -1).join("\n") + lines.at(-1);
      },
    }),
    defineDifference({
      feature: "text-layout",
      says: "Makes line breaks spaces, and writes <P> after each paragraph, where BoxLang puts each line inside <p> and </p>.",
      fix: 'Write reReplace( text, "(\\r?\\n){2}", " <P>", "all" ).',
      of: "paragraphFormat",
      run: ({ string }: { string: string }) =>
        `${string.replace(/\n\r?\n|[\r\n]/g, (run) => " ".repeat(run.length) + (run.length > 1 ? "<P>\r\n" : ""))} <P>`,
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has text functions that BoxLang lacks.",
      fix: "Use rJustify() with lJustify(), reReplace(), and chr( 10 ).",
      adds: [
        defineTextBif({
          name: "cJustify",
          doc: "Pads a text with spaces on both sides, up to a length.",
          params: [STRING, need("length", "truncated")],
          run: ({ string, length }) =>
            string.padStart((checkAtLeast(1, length, "length") + string.length) >> 1).padEnd(length),
        }),
        defineTextBif({
          name: "trimWhiteSpace",
          doc: "Makes each run of white space one character, a line feed if it has one.",
          params: [need("input", "string")],
          run: ({ input }) => input.replace(/[ \t-\r]+/g, (run) => (run.includes("\n") ? "\n" : run[0])),
        }),
        defineBif({
          name: "newLine",
          doc: "The system's line end.",
          params: [may("includeCROnWindows", "boolean", true)],
          run: ({ includeCROnWindows }) => (includeCROnWindows ? nodeOs().EOL : "\n"),
        }),
      ],
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has phonetic codes, which BoxLang lacks.",
      fix: "Put Apache Commons Codec on the class path, and use its Soundex and Metaphone.",
      adds: [
        defineBif({
          name: "soundex",
          doc: "A word's Soundex code.",
          params: [need("str", "string")],
          run: ({ str }) => soundex(str),
        }),
        defineBif({
          name: "metaphone",
          doc: "A word's Metaphone code.",
          params: [need("str", "string")],
          run: ({ str }) => metaphone(str),
        }),
      ],
    }),
  ];
}
