import type { Context } from "../../modules/context";
import { BoxError } from "../../values/box-error";
import { tryArray } from "../../values/cast";
import { BoxFunction } from "../../values/function";
import { memoize } from "../../values/memoize";
import { isNumber, numberToText } from "../../values/number";
import { Query } from "../../values/query";
import { Struct } from "../../values/struct";
import { BoxObject, type Value } from "../../values/value";
import { type QueryFormat, queryToJsonShape } from "./queries";
import { TextBuffer } from "./text-buffer";

export interface JsonStyle {
  readonly pretty?: boolean;
  /** "row" by default. */
  readonly queryFormat?: QueryFormat;
}

const DEEPEST_NESTING = 1500;
const NEEDS_ESCAPE = /["\\\u0000-\u001f\ud800-\udfff]/;

function quote(text: string): string {
  const quoted = JSON.stringify(text);
  if (!quoted.includes("\\u")) return quoted;
  return quoted.replace(/\\(?:u(....)|.)/g, (escape, hex?: string) => (hex ? `\\u${hex.toUpperCase()}` : escape));
}

const quoteKey = memoize(quote);

function kindOf(container: Value): string {
  if (Array.isArray(container)) return "array";
  if (container instanceof Struct) return "struct";
  if (container instanceof Query) return "Query";
  return container instanceof BoxObject && container.typeName === "class" ? "class" : "object";
}

class JsonWriter {
  readonly json = new TextBuffer();
  /** The containers that are being written, outermost first. */
  private readonly open: Value[] = [];

  constructor(
    private readonly context: Context,
    private readonly style: JsonStyle,
  ) {}

  write(value: Value, indent: string): void {
    if (typeof value === "string") this.string(value);
    else if (typeof value === "number" && !Number.isFinite(value)) this.json.add(`"${value}"`);
    else if (isNumber(value)) this.json.add(numberToText(value));
    else if (value === null || typeof value === "boolean") this.json.add(String(value));
    else if (this.open.includes(value)) this.json.add(`"recursive-${kindOf(value)}-skipping"`);
    else this.container(value, indent);
  }

  private string(text: string): void {
    const { json } = this;
    if (NEEDS_ESCAPE.test(text)) return json.add(quote(text));
    json.add('"');
    json.add(text);
    json.add('"');
  }

  private container(value: Value, indent: string): void {
    if (this.open.push(value) > DEEPEST_NESTING) {
      throw new BoxError(`This value is nested more than ${DEEPEST_NESTING} levels deep, which is too deep for JSON.`);
    }
    if (!(value instanceof BoxObject)) this.array(tryArray(value) ?? [], indent);
    else if (value instanceof Struct && !value.asJson) this.struct(value, indent);
    else this.write(this.standIn(value), indent);
    this.open.pop();
  }

  private standIn(object: BoxObject): Value {
    if (object.asJson) return object.asJson(this.context);
    if (object instanceof Query) return queryToJsonShape(object, this.style.queryFormat ?? "row");
    if (object instanceof BoxFunction) return object.metadata(this.context);
    return object.asArray?.() ?? object.asText?.() ?? object.asStruct?.() ?? new Struct();
  }

  private array(items: Value[], indent: string): void {
    const { json } = this;
    const { pretty } = this.style;
    json.add("[");
    for (let index = 0; index < items.length; index++) {
      if (index > 0) json.add(",");
      if (pretty) json.add(" ");
      this.write(items[index], indent);
    }
    json.add(pretty ? " ]" : "]");
  }

  private struct(struct: Struct, indent: string): void {
    const { json } = this;
    const { pretty } = this.style;
    const keys = struct.keys();
    if (keys.length === 0) return json.add(pretty ? "{ }" : "{}");
    const values = struct.values();
    const inner = pretty ? `${indent}  ` : "";
    for (let index = 0; index < keys.length; index++) {
      json.add(index === 0 ? "{" : ",");
      json.add(inner);
      json.add(quoteKey(keys[index]));
      json.add(pretty ? " : " : ":");
      this.write(values[index], inner);
    }
    json.add(indent);
    json.add("}");
  }
}

/** A value that contains itself gets a marker in place of the repeat. */
export function serializeJson(value: Value, context: Context, style: JsonStyle = {}): string {
  const writer = new JsonWriter(context, style);
  writer.write(value, style.pretty ? "\n" : "");
  return writer.json.finish();
}
