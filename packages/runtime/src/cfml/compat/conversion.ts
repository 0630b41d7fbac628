import { AMOUNT } from "../../library/format";
import { formatNumber } from "../../library/format/number-mask";
import { serializeJson } from "../../library/json/serialize";
import { defineQueryBif, QUERY } from "../../library/query/define";
import { type Bif, defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";
import { unsupported } from "../../values/box-error";
import { toNumeric, toText } from "../../values/cast";
import { US } from "../../values/locale";
import { Decimal } from "../../values/number";
import { truncate } from "../../values/rounding";
import { escapeMarkup } from "../../values/text";

export const compatConversionBifs: Bif[] = [
  defineBif({
    name: "fix",
    doc: "The number without its fraction. A date counts as its days.",
    params: [required("number", "any")],
    member: { on: "numeric", name: "fix" },
    run: ({ number }) => truncate(toNumeric(number)),
  }),
  defineBif({
    name: "dollarFormat",
    doc: "Writes an amount in US dollars, in brackets when it is negative.",
    params: [required("number", AMOUNT)],
    member: { on: "numeric", name: "dollarFormat" },
    // BoxLang rounds the nearest double, which for 2.675 is a little less.
    run: ({ number }) =>
      formatNumber(typeof number === "number" ? new Decimal(number.toFixed(40)) : number, "dollarFormat", US),
  }),
  defineBif({
    name: "HTMLCodeFormat",
    doc: "Escapes text for HTML and puts it in a `pre` element.",
    params: [required("string", "string"), optional("version", "string")],
    run: ({ string }) => `<pre>\n${escapeMarkup(string)}\n</pre>`,
  }),
  defineBif({
    name: "serialize",
    doc: "Writes a value as JSON.",
    params: [required("object", "any"), optional("type", "any", "json"), optional("useCustomSerializer", "boolean")],
    run({ object, type, useCustomSerializer }, context) {
      if (useCustomSerializer) throw unsupported("A custom serializer", "BoxLang has none either");
      if (toText(type).toLowerCase() !== "json") throw unsupported(`The type [${toText(type)}]`, "only json is");
      return serializeJson(object, context);
    },
  }),
  defineQueryBif({
    name: "queryGetColumnList",
    doc: "Gives the column names as an array.",
    params: [QUERY],
    run: ({ query }) => query.columnNames,
  }),
];
