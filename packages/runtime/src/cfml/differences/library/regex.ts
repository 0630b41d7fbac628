// Lucee's regular expressions are Perl 5's, unless an application asks for Java's.
import { STRING } from "../../../library/collection/text-bif";
import { compileRegex, indexAfter, type JavaRegex, type Match } from "../../../library/regex/java-regex";
import { BOXLANG_SYNTAX, PATTERN_FLAGS } from "../../../library/regex/pattern-reader";
import { boxReplacement, javaReplacement } from "../../../library/regex/replacements";
import { describeMatch } from "../../../library/string/matching";
import type { Context } from "../../../modules/context";
import { type Change, defineDifference, type Difference } from "../../../modules/difference";
import { memoize, memoizeRecent } from "../../../values/memoize";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { usesJavaRegex } from "./application";
import { may, membersOn, need } from "./signature";

/** A letter that Perl 5 gives no meaning stands for itself. */
function javaEscape(escape: string): string {
  if (/^\\s$/i.test(escape))
    return `[${escape === "\\S" ? "^" : ""}\\t-\\r\\x1c-\\x20\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u3000]`;
  return /[^A-Za-z]|[AbBcdDefnrtwWxZ]/.test(escape[1]) ? escape : escape[1];
}

/** Inside a class, Perl has no nested classes and no intersection. */
function toJavaSyntax(pattern: string): string {
  const inClass = (body: string): string =>
    body.replace(/\[:\^?\w+:\]|\\[^]|[[&]/g, (piece) =>
      piece[0] === "\\" ? javaEscape(piece) : piece.length === 1 ? `\\${piece}` : piece,
    );
  return pattern.replace(/\\[^]|\[(\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]\\])*)\]/g, (piece, body?: string) =>
    body === undefined ? javaEscape(piece) : `[${inClass(body)}]`,
  );
}

function regexMaker(): (
  pattern: string,
  text: string,
  caseSensitive: boolean,
  multiline: boolean,
  context: Context,
) => JavaRegex {
  const translated = memoize(toJavaSyntax);
  const isWide = memoizeRecent((text) => /[^\0-\x7f]/.test(text));
  return (pattern, text, caseSensitive, multiline, context) => {
    const isJava = usesJavaRegex(context);
    // Word characters and case cover every alphabet. That costs time, so it is asked for only where it can matter.
    const alphabets = !isJava && isWide(text) ? PATTERN_FLAGS.UNICODE_CHARACTER_CLASS | PATTERN_FLAGS.UNICODE_CASE : 0;
    const flags =
      BOXLANG_SYNTAX |
      alphabets |
      (multiline ? PATTERN_FLAGS.MULTILINE : PATTERN_FLAGS.DOTALL) |
      (caseSensitive ? 0 : PATTERN_FLAGS.CASE_INSENSITIVE);
    return compileRegex(isJava ? pattern : translated(pattern), flags);
  };
}

/** No empty match counts right after another match. */
function allMatches(search: (index: number) => Match | null, from: number): Match[] {
  const matches: Match[] = [];
  for (let match = search(from); match; match = search(indexAfter(match))) {
    const last = matches.at(-1);
    if (match[0] !== "" || !last || last.index + last[0].length < match.index) matches.push(match);
  }
  return matches;
}

export function regexDifferences(): Difference[] {
  const regexFor = regexMaker();
  const withDoubledBackslashes = memoize((template: string) => template.replace(/\\+(?=\\[\dULEul])/g, "$&$&"));
  const [PATTERN, MULTILINE, SCOPE] = [
    need("regex|reg_expression", "string"),
    may("multiline", "boolean", false),
    may("scope", "string", "one"),
  ];
  const perl = (says: string): Pick<Change, "feature" | "says" | "fix" | "check"> => ({
    feature: "regular-expressions",
    says: `Reads a pattern as Perl 5 does, with the letters of every alphabet in \\w, and ${says}`,
    fix: "Start the pattern with (?U) for every alphabet or (?m) for lines, and put a backslash before [ and & inside a class.",
    check: isLeftToAudit,
  });
  const byCase = (caseSensitive: boolean, suffix: string): Difference[] => [
    defineDifference({
      ...perl("gives null for a group that took no part, where BoxLang reads it as Java does and gives empty text."),
      of: `reFind${suffix}`,
      params: [
        PATTERN,
        STRING,
        may("start", "truncated", 1),
        may("returnSubExpressions", "boolean", false),
        SCOPE,
        MULTILINE,
      ],
      run({ regex, string, start, returnSubExpressions: withGroups, scope, multiline }, context) {
        const compiled = regexFor(regex, string, caseSensitive, multiline, context);
        const search = (index: number): Match | null =>
          withGroups ? compiled.locate(string, index, "anywhere") : compiled.find(string, index);
        const report = (match: Match | null): Value =>
          withGroups ? describeMatch(compiled, match, null) : (match?.index ?? -1) + 1;
        const from = Math.max(0, start - 1);
        if (scope.toLowerCase() !== "all") return report(from > 0 && from >= string.length ? null : search(from));
        const reports = allMatches(search, from).map(report);
        return reports.length > 0 ? reports : withGroups ? [report(null)] : 0;
      },
    }),
    defineDifference({
      ...perl("keeps blank matches, where BoxLang reads it as Java does and drops them."),
      of: `reMatch${suffix}`,
      params: [PATTERN, STRING, MULTILINE],
      run({ regex, string, multiline }, context) {
        const compiled = regexFor(regex, string, caseSensitive, multiline, context);
        return allMatches((index) => compiled.find(string, index), 0).map(([text]) => text);
      },
    }),
    defineDifference({
      ...perl(
        "never halves the replacement's backslashes, where BoxLang reads it as Java does and takes \\\\1 for text.",
      ),
      of: `reReplace${suffix}`,
      params: [STRING, PATTERN, need("substring", "string"), SCOPE],
      run({ string, regex, substring, scope }, context) {
        const compiled = regexFor(regex, string, caseSensitive, false, context);
        const replacement = usesJavaRegex(context)
          ? javaReplacement(substring, compiled)
          : boxReplacement(withDoubledBackslashes(substring), compiled);
        let end = -1;
        const replace = (match: Match): string => {
          const isAfterMatch = match[0] === "" && match.index === end;
          end = match.index + match[0].length;
          return isAfterMatch ? "" : typeof replacement === "string" ? replacement : replacement(match);
        };
        return compiled.replace(string, replace, scope.toLowerCase() === "all");
      },
    }),
  ];
  return [
    ...byCase(true, ""),
    ...byCase(false, "NoCase"),
    defineDifference({
      feature: "regular-expressions",
      says: "Escapes all but letters, digits and _, where BoxLang escapes only what has a meaning.",
      fix: "Use the result only inside a pattern, where both mean the same.",
      check: isLeftToAudit,
      of: "reEscape",
      params: [STRING],
      run: ({ string }) => string.replace(/[^\p{L}\p{Nd}_]/gu, "\\$&"),
    }),
    defineDifference({
      feature: "lucee-member",
      says: "Has reEscape() as a member, which BoxLang has only as a function.",
      fix: "Call the function.",
      members: membersOn("string", "reEscape"),
    }),
  ];
}
