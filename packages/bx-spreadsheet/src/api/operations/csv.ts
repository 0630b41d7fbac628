// ColdFusion 2025's CSV functions. Unlike a workbook opened from a CSV file, they guess nothing: every field is text.
import {
  aliased,
  type Arguments,
  type Context,
  describeValue,
  oneOf,
  optional,
  ORDERED,
  Query,
  required,
} from "@bx/runtime";
import { Struct, toBoolean, toText, tryArray, type Value } from "@bx/runtime";
import { WorkbookError } from "../../cells/errors";
import { DelimitedFile } from "../../formats/csv/read";
import { splitRecords } from "../../formats/csv/records";
import { looksLikeFormula, quoteField } from "../../formats/csv/write";
import { uniqueNames } from "../../formats/export/table";
import { withFileSource, writeFileAtomically } from "../../package/files";
import { delimiter, optionsType, PATH_NAMES, toFilePath } from "../arguments/file-options";
import { COLUMN_SPANS, ROW_SPANS, type Span } from "../arguments/positions";
import { freeBif } from "../file/declare";

const FORMAT = [
  delimiter,
  optional("header", "any"),
  optional("skipHeaderRecord", "boolean", false),
  optional("ignoreEmptyLines", "boolean", true),
  aliased(optional("trim", "boolean", false), "ignoreSurroundingSpaces"),
  optional("commentMarker", "string"),
  optional("nullString", "string"),
  optional("recordSeparator", "string", "\r\n"),
  optional("quoteMode", oneOf("minimal", "all", "all_non_null", "non_numeric"), "minimal"),
  optional("escapeFormulas", "boolean", true),
  aliased(optional("encoding", "string"), "charset"),
] as const;
const PART = [optional("rows", ROW_SPANS), optional("columns", COLUMN_SPANS)] as const;

type Format = Arguments<typeof FORMAT>;

const SHAPE = oneOf("query", "csvString", "arrayOfCFArray", "arrayOfJavaArray", "arrayOfStruct");
const FORMAT_TYPE = optionsType("csvFormatConfiguration", FORMAT);
const format = optional("csvFormatConfiguration", FORMAT_TYPE);
const filepath = aliased(required("filepath", "string"), ...PATH_NAMES);

function formatOf(given: Format | undefined, context: Context): Format {
  return given ?? (FORMAT_TYPE.cast(new Struct(), context) as Format);
}

function headerOf({ header }: Format): string[] | undefined {
  if (header === undefined) return undefined;
  return (
    tryArray(header)?.map(toText) ??
    toText(header)
      .split(",")
      .map((name) => name.trim())
  );
}

/** Gives each record with its number, from 1. */
function readRecords(
  path: string,
  format: Format,
  context: Context,
  visit: (fields: string[], number: number) => void,
): void {
  const { resolved } = toFilePath(path, context);
  const { commentMarker, ignoreEmptyLines, nullString, trim } = format;
  const options = { delimiter: format.delimiter ?? ",", encoding: format.encoding };
  withFileSource(resolved, (source) => {
    const file = new DelimitedFile(source, resolved, options, ",", (message) => context.runtime.warn(message));
    let number = 0;
    for (const { fields } of file.records({ delimiter: options.delimiter })) {
      if (commentMarker && fields[0].startsWith(commentMarker)) continue;
      if (ignoreEmptyLines && fields.length === 1 && fields[0] === "") continue;
      const values = fields
        .map((field) => (trim ? field.trim() : field))
        .map((text) => (text === nullString ? "" : text));
      context.runtime.typedFormulas.forget(values);
      visit(values, ++number);
    }
  });
}

function csvText(rows: readonly (readonly Value[])[], format: Format): string {
  const { delimiter = ",", recordSeparator, quoteMode, nullString = "", escapeFormulas, trim } = format;
  const field = (value: Value | undefined): string => {
    if (value === null || value === undefined) return quoteMode === "all" ? `"${nullString}"` : nullString;
    const plain = trim ? toText(value).trim() : toText(value);
    const text = escapeFormulas && typeof value === "string" && looksLikeFormula(plain) ? `'${plain}` : plain;
    const isQuoted = quoteMode === "non_numeric" ? typeof value !== "number" : quoteMode !== "minimal";
    return isQuoted ? `"${text.replaceAll('"', '""')}"` : quoteField(text, delimiter);
  };
  return rows.map((row) => Array.from(row, field).join(delimiter) + recordSeparator).join("");
}

function keysAmong(structs: readonly Struct[]): string[] {
  const all = new Struct({ caseSensitive: structs.some(({ kind }) => kind.caseSensitive) });
  for (const struct of structs) for (const key of struct.keys()) all.set(key, null);
  return all.keys();
}

function rowsToWrite(data: Value, header: string[] | undefined): readonly (readonly Value[])[] {
  if (data instanceof Query) return data.rows;
  if (typeof data === "string") return [...splitRecords([data], { delimiter: "," })].map(({ fields }) => fields);
  const items = tryArray(data);
  if (!items) throw new WorkbookError(`CSVWrite() takes a query, an array or CSV text, not ${describeValue(data)}.`);
  const keys = header ?? keysAmong(items.filter((item) => item instanceof Struct));
  return items.map((item) =>
    item instanceof Struct ? keys.map((key) => item.get(key) ?? null) : (tryArray(item) ?? [item]),
  );
}

function isIn(spans: readonly Span[] | undefined, index: number): boolean {
  return spans?.some(([first, last]) => index >= first && index <= last) ?? true;
}

export const csvOperations = [
  freeBif({
    name: "CSVRead",
    doc: "Reads a CSV file's fields as text. Columns are named by `header`, by a skipped first record, or COL_1 and so on.",
    params: [
      filepath,
      required("outputFormat", SHAPE),
      format,
      optional("readConfiguration", optionsType("readConfiguration", PART)),
    ],
    run({ filepath, outputFormat, csvFormatConfiguration, readConfiguration: part }, context) {
      const format = formatOf(csvFormatConfiguration, context);
      const rows: string[][] = [];
      let header = headerOf(format);
      let width = 0;
      readRecords(filepath, format, context, (all, number) => {
        const fields = part?.columns ? all.filter((_, index) => isIn(part.columns, index + 1)) : all;
        if (number === 1 && format.skipHeaderRecord) header ??= fields;
        else if (isIn(part?.rows, number)) width = Math.max(width, rows[rows.push(fields) - 1].length);
      });
      if (outputFormat === "csvString") return csvText(rows, { ...format, escapeFormulas: false });
      if (outputFormat !== "query" && outputFormat !== "arrayOfStruct") return rows;
      const length = Math.max(width, header?.length ?? 0);
      const names = uniqueNames(Array.from({ length }, (_, index) => header?.[index] || `COL_${index + 1}`));
      const filled = rows.map((row) => names.map((_, index) => row[index] ?? ""));
      if (outputFormat === "arrayOfStruct") return filled.map(Struct.factory(names, ORDERED));
      return new Query(
        names.map((name) => ({ name, type: "varchar" })),
        filled,
      );
    },
  }),
  freeBif({
    name: "CSVWrite",
    doc: "Writes rows as a CSV file, after `header` if that is given. Text that Excel would run gets a leading apostrophe unless `escapeFormulas` is false.",
    params: [required("data", "any"), required("inputFormat", SHAPE), filepath, format],
    run({ data, filepath, csvFormatConfiguration }, context) {
      const format = formatOf(csvFormatConfiguration, context);
      const header = headerOf(format);
      const rows = rowsToWrite(data, header);
      const text = csvText(header && !format.skipHeaderRecord ? [header, ...rows] : rows, format);
      if (format.encoding && !/^utf-?8$/i.test(format.encoding))
        throw new WorkbookError("CSVWrite() writes only UTF-8.", "unsupported");
      writeFileAtomically(toFilePath(filepath, context).resolved, Buffer.from(text));
    },
  }),
  freeBif({
    name: "CSVProcess",
    doc: "Streams a CSV file, calling back with the fields and number of each record that `rowFilter` accepts.",
    params: [filepath, required("rowProcessor", "function"), optional("rowFilter", "function"), format],
    arrange: (positional) => (positional[2] instanceof Struct ? positional.toSpliced(2, 0, null) : positional),
    run({ filepath, rowProcessor, rowFilter, csvFormatConfiguration }, context) {
      const format = formatOf(csvFormatConfiguration, context);
      readRecords(filepath, format, context, (fields, number) => {
        if (number === 1 && format.skipHeaderRecord) return;
        if (!rowFilter || toBoolean(rowFilter.call([fields, number], context)))
          rowProcessor.call([fields, number], context);
      });
    },
  }),
];
