import type { Bif } from "../../modules/bif";
import { optional } from "../../modules/params";
import { javaTrim } from "../../values/java-text";
import { capitalize } from "../../values/text";
import { defineTextBif, STRING, textFunction } from "../collection/text-bif";
import { compileRegex } from "../regex/java-regex";

const SPACES = /[ \t-\r]+/g;

function camelCase(text: string): string {
  const [first, ...others] = text.toLowerCase().split(/[-_ \t-\r]+/);
  return first + others.map(capitalize).join("");
}

export const casingBifs: Bif[] = [
  textFunction("lCase", "Gives a text in lower case.", (text) => text.toLowerCase()),
  textFunction("uCase", "Gives a text in upper case.", (text) => text.toUpperCase()),
  textFunction("camelCase", "Joins the words of a text likeThis.", camelCase),
  textFunction("pascalCase", "Joins the words of a text LikeThis.", (text) => capitalize(camelCase(text))),
  textFunction("kebabCase", "Joins the words of a text like-this.", (text) => text.toLowerCase().replace(SPACES, "-")),
  textFunction("snakeCase", "Joins the words of a text like_this.", (text) => text.toLowerCase().replace(SPACES, "_")),
  defineTextBif({
    name: "ucFirst",
    doc: "Capitalizes the first word, or all of them, and leaves one space between words.",
    params: [STRING, optional("doAll", "boolean", false), optional("doLowerIfAllUppercase", "boolean", false)],
    run: ({ string, doAll, doLowerIfAllUppercase }) =>
      compileRegex("\\s+")
        .split(string, 0)
        .map((word) => (doLowerIfAllUppercase && word === word.toUpperCase() ? word.toLowerCase() : word))
        .map((word, index) => (doAll || index === 0 ? capitalize(word) : word))
        .join(" "),
  }),
  defineTextBif({
    name: "slugify",
    doc: "Makes a text fit for a URL: lower case, no accents, and a dash for each other character that is not allowed.",
    params: [STRING, optional("maxLength", "integer", 0), optional("allow", "string", "")],
    run({ string, maxLength, allow }) {
      const spaced = javaTrim(string).toLowerCase().replace(SPACES, "-");
      const plain = spaced.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
      const latin = plain.replaceAll("ß", "ss").replaceAll("ł", "l").replaceAll("đ", "d");
      const slug = compileRegex(`[^a-z0-9${allow}]`).replace(latin, "-", true);
      return maxLength > 0 ? slug.slice(0, maxLength) : slug;
    },
  }),
];
