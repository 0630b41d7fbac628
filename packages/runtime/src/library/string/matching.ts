import { type Bif, defineBif } from "../../modules/bif";
import { aliased, optional, required } from "../../modules/params";
import { Struct } from "../../values/struct";
import { escapeRegExp } from "../../values/text";
import type { Value } from "../../values/value";
import { caseVariants } from "../collection/case-variants";
import { defineTextBif, SCOPE, START, STRING } from "../collection/text-bif";
import { compileRegex, indexAfter, type JavaRegex, type Match } from "../regex/java-regex";
import { BOXLANG_SYNTAX, PATTERN_FLAGS } from "../regex/pattern-reader";
import { boxReplacement } from "../regex/replacements";
import { isBlank } from "./trimming";

const PATTERN = aliased(required("reg_expression", "string"), "regex");

/** The dot matches line ends too, unlike Java's. */
function boxRegex(pattern: string, caseSensitive: boolean): JavaRegex {
  return compileRegex(
    pattern,
    BOXLANG_SYNTAX | PATTERN_FLAGS.DOTALL | (caseSensitive ? 0 : PATTERN_FLAGS.CASE_INSENSITIVE),
  );
}

/** `absent` stands for a group that took no part. */
export function describeMatch(regex: JavaRegex, found: Match | null, absent: "" | null = ""): Struct {
  const groups = Array.from({ length: found ? regex.groupCount + 1 : 1 }, (_, group) => group);
  const match = groups.map((group) => (found ? (regex.group(found, group) ?? absent) : ""));
  const pos = groups.map((group) => ((found && regex.span(found, group)?.[0]) ?? -1) + 1);
  return Struct.of({ len: match.map((text) => text?.length ?? 0), match, pos });
}

function findMatches(regex: JavaRegex, text: string, from: number, withGroups: boolean, all: boolean): Value {
  const search = (index: number): Match | null =>
    withGroups ? regex.locate(text, index, "anywhere") : regex.find(text, index);
  const report = (match: Match | null): Value => (withGroups ? describeMatch(regex, match) : (match?.index ?? -1) + 1);
  if (!all) return report(search(from));
  const reports: Value[] = [];
  for (let match = search(from); match; match = search(indexAfter(match))) reports.push(report(match));
  return reports.length > 0 ? reports : withGroups ? [report(null)] : 0;
}

export const matchingBifs: Bif[] = [
  ...caseVariants(({ suffix, caseSensitive, note }) => [
    defineTextBif({
      name: `reFind${suffix}`,
      doc: `Gives the position of a regular expression's first match or 0, or the \`pos\`, \`len\` and \`match\` of its groups${note}.`,
      params: [PATTERN, STRING, START, optional("returnSubExpressions", "boolean", false), SCOPE],
      receiver: "string",
      run: ({ reg_expression, string, start, returnSubExpressions, scope }) =>
        findMatches(
          boxRegex(reg_expression, caseSensitive),
          string,
          Math.max(0, start - 1),
          returnSubExpressions,
          scope === "all",
        ),
    }),
    defineTextBif({
      name: `reMatch${suffix}`,
      doc: `Gives the matches of a regular expression that are not blank${note}.`,
      params: [PATTERN, STRING],
      receiver: "string",
      run({ reg_expression, string }) {
        const regex = boxRegex(reg_expression, caseSensitive);
        const texts: string[] = [];
        for (let match = regex.find(string); match; match = regex.find(string, indexAfter(match))) {
          if (!isBlank(match[0])) texts.push(match[0]);
        }
        return texts;
      },
    }),
    defineTextBif({
      name: `reReplace${suffix}`,
      doc: `Replaces a regular expression's first match, or "all"${note}. \`\\1\` is a group, and \`\\U\`, \`\\L\`, \`\\u\` and \`\\l\` change case.`,
      params: [STRING, aliased(required("regex", "string"), "reg_expression"), required("substring", "string"), SCOPE],
      run({ string, regex, substring, scope }) {
        const compiled = boxRegex(regex, caseSensitive);
        return compiled.replace(string, boxReplacement(substring, compiled), scope === "all");
      },
    }),
  ]),
  defineBif({
    name: "reEscape",
    doc: "Puts a backslash before each character that is special in a regular expression.",
    params: [STRING],
    run: ({ string }) => escapeRegExp(string),
  }),
];
