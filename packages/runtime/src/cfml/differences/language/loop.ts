// cfloop and cfoutput.
import { readText } from "../../../library/files/content";
import { resolvePath } from "../../../library/files/paths";
import { countUp, type Pass, runPasses } from "../../../library/language/loop-component";
import { linesOf } from "../../../library/string/layout";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { type Arguments, optional } from "../../../modules/params";
import { add } from "../../../values/arithmetic";
import { toArray, toInteger, toNumeric, tryNumeric, tryStruct } from "../../../values/cast";
import { tryDate } from "../../../values/date-cast";
import type { Numeric } from "../../../values/number";
import { Query } from "../../../values/query";
import type { Value } from "../../../values/value";
import { enterLoopIndex, leaveLoopIndex } from "../../lucee/loop-index";
import { hasAttribute } from "../checks/warnings";

const loopAttributes = () =>
  [
    ...(["from", "to", "step", "collection", "struct", "array", "times"] as const).map((name) => optional(name, "any")),
    ...(["startRow", "maxRows", "startLine", "endLine", "characters"] as const).map((name) =>
      optional(name, "truncated"),
    ),
    ...(["index", "key", "item", "value", "file", "charset", "label"] as const).map((name) => optional(name, "string")),
  ] as const;

type Attributes = Arguments<ReturnType<typeof loopAttributes>>;

/** The variable ends one step past the last value, as in a `for` loop. */
function* counting({ from = 1, to = 0, step = 1, index, item }: Attributes, context: Context): Generator<Pass> {
  const asNumber = (value: Value): Numeric => tryNumeric(value) ?? toNumeric(tryDate(value) ?? value);
  let next = asNumber(from);
  const name = item ?? index;
  if (name) enterLoopIndex(name, context);
  let last: Value | undefined;
  for (const pass of countUp(next, asNumber(to), asNumber(step))) {
    yield pass;
    last = pass[0];
    next = add(last as Numeric, asNumber(step));
  }
  if (name) leaveLoopIndex(name, next, last, context);
}

function piecesOf(
  { file = "", charset, characters, from, to, startLine, endLine }: Attributes,
  context: Context,
): Pass[] {
  const text = readText(resolvePath(context, file), charset);
  const pieces = characters ? (text.match(new RegExp(`[^]{1,${Math.max(1, characters)}}`, "g")) ?? []) : linesOf(text);
  context.runtime.typedFormulas.forget(pieces);
  const [first, last] = [startLine ?? toInteger(from ?? 1), endLine ?? toInteger(to ?? pieces.length)];
  return pieces.map((piece, index): Pass => [piece, index + 1]).slice(Math.max(0, first - 1), last);
}

/** With one variable, a loop over a collection gives its keys. */
function membersOf(collection: Value, hasBoth: boolean): Pass[] | undefined {
  if (collection instanceof Query)
    return collection.columnNames.map((name) => (hasBoth ? [collection.getProperty(name) ?? null, name] : [name]));
  if (Array.isArray(collection)) return collection.map((item, index) => (hasBoth ? [item, index + 1] : [index + 1]));
  return tryStruct(collection)
    ?.entries()
    .map(([key, value]) => (hasBoth ? [value, key] : [key]));
}

function passesOf(attributes: Attributes, context: Context): Iterable<Pass> | undefined {
  const { times, array, file, from, to, index, item, struct, collection = struct } = attributes;
  if (times !== undefined) return undefined;
  if (array !== undefined) return membersOf(toArray(array), true);
  if (file !== undefined) return piecesOf(attributes, context);
  if (from !== undefined && to !== undefined) return counting(attributes, context);
  return collection === undefined ? undefined : membersOf(collection, index !== undefined && item !== undefined);
}

function differs({
  maxRows,
  startLine,
  endLine,
  characters,
  file,
  from,
  to,
  collection,
  index,
  item,
}: Attributes): boolean {
  if ((maxRows ?? startLine ?? endLine ?? characters ?? (file && (from ?? to))) !== undefined) return true;
  return collection instanceof Query || (Array.isArray(collection) && !(index && item));
}

export function loopDifferences(): Difference[] {
  return [
    defineDifference({
      feature: "loop-attributes",
      says: "cfloop takes key, value, maxRows, startLine, endLine and characters, and over a collection one variable takes the keys.",
      fix: "Use index and item, startRow and endRow, or for … in.",
      of: "cfloop",
      check: hasAttribute(/^(key|value|maxRows|startLine|endLine|characters)=/i),
      params: loopAttributes(),
      differs: (attributes) => differs(attributes) || (attributes.key ?? attributes.value) !== undefined,
      run(written, context, boxlang, body = () => undefined) {
        const attributes = { ...written, index: written.index ?? written.key, item: written.item ?? written.value };
        const passes = passesOf(attributes, context);
        if (passes) return runPasses(passes, attributes, context, body);
        const { index = null, item = null, startRow = 1, maxRows } = attributes;
        return boxlang({ index, item, ...(maxRows !== undefined && { endRow: startRow + maxRows - 1 }) });
      },
    }),
    defineDifference({
      feature: "loop-attributes",
      says: "cfoutput takes endRow.",
      fix: "Use maxRows.",
      of: "cfoutput",
      params: [optional("startRow", "truncated", 1), optional("endRow", "truncated")],
      when: ({ endRow }) => endRow !== undefined,
      run: ({ startRow, endRow = 0 }, _, boxlang) => boxlang({ maxRows: Math.max(0, endRow - startRow + 1) }),
    }),
  ];
}
