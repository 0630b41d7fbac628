// The format is UTF-8 JSON: `{ "bxObject": 1, "root": ITEM, "nodes": [ NODE… ] }`. An item is a JSON scalar, or `[ n ]`
// for node n; going through the table keeps cycles and shared parts. Stored bytes must open in every later release.
import { resolveBoxClass } from "../../interpreter/class-lookup";
import { frameOf } from "../../interpreter/frame";
import { Instance } from "../../interpreter/instance";
import { defineBif, type Bif } from "../../modules/bif";
import type { Context } from "../../modules/context";
import { optional, required } from "../../modules/params";
import { BoxError, unsupported } from "../../values/box-error";
import { DateTime } from "../../values/date-time";
import { describeValue } from "../../values/describe";
import { BoxFunction } from "../../values/function";
import { Decimal, isDecimal } from "../../values/number";
import { Query, type QueryColumn } from "../../values/query";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";

const FORMAT_VERSION = 1;

type Item = null | boolean | number | string | [node: number];
type Entries = [key: string, value: Item][];
type Node =
  | { type: "decimal" | "binary"; text: string }
  | { type: "date"; epochMs: number; zone?: string }
  | { type: "array"; items: Item[] }
  | { type: "struct"; ordered?: boolean; caseSensitive?: boolean; entries: Entries }
  | { type: "query"; columns: readonly QueryColumn[]; rows: Item[][] }
  | { type: "instance"; className: string; public: Entries; private: Entries };

interface Stored {
  bxObject: number;
  root: Item;
  nodes: Node[];
}

function serialize(root: Value): Buffer {
  const indexes = new Map<Value, number>();
  const nodes: Node[] = [];
  const entriesOf = (entries: [string, Value][]): Entries => entries.map(([key, value]) => [key, itemOf(value)]);
  const dataOf = (scope: Struct): Entries =>
    entriesOf(scope.entries().filter(([, value]) => !(value instanceof BoxFunction)));

  function nodeOf(value: Value): Node {
    if (isDecimal(value)) return { type: "decimal", text: value.toString() };
    if (value instanceof Uint8Array) return { type: "binary", text: Buffer.from(value).toString("base64") };
    if (value instanceof DateTime) return { type: "date", epochMs: value.epochMs, zone: value.zone };
    if (Array.isArray(value)) return { type: "array", items: value.map(itemOf) };
    if (value instanceof Query)
      return { type: "query", columns: value.columns, rows: value.rows.map((row) => row.map(itemOf)) };
    if (value instanceof Struct) {
      const { ordered, caseSensitive } = value.kind;
      return { type: "struct", ordered, caseSensitive, entries: entriesOf(value.entries()) };
    }
    if (!(value instanceof Instance))
      throw unsupported(
        `Serialising ${describeValue(value)}`,
        "store simple values, arrays, structs, queries or instances",
      );
    return {
      type: "instance",
      className: value.boxClass.name,
      public: dataOf(value.thisScope),
      private: dataOf(value.variables),
    };
  }

  function itemOf(value: Value): Item {
    if (typeof value !== "object" || value === null) return value;
    let index = indexes.get(value);
    if (index === undefined) {
      indexes.set(value, (index = indexes.size));
      nodes[index] = nodeOf(value);
    }
    return [index];
  }

  return Buffer.from(JSON.stringify({ bxObject: FORMAT_VERSION, root: itemOf(root), nodes } satisfies Stored));
}

function emptyValueOf(node: Node, context: Context): Value {
  switch (node.type) {
    case "decimal":
      return new Decimal(node.text);
    case "binary":
      return Buffer.from(node.text, "base64");
    case "date":
      return new DateTime(node.epochMs, node.zone);
    case "array":
      return [];
    case "struct":
      return new Struct({ ordered: node.ordered, caseSensitive: node.caseSensitive });
    case "query":
      return new Query(node.columns);
    case "instance":
      return resolveBoxClass(node.className, frameOf(context)).blueprint.instantiate(frameOf(context));
  }
}

function restore({ root, nodes }: Stored, context: Context): Value {
  const values = nodes.map((node) => emptyValueOf(node, context));
  const valueOf = (item: Item): Value => {
    const value = Array.isArray(item) ? values[Number(item[0])] : item;
    const isScalar = typeof item !== "object" || item === null;
    if (value === undefined || !(isScalar || Array.isArray(item))) throw new TypeError("Not an item.");
    if (isScalar) context.runtime.typedFormulas.forget(value);
    return value;
  };
  const fill = (struct: Struct, entries: Entries): void =>
    entries.forEach(([key, item]) => struct.set(key, valueOf(item)));
  nodes.forEach((node, index) => {
    const value = values[index];
    if (node.type === "array") for (const item of node.items) (value as Value[]).push(valueOf(item));
    else if (node.type === "struct") fill(value as Struct, node.entries);
    else if (node.type === "query") (value as Query).rows = node.rows.map((row) => row.map(valueOf));
    else if (node.type === "instance") {
      fill((value as Instance).thisScope, node.public);
      fill((value as Instance).variables, node.private);
    }
  });
  return valueOf(root);
}

function deserialize(input: Value, context: Context): Value {
  const bytes = typeof input === "string" ? context.runtime.callBif("fileReadBinary", [input], context) : input;
  if (!(bytes instanceof Uint8Array))
    throw new BoxError(`Cannot restore ${describeValue(input)}: give bytes or a file's path.`);
  try {
    const stored = JSON.parse(Buffer.from(bytes).toString()) as Stored;
    if (stored.bxObject > FORMAT_VERSION) throw new BoxError("A newer bx serialised this object. Upgrade to read it.");
    return restore(stored, context);
  } catch (error) {
    if (!(error instanceof Error) || error instanceof BoxError) throw error;
    throw new BoxError(
      "These bytes are damaged or not from bx's objectSerialize(). Java's serialisation cannot be read.",
    );
  }
}

export function serializationBifsNamed(saveName: string, loadName: string): Bif[] {
  return [
    defineBif({
      name: saveName,
      doc: "Gives a value's data as bytes in bx's own format, and writes them to `file` if one is named.",
      params: [required("object", "any"), optional("file", "string")],
      run({ object, file }, context) {
        const bytes = serialize(object);
        if (file !== undefined) context.runtime.callBif("fileWrite", [file, bytes], context);
        return bytes;
      },
    }),
    defineBif({
      name: loadName,
      doc: `Restores a value from the bytes or the file that \`${saveName}\` made.`,
      params: [required("input", "any")],
      run: ({ input }, context) => deserialize(input, context),
    }),
  ];
}

export const serializationBifs = serializationBifsNamed("objectSerialize", "objectDeserialize");
