import type { NativeClass } from "../../modules/module";
import { optional, required, rest } from "../../modules/params";
import { toInteger, toText, tryArray, tryText } from "../../values/cast";
import { decodeText } from "../../values/charset";
import { javaToString } from "../../values/java-text";
import { currentLocale, findLocale } from "../../values/locale";
import type { Value } from "../../values/value";
import { indexAt, insertionIndexAt } from "../collection/positions";
import { INDEX, javaClass, javaMethods, JavaObject, TEXT, VALUE } from "../java-core/define";
import { numberSymbols } from "../locales/number-symbols";
import { substringOf } from "../string/java-string";
import { reverseText } from "../string/slicing";
import { rangeOf } from "./bytes";
import { formatString } from "./format-string";
import { JavaLocale } from "./locale";

const START = required("start", "integer");
const END = required("end", "integer");

/** What it does not declare, such as `indexOf` and `substring`, it answers as the string that it holds. */
class StringBuilder extends JavaObject {
  constructor(
    className: string,
    public text: string,
  ) {
    super(className, builderMethods);
  }

  /** The end may lie past the last character. */
  splice(start: number, end: number, inserted: string): this {
    const kept = Math.min(end, this.text.length);
    const from = insertionIndexAt(start, kept, "string", 0);
    this.text = this.text.slice(0, from) + inserted + this.text.slice(kept);
    return this;
  }

  override asText(): string {
    return this.text;
  }

  override isInstanceOf(typeName: string): boolean {
    return /^(java\.lang\.)?(charsequence|appendable)$/.test(typeName);
  }

  override duplicate(): StringBuilder {
    return new StringBuilder(this.javaClass, this.text);
  }
}

const builderMethods = javaMethods<StringBuilder>((method) => [
  method("append", [VALUE, optional("start", "integer"), optional("end", "integer")], (self, { value, start, end }) => {
    const text = typeof value === "string" ? value : javaToString(value);
    self.text += start === undefined ? text : substringOf(text, start, end);
    return self;
  }),
  method("toString", [], (self) => self.text),
  method("length", [], (self) => self.text.length),
  method("isEmpty", [], (self) => self.text === ""),
  method("insert", [INDEX, VALUE], (self, { index, value }) => self.splice(index, index, javaToString(value))),
  method("replace", [START, END, TEXT], (self, { start, end, text }) => self.splice(start, end, text)),
  method("delete", [START, END], (self, { start, end }) => self.splice(start, end, "")),
  method("deleteCharAt", [INDEX], (self, { index }) =>
    self.splice(indexAt(index, self.text.length, "string", 0), index + 1, ""),
  ),
  method(
    "setCharAt",
    [INDEX, TEXT],
    (self, { index, text }) =>
      void self.splice(indexAt(index, self.text.length, "string", 0), index + 1, text.charAt(0)),
  ),
  method("reverse", [], (self) => self.splice(0, Infinity, reverseText(self.text))),
  method("setLength", [required("length", "integer")], (self, { length }) => {
    self.text = substringOf(self.text.padEnd(length, "\0"), 0, length);
  }),
]);

/** From bytes, characters or a text. The options are an offset and length, a character set, or both. */
function newString(source: Value, options: Value[]): string {
  const [offset = 0, length] = options.length > 1 ? options.splice(0, 2).map((option) => toInteger(option)) : [];
  if (source instanceof Uint8Array) return decodeText(rangeOf(source, offset, length), tryText(options[0] ?? null));
  return Array.isArray(source)
    ? source
        .slice(offset, offset + (length ?? source.length))
        .map(toText)
        .join("")
    : toText(source);
}

export const textClasses = (): NativeClass[] => [
  ...["java.lang.StringBuilder", "java.lang.StringBuffer"].map((name) =>
    javaClass(name, {
      // A number is only a capacity.
      statics: (method) => [
        method(
          "init",
          [optional("value", "any", "")],
          ({ value }) => new StringBuilder(name, typeof value === "number" ? "" : toText(value)),
        ),
      ],
    }),
  ),
  javaClass("java.lang.String", {
    statics: (method) => [
      method("init", [optional("source", "any", ""), rest("options")], ({ source, options }) =>
        newString(source, options),
      ),
      method("valueOf", [VALUE], ({ value }) => javaToString(value)),
      method("join", [TEXT, rest("items")], ({ text, items }) =>
        items
          .flatMap((item) => tryArray(item) ?? [item])
          .map((item) => javaToString(item))
          .join(text),
      ),
      method("format", [VALUE, rest("values")], ({ value, values }) =>
        value instanceof JavaLocale
          ? formatString(
              toText(values[0] ?? ""),
              values.slice(1),
              numberSymbols(findLocale(value.text) ?? currentLocale()),
            )
          : formatString(toText(value), values),
      ),
    ],
  }),
];
