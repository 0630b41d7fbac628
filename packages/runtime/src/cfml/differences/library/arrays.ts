import { castAs } from "../../../interpreter/compile/operators";
import { frameOf } from "../../../interpreter/frame";
import { indexAt, insertAll, replaceContents } from "../../../library/collection/positions";
import { comparatorOf, orderingOf, sortedBy, type SortOptions } from "../../../library/collection/sorting";
import { isSimpleValue } from "../../../library/decision/types";
import { defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { rest } from "../../../modules/params";
import { type ArrayKind, arrayKindOf, createArray, itemFor } from "../../../values/array-dimensions";
import { BoxError } from "../../../values/box-error";
import { parseBooleanWord, toNumeric, toText } from "../../../values/cast";
import { BoxFunction } from "../../../values/function";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { hasArgumentsFrom, isLeftToAudit } from "../checks/warnings";
import { withoutRepeats } from "./array-searches";
import { chaining, checkAtLeast, may, midRange, need } from "./signature";

/** A stable, sorted copy. */
export function sortedItems<Item extends Value>(
  items: readonly Item[],
  options: SortOptions,
  context: Context,
): Item[] {
  const { sortType } = options;
  if (sortType instanceof BoxFunction) {
    const compare = comparatorOf(sortType, context);
    return items.toSorted((left, right) => Math.trunc(compare(left, right)));
  }
  const isNumeric = toText(sortType ?? "").toLowerCase() === "numeric";
  return sortedBy(items, isNumeric ? items.map((item) => toNumeric(item)) : items, orderingOf(options, context));
}

/** Lucee counts 0 and a negative offset from one item before the end. */
function slice(array: Value[], offset: number, length: number): Value[] {
  const start = indexAt(offset > 0 ? offset : array.length + (offset % array.length), array.length, "array");
  if (start + length > array.length)
    throw new BoxError(`The array has ${array.length} items, too few for ${length} from position ${start + 1}.`);
  return array.slice(
    start,
    length > 0 ? start + length : array.length + length > 0 ? array.length + length : undefined,
  );
}

function itemTypeNamed(name: string, context: Context): ArrayKind["itemType"] {
  if (name === "" || name.toLowerCase() === "any") return undefined;
  return { name, cast: (item) => (item === null ? null : castAs(item, name, frameOf(context))) };
}

export function arrayDifferences(): Difference[] {
  const [ARRAY, MODIFIABLE] = [need("array", "array"), need("array", "modifiableArray")];
  const slicing = {
    feature: "array-slices",
    fix: "Give a positive position, and a count that the array has.",
    check: isLeftToAudit,
  };
  return [
    defineDifference({
      feature: "array-splice",
      says: "Gives the removed items, and with no count removes all from the position on, where BoxLang gives the array and removes none.",
      fix: "Take the items with arraySlice() first, and always give the count.",
      of: "arraySplice",
      params: [
        MODIFIABLE,
        need("index|offset", "truncated"),
        may("length|len|elementCountForRemoval", "truncated", -1),
        may("replacements|replacement", "array", []),
      ],
      run({ array, index, length, replacements }) {
        const start = index > 0 ? Math.min(index - 1, array.length) : array.length + index;
        const count = length === -1 ? array.length : length;
        if (start < 0 && count > 0) indexAt(index, array.length, "array");
        const removed = array.splice(start, count);
        insertAll(array, Math.max(0, start), replacements);
        return removed;
      },
    }),
    defineDifference({
      ...slicing,
      says: "Starts one item earlier for a negative position, and refuses a count past the end, where BoxLang stops at the end.",
      of: "arraySlice",
      params: [ARRAY, need("offset", "truncated"), may("length", "truncated", 0)],
      run: ({ array, offset, length }) => slice(array, offset, length),
    }),
    defineDifference({
      ...slicing,
      says: "Takes a count of 0 for none and -1 for all, where BoxLang takes them for all, and all but the last.",
      of: "arrayMid",
      params: [ARRAY, need("start", "truncated"), may("count", "truncated", -1)],
      run: ({ array, start, count }) => array.slice(...midRange(start, count)),
    }),
    defineDifference({
      ...slicing,
      says: "Is arrayMid(), where BoxLang's is arraySlice().",
      effects: "none",
      members: [{ on: "array", name: "mid", of: "arrayMid" }],
    }),
    ...chaining({
      feature: "ignored-argument",
      says: "Can merge an array in, one item at a time and so in reverse, which BoxLang cannot.",
      fix: "Write items.each( ( item ) => array.prepend( item ) ).",
      check: hasArgumentsFrom(3),
      of: "arrayPrepend",
      params: [MODIFIABLE, need("value", "any"), may("merge", "boolean", false)],
      run({ array, value, merge }) {
        const items = merge && Array.isArray(value) ? value.toReversed() : [value];
        insertAll(
          array,
          0,
          items.map((item) => itemFor(array, item)),
        );
        return true;
      },
    }),
    ...chaining({
      feature: "sorting",
      says: "Drops the fraction of what a comparing function gives, and refuses text in a numeric sort, where BoxLang does neither.",
      fix: "Have the function give -1, 0 or 1: sgn( a - b ).",
      check: isLeftToAudit,
      of: "arraySort",
      params: [
        MODIFIABLE,
        may("sortType|sortType_or_closure|sort_type|closure|function|udf|callback", "any", "textnocase"),
        may("sortOrder|sort_order", "string", "asc"),
        may("localeSensitive|locale_sensitive", "boolean", false),
      ],
      run(args, context) {
        replaceContents(args.array, sortedItems(args.array, args, context));
        return true;
      },
    }),
    ...chaining({
      feature: "array-set",
      says: "Gives each position a copy of an array or struct, where BoxLang gives them all the same one.",
      fix: "Assign duplicate( value ) to each position in a loop.",
      check: (node) => node.kind === "Call" && ["Array", "Struct"].includes(node.args.at(-1)?.value.kind ?? ""),
      differs: ({ value }) => !isSimpleValue(value) && value !== null,
      of: "arraySet",
      params: [
        MODIFIABLE,
        need("start|start_pos|startPos", "truncated"),
        need("end|end_pos|endPos", "truncated"),
        need("value", "any"),
      ],
      run({ array, start, end, value }, context) {
        context.runtime.callBif("arraySet", [array, start, checkAtLeast(start, end, "end"), value], context);
        if (isSimpleValue(value) || value === null) return true;
        for (let index = start - 1; index < end; index++)
          array[index] = context.runtime.callBif("duplicate", [value], context);
        return true;
      },
    }),
    defineDifference({
      feature: "metadata",
      says: 'Calls every array "unsynchronized", where BoxLang calls a plain one "synchronized".',
      fix: "Do not read the type.",
      check: isLeftToAudit,
      of: "arrayGetMetadata",
      form: "member",
      run: (_args, _, boxlang) => (boxlang() as Struct).set("type", "unsynchronized"),
    }),
    defineDifference({
      feature: "empty-arrays",
      says: "Refuses an empty array unless there is a default, where BoxLang gives null.",
      fix: "Test arrayIsEmpty() first.",
      check: isLeftToAudit,
      of: "arrayPop",
      when: ({ array, defaultValue }: { array: Value[]; defaultValue?: Value }) =>
        array.length === 0 && defaultValue === undefined,
      run() {
        throw new BoxError("Cannot pop an empty array without a default value.");
      },
    }),
    defineDifference({
      feature: "empty-arrays",
      says: "Gives 0 for no items, which BoxLang refuses.",
      fix: "Test arrayIsEmpty() first.",
      check: isLeftToAudit,
      of: ["arrayAvg", "arrayMedian"],
      when: ({ array }: { array: Value[] }) => array.length === 0,
      run: () => 0,
    }),
    defineDifference({
      feature: "empty-arrays",
      says: "Finds every row of an array of several dimensions defined, where BoxLang finds only those in use.",
      fix: "Compare the position with arrayLen().",
      check: isLeftToAudit,
      of: "arrayIsDefined",
      when: ({ array, index }: { array: Value[]; index: number }) => index > 0 && arrayKindOf(array).dimensions > 1,
      run: () => true,
    }),
    defineDifference({
      feature: "ignored-argument",
      says: "Can make the items the keys, and leaves nulls out, which BoxLang does not.",
      fix: "Fill a struct in a loop.",
      check: hasArgumentsFrom(2),
      of: "arrayToStruct",
      params: [ARRAY, may("valueAsKey", "boolean", false)],
      run: ({ array, valueAsKey }) =>
        Struct.from(
          array.flatMap((item, index): [string, Value][] =>
            item === null ? [] : [valueAsKey ? [toText(item), index + 1] : [String(index + 1), item]],
          ),
        ),
    }),
    defineDifference({
      feature: "typed-arrays",
      says: "Takes a type second, and casts each item to it, which BoxLang cannot.",
      fix: "Leave the type out, and check each item with isValid() before adding it.",
      check: hasArgumentsFrom(2),
      of: "arrayNew",
      params: [
        may("dimension|dimensions", "truncated", 1),
        may("type|typename", "string", ""),
        may("synchronized|isSynchronized", "boolean", true),
      ],
      differs: ({ type }) => !/^(?:|any|true|false)$/i.test(type),
      run({ dimension, type, synchronized }, context) {
        if (dimension > 3) throw new BoxError(`An array has 1 to 3 dimensions, not ${dimension}.`);
        // Adobe's form has the flag second.
        const flag = parseBooleanWord(type);
        const itemType = flag === undefined ? itemTypeNamed(type, context) : undefined;
        return createArray({ dimensions: Math.max(1, dimension), isSynchronized: flag ?? synchronized, itemType });
      },
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has array functions that BoxLang lacks.",
      fix: "Write [ a, b ] for array( a, b ), and use arrayUnique().",
      adds: [
        defineBif({
          name: "array",
          doc: "Makes an array of its arguments.",
          params: [rest("items")],
          run: ({ items }) => items,
          strict: true,
        }),
        defineBif({
          name: "arrayRemoveDuplicates",
          doc: "Gives the items without their repeats.",
          params: [ARRAY, may("ignoreCase", "boolean", false)],
          member: { on: "array", name: "removeDuplicates" },
          run: ({ array, ignoreCase }) => withoutRepeats(array, !ignoreCase),
        }),
      ],
    }),
  ];
}
