// The CFML forms of built-in functions, chosen where a CFML file calls one.
import { type Bif, callOf, defineBif } from "../modules/bif";
import { optional, required } from "../modules/params";
import { toBoolean, toText } from "../values/cast";
import { memoizeWeakly } from "../values/memoize";
import type { Struct } from "../values/struct";
import type { Value } from "../values/value";

/** Folded CFML names of functions that BoxLang calls otherwise. */
export const CFML_FUNCTION_NAMES: ReadonlyMap<string, string> = new Map([
  ["chr", "char"],
  ["asc", "ascii"],
  ["serializejson", "jsonSerialize"],
  ["deserializejson", "jsonDeserialize"],
  ["getapplicationsettings", "getApplicationMetadata"],
  ["gettemplatepath", "getBaseTemplatePath"],
  ["querygetrow", "queryRowData"],
]);

/** Folded names of the functions that give true in CFML, and their collection in BoxLang. */
export const CFML_RETURNS_TRUE: ReadonlySet<string> = new Set([
  ...["append", "clear", "deleteat", "insertat", "prepend", "resize", "set", "swap"].map((verb) => `array${verb}`),
  ...["clear", "insert", "append", "keytranslate", "delete"].map((verb) => `struct${verb}`),
  ...["setrow", "deleterow", "sort"].map((verb) => `query${verb}`),
]);

const columnParams = [required("column", "array"), optional("delimiter", "string", ",")] as const;

const CFML_ONLY: readonly Bif[] = [
  defineBif({
    name: "valueList",
    doc: "Joins a query's column into a list.",
    params: columnParams,
    run: ({ column, delimiter }) => column.map(toText).join(delimiter),
  }),
  defineBif({
    name: "quotedValueList",
    doc: "Joins a query's column into a list, with each value in single quotes, escaped inside a query's body.",
    params: columnParams,
    run({ column, delimiter }, { runtime }) {
      const quote = runtime.output.escapeValue ? "''" : "'";
      return column.map((value) => `'${toText(value).replaceAll("'", quote)}'`).join(delimiter);
    },
  }),
  defineBif({
    name: "valueArray",
    doc: "Gives a query's column as an array.",
    params: [required("query", "any"), optional("columnName", "string")],
    run: ({ query, columnName }, context) =>
      columnName === undefined ? query : context.runtime.callBif("queryColumnData", [query, columnName], context),
  }),
];

/** The names that only CFML files can call, beyond the renamed ones. */
export const CFML_ONLY_FUNCTIONS: readonly string[] = CFML_ONLY.map((bif) => bif.name);

type Bound = Record<string, unknown>;

function adapted(bif: Bif, run: (args: Bound, original: (args: Bound) => Value) => Value, params = bif.params): Bif {
  return { ...bif, params, run: (args, context) => run(args, (changed) => bif.run(changed as never, context) ?? null) };
}

function withDefault(bif: Bif, name: string, defaultValue: Value): Bif {
  return { ...bif, params: bif.params.map((param) => (param.name === name ? { ...param, defaultValue } : param)) };
}

const FLAVOURS: Readonly<Record<string, (bif: Bif) => Bif>> = {
  arraydelete: reportingAHit,
  structdelete: (bif) =>
    adapted(
      bif,
      (args, original) => {
        const existed = (args.struct as Struct).has(toText(args.key as Value));
        original(args);
        return existed || !toBoolean(args.indicateNotExisting as Value);
      },
      [...bif.params, optional("indicateNotExisting", "boolean", false)],
    ),
  listappend: (bif) => withDefault(bif, "includeEmptyFields", true),
  directorylist: (bif) => ({
    ...bif,
    params: bif.params.map((param) => (param.name === "path" ? { ...param, aliases: ["absolute_path"] } : param)),
  }),
};

function reportingAHit(bif: Bif): Bif {
  return adapted(bif, (args, original) => {
    const array = args.array as Value[];
    const { length } = array;
    original(args);
    return array.length < length;
  });
}

const givingTrue = memoizeWeakly((bif: Bif): Bif => {
  const original = callOf(bif);
  return {
    ...bif,
    call(positional, named, context) {
      original(positional, named, context);
      return true;
    },
  };
});

export function cfmlFlavourOf(folded: string, bif: Bif | undefined): Bif | undefined {
  if (!bif) return CFML_ONLY.find((candidate) => candidate.name.toLowerCase() === folded);
  if (Object.hasOwn(FLAVOURS, folded)) return FLAVOURS[folded](bif);
  if (!CFML_RETURNS_TRUE.has(folded)) return bif;
  return givingTrue(bif);
}
