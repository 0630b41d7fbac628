// Values as WDDX packets, and as the JavaScript that builds them.
import { BoxError } from "../../values/box-error";
import { toText, tryArray, tryStruct, tryText } from "../../values/cast";
import { DateTime } from "../../values/date-time";
import { describeValue } from "../../values/describe";
import { BoxFunction } from "../../values/function";
import { isNumber } from "../../values/number";
import { Query } from "../../values/query";
import { unicodeEscape } from "../../values/text";
import type { Value } from "../../values/value";
import { characterReference } from "../xml/serialize";

/** What each kind of value becomes, given what its contents became. */
interface Notation {
  readonly nothing: string;
  boolean(value: boolean): string;
  number(text: string): string;
  string(text: string): string;
  /** From the year to the second, with January as 1. */
  date(clock: number[], offsetMinutes: number): string;
  binary(bytes: Buffer): string;
  array(items: string[]): string;
  struct(entries: [string, string][]): string;
  query(columns: [string, string[]][], rowCount: number): string;
}

function write(value: Value, notation: Notation, enclosing: readonly Value[] = []): string {
  if (value === null) return notation.nothing;
  if (typeof value === "boolean") return notation.boolean(value);
  if (typeof value === "string") return notation.string(value);
  if (isNumber(value)) return notation.number(toText(value));
  if (value instanceof Uint8Array) return notation.binary(Buffer.from(value));
  if (value instanceof DateTime) {
    const clock = new Date(value.wallClockMs).toISOString().split(/\D/).slice(0, 6).map(Number);
    return notation.date(clock, (value.wallClockMs - value.epochMs) / 60_000);
  }
  if (enclosing.includes(value)) throw new BoxError("A value that contains itself cannot be written as WDDX.");
  const inner = (item: Value): string => write(item, notation, [...enclosing, value]);
  if (value instanceof Query) {
    const { columnNames, rows } = value;
    return notation.query(
      columnNames.map((name, index) => [name, rows.map((row) => inner(row[index]))]),
      rows.length,
    );
  }
  const entries = tryStruct(value)
    ?.entries()
    .filter(([, item]) => !(item instanceof BoxFunction));
  if (entries) return notation.struct(entries.map(([key, item]) => [key, inner(item)]));
  const [array, text] = [tryArray(value), tryText(value)];
  if (array) return notation.array(array.map(inner));
  if (text === undefined) throw new BoxError(`WDDX has no form for ${describeValue(value)}.`);
  return notation.string(text);
}

const escape = (text: string): string => text.replace(/[&<>"']/g, characterReference);

/** XML has no control characters, and its parsers turn a carriage return into a line feed. */
const charElement = (control: string): string =>
  `<char code='${control.charCodeAt(0).toString(16).padStart(2, "0")}'/>`;

function packetNotation(withZone: boolean): Notation {
  const zone = (minutes: number): string =>
    `${minutes < 0 ? "-" : "+"}${Math.trunc(Math.abs(minutes) / 60)}:${Math.abs(minutes) % 60}`;
  return {
    nothing: "<null/>",
    boolean: (value) => `<boolean value='${value}'/>`,
    number: (text) => `<number>${text}</number>`,
    string: (text) => `<string>${escape(text).replace(/[\0-\x08\x0b-\x1f]/g, charElement)}</string>`,
    date: (clock, offset) =>
      `<dateTime>${clock.slice(0, 3).join("-")}T${clock.slice(3).join(":")}${withZone ? zone(offset) : ""}</dateTime>`,
    binary: (bytes) => `<binary length='${bytes.length}'>${bytes.toString("base64")}</binary>`,
    array: (items) => `<array length='${items.length}'>${items.join("")}</array>`,
    struct: (entries) =>
      `<struct>${entries.map(([key, item]) => `<var name='${escape(key)}'>${item}</var>`).join("")}</struct>`,
    query(columns, rowCount) {
      const names = escape(columns.map(([name]) => name).join(","));
      const fields = columns.map(([name, cells]) => `<field name='${escape(name)}'>${cells.join("")}</field>`);
      return `<recordset rowCount='${rowCount}' fieldNames='${names}' type='coldfusion.sql.QueryTable'>${fields.join("")}</recordset>`;
    },
  };
}

export function toWddx(value: Value, withZone = true): string {
  return `<wddxPacket version='1.0'><header/><data>${write(value, packetNotation(withZone))}</data></wddxPacket>`;
}

/** Safe inside a script element. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/[<>\u2028\u2029]/g, unicodeEscape);
}

/** As on the old engines, keys are in lower case, and a query needs the `WddxRecordset` of their wddx.js. */
export function toJavaScript(value: Value, variable: string): string {
  const object = (entries: [string, string][]): string =>
    `{${entries.map(([key, item]) => `[${quote(key.toLowerCase())}]:${item}`).join(",")}}`;
  const array = (items: string[]): string => `[${items.join(",")}]`;
  const notation: Notation = {
    ...{ nothing: "null", boolean: String, number: String, string: quote, array, struct: object },
    date: ([year, month, ...rest]) => `new Date(${[year, month - 1, ...rest].join(",")})`,
    binary: (bytes) => quote(bytes.toString("base64")),
    query: (columns) =>
      `Object.assign(new WddxRecordset(),${object(columns.map(([name, cells]) => [name, array(cells)]))})`,
  };
  return `${variable}=${write(value, notation)};`;
}
