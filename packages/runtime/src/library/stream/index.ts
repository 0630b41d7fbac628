import { type Bif, type BifDeclaration, defineBif } from "../../modules/bif";
import type { Module } from "../../modules/module";
import { optional, type Param, required } from "../../modules/params";
import { castError } from "../../values/cast";
import type { Query } from "../../values/query";
import { Struct } from "../../values/struct";
import type { Value } from "../../values/value";
import { joinItems } from "../array/deriving";
import { javaMethodOf } from "../collection/java-method";
import { JavaIterator } from "../java-core/iterator";
import { queryOfStructs } from "../query/rows";
import { linesOf } from "../string/layout";
import { structKindOf } from "../struct/kinds";
import { MapEntry } from "../struct/map-entry";
import { Stream, STREAM } from "./stream";

const SOURCE = required("stream", STREAM);

const arrayMethod = javaMethodOf<Value[]>("array");
const queryMethod = javaMethodOf<Query>("query");
const structMethod = javaMethodOf<Struct>("struct");
const stringMethod = javaMethodOf<string>("string");

function streamMember<const Params extends readonly Param[]>(declaration: BifDeclaration<Params>): Bif {
  return defineBif({ ...declaration, member: { on: "stream", name: declaration.name }, memberOnly: true });
}

function pairOf(entry: Value): [string, Value] {
  if (entry instanceof MapEntry) return [entry.key, entry.value];
  throw castError(entry, "map entry");
}

export const streamModule: Module = {
  name: "stream",
  bifs: [
    streamMember({
      name: "toBXArray",
      doc: "Gathers the items in an array.",
      params: [SOURCE],
      run: ({ stream }) => stream.collect(),
    }),
    streamMember({
      name: "toBXList",
      doc: "Joins the items into a list.",
      params: [SOURCE, optional("delimiter", "string", ",")],
      run: ({ stream, delimiter }) => joinItems(stream.collect(), delimiter),
    }),
    streamMember({
      name: "toBXQuery",
      doc: "Gathers structs in a new query that has the columns of another.",
      params: [SOURCE, required("query", "query")],
      run: ({ stream, query }) => queryOfStructs(query, stream.collect()),
    }),
    streamMember({
      name: "toBXStruct",
      doc: "Gathers map entries in a struct of a given type.",
      params: [SOURCE, optional("type", "string", "default")],
      run: ({ stream, type }) => Struct.from(stream.collect().map(pairOf), structKindOf(type)),
    }),
    ...["stream", "parallelStream"].flatMap((name) => [
      arrayMethod(name, "Gives a stream of the items.", [], (array) => new Stream(array)),
      queryMethod(name, "Gives a stream of the rows as structs.", [], (query) => new Stream(query.rowsAsStructs())),
    ]),
    arrayMethod(
      "iterator",
      "Gives an iterator, with `hasNext` and `next`, over the items.",
      [],
      (array) => new JavaIterator(array),
    ),
    structMethod(
      "stream",
      "Gives a stream of the entries.",
      [],
      (struct) => new Stream(struct.keys().map((key) => new MapEntry(struct, key))),
    ),
    structMethod("keyStream", "Gives a stream of the keys.", [], (struct) => new Stream([...struct.keys()])),
    structMethod(
      "valueStream",
      "Gives a stream of the values.",
      [],
      (struct) => new Stream(struct.entries().map(([, value]) => value)),
    ),
    stringMethod("lines", "Gives a stream of the lines.", [], (text) => new Stream(linesOf(text))),
    stringMethod(
      "chars",
      "Gives a stream of the characters' codes.",
      [],
      (text) => new Stream(text.split("").map((character) => character.charCodeAt(0))),
    ),
  ],
};
