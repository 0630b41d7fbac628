import { type Bif, defineBif } from "../../modules/bif";
import { oneOf, optional, required } from "../../modules/params";
import { tryDate } from "../../values/date-cast";
import { settings } from "../../values/settings";
import { type JsonSyntax, parseJson, tryParseJson } from "../json/parse";
import { type QueryFormat, reviveQueries } from "../json/queries";
import { serializeJson } from "../json/serialize";

const QUERY_FORMATS = {
  row: "row",
  column: "column",
  struct: "struct",
  false: "row",
  no: "row",
  true: "column",
  yes: "column",
} satisfies Record<string, QueryFormat>;

const SERIALIZE_OPTIONS = [
  optional("queryFormat", oneOf(...(Object.keys(QUERY_FORMATS) as (keyof typeof QUERY_FORMATS)[])), "row"),
  optional("useSecureJSONPrefix", "string", "false"),
  optional("useCustomSerializer", "boolean"),
  optional("pretty", "boolean", false),
] as const;

/** What scripts' own JSON may look like. */
export function scriptJsonSyntax(): JsonSyntax {
  return { lenient: settings.compat, ignoreRest: true };
}

/** Text must not be able to end the page's script element. */
export function safeInScript(json: string): string {
  return json.replace(/<(?=\/script|!--)/gi, "\\u003C");
}

export const jsonBifs: Bif[] = [
  defineBif({
    name: "JSONSerialize",
    doc: "Writes a value as JSON. `queryFormat` is row, column or struct.",
    params: [required("data", "any"), ...SERIALIZE_OPTIONS],
    member: ["array", "struct", "query", "string", "numeric", "boolean", "class"].map((on) => ({ on, name: "toJSON" })),
    run: ({ data, queryFormat, pretty }, context) =>
      serializeJson(data, context, { queryFormat: QUERY_FORMATS[queryFormat], pretty }),
  }),
  defineBif({
    name: "listToJSON",
    doc: "Writes a comma-separated list as a JSON array.",
    params: [required("data", "string"), ...SERIALIZE_OPTIONS],
    member: { on: "string", name: "listToJSON" },
    memberOnly: true,
    run: ({ data, pretty }, context) => serializeJson(data.split(",").filter(Boolean), context, { pretty }),
  }),
  defineBif({
    name: "JSONDeserialize",
    doc: "Reads JSON, which may have comments. With `strictMapping` off, objects shaped like a query become queries.",
    params: [
      required("json", "string"),
      optional("strictMapping", "boolean", true),
      optional("useCustomSerializer", "string"),
    ],
    member: ["JSONDeserialize", "fromJSON"].map((name) => ({ on: "string", name })),
    external: true,
    run({ json, strictMapping }) {
      const value = parseJson(json, scriptJsonSyntax());
      return strictMapping ? value : reviveQueries(value);
    },
  }),
  defineBif({
    name: "JSONPrettify",
    doc: "Indents JSON. Text that is not JSON comes back unchanged.",
    params: [required("var", "string")],
    member: { on: "string", name: "JSONPrettify" },
    run({ var: json }, context) {
      const value = tryParseJson(json, {});
      return value === undefined ? json : serializeJson(value, context, { pretty: true });
    },
  }),
  defineBif({
    name: "toScript",
    doc: "Writes a JavaScript statement that assigns the value to a variable.",
    params: [required("cfvar", "any"), required("javascriptvar", "string")],
    run({ cfvar, javascriptvar }, context) {
      if (cfvar === "") return `${javascriptvar} = '';`;
      const date = tryDate(cfvar);
      if (date) return `${javascriptvar} = new Date('${date.toIsoString()}');`;

      return `${javascriptvar} = ${safeInScript(serializeJson(cfvar, context))};`;
    },
  }),
];
