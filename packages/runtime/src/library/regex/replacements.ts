// The two syntaxes for replacement text. Each gives plain text when the template refers to no group.
import { BoxError } from "../../values/box-error";
import { memoize } from "../../values/memoize";
import type { JavaRegex, Match } from "./java-regex";

type Replacement = string | ((match: Match) => string);

/** Java's: `$1` and `${name}` are groups, and a backslash quotes the next character. */
export function javaReplacement(template: string, regex: JavaRegex): Replacement {
  if (!/[\\$]/.test(template)) return template;
  return (match) =>
    template.replace(/\\(.)|\$(\d+)|\$\{(\w+)\}|[\\$]/gs, (symbol, quoted?: string, digits?: string, name?: string) => {
      if (quoted !== undefined) return quoted;
      if (name !== undefined) return regex.group(match, regex.requireGroup(name)) ?? "";
      if (digits === undefined) {
        throw new BoxError(`The replacement [${template}] has a lone ${symbol}. Write \\${symbol} for the character.`, {
          javaClass: "java.lang.IllegalArgumentException",
        });
      }
      let length = digits.length;
      while (length > 1 && Number(digits.slice(0, length)) > regex.groupCount) length--;
      return (regex.group(match, regex.requireGroup(Number(digits.slice(0, length)))) ?? "") + digits.slice(length);
    });
}

function changeCase(text: string, command: string): string {
  return command === "U" || command === "u"
    ? text.toUpperCase()
    : command === "L" || command === "l"
      ? text.toLowerCase()
      : text;
}

/** Text, a group's number, or a command to change case. */
type Part = string | number | { readonly command: string };

const parseTemplate = memoize((template: string): readonly Part[] =>
  template.split(/(\\+(?:\d+|[ULEul]))/).flatMap((piece, index): Part[] => {
    if (index % 2 === 0) return [piece];
    const backslashes = piece.lastIndexOf("\\") + 1;
    const symbol = piece.slice(backslashes);
    const quoted = "\\".repeat(backslashes >> 1);
    if (backslashes % 2 === 0) return [quoted + symbol];
    return [quoted, /\d/.test(symbol) ? Number(symbol) : { command: symbol }];
  }),
);

/**
 * BoxLang's: `\1` is a group, `\U` and `\L` set the case until `\E`, and `\u` and `\l` set that of one character.
 * A backslash needs doubling only before those.
 */
export function boxReplacement(template: string, regex: JavaRegex): Replacement {
  if (!template.includes("\\")) return template;
  const parts = parseTemplate(template);
  return (match) => {
    let result = "";
    let lasting = "E";
    let once = "";
    for (const part of parts) {
      if (typeof part === "object") {
        if (part.command === "u" || part.command === "l") once = part.command;
        else lasting = part.command;
        continue;
      }
      const text = changeCase(typeof part === "string" ? part : (regex.group(match, part) ?? ""), lasting);
      result += once === "" ? text : changeCase(text.slice(0, 1), once) + text.slice(1);
      if (text !== "") once = "";
    }
    return result;
  };
}
