import { escapeRegExp } from "../../values/text";
import { databaseError } from "../datasources/errors";

/** The regular expressions of the stretches between the pattern's `%` signs. */
function stretchesOf(pattern: string, escape: string): string[] {
  const stretches = [""];
  let isInSet = false;
  for (let index = 0; index < pattern.length; index++) {
    const character = pattern[index];
    let piece = escapeRegExp(character);
    if (character === escape) piece = escapeRegExp(pattern[++index] ?? character);
    else if (character === "[" && !isInSet) {
      isInSet = true;
      piece = pattern[index + 1] === "^" ? `[${pattern[++index]}` : "[";
    } else if (isInSet) {
      isInSet = character !== "]";
      if (!isInSet) piece = "]";
    } else if (character === "_") piece = ".";
    else if (character === "%") {
      stretches.push("");
      continue;
    }
    stretches[stretches.length - 1] += piece;
  }
  return stretches;
}

/** Ignores case, and takes `%`, `_`, `[a-c]` and `[^a-c]`. */
export function likeExpression(pattern: string, escape: string): RegExp {
  if (escape.length > 1)
    throw databaseError(`Invalid escape character [${escape}] in LIKE: it must be a single character.`);
  const [first, ...others] = stretchesOf(pattern.toLowerCase(), escape.toLowerCase());
  const last = others.pop();
  // Each middle stretch keeps its first match, so that many `%` signs cannot make the search exponential.
  const middle = others.map((stretch, index) => `(?=(.*?${stretch}))(?:\\${index + 1})`).join("");
  try {
    return new RegExp(`^${first}${middle}${last === undefined ? "$" : last && `.*${last}$`}`, "is");
  } catch {
    throw databaseError(`Invalid LIKE pattern [${pattern}]. To match a bracket, put an ESCAPE character before it.`);
  }
}
