// Values written as CFML, as JavaScript, or as Java writes them.
import { encodeBytes } from "../../../library/binary/encodings";
import { safeInScript } from "../../../library/conversion/json";
import { Duration } from "../../../library/temporal/duration";
import { defineBif } from "../../../modules/bif";
import { defineDifference, type Difference } from "../../../modules/difference";
import { unsupported } from "../../../values/box-error";
import { clockAt, MS_PER_DAY } from "../../../values/calendar";
import { toText } from "../../../values/cast";
import { decodeText } from "../../../values/charset";
import { DateTime } from "../../../values/date-time";
import { describeValue } from "../../../values/describe";
import { javaToString } from "../../../values/java-text";
import { isNumber } from "../../../values/number";
import { Query } from "../../../values/query";
import { settings } from "../../../values/settings";
import { Struct } from "../../../values/struct";
import { stringLiteral } from "../../../values/text";
import { zoneId } from "../../../values/time-zone";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { shownIn } from "./date-reading";
import { may, need } from "./signature";

function toCfml(value: Value, open: readonly Value[]): string {
  if (value === null || open.includes(value)) return "nullValue()";
  if (typeof value === "string") return stringLiteral(value);
  if (typeof value === "boolean" || isNumber(value)) return toText(value);
  if (value instanceof Uint8Array) return `toBinary("${encodeBytes(value, "base64")}")`;
  if (value instanceof DateTime)
    return `createDateTime(${Object.values(shownIn(value).clock).join(",")},"${zoneId(settings.timezone)}")`;
  if (value instanceof Duration) {
    const { hour, minute, second } = clockAt(value.milliseconds);
    return `createTimeSpan(${[Math.floor(value.milliseconds / MS_PER_DAY), hour, minute, second].join(",")})`;
  }
  const inner = (item: Value): string => toCfml(item, [...open, value]);
  const pairs = (entries: readonly (readonly [string, Value])[]): string =>
    entries.map(([key, item]) => `${inner(key)}:${inner(item)}`).join(",");
  if (Array.isArray(value)) return `[${value.map(inner).join(",")}]`;
  if (value instanceof Query)
    return `query(${pairs(value.columnNames.map((name, index) => [name, value.columnValues(index).map((cell) => cell ?? "")]))})`;
  if (value instanceof Struct)
    return value.kind.ordered ? `[${pairs(value.entries())}]` : `{${pairs(value.entries())}}`;
  throw unsupported(`Serializing ${describeValue(value)} as CFML`, "use objectSave()");
}

interface ScriptStyle {
  readonly asRecordset: boolean;
  readonly hasLiterals: boolean;
}

const scriptText = (text: string): string => safeInScript(JSON.stringify(text));

function toStatements(name: string, value: Value, style: ScriptStyle, open: readonly Value[]): string {
  const inner = (target: string, item: Value): string => toStatements(target, item, style, [...open, value]);
  const [newArray, newObject] = style.hasLiterals ? ["[]", "{}"] : ["new Array()", "new Object()"];
  const object = (target: string, entries: readonly (readonly [string, Value])[]): string =>
    `${target}=${newObject};${entries.map(([key, item]) => inner(`${target}[${scriptText(key)}]`, item ?? "")).join("")}`;
  if (value === null || open.includes(value)) return `${name}=null;`;
  if (isNumber(value)) return `${name}=${toText(value)};`;
  if (value instanceof DateTime) {
    const { year, month, day, hour, minute, second } = shownIn(value).clock;
    return `${name}=new Date(${[year, month - 1, day, hour, minute, second].join(",")});`;
  }
  if (Array.isArray(value))
    return `${name}=${newArray};${value.map((item, index) => inner(`${name}[${index}]`, item)).join("")}`;
  if (value instanceof Struct)
    return object(
      name,
      value.entries().map(([key, item]) => [key.toLowerCase(), item]),
    );
  if (!(value instanceof Query)) return `${name}=${scriptText(toText(value))};`;
  if (!style.asRecordset)
    return `${name}=${newArray};${value.rows.map((_, row) => object(`${name}[${row}]`, value.rowAsStruct(row).entries())).join("")}`;
  const columns = value.columnNames.map((column, index) => {
    const cells = inner(
      `col${index}`,
      value.columnValues(index).map((cell) => cell ?? ""),
    );
    return `${cells}${name}[${scriptText(column.toLowerCase())}]=col${index};col${index}=null;`;
  });
  return `${name}=new WddxRecordset();${columns.join("")}`;
}

function collectionText(value: Value, open: readonly Value[]): string {
  const inner = (item: Value): string =>
    open.includes(item) ? "(this Collection)" : collectionText(item, [...open, value]);
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  if (!(value instanceof Struct) || value.asText) return javaToString(value);
  return `{${value
    .entries()
    .map(([key, item]) => `${key}={${inner(item)}}`)
    .join(", ")}}`;
}

export function sourceTextDifferences(): Difference[] {
  return [
    defineDifference({
      feature: "source-text",
      says: "Writes CFML that evaluate() can read, where BoxLang writes JSON.",
      fix: "Use serializeJSON() and deserializeJSON().",
      of: "serialize",
      params: [need("object", "any")],
      run: ({ object }) => toCfml(object, []),
    }),
    defineDifference({
      feature: "source-text",
      says: "Writes a statement for each item, with keys in lower case, where BoxLang writes one literal.",
      fix: 'Write name & "=" & serializeJSON( value ) & ";", with the keys quoted in the case that the script expects.',
      of: "toScript",
      params: [
        need("cfvar", "any"),
        need("javascriptVar", "string"),
        may("outputFormat", "boolean", true),
        may("ASFormat", "boolean", false),
      ],
      run: ({ cfvar, javascriptVar, outputFormat, ASFormat }) =>
        toStatements(javascriptVar, cfvar, { asRecordset: outputFormat, hasLiterals: ASFormat }, []),
    }),
    defineDifference({
      feature: "text-of-collections",
      says: "Writes a struct as {a={1}}, where BoxLang writes it on several lines.",
      fix: "Use serializeJSON().",
      effects: "none",
      adds: [
        defineBif({
          name: "collectionToString",
          doc: "A collection as Java writes it.",
          params: [need("collection", "any")],
          member: ["array", "struct"].map((on) => ({ on, name: "toString" })),
          memberOnly: true,
          run: ({ collection }) => collectionText(collection, []),
        }),
      ],
    }),
    defineDifference({
      feature: "text-of-collections",
      says: "Gives empty text for no argument, and refuses an array or struct, where BoxLang does the reverse.",
      fix: "Test isSimpleValue() first.",
      check: isLeftToAudit,
      of: "toString",
      form: "function",
      params: [may("value", "any", ""), may("encoding", "string")],
      run: ({ value, encoding }) => (value instanceof Uint8Array ? decodeText(value, encoding) : toText(value)),
    }),
  ];
}
