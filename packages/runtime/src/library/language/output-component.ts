import { defineComponent } from "../../modules/component";
import { optional } from "../../modules/params";
import { enclosingGroup, loopOverRows, resolveQuery } from "./query-loop";

export const output = defineComponent({
  name: "output",
  doc: "Writes its body with `#…#` evaluated: once, or for each row or group of a query.",
  params: [
    optional("query", "any"),
    optional("group", "string"),
    optional("groupCaseSensitive", "boolean", false),
    optional("startRow", "integer", 1),
    optional("maxRows", "integer", -1),
    optional("encodeFor", "string"),
  ],
  body: "required",
  run({ query, startRow, maxRows, encodeFor, group, groupCaseSensitive }, context, body = () => undefined) {
    const start = startRow - 1;
    const end = maxRows < 0 ? Infinity : start + maxRows;
    const rows =
      query === undefined ? enclosingGroup("output", context) : { query: resolveQuery(query, context), start, end };
    const { encodings } = context.runtime.output;
    encodings.push(encodeFor || encodings.at(-1));
    try {
      return rows ? loopOverRows("output", rows, { group, groupCaseSensitive }, context, body) : body();
    } finally {
      encodings.pop();
    }
  },
});
