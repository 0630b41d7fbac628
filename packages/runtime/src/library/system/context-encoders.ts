// The encoders that CFML has built in and BoxLang has in its ESAPI module: each escapes all but a few safe characters.
import { type Bif, defineBif } from "../../modules/bif";
import { aliased, oneOf, optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { STRING } from "../collection/text-bif";
import { formDecode, formEncode } from "../java-core/form-encoding";
import { canonicalize, decodeHtml } from "./canonical-text";
import { escapeHtml } from "./web-text";

const hexOf = (character: string): string => (character.codePointAt(0) ?? 0).toString(16);

/** Markup cannot hold most control characters, even as references. */
const reference = (character: string): string =>
  /[^\P{Cc}\t\n\r]/u.test(character) ? "&#xfffd;" : `&#x${hexOf(character)};`;

function namedOrNumbered(character: string): string {
  const named = escapeHtml(character);
  return named === character ? reference(character) : named;
}

function scriptEscape(unit: string): string {
  const hex = hexOf(unit).toUpperCase();
  return hex.length > 2 ? `\\u${hex.padStart(4, "0")}` : `\\x${hex.padStart(2, "0")}`;
}

const byteEscapes = (text: string): string => Buffer.from(text).toString("hex").replace(/../g, "\\$&");
const markupText = (text: string): string => text.replace(/[^\w,. -]/gu, namedOrNumbered);

/** By the name's ending: where the text is to go, and how it is escaped. */
const ENCODERS: Readonly<Record<string, readonly [place: string, encode: (text: string) => string]>> = {
  HTMLAttribute: ["an HTML attribute's value", (text) => text.replace(/[^\w,.-]/gu, namedOrNumbered)],
  XML: ["an XML element's content", (text) => text.replace(/[^\w,. -]/gu, reference)],
  XMLAttribute: ["an XML attribute's value", (text) => text.replace(/[^\w,.-]/gu, reference)],
  JavaScript: ["a JavaScript string", (text) => text.replace(/[^\w,.]/g, scriptEscape)],
  CSS: ["a CSS value", (text) => text.replace(/[^a-zA-Z\d#]/gu, (character) => `\\${hexOf(character)} `)],
  URL: ["a URL's query", (text) => formEncode(text)],
  XPath: ["a text in an XPath expression", markupText],
  LDAP: ["an LDAP filter", (text) => text.replace(/[\\/*()\0]|[^\0-\x7f]/gu, byteEscapes)],
  DN: [
    "a distinguished name",
    (text) => text.replace(/[\\/,+"<>;]|^[ #]| $/g, "\\$&").replace(/[^\x01-\x7f]/gu, byteEscapes),
  ],
};

const CANONICALIZE = optional("canonicalize", "boolean", false);

export function encoderOf(type: string): (text: string) => string {
  const wanted = type
    .trim()
    .toLowerCase()
    .replace(/[_ -]/g, "")
    .replace(/attr$/, "attribute")
    .replace(/^js$/, "javascript");
  const name = Object.keys(ENCODERS).find((each) => each.toLowerCase() === wanted);
  if (name || wanted === "html") return name ? ENCODERS[name][1] : markupText;
  throw new BoxError(`There is no encoding for [${type}]. Choose HTML, ${Object.keys(ENCODERS).join(", ")}.`);
}

export const contextEncoderBifs: Bif[] = [
  ...Object.entries(ENCODERS).map(([target, [place, encode]]) =>
    defineBif({
      name: `encodeFor${target}`,
      doc: `Escapes text for ${place}.`,
      params: [STRING, CANONICALIZE],
      run: (args) => encode(args.canonicalize ? canonicalize(args.string) : args.string),
    }),
  ),
  defineBif({
    name: "esapiEncode",
    aliases: ["encodeFor"],
    doc: "Escapes text for the place that `type` names, such as html, html_attr, javascript or url.",
    params: [
      aliased(required("type", "string"), "encodeFor"),
      aliased(optional("value", "string", ""), "string"),
      CANONICALIZE,
    ],
    run: (args) => encoderOf(args.type)(args.canonicalize ? canonicalize(args.value) : args.value),
  }),
  defineBif({
    name: "encodeForSQL",
    doc: "Escapes text for a quoted SQL string. A query parameter is safer.",
    params: [STRING, required("dialect", oneOf("mysql", "mysql_ansi", "oracle", "db2")), CANONICALIZE],
    run(args) {
      const text = args.canonicalize ? canonicalize(args.string) : args.string;
      return args.dialect === "mysql" ? text.replace(/[\\'"%_]/g, "\\$&") : text.replaceAll("'", "''");
    },
  }),
  defineBif({
    name: "esapiDecode",
    aliases: ["decodeFor"],
    doc: "Undoes the escapes of a URL or of HTML.",
    params: [
      aliased(required("type", oneOf("url", "html")), "decodeFrom"),
      aliased(required("value", "string"), "string"),
    ],
    run: ({ type, value }) => (type === "url" ? formDecode(value) : decodeHtml(value)),
  }),
  defineBif({
    name: "decodeFromURL",
    doc: "Undoes `encodeForURL`.",
    params: [STRING],
    run: ({ string }) => formDecode(string),
  }),
  defineBif({
    name: "decodeForHTML",
    doc: "Turns HTML's entities into their characters.",
    params: [STRING],
    run: ({ string }) => decodeHtml(string),
  }),
  defineBif({
    name: "canonicalize",
    doc: "Undoes HTML, URL and JavaScript escapes until none is left. Text that breaks a restriction gives an empty string.",
    params: [
      required("input", "string"),
      required("restrictMultiple", "boolean"),
      required("restrictMixed", "boolean"),
      optional("throwOnError", "boolean", false),
    ],
    run: ({ input, ...restrictions }) => canonicalize(input, restrictions),
  }),
];
