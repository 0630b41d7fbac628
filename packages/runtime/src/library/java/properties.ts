// Properties, and the file format that it reads and writes.
import type { MethodTable } from "../../modules/methods";
import type { NativeClass } from "../../modules/module";
import { optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { toText } from "../../values/cast";
import { decodeText } from "../../values/charset";
import { DateTime } from "../../values/date-time";
import { nodeOs } from "../../values/lazy-node";
import type { Struct } from "../../values/struct";
import { CONTROLS, escapeCharacter } from "../io/properties-format";
import { constructible, instanceIn, javaMethods, TEXT, VALUE } from "../java-core/define";
import { JavaIterator } from "../java-core/iterator";
import { JavaMap } from "../java-core/maps";
import { toLegacyDate } from "../temporal/creating";
import { InputStream, OutputStream } from "./bytes";
import { Reader } from "./readers";
import { JavaSet } from "./sets";

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.?)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (CONTROLS[code] ?? code),
  );
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, "\\$&").replace(/[\t\n\r\f]/g, escapeCharacter);
}

function* entriesIn(text: string): Generator<[string, string]> {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^[ \t\f]+/, ""));
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index];
    if (/^([#!]|$)/.test(line)) continue;
    while (/(?<!\\)(\\\\)*\\$/.test(line)) line = line.slice(0, -1) + (lines[++index] ?? "");
    const [, key = "", value = ""] = /^((?:\\.|[^\\=: \t\f])*)[ \t\f]*[=:]?[ \t\f]*(.*)/s.exec(line) ?? [];
    yield [unescaped(key), unescaped(value)];
  }
}

class Properties extends JavaMap {
  constructor(readonly defaults: Struct | undefined) {
    super("java.util.Properties");
  }

  override get methods(): MethodTable {
    return propertyMethods();
  }

  get names(): string[] {
    return [...new Set([...this.keys(), ...(this.defaults?.keys() ?? [])])];
  }
}

const propertyMethods = javaMethods<Properties>((method) => [
  ...new JavaMap("").methods.all,
  method(
    "getProperty",
    [TEXT, optional("fallback", "string")],
    (self, { text, fallback }) => self.get(text) ?? self.defaults?.get(text) ?? fallback,
  ),
  method("setProperty", [required("key", "string"), TEXT], (self, { key, text }, context) =>
    context.callMethod(self, "put", [key, text]),
  ),
  method("stringPropertyNames", [], (self) => new JavaSet("java.util.Set", self.names)),
  method("propertyNames", [], (self) => new JavaIterator(self.names)),
  method("load", [VALUE], (self, { value }, context) => {
    const source = instanceIn(value, context);
    if (!(source instanceof Reader || source instanceof InputStream))
      throw new BoxError("load() takes a reader or an input stream.");
    const text = source instanceof Reader ? source.take() : decodeText(source.take(), "ISO-8859-1");
    for (const [key, item] of entriesIn(text)) self.set(key, item);
  }),
  method("store", [VALUE, optional("comment", "string")], (self, { value, comment }, context) => {
    const comments = [...(comment?.split(/\r\n?|\n/) ?? []), toText(toLegacyDate(new DateTime(Date.now())))].map(
      (line) => `#${line}`,
    );
    const lines = self
      .keys()
      .sort()
      .map((key) => `${escaped(key, /[\\=:#! ]/g)}=${escaped(toText(self.get(key) ?? ""), /^ |[\\=:#!]/g)}`);
    const text = [...comments, ...lines, ""].join(nodeOs().EOL);
    const target = instanceIn(value, context);
    const ascii = (): string => text.replace(/[^\0-~]/g, escapeCharacter);
    context.callMethod(target, "write", [target instanceof OutputStream ? Buffer.from(ascii()) : text]);
  }),
]);

export const propertiesClass = (): NativeClass =>
  constructible("java.util.Properties", [optional("defaults", "struct")], ({ defaults }) => new Properties(defaults));
