// Works out a file's delimiter, decimal mark and date order from its first part.
import { bareNumber } from "./amounts";
import { dateOrderShownBy, decimalMarkShownBy } from "./fields";
import type { CsvDialect, CsvReadOptions, DateOrder, DecimalMark, FieldConventions } from "./options";
import { splitRecords } from "./records";

/** Rarer in ordinary text first, so that it wins a tie. */
const DELIMITERS = ["\t", ";", ",", "|"];
const CODE = /^\s*(?:0\d+|\d{16,})\s*$/;
/** The start of a code, or of a date whose year is last. */
const MAY_TELL = /^\s*(?:0\d|\d{16}|\d\d?[-/])/;
const RECORDS_FOR_DELIMITER = 200;

/** Excel's way for a file to name its delimiter, in a first line of its own. */
export const DELIMITER_LINE = /^"?sep=(.)"?[^\S\r\n]*(?:\r\n?|\n)/i;

export interface Sample {
  readonly text: string;
  readonly isWholeFile: boolean;
}

function recordsOf(sample: Sample, delimiter: string, most = Infinity): string[][] {
  const records: string[][] = [];
  // With a wrong delimiter a quote may seem unclosed, which is no reason to fail yet.
  const pieces = [sample.isWholeFile ? `${sample.text}\n` : sample.text];
  for (const { fields } of splitRecords(pieces, { delimiter, isSample: true })) {
    if (fields.length > 1 || fields[0].trim() !== "") records.push(fields);
    if (records.length >= most) break;
  }
  return records;
}

/** The share of records that a delimiter splits into the commonest number of fields. */
function regularity(sample: Sample, delimiter: string): number {
  const records = recordsOf(sample, delimiter, RECORDS_FOR_DELIMITER);
  const counts = new Map<number, number>();
  for (const fields of records) {
    const splitsQuotedText = fields.some((field) => /^\s*"[^"]*$|^[^"]*"[;,\t|]|[;,\t|]"[^"]*$/.test(field));
    if (fields.length > 1 && !splitsQuotedText) counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1);
  }
  return Math.max(0, ...counts.values()) / Math.max(1, records.length);
}

/** A header of one word over numbers such as 1,5: how one column is saved where the comma is the decimal mark. */
function isColumnOfDecimals(sample: Sample): boolean {
  const [header, ...records] = recordsOf(sample, ",", RECORDS_FOR_DELIMITER).map((fields) => fields.join(","));
  return records.length > 0 && !header.includes(",") && records.every((record) => /^-?\d[\d.]*(,\d+)?$/.test(record));
}

/** `rival` would split the file just as well. */
function detectDelimiter(sample: Sample, usual: string): { delimiter: string; rival?: string } {
  const [firstLine] = /^.*/.exec(sample.text.trimStart()) ?? [""];
  const [best, second] = DELIMITERS.map((delimiter) => ({ delimiter, share: regularity(sample, delimiter) }))
    // A few stray semicolons in a file of one column do not make it a table.
    .filter(({ delimiter, share }) => share > (delimiter === usual || firstLine.includes(delimiter) ? 0 : 0.5))
    .sort((a, b) => b.share - a.share);
  if (!best) return { delimiter: usual };
  if (best.delimiter === "," && isColumnOfDecimals(sample)) return { delimiter: ";", rival: "," };
  const isTied = second?.share === best.share && best.delimiter !== "\t" && /\D,|,\D|\|/.test(firstLine);
  return { delimiter: best.delimiter, rival: isTied ? second.delimiter : undefined };
}

/** Whether text that has no telling extension is a table at all. */
export function looksDelimited(sample: Sample): boolean {
  return DELIMITERS.some(
    (delimiter) => recordsOf(sample, delimiter, 2).length > 1 && regularity(sample, delimiter) >= 0.75,
  );
}

function commonest<T>(votes: readonly (T | undefined)[], [first, second]: readonly [T, T]): T | undefined {
  const lead = votes.reduce((sum, vote) => sum + Number(vote === first) - Number(vote === second), 0);
  return lead === 0 ? undefined : lead > 0 ? first : second;
}

function detectDecimalMark(records: readonly string[][], delimiter: string): DecimalMark | undefined {
  // Between commas, "1,5" is as likely a list as a number, and stays text.
  if (delimiter === ",") return ".";
  const marked = records.flatMap((fields) => fields.filter((field) => /[.,'’\s]/.test(field)));
  return commonest<DecimalMark>(
    marked.map((field) => decimalMarkShownBy(bareNumber(field.trim()))),
    [".", ","],
  );
}

export function detectConventions(
  records: readonly string[][],
  options: CsvReadOptions,
  delimiter = "",
): FieldConventions {
  const dateOrders = new Set<DateOrder | undefined>();
  const codeColumns = new Set<number>();
  const note = (field: string, column: number): void => {
    if (!MAY_TELL.test(field)) return;
    if (CODE.test(field)) codeColumns.add(column);
    else dateOrders.add(dateOrderShownBy(field.trim()));
  };
  records.forEach((record) => record.forEach(note));
  dateOrders.delete(undefined);
  return {
    decimal: options.decimal ?? detectDecimalMark(records, delimiter),
    dateOrder: options.dateOrder ?? (dateOrders.size === 1 ? [...dateOrders][0] : undefined),
    codeColumns,
  };
}

/** Whether a space follows each delimiter that has a field after it. A sample's last field may be cut off. */
function isSpaced(text: string, delimiter: string, isWholeFile: boolean): boolean {
  const end = isWholeFile ? text.length : text.lastIndexOf(delimiter);
  let count = 0;
  for (let at = text.indexOf(delimiter); at >= 0 && at < end; at = text.indexOf(delimiter, at + 1), count++)
    if (!` \r\n${delimiter}`.includes(text.charAt(at + 1))) return false;
  return count > 1;
}

export function detectDialect(sample: Sample, options: CsvReadOptions, usualDelimiter: string): CsvDialect {
  const named = options.delimiter ?? DELIMITER_LINE.exec(sample.text)?.[1];
  const { delimiter, rival } = named === undefined ? detectDelimiter(sample, usualDelimiter) : { delimiter: named };
  const unquoted = sample.text.replace(/"[^"]*"/g, '""');
  return {
    delimiter,
    rivalDelimiter: rival,
    ...detectConventions(recordsOf(sample, delimiter), options, delimiter),
    lineEnding: /\r\n?|\n/.exec(unquoted)?.[0] ?? "\r\n",
    isSpaced: isSpaced(unquoted, delimiter, sample.isWholeFile),
  };
}
