import type { Bif } from "../../modules/bif";
import { required } from "../../modules/params";
import { sameContent } from "../../values/compare";
import { javaHashCode, javaToString } from "../../values/java-text";
import type { Struct } from "../../values/struct";
import { javaMethodOf } from "../collection/java-method";
import { MapEntry } from "./map-entry";
import { KEY } from "./params";

const method = javaMethodOf<Struct>("struct");

const VALUE = required("value", "any");

/** Keys, values and entries come as arrays: copies, where java.util.Map has live views. */
export const javaMapBifs: Bif[] = [
  method("size", "Counts the keys.", [], (struct) => struct.size),
  method("get", "Gives the value of a key, or null.", [KEY], (struct, { key }) => struct.get(key)),
  method("getOrDefault", "Gives the value of a key, or else another value.", [KEY, VALUE], (struct, { key, value }) =>
    struct.has(key) ? struct.get(key) : value,
  ),
  method("containsKey", "Tells whether it has a key.", [KEY], (struct, { key }) => struct.has(key)),
  method("containsValue", "Tells whether a key holds a value.", [VALUE], (struct, { value }) =>
    struct.values().some((held) => sameContent(held, value)),
  ),
  method("put", "Sets a key and returns its old value.", [KEY, VALUE], (struct, { key, value }) => {
    const previous = struct.get(key);
    struct.set(key, value);
    return previous;
  }),
  method(
    "putIfAbsent",
    "Sets a key that is missing, or else returns its value.",
    [KEY, VALUE],
    (struct, { key, value }) => {
      const previous = struct.get(key);
      if (previous === undefined) struct.set(key, value);
      return previous;
    },
  ),
  method(
    "computeIfAbsent",
    "Gives the value of a key. A missing one is first set to what a function returns for it.",
    [KEY, required("compute", "function")],
    (struct, { key, compute }, context) => {
      const value = struct.get(key) ?? compute.call([key], context);
      if (value !== null) struct.set(key, value);
      return value;
    },
  ),
  method("putAll", "Copies in the keys of another struct.", [required("other", "struct")], (struct, { other }) => {
    for (const [key, value] of other.entries()) struct.set(key, value);
  }),
  method("remove", "Removes a key and returns its value.", [KEY], (struct, { key }) => {
    const previous = struct.get(key);
    struct.delete(key);
    return previous;
  }),
  method(
    "forEach",
    "Calls a function with each key and value.",
    [required("action", "function")],
    (struct, { action }, context) => {
      for (const entry of struct.entries()) action.call(entry, context);
    },
  ),
  method("keySet", "Gives the keys.", [], (struct) => struct.keys()),
  method("values", "Gives the values.", [], (struct) => struct.values()),
  method("entrySet", "Gives an entry, with `getKey` and `getValue`, for each key.", [], (struct) =>
    struct.keys().map((key) => new MapEntry(struct, key)),
  ),
  method("hashCode", "Gives a hash of the keys and values.", [], (struct) => javaHashCode(struct)),
  method("toString", "Writes the keys and values, one to a line.", [], (struct) => javaToString(struct)),
];
