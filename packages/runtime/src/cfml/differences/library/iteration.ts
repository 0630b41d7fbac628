// The functions that hand a collection's items to a callback.
import { walkItems } from "../../../library/collection/callbacks";
import { type ListSource, splitList } from "../../../library/list/delimited-list";
import { type Bif, defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import type { Param } from "../../../modules/params";
import { toBoolean, toText, tryArray } from "../../../values/cast";
import type { BoxFunction } from "../../../values/function";
import { Query } from "../../../values/query";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { listParam, splittingParams } from "./list-items";
import { callbackParam, may, need, parallelParams } from "./signature";

type Verb = "Each" | "Some" | "Every" | "Map" | "Filter";

/** `map` and `filter` give a list of the results or of the items kept. */
function finish(
  verb: Verb,
  items: readonly Value[],
  visit: (index: number) => Value,
  indexes: readonly number[],
): Value[] | boolean | null {
  const passes = (index: number): boolean => toBoolean(visit(index));
  if (verb === "Some") return indexes.some(passes);
  if (verb === "Every") return indexes.every(passes);
  if (verb === "Filter") return indexes.filter(passes).map((index) => items[index]);
  const results: Value[] = items.map(() => null);
  for (const index of indexes) results[index] = visit(index);
  return verb === "Map" ? results : null;
}

function walkList(verb: Verb, source: ListSource, callback: BoxFunction, context: Context): Value {
  const items = splitList(source);
  const visit = (index: number): Value =>
    callback.call([items[index], index + 1, source.list, source.delimiter], context);
  const result = finish(verb, items, visit, [...items.keys()]);
  return Array.isArray(result) ? result.map(toText).join(source.delimiter) : result;
}

function presentIndexes(array: readonly Value[]): number[] {
  return [...array.keys()].filter((index) => array[index] !== null);
}

/** Calls the function of that verb for an array, struct or query. */
function forAnyCollection(verb: Verb | "Reduce", name = `collection${verb}`): Bif {
  return defineBif({
    name,
    doc: `As \`array${verb}\`, \`struct${verb}\` or \`query${verb}\`, whichever suits the collection.`,
    params: [
      need("collection", "any"),
      callbackParam(),
      ...(verb === "Reduce" ? [may("initialValue|initial", "any")] : parallelParams()),
    ] as readonly Param[],
    run(args, context) {
      const { collection, callback, initialValue = null } = args as Record<string, Value>;
      const family = collection instanceof Query ? "query" : tryArray(collection) ? "array" : "struct";
      return context.runtime.callBif(
        family + verb,
        [collection, callback, ...(verb === "Reduce" ? [initialValue] : [])],
        context,
      );
    },
  });
}

export function iterationDifferences(): Difference[] {
  const verbs = ["Each", "Some", "Every", "Map", "Filter"] as const;
  const SPLITTING = [...splittingParams(), may("multiCharacterDelimiter", "boolean", true)] as const;
  const WALK = [need("array|object", "array"), callbackParam()] as const;
  const listCallbacks = {
    feature: "list-callbacks",
    says: "Takes a delimiter of several characters as one, and passes the list's text third, where BoxLang splits at each character and passes an array.",
    fix: "Pass multiCharacterDelimiter = true, and use the list's own variable inside the function.",
    check: isLeftToAudit,
  };
  const skipsNulls = {
    feature: "null-items",
    says: "Passes over the items that are null, where BoxLang calls the function for them too.",
    fix: "Remove them first: array.filter( ( item ) => !isNull( item ) ).",
    check: isLeftToAudit,
  };
  return [
    ...verbs.flatMap((verb) => [
      defineDifference({
        ...listCallbacks,
        of: `list${verb}`,
        params: [listParam(), callbackParam(), ...SPLITTING, ...parallelParams()],
        run: (args, context) => walkList(verb, args, args.callback, context),
      }),
      defineDifference({
        ...listCallbacks,
        says: "Passes the text third, where BoxLang passes an array of its characters.",
        fix: "Use the text's own variable inside the function.",
        of: `string${verb}`,
        params: [need("string|inputString|object", "string"), callbackParam()],
        run: ({ string, callback }, context) => walkList(verb, { list: string, delimiter: "" }, callback, context),
      }),
      defineDifference({
        ...skipsNulls,
        of: `array${verb}`,
        form: verb === "Each" ? "function" : undefined,
        params: [...WALK, ...parallelParams()],
        run: ({ array, callback }, context, boxlang) =>
          array.includes(null)
            ? finish(verb, array, walkItems(array, callback, context).visit, presentIndexes(array))
            : boxlang([array, callback]),
      }),
    ]),
    defineDifference({
      ...skipsNulls,
      of: "arrayReduce",
      params: [...WALK, may("initialValue|initial|initalValue", "any", null)],
      run: ({ array, callback, initialValue }, context) =>
        array.reduce<Value>(
          (result, item, index) => (item === null ? result : callback.call([result, item, index + 1, array], context)),
          initialValue,
        ),
    }),
    defineDifference({
      feature: "return-values",
      says: "Gives the collection, so that calls can be chained, where BoxLang gives nothing.",
      fix: "Make the call a statement of its own.",
      check: isLeftToAudit,
      of: ["arrayEach", "structEach"],
      form: "member",
      params: [need("collection", "any"), callbackParam(), ...parallelParams()],
      run({ collection, callback }, context, boxlang) {
        if (Array.isArray(collection))
          finish("Each", collection, walkItems(collection, callback, context).visit, presentIndexes(collection));
        else boxlang([collection, callback]);
        return collection;
      },
    }),
    defineDifference({
      feature: "lucee-member",
      says: "Has members that walk a text's characters, which BoxLang has only as functions.",
      fix: "Call stringEach(), stringMap(), stringFilter(), stringReduce(), stringSome(), stringEvery() or stringSort().",
      members: [...verbs, "Reduce", "Sort"].map((verb) => ({
        on: "string",
        name: verb.toLowerCase(),
        of: `string${verb}`,
      })),
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has functions that walk any collection, which BoxLang lacks.",
      fix: "Call the member: collection.each( callback ).",
      adds: [...[...verbs, "Reduce" as const].map((verb) => forAnyCollection(verb)), forAnyCollection("Each", "each")],
    }),
  ];
}
