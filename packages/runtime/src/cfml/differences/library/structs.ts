import { orderingOf, sortedBy } from "../../../library/collection/sorting";
import { ensureChild } from "../../../library/struct/editing";
import { structKindOf } from "../../../library/struct/kinds";
import { defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { oneOf, others, rest } from "../../../modules/params";
import { BoxError, unsupported } from "../../../values/box-error";
import { toDouble, toNumeric, toStruct, toText, tryText } from "../../../values/cast";
import { BoxFunction } from "../../../values/function";
import { Struct, type StructKind } from "../../../values/struct";
import { didYouMean } from "../../../values/suggest";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { areAlike } from "./array-searches";
import { sortedItems } from "./arrays";
import { chaining, may, need } from "./signature";

/** Asks a function for the value of a key that it lacks. */
class StructWithFallback extends Struct {
  constructor(
    kind: StructKind,
    private readonly onMissingKey: BoxFunction,
  ) {
    super(kind);
  }

  override getProperty(name: string, context: Context): Value {
    return this.onMissingKey.call([name, this], context);
  }
}

interface Place {
  readonly owner: Struct;
  readonly key: string;
  readonly value: Value;
  readonly path: string;
}

/** Every key inside a value, depth first, through arrays too. */
function* placesIn(container: Value, path: string, open: readonly Value[]): Generator<Place> {
  if (open.includes(container)) return;
  if (Array.isArray(container)) {
    for (const [index, item] of container.entries())
      yield* placesIn(item, `${path}[${index + 1}]`, [...open, container]);
  } else if (container instanceof Struct) {
    for (const [key, value] of container.entries()) {
      yield { owner: container, key, value, path: `${path}.${key}` };
      yield* placesIn(value, `${path}.${key}`, [...open, container]);
    }
  }
}

function deepSearch(of: string, says: string, textOf: (place: Place) => Value, reported: "key" | "value"): Difference {
  return defineDifference({
    feature: "deep-search",
    says,
    fix: "Walk the structs and arrays with a function of your own.",
    of,
    params: [need("top|struct", "struct"), need("key|value", "string"), may("scope", oneOf("one", "all"), "one")],
    run({ top, key, scope }) {
      const found: Value[] = [];
      for (const place of placesIn(top, "", [])) {
        if (tryText(textOf(place))?.toLowerCase() !== key.toLowerCase()) continue;
        found.push(Struct.of({ owner: place.owner, path: place.path, [reported]: place[reported] }));
        if (scope === "one") break;
      }
      return found;
    },
  });
}

/** Gives the count of keys that it nested. */
function nestKeys(struct: Struct, isDeep: boolean, leavesOriginal: boolean): number {
  let count = 0;
  for (const [key, value] of struct.entries()) {
    if (isDeep && value instanceof Struct) count += nestKeys(value, isDeep, leavesOriginal);
    const path = key.split(".");
    if (path.length === 1) continue;
    path
      .slice(0, -1)
      .reduce(ensureChild, struct)
      .set(path[path.length - 1], value);
    if (!leavesOriginal) struct.delete(key);
    count++;
  }
  return count;
}

function kindNamed(type: string): StructKind {
  if (/^max:/i.test(type)) throw unsupported(`A struct of the type [${type}]`, "no struct drops its oldest keys");
  return structKindOf(/^(?:normal|regular|synchronized|sync)$/i.test(type) ? "default" : type);
}

export function structDifferences(): Difference[] {
  const [STRUCT, KEY] = [need("struct|structure|object|base", "struct"), need("key", "string")];
  const SORTING = [
    STRUCT,
    may("sortType|sortTypeOrSortFunc|callback", "any", "text"),
    may("sortOrder", "string", "asc"),
  ] as const;
  return [
    deepSearch(
      "structFindKey",
      "Searches inside arrays too, and keeps the case of the path, where BoxLang does neither.",
      ({ key }) => key,
      "value",
    ),
    deepSearch(
      "structFindValue",
      'Compares values as text, and searches arrays inside arrays, where BoxLang finds 1 in "1.0".',
      ({ value }) => value,
      "key",
    ),
    ...chaining({
      feature: "return-values",
      says: "Gives true, and refuses a key that is missing, where BoxLang gives the struct and adds the key.",
      fix: "Test structKeyExists(), and assign.",
      check: isLeftToAudit,
      of: "structUpdate",
      params: [STRUCT, KEY, need("value", "any")],
      run({ struct, key, value }) {
        if (!struct.has(key))
          throw new BoxError(`The key [${key}] was not found in the struct.${didYouMean(key, struct.keys())}`);
        struct.set(key, value);
        return true;
      },
    }),
    defineDifference({
      feature: "return-values",
      says: "Gives the count of keys that it nested, and nests every dotted key, where BoxLang leaves a lone key with several dots.",
      fix: "Do not use the result, and build such keys with structGet().",
      of: "structKeyTranslate",
      params: [STRUCT, may("deepTranslation", "boolean", false), may("leaveOriginalKey", "boolean", false)],
      run: ({ struct, deepTranslation, leaveOriginalKey }) => nestKeys(struct, deepTranslation, leaveOriginalKey),
    }),
    defineDifference({
      feature: "struct-get",
      says: "Makes every missing step, the first too, where BoxLang makes them only inside an existing struct.",
      fix: "Assign the first step before the call: settings = {}.",
      check: isLeftToAudit,
      of: "structGet",
      params: [need("path|pathDesired", "string")],
      differs: ({ path }, result, context) =>
        result instanceof Struct &&
        result.size === 0 &&
        toStruct(context.lookup(path.split(/[.[]/)[0]) ?? result).size <= 1,
      run({ path }, context) {
        if ((context.lookup(path) ?? null) === null) context.assign(path, new Struct());
        return context.lookup(path);
      },
    }),
    defineDifference({
      feature: "sorting",
      says: "Sorts numbers that a path leads to as the sort type says, where BoxLang always sorts them as numbers.",
      fix: "Sort the keys with a function of your own.",
      check: isLeftToAudit,
      of: "structSort",
      params: [...SORTING, may("path|pathToSubElement", "string", "")],
      run(args, context) {
        const { struct, sortType, path } = args;
        if (sortType instanceof BoxFunction) return sortedItems(struct.keys(), args, context);
        const step = (value: Value, key: string): Value => context.runtime.callBif("structFind", [value, key], context);
        const values = struct.values().map((value) => path.split(".").filter(Boolean).reduce(step, value));
        return sortedBy(
          struct.keys(),
          /^numeric$/i.test(toText(sortType)) ? values.map((value) => toNumeric(value)) : values,
          orderingOf(args, context),
        );
      },
    }),
    defineDifference({
      feature: "sorting",
      says: "Gives an ordered struct, and passes a function two values and then their keys, where BoxLang gives one that stays sorted and passes the keys.",
      fix: 'Sort structKeyArray() with a function, and fill structNew( "ordered" ).',
      of: "structToSorted",
      differs: ({ sortType }) => sortType instanceof BoxFunction,
      params: [...SORTING, may("localeSensitive", "boolean", false)],
      run(args, context) {
        const { struct, sortType } = args;
        const valueOf = (key: string): Value => struct.get(key) ?? null;
        const keys =
          sortType instanceof BoxFunction
            ? struct
                .keys()
                .sort((left, right) => toDouble(sortType.call([valueOf(left), valueOf(right), left, right], context)))
            : sortedItems(struct.keys(), args, context);
        return Struct.from(
          keys.map((key) => [key, valueOf(key)]),
          { ordered: true, caseSensitive: struct.kind.caseSensitive },
        );
      },
    }),
    defineDifference({
      feature: "struct-kinds",
      says: 'Knows the types "normal", "regular" and "synchronized", and takes a function for missing keys, which BoxLang does not.',
      fix: "Write {}, and read missing keys with ?: or structFind() and a default.",
      check: isLeftToAudit,
      of: "structNew",
      params: [may("type", "string", "default"), may("onMissingKey", "any"), rest("sorting")],
      run({ type, onMissingKey }, _, boxlang) {
        if (onMissingKey instanceof BoxFunction) return new StructWithFallback(kindNamed(type), onMissingKey);
        return onMissingKey === undefined ? new Struct(kindNamed(type)) : boxlang();
      },
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has struct() and objectEquals(), which BoxLang lacks.",
      fix: "Write { key: value }, and compare with the member equals().",
      adds: [
        defineBif({
          name: "struct",
          doc: "Makes a struct of its named arguments.",
          params: [others("entries")],
          arrange(positional) {
            if (positional.length > 0)
              throw new BoxError("Each argument of struct() needs a name: struct( key: value ).");
            return positional;
          },
          run: ({ entries }) => entries,
        }),
        defineBif({
          name: "objectEquals",
          doc: "Tells whether two values have the same content.",
          params: [
            need("left|param1|clientObject", "any"),
            need("right|param2|originalObject", "any"),
            may("caseSensitive", "boolean", false),
          ],
          run: ({ left, right, caseSensitive }) => areAlike(left, right, caseSensitive),
        }),
      ],
    }),
  ];
}
