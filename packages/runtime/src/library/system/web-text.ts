// Text for pages and URLs.
import { type Bif, defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { percentEncode } from "../../values/text";
import { formDecode } from "../java-core/form-encoding";

const MARKUP: Readonly<Record<string, string>> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };
let entityNames: Map<string, string> | undefined;

function entityNameOf(character: string): string | undefined {
  if (character < "\x80") return MARKUP[character];
  if (!entityNames) {
    const { characterEntitiesHtml4 } = require("character-entities-html4") as typeof import("character-entities-html4");
    entityNames = new Map(Object.entries(characterEntitiesHtml4).map(([name, text]) => [text, name]));
  }
  return entityNames.get(character);
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"\xa0-\u2666]/g, (character) => {
    const name = entityNameOf(character);
    return name ? `&${name};` : character;
  });
}

export function urlEncoder(unsafe: RegExp): Bif {
  return defineBif({
    name: "urlEncodedFormat",
    doc: "Percent-encodes text for a URL.",
    params: [required("string", "string")],
    member: { on: "string", name: "urlEncodedFormat" },
    run: ({ string }) => percentEncode(string, unsafe),
  });
}

export const webTextBifs: Bif[] = [
  defineBif({
    name: "encodeForHTML",
    aliases: ["htmlEditFormat"],
    doc: "Replaces markup characters and accented letters with HTML entities.",
    params: [required("string", "string"), optional("canonicalize", "boolean", false)],
    run: ({ string }) => escapeHtml(string),
  }),
  urlEncoder(/[^\w*.-]+/g),
  defineBif({
    name: "urlDecode",
    doc: "Decodes percent escapes, and `+` as a space.",
    params: [required("string", "string"), optional("charset", "string", "UTF-8")],
    run({ string, charset }) {
      const broken = /%(?![\da-f]{2}).{0,2}/i.exec(string);
      if (broken) throw new BoxError(`Cannot decode the URL text: [${broken[0]}] is not a whole percent escape.`);
      return formDecode(string, charset);
    },
  }),
];
