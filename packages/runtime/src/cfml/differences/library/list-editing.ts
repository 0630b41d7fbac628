import { foldCase } from "../../../library/collection/case-variants";
import { firstOccurrence } from "../../../library/collection/equality";
import { indexAt } from "../../../library/collection/positions";
import { INCLUDE_EMPTY, type ListSource, splitList } from "../../../library/list/delimited-list";
import { stripEnd, stripStart } from "../../../library/string/trimming";
import { type Change, defineDifference, type Difference } from "../../../modules/difference";
import { BoxError } from "../../../values/box-error";
import { javaTrim } from "../../../values/java-text";
import { parseNumber } from "../../../values/number";
import { hasArgumentsFrom, isLeftToAudit } from "../checks/warnings";
import { sortedItems } from "./arrays";
import { delimiterParam, itemSpans, listParam, splittingParams } from "./list-items";
import { checkAtLeast, may, need } from "./signature";

function joinLists(
  first: string,
  second: string,
  { delimiter, includeEmptyFields }: Omit<ListSource, "list">,
  isSecondNew: boolean,
): string {
  if (delimiter === "") return first;
  const tidy = (list: string): string =>
    includeEmptyFields ? list : splitList({ list, delimiter, multiCharacterDelimiter: true }).join(delimiter);
  if ((isSecondNew ? first : second) === "") return tidy(isSecondNew ? second : first);
  return tidy(first) + delimiter[0] + tidy(second);
}

function startOfItem(source: ListSource, position: number): number {
  const spans = itemSpans(source);
  return spans[indexAt(position, spans.length, "list")][0];
}

/** The delimiters after the item go with it, or else those before it. */
function withoutItem(source: ListSource, position: number): string {
  const { list, delimiter } = source;
  if (list === "" && position === 1) return "";
  const isDelimiter = (character: string): boolean => delimiter.includes(character);
  const spans = itemSpans(source);
  if (position === spans.length + 1 && isDelimiter(list.at(-1) ?? "\0")) return stripEnd(list, isDelimiter);
  const [start, end] = spans[indexAt(position, spans.length, "list")];
  const after = stripStart(list.slice(end), isDelimiter);
  if (after === "") return stripEnd(list.slice(0, start), isDelimiter);
  return start === end ? list : list.slice(0, start) + after;
}

function rejoining(of: string, fix: string): Pick<Change, "feature" | "says" | "fix" | "check" | "of"> {
  const says =
    "Joins the items with the whole of a delimiter of several characters, where BoxLang keeps the character that stood there.";
  return { feature: "list-delimiters", says, fix, check: isLeftToAudit, of };
}

export function listEditingDifferences(): Difference[] {
  const [POSITION, VALUE] = [need("position", "truncated"), need("value", "string")];
  const ADDING = [listParam(), VALUE, delimiterParam(), may("includeEmptyFields", "boolean", true)] as const;
  const keepsEmpty = {
    feature: "empty-items",
    says: "Leaves the list's empty items in place, where BoxLang removes them.",
    fix: "Pass includeEmptyFields = true, and count the empty items in the position.",
    check: isLeftToAudit,
  };
  const adding = {
    ...keepsEmpty,
    says: "Keeps empty items unless told not to, and then drops the new value's too, where BoxLang does otherwise.",
    fix: 'Join the text yourself: len( list ) ? list & "," & value : value.',
  };
  const viaArray = "Work on listToArray( list, delimiter ), and join with arrayToList().";
  return [
    defineDifference({
      ...adding,
      of: "listAppend",
      params: ADDING,
      run: ({ list, value, delimiter, includeEmptyFields }) =>
        joinLists(list, value, { delimiter, includeEmptyFields }, true),
    }),
    defineDifference({
      ...adding,
      of: "listPrepend",
      params: ADDING,
      run: (args) => joinLists(args.value, args.list, args, false),
    }),
    defineDifference({
      ...keepsEmpty,
      of: "listInsertAt",
      params: [listParam(), POSITION, VALUE, ...splittingParams()],
      run(args) {
        const { list, value, delimiter, position } = args;
        if (delimiter === "") throw new BoxError("The delimiter cannot be empty.");
        const start = list === "" && position === 1 ? 0 : startOfItem(args, position);
        return list.slice(0, start) + value + delimiter[0] + list.slice(start);
      },
    }),
    defineDifference({
      ...keepsEmpty,
      of: "listSetAt",
      params: [listParam(), POSITION, VALUE, ...splittingParams()],
      run(args) {
        if (args.list === "" || args.delimiter === "")
          throw new BoxError("The list and its delimiter cannot be empty.");
        const start = startOfItem(args, args.position);
        const all = itemSpans({ ...args, includeEmptyFields: true });
        return all.map((span) => (span[0] === start ? args.value : args.list.slice(...span))).join(args.delimiter);
      },
    }),
    defineDifference({
      ...keepsEmpty,
      of: "listDeleteAt",
      params: [listParam(), POSITION, ...splittingParams()],
      run: (args) => withoutItem(args, args.position),
    }),
    defineDifference({
      ...keepsEmpty,
      of: "listRest",
      params: [listParam(), ...splittingParams(), may("offset", "truncated", 1)],
      run(args) {
        const next = itemSpans({ ...args, delimiter: args.delimiter || "," }).at(
          checkAtLeast(1, args.offset, "offset"),
        );
        return next ? args.list.slice(next[0]) : "";
      },
    }),
    defineDifference({
      ...rejoining("listItemTrim", viaArray),
      params: [listParam(), ...splittingParams()],
      run: (args) => splitList(args).map(javaTrim).join(args.delimiter),
    }),
    defineDifference({
      ...rejoining("listRemoveDuplicates", viaArray),
      params: [listParam(), delimiterParam(), may("ignoreCase", "boolean", false)],
      run(args) {
        const isFirst = firstOccurrence();
        return splitList(args)
          .filter((item) => isFirst(foldCase(item, !args.ignoreCase)))
          .join(args.delimiter);
      },
    }),
    defineDifference({
      feature: "list-qualify",
      says: 'With the elements "char" it qualifies each item that is not a number, where BoxLang qualifies those that are all letters.',
      fix: "Use listMap() with isNumeric().",
      check: hasArgumentsFrom(4),
      of: "listQualify",
      params: [
        listParam(),
        need("qualifier", "string"),
        delimiterParam(),
        may("elements", "string", "all"),
        INCLUDE_EMPTY,
      ],
      run(args) {
        const { qualifier } = args;
        const skipsNumbers = args.elements.toLowerCase() !== "all";
        const qualified = (item: string): string =>
          skipsNumbers && parseNumber(item) !== undefined ? item : qualifier + item + qualifier;
        return splitList(args).map(qualified).join(args.delimiter);
      },
    }),
    defineDifference({
      ...rejoining("listSort", viaArray),
      params: [
        listParam(),
        may("sortType|sort_type", "any", "textnocase"),
        may("sortOrder|sort_order", "string", "asc"),
        ...splittingParams(),
      ],
      run: (args, context) => sortedItems(splitList(args), args, context).join(args.delimiter),
    }),
  ];
}
