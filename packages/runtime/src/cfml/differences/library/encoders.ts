// Lucee 7's encoders escape only what is special in each place, where BoxLang's escape all but a few safe characters.
import { STRING } from "../../../library/collection/text-bif";
import { canonicalize } from "../../../library/system/canonical-text";
import { encoderOf } from "../../../library/system/context-encoders";
import { defineDifference, type Difference } from "../../../modules/difference";
import { BoxError } from "../../../values/box-error";
import { toText } from "../../../values/cast";
import { encodeText } from "../../../values/charset";
import { hasArgumentsFrom, isLeftToAudit } from "../checks/warnings";
import { may, membersOn, need } from "./signature";

type Encoder = (text: string) => string;

function hexOf(character: string, width = 1): string {
  return character.charCodeAt(0).toString(16).padStart(width, "0");
}

/** Markup cannot hold most control characters, so they become spaces. */
function markup(special: RegExp): Encoder {
  const names: Readonly<Record<string, string>> = { "&": "amp", "<": "lt", ">": "gt", '"': "#34", "'": "#39" };
  return (text) => text.replace(/[^\P{Cc}\t\n\r\x85]/gu, " ").replace(special, (character) => `&${names[character]};`);
}

function forScript(text: string): string {
  return text.replace(/["'&\\/\0-\x1f\u2028\u2029-]/g, (character) => {
    if ("\\/-".includes(character)) return `\\${character}`;
    if ("\b\t\n\f\r".includes(character)) return JSON.stringify(character).slice(1, -1);
    return character > "\xff" ? `\\u${hexOf(character)}` : `\\x${hexOf(character, 2)}`;
  });
}

/** A space ends an escape that the next character would otherwise continue. */
function forStyle(text: string): string {
  return text.replace(
    /["'&\\/<>\0-\x1f\x7f-\x9f\u2028\u2029](?=([\da-f\s])?)/gi,
    (character, next?: string) => `\\${hexOf(character)}${next ? " " : ""}`,
  );
}

function forUrl(text: string): string {
  return encodeURIComponent(encodeText(text).toString()).replace(
    /[!'()*]/g,
    (character) => `%${hexOf(character).toUpperCase()}`,
  );
}

function codeEscape(character: string): string {
  return `\\${hexOf(character, 2)}`;
}

function codeEscapes(text: string): string {
  return text.replace(/[^ -~]/g, codeEscape);
}

function forName(text: string): string {
  return codeEscapes(text.replace(/[\\,+"<>;=]|^[ #]| $/g, "\\$&"));
}

export function encoderDifferences(): Difference[] {
  const [content, attribute] = [markup(/[&<>"']/g), markup(/[&<"']/g)];
  const encoders = {
    HTML: content,
    HTMLAttribute: attribute,
    XML: content,
    XMLAttribute: attribute,
    JavaScript: forScript,
    CSS: forStyle,
    URL: forUrl,
    XPath: (text: string) => codeEscapes(markup(/[<>"']/g)(text.replace(/[\0-\x1f]/g, codeEscape))),
    DN: forName,
    LDAP: (text: string) => codeEscapes(text.replace(/[()*\\]/g, codeEscape)),
  };
  const encoderFor = (place: string): Encoder | undefined => {
    const wanted = place.toLowerCase().replace(/[_ -]/g, "").replace(/attr$/, "attribute");
    return Object.entries(encoders).find(([name]) => name.toLowerCase() === wanted)?.[1];
  };
  const CANONICALIZE = may("canonicalize", "boolean", false);
  const plain = (args: { string: string; canonicalize: boolean }): string =>
    args.canonicalize ? canonicalize(args.string) : args.string;
  const isOtherText = (place: string, text: string): boolean => {
    const encoded = encoderFor(place)?.(text);
    return encoded !== undefined && encoded !== encoderOf(place)(text);
  };
  const about = {
    feature: "encoders",
    says: "Escapes only what is special in that place, where BoxLang escapes other characters or spells them otherwise.",
    fix: "A browser reads both alike, so compare the text before it is encoded. All but encodeForHTML() need the bx-esapi module.",
    check: isLeftToAudit,
    effects: "none",
  } as const;
  return [
    ...Object.entries(encoders).map(([place, encode]) =>
      defineDifference({
        ...about,
        of: `encodeFor${place}`,
        params: [STRING, CANONICALIZE],
        when: (args) => place === "HTML" || isOtherText(place, plain(args)),
        run: (args) => encode(plain(args)),
      }),
    ),
    defineDifference({
      ...about,
      of: "esapiEncode",
      params: [need("encodeFor|type", "string"), need("string|value", "string"), CANONICALIZE],
      when: (args) => isOtherText(args.encodeFor, plain(args)),
      run: (args) => encoderFor(args.encodeFor)?.(plain(args)),
    }),
    defineDifference({
      feature: "ignored-argument",
      says: "Can encode the text for a place, which BoxLang ignores.",
      fix: "Write writeOutput( encodeForHTML( text ) ).",
      check: hasArgumentsFrom(2),
      of: "writeOutput",
      params: [need("string|message", "any"), may("encodeFor", "string")],
      differs: ({ string, encodeFor }) =>
        Boolean(encodeFor) && encoderFor(encodeFor ?? "")?.(toText(string)) !== toText(string),
      run({ string, encodeFor }, _, boxlang) {
        const encode = encodeFor ? encoderFor(encodeFor) : undefined;
        if (encodeFor && !encode)
          throw new BoxError(
            `There is no encoding for [${encodeFor}]. Choose css, html, html_attr, javascript, url, xml or xml_attr.`,
          );
        boxlang([encode ? encode(toText(string)) : string]);
        return true;
      },
    }),
    defineDifference({
      feature: "lucee-member",
      says: "Has the encoders as members of text, which BoxLang does not.",
      fix: "Call the function of that name.",
      members: membersOn(
        "string",
        Object.keys(encoders)
          .map((place) => `encodeFor${place}`)
          .join(" ") + " decodeForHTML decodeFromURL",
      ),
    }),
  ];
}
