// A JSON reader that keeps decimals exact and keys in order, which `JSON.parse` does not.
import { POWERS_OF_TEN } from "../../values/arithmetic";
import { BoxError } from "../../values/box-error";
import type { Layout } from "../../values/layout";
import { Decimal, fromDecimal, parseNumber } from "../../values/number";
import { ORDERED, Struct } from "../../values/struct";
import type { Value } from "../../values/value";

export interface JsonSyntax {
  /** Allows bare keys, single quotes, leading zeros, trailing commas and raw line breaks in text, as CFML does. */
  readonly lenient?: boolean;
  /** Stops after the first value, as BoxLang's own functions do, instead of rejecting what follows it. */
  readonly ignoreRest?: boolean;
  /** Adds Lucee's liberties to `lenient`: `TRUE`, `.5`, `+1` and `=`. Its "json" has no bare keys and no comments. */
  readonly lucee?: "json" | "json5";
}

const DEEPEST_NESTING = 1000;
const MOST_DIGITS = 1000;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const PADDED_NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LUCEE_NUMBER = /[+-]? *(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const WORD = /[\p{L}\p{N}_$@#*+-]+/uy;
const COMMENT = /(?:\/\/|#)[^\n\r]*|\/\*[^]*?\*\//y;
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
/** Few enough for a double to hold exactly. */
const MOST_PLAIN_DIGITS = 13;
const PLAIN_KEY = /^[^"\\\0-\x1f]*$/;
const [QUOTE, BACKSLASH, MINUS, POINT, ZERO] = [34, 92, 45, 46, 48];

class JsonReader {
  private position: number;
  /** The keys of the last object at each depth, which the next one usually repeats. */
  private readonly layouts: (Layout | undefined)[] = [];
  /** Those of the open arrays. An array that grew by itself would hold room for 17. */
  private readonly items: Value[] = [];
  private itemCount = 0;

  constructor(
    private readonly text: string,
    private readonly syntax: JsonSyntax,
  ) {
    this.position = text.startsWith("\ufeff") ? 1 : 0;
  }

  document(): Value {
    const value = this.value(0);
    const isCutShort = typeof value === "number" && /\S/.test(this.text.charAt(this.position));
    if (isCutShort || (!this.syntax.ignoreRest && this.peek() !== "")) this.expected("the end");
    return value;
  }

  private value(depth: number): Value {
    const first = this.peek();
    if (this.isQuote(first)) return this.string();
    if (first === "{" || first === "[") {
      if (depth >= DEEPEST_NESTING) this.fail(`it is nested more than ${DEEPEST_NESTING} levels deep`);
      this.position++;
      return first === "{" ? this.struct(depth + 1) : this.array(depth + 1);
    }
    return first >= (this.syntax.lucee ? "A" : "a") ? this.keyword() : this.number();
  }

  private struct(depth: number): Struct {
    if (this.accept("}")) return new Struct(ORDERED);
    const layout = this.layouts[depth];
    const names = layout?.names ?? [];
    const values = new Array<Value>(names.length);
    let count = 0;
    let isOpen = true;
    while (isOpen && count < names.length && this.acceptKey(names[count])) {
      values[count++] = this.fieldValue(depth);
      isOpen = this.hasMore("}");
    }
    if (!isOpen && count === names.length) return new Struct(ORDERED, layout, values);
    const struct = new Struct(ORDERED);
    for (let index = 0; index < count; index++) struct.set(names[index], values[index]);
    if (isOpen) this.readFields(struct, depth);
    const isRepeatable = struct.layout.isShared && struct.layout.names.every((name) => PLAIN_KEY.test(name));
    this.layouts[depth] = isRepeatable ? struct.layout : undefined;
    return struct;
  }

  private acceptKey(name: string): boolean {
    if (this.peek() !== '"') return false;
    const { text } = this;
    const start = this.position + 1;
    for (let index = 0; index < name.length; index++) {
      if (text.charCodeAt(start + index) !== name.charCodeAt(index)) return false;
    }
    if (text.charCodeAt(start + name.length) !== QUOTE) return false;
    this.position = start + name.length + 1;
    return true;
  }

  private fieldValue(depth: number): Value {
    if (!this.accept(":") && !(this.syntax.lucee && this.accept("="))) this.expected("[:]");
    return this.value(depth);
  }

  private readFields(struct: Struct, depth: number): void {
    do {
      const isQuoted = this.isQuote(this.peek());
      const key = isQuoted
        ? this.string()
        : this.syntax.lenient
          ? this.match(this.syntax.lucee === "json" ? NUMBER : WORD)
          : undefined;
      if (key === undefined) this.expected("a key in double quotes");
      struct.set(key, this.fieldValue(depth));
    } while (this.hasMore("}"));
  }

  private array(depth: number): Value[] {
    if (this.accept("]")) return [];
    const { items } = this;
    const start = this.itemCount;
    do {
      const item = this.value(depth);
      items[this.itemCount++] = item;
    } while (this.hasMore("]"));
    const array = items.slice(start, this.itemCount);
    this.itemCount = start;
    return array;
  }

  private hasMore(closer: string): boolean {
    if (this.accept(",")) return !(this.syntax.lenient && this.accept(closer));
    if (!this.accept(closer)) this.expected(`[,] or [${closer}]`);
    return false;
  }

  private string(): string {
    const { text } = this;
    const quote = text.charCodeAt(this.position);
    let start = this.position + 1;
    let result = "";
    for (let index = start; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === quote) {
        this.position = index + 1;
        return result + text.slice(start, index);
      }
      if (code === BACKSLASH) {
        this.position = index + 1;
        result += text.slice(start, index) + this.escape();
        start = this.position;
        index = start - 1;
      } else if (code < 32 && !this.syntax.lenient) {
        this.position = index;
        this.fail("a line break or control character in text must be escaped");
      }
    }
    this.position = text.length;
    return this.expected("a closing quote");
  }

  private escape(): string {
    const letter = this.text.charAt(this.position++);
    const isKept = this.syntax.lucee && !`"'/\\`.includes(letter);
    if (letter !== "u") return ESCAPES[letter] ?? (isKept ? `\\${letter}` : letter);
    return String.fromCharCode(parseInt(this.match(/[\da-f]{4}/iy) ?? this.expected("four hex digits"), 16));
  }

  private keyword(): Value {
    const word =
      this.match(this.syntax.lucee ? /(?:true|false|null)\b/iy : /(?:true|false|null)\b/y)?.toLowerCase() ??
      this.expected("a value");
    return word === "null" ? null : word === "true";
  }

  /** A short number that `,`, `]` or `}` follows, which every syntax reads alike. */
  private plainNumber(): number | undefined {
    const { text } = this;
    const isNegative = text.charCodeAt(this.position) === MINUS;
    const start = this.position + Number(isNegative);
    let digits = 0;
    let point = -1;
    let end = start;
    for (; end <= start + MOST_PLAIN_DIGITS; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + code - ZERO;
      else if (code === POINT && point < 0) point = end;
      else break;
    }
    const wholeLength = (point < 0 ? end : point) - start;
    const isPadded = wholeLength > 1 && text.charCodeAt(start) === ZERO;
    const next = text[end];
    if (wholeLength === 0 || isPadded || point === end - 1 || (next !== "," && next !== "]" && next !== "}"))
      return undefined;
    this.position = end;
    const size = point < 0 ? digits : digits / POWERS_OF_TEN[end - point - 1];
    return isNegative ? 0 - size : size;
  }

  private number(): Value {
    const plain = this.plainNumber();
    if (plain !== undefined) return plain;
    const spelled = this.syntax.lucee
      ? this.match(LUCEE_NUMBER)?.replaceAll(" ", "")
      : this.match(this.syntax.lenient ? PADDED_NUMBER : NUMBER);
    const digits = spelled ?? this.expected("a value");
    if (digits.length > MOST_DIGITS || /e[+-]?0*[1-9]\d{4}/i.test(digits)) this.fail("a number is out of range");
    return (digits.length <= 34 ? parseNumber(digits) : undefined) ?? fromDecimal(new Decimal(digits));
  }

  private isQuote(character: string): boolean {
    return character === '"' || (character === "'" && this.syntax.lenient === true);
  }

  /** The next character after white space and comments, or "" at the end. */
  private peek(): string {
    for (;;) {
      const character = this.text.charAt(this.position);
      if (character === " " || character === "\n" || character === "\t" || character === "\r") this.position++;
      else if (
        (character !== "/" && character !== "#") ||
        this.syntax.lucee === "json" ||
        this.match(COMMENT) === undefined
      )
        return character;
    }
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.position++;
    return true;
  }

  private match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.position);
    if (!pattern.test(this.text)) return undefined;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  private expected(what: string): never {
    const found = this.text.slice(this.position, this.position + 20).replace(/[\r\n][^]*/, "");
    this.fail(`expected ${what} but found ${this.position < this.text.length ? `[${found}]` : "the end"}`);
  }

  private fail(reason: string): never {
    const lines = this.text.slice(0, this.position).split("\n");
    const column = lines[lines.length - 1].length + 1;
    throw new BoxError(`Failed to parse JSON at line ${lines.length}, column ${column}: ${reason}.`);
  }
}

/** Comments of the `//`, `#` and block kinds are always allowed. Objects become ordered structs. */
export function parseJson(text: string, syntax: JsonSyntax = {}): Value {
  return new JsonReader(text, syntax).document();
}

export function tryParseJson(text: string, syntax: JsonSyntax): Value | undefined {
  try {
    return parseJson(text, syntax);
  } catch (error) {
    if (error instanceof BoxError) return undefined;
    throw error;
  }
}
