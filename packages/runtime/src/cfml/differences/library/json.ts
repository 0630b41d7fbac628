import { encodeBytes } from "../../../library/binary/encodings";
import { type JsonSyntax, parseJson, tryParseJson } from "../../../library/json/parse";
import { type QueryFormat, queryToJsonShape, reviveQueries } from "../../../library/json/queries";
import { Duration } from "../../../library/temporal/duration";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { oneOf, type ParamType, paramType } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { parseBooleanWord, toText, trySimpleBoolean, tryText } from "../../../values/cast";
import { decodeText, encodeText } from "../../../values/charset";
import { formatDate } from "../../../values/date-format";
import { javaPattern } from "../../../values/date-pattern";
import { DateTime } from "../../../values/date-time";
import { BoxFunction } from "../../../values/function";
import { US } from "../../../values/locale";
import { isNumber } from "../../../values/number";
import { Query } from "../../../values/query";
import { Struct } from "../../../values/struct";
import { unicodeEscape } from "../../../values/text";
import type { BoxObject, Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { defaultQueryFormat, keepsColumnCase } from "./application";
import { shownIn } from "./date-reading";
import { may, need } from "./signature";

interface JsonOptions {
  readonly queryFormat: QueryFormat;
  readonly charset: string;
  readonly isCompact: boolean;
}

const DEEPEST_NESTING = 1500;
const MAY_NEED_ESCAPE = /["\\<]|[^ -~]/;

function quote(text: string, charset: string): string {
  if (!MAY_NEED_ESCAPE.test(text)) return `"${text}"`;
  const isUnicode = /^utf/i.test(charset);
  const fit = (unit: string): string =>
    /[\x7f-\x9f\ud800-\udfff]/.test(unit) || decodeText(encodeText(unit, charset), charset) !== unit
      ? unicodeEscape(unit)
      : unit;
  return JSON.stringify(text)
    .replaceAll("</script>", "<\\/script>")
    .replace(isUnicode ? /[\x7f-\x9f\ud800-\udfff]/g : /[^\0-\x7e]/g, fit);
}

/** A null cell is empty text. */
function withPlainCells(query: Query, keepsCase: boolean): Query {
  return new Query(
    keepsCase ? query.columns : query.columns.map((column) => ({ ...column, name: column.name.toUpperCase() })),
    query.rows.map((row) => row.map((cell) => cell ?? "")),
  );
}

/** A value inside itself is null there. */
function toJson(root: Value, { queryFormat, charset, isCompact }: JsonOptions, context: Context): string {
  const open: Value[] = [];
  const block = (opener: string, items: readonly string[], closer: string): string => {
    if (isCompact) return opener + items.join(",") + closer;
    return `${opener}\n${items.join(",\n").replace(/^(?=.)/gm, "  ")}\n${closer}`;
  };
  const container = (value: Value[] | BoxObject): string => {
    if (Array.isArray(value)) return block("[", value.map(write), "]");
    if (value instanceof Query)
      return write(
        queryToJsonShape(withPlainCells(value, keepsColumnCase(context)), queryFormat, (name) => name.toUpperCase()),
      );
    if (value.typeName === "xml") return write(toText(value));
    if (!(value instanceof Struct) || value.asJson) {
      return write(
        value.asJson?.(context) ??
          (value instanceof BoxFunction
            ? value.metadata(context)
            : (value.asArray?.() ?? value.asText?.() ?? value.asStruct?.() ?? new Struct())),
      );
    }
    return block(
      "{",
      value.entries().map(([key, item]) => `${quote(key, charset)}:${isCompact ? "" : " "}${write(item)}`),
      "}",
    );
  };
  function write(value: Value): string {
    if (typeof value === "string") return quote(value, charset);
    if (value === null || open.includes(value)) return "null";
    if (typeof value === "boolean" || isNumber(value) || value instanceof Duration) return toText(value);
    if (value instanceof Uint8Array) return `"${encodeBytes(value, "base64")}"`;
    if (value instanceof DateTime)
      return `"${formatDate(shownIn(value), javaPattern("MMMM, dd yyyy HH:mm:ss Z"), US)}"`;
    if (open.push(value) > DEEPEST_NESTING)
      throw new BoxError(`This value is nested more than ${DEEPEST_NESTING} levels deep, which is too deep for JSON.`);
    const json = container(value);
    open.pop();
    return json;
  }
  return write(root);
}

function syntaxOf(format: "json" | "json5"): JsonSyntax {
  return { lenient: true, lucee: format };
}

export function isLuceeJson(value: Value, format: "json" | "json5"): boolean {
  const text = value instanceof Uint8Array ? undefined : tryText(value);
  return text !== undefined && tryParseJson(text, syntaxOf(format)) !== undefined;
}

function queryFormatType(): ParamType<QueryFormat> {
  const named = oneOf<QueryFormat>("row", "column", "struct");
  return paramType(named.name, (value, context) => {
    const byColumn = trySimpleBoolean(value);
    return byColumn === undefined ? named.cast(value, context) : byColumn ? "column" : "row";
  });
}

export function jsonDifferences(): Difference[] {
  const FORMAT = may("format", oneOf("json", "json5"), "json5");
  const reading = {
    feature: "json-reading",
    says: "Refuses text after the value, and accepts TRUE, .5, +1 and = after a key, where BoxLang does the reverse.",
    fix: "Have the source write standard JSON.",
    check: isLeftToAudit,
  };
  return [
    defineDifference({
      feature: "json-writing",
      says: 'Writes a date as "March, 04 2021 05:06:07 +0000", a binary as Base64, and escapes emoji, where BoxLang writes ISO 8601, an array of bytes, and the characters.',
      fix: 'Make dates and binaries text first: dateTimeFormat( date, "iso" ), toBase64( bytes ).',
      check: isLeftToAudit,
      of: "serializeJSON",
      params: [
        need("var|data", "any"),
        may("queryFormat|options", queryFormatType()),
        may("charset|useSecureJSONPrefixOrCharset|charsetName|useSecureJSONPrefix", "string", "utf-8"),
        may("compact", "boolean", true),
      ],
      run({ var: value, queryFormat, charset, compact }, context) {
        const isPrefixed = parseBooleanWord(charset);
        const options = {
          queryFormat: queryFormat ?? defaultQueryFormat(context),
          charset: isPrefixed === undefined ? charset : "utf-8",
          isCompact: compact,
        };
        return (isPrefixed ? "// " : "") + toJson(value, options, context);
      },
    }),
    defineDifference({
      feature: "lucee-member",
      says: "Has toJSON() on a date, where BoxLang's gives ISO 8601.",
      fix: 'Write serializeJSON( dateTimeFormat( date, "iso" ) ).',
      effects: "none",
      members: [{ on: "datetime", name: "toJSON", of: "serializeJSON" }],
    }),
    defineDifference({
      ...reading,
      of: "deserializeJSON",
      params: [need("json|JSONVar|data", "string"), may("strictMapping", "boolean", true), FORMAT],
      run({ json, strictMapping, format }) {
        const value = parseJson(json, syntaxOf(format));
        return strictMapping ? value : reviveQueries(value);
      },
    }),
    defineDifference({
      ...reading,
      of: "isJSON",
      params: [need("var|value", "any"), FORMAT],
      run: ({ var: value, format }) => isLuceeJson(value, format),
    }),
  ];
}
