import { BoxError } from "../../errors/box-error";
import { type Bif, defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";
import { javaToString, javaTrim } from "../../values/java-text";
import { ORDERED, Struct } from "../../values/struct";
import { STRUCT } from "./params";

const DELIMITER = optional("delimiter", "string", "&");

function encode(text: string): string {
  return new URLSearchParams({ "": javaTrim(text) }).toString().slice(1);
}

function decode(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) throw new BoxError(`[${text}] has a % that two hex digits do not follow.`);
  return javaTrim(new URLSearchParams(`_=${text.replaceAll("&", "%26")}`).get("_") ?? "");
}

export const queryStringBifs: Bif[] = [
  defineBif({
    name: "structToQueryString",
    doc: "Writes the keys and values as a URL's query string.",
    params: [STRUCT, DELIMITER],
    member: { on: "struct", name: "toQueryString" },
    run: ({ struct, delimiter }) =>
      struct
        .entries()
        .map(([key, value]) => `${encode(key)}=${encode(javaToString(value ?? ""))}`)
        .join(delimiter),
  }),
  defineBif({
    name: "queryStringToStruct",
    doc: "Reads a URL's query string into an ordered struct.",
    params: [required("target", "string"), DELIMITER],
    run({ target, delimiter }) {
      const struct = new Struct(ORDERED);
      for (const pair of javaTrim(target).replace(/^\?/, "").split(delimiter)) {
        const [key, ...value] = pair.split("=");
        if (pair !== "") struct.set(decode(key), decode(value.join("=")));
      }
      return struct;
    },
  }),
];
