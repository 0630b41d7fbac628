import { averageOf } from "../../../library/array/statistics";
import { foldCase } from "../../../library/collection/case-variants";
import { firstOccurrence } from "../../../library/collection/equality";
import { indexAt } from "../../../library/collection/positions";
import { defineTextBif } from "../../../library/collection/text-bif";
import {
  INCLUDE_EMPTY,
  listItems,
  type ListSource,
  MULTI_CHARACTER,
  splitList,
} from "../../../library/list/delimited-list";
import { byText, findItem } from "../../../library/list/item-search";
import { defineDifference, type Difference } from "../../../modules/difference";
import { hasArgumentsFrom, isLeftToAudit, isValueUsed } from "../checks/warnings";
import {
  delimiterParam,
  listParam,
  luceeItems,
  outerItems,
  qualifiedItems,
  splittingParams,
  undividedItems,
} from "./list-items";
import { checkAtLeast, may, need } from "./signature";

function repeatedItems(source: ListSource, ignoreCase: boolean): string[] {
  const isFirst = firstOccurrence();
  const isFirstRepeat = firstOccurrence();
  return splitList(source).filter((item) => {
    const key = foldCase(item, !ignoreCase);
    return !isFirst(key) && isFirstRepeat(key);
  });
}

function searches(caseSensitive: boolean): Difference[] {
  const suffix = caseSensitive ? "" : "NoCase";
  const fold = (text: string): string => foldCase(text, caseSensitive);
  const matching = byText(caseSensitive);
  return [
    defineDifference({
      feature: "list-contains",
      says: "Gives the item's position, where BoxLang gives a boolean.",
      fix: "Where the position matters, search the items: listToArray( list ).find( ( item ) => find( part, item ) > 0 ).",
      check: isValueUsed,
      of: `listContains${suffix}`,
      params: [listParam(), need("substring", "string"), ...splittingParams(), MULTI_CHARACTER],
      run(args) {
        const part = fold(args.substring);
        return part === "" ? 0 : listItems(args).findIndex((item) => fold(item).includes(part)) + 1;
      },
    }),
    defineDifference({
      feature: "exact-search",
      says: 'Compares the items as text, where BoxLang finds 1 in "01" and "1.0".',
      fix: "Compare as text: listToArray( list ).find( ( item ) => compare( item, value ) == 0 ).",
      check: isLeftToAudit,
      of: `listFind${suffix}`,
      params: [listParam(), need("value", "string"), ...splittingParams()],
      run: (args) => findItem(undividedItems(args), args.value, matching),
    }),
  ];
}

function outerItem(of: "listFirst" | "listLast"): Difference {
  return defineDifference({
    feature: "ignored-argument",
    says: "Takes a count of items fourth, which BoxLang does not have.",
    fix: "Slice the items: listToArray( list ).slice( 1, count ).toList().",
    check: hasArgumentsFrom(4),
    of,
    params: [listParam(), ...splittingParams(), may("count", "truncated", 1)],
    run(args) {
      const source = args.delimiter === "" ? { ...args, delimiter: "," } : args;
      if (of === "listFirst") checkAtLeast(1, args.count, "count");
      return args.count === 1
        ? (listItems(source).at(of === "listFirst" ? 0 : -1) ?? "")
        : outerItems(source, Math.max(0, args.count), of === "listLast");
    },
  });
}

export function listReadingDifferences(): Difference[] {
  const emptyList = {
    feature: "empty-items",
    says: "Finds one item in an empty list when empty items count, where BoxLang finds none.",
    fix: "Test for an empty list first.",
    check: isLeftToAudit,
  };
  return [
    ...searches(true),
    ...searches(false),
    outerItem("listFirst"),
    outerItem("listLast"),
    defineDifference({
      ...emptyList,
      of: "listLen",
      params: [listParam(), ...splittingParams()],
      run: (args) => undividedItems(args).length,
    }),
    defineDifference({
      ...emptyList,
      of: "listToArray",
      params: [listParam(), ...splittingParams(), MULTI_CHARACTER],
      run: (args) => [...luceeItems(args)],
    }),
    defineDifference({
      feature: "empty-items",
      says: "Takes an empty delimiter for none, where BoxLang splits between all characters.",
      fix: "Give a delimiter.",
      check: isLeftToAudit,
      of: "listGetAt",
      params: [listParam(), need("position", "truncated"), ...splittingParams()],
      run(args) {
        const items = args.list === "" ? [] : undividedItems(args);
        return items[indexAt(args.position, items.length, "list")];
      },
    }),
    defineDifference({
      ...emptyList,
      says: "Gives 0 for an empty list, which BoxLang refuses.",
      of: "listAvg",
      params: [listParam(), delimiterParam(), MULTI_CHARACTER],
      run: (args) => (listItems(args).length === 0 ? 0 : averageOf(listItems(args))),
    }),
    defineDifference({
      feature: "get-token",
      says: "Splits at white space by default, where BoxLang splits at commas.",
      fix: 'Name the delimiters: getToken( text, 2, " " & chr( 9 ) & chr( 10 ) & chr( 13 ) ).',
      check: (node) => node.kind === "Call" && node.args.length < 3,
      of: "getToken",
      params: [
        need("list|string", "string"),
        need("index", "truncated"),
        may("delimiter|delimiters", "string", " \t\r\n"),
      ],
      run: (args) => undividedItems(args)[checkAtLeast(1, args.index, "index") - 1] ?? "",
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has list functions that BoxLang lacks.",
      fix: "Split with listToArray() or reMatch(), and work on the array.",
      members: [{ on: "string", name: "changeDelims", of: "listChangeDelims" }],
      adds: [
        defineTextBif({
          name: "listGetDuplicates",
          doc: "Gives each item that a list has more than once.",
          params: [listParam(), delimiterParam(), may("ignoreCase", "boolean", false), INCLUDE_EMPTY],
          run: (args) => repeatedItems(args, args.ignoreCase).join(args.delimiter),
        }),
        defineTextBif({
          name: "listQualifiedToArray",
          doc: "Splits a list whose items may be in quotes.",
          params: [
            listParam(),
            delimiterParam(),
            may("qualifier|qualifiers", "string", '"'),
            may("qualifierRequired", "boolean", false),
            INCLUDE_EMPTY,
          ],
          run: (args) => qualifiedItems(args, args.qualifier, args.qualifierRequired),
        }),
      ],
    }),
  ];
}
