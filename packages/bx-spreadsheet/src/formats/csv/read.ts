// Delimited text as rows of typed fields, read piece by piece so that a file of any size can stream.
import { type WarningSink, WorkbookError } from "../../cells/errors";
import { ensure } from "../../cells/maps";
import { PROGRESS_STEP } from "../../cells/progress";
import type { StyleId } from "../../cells/style";
import type { TypedValue } from "../../cells/values";
import type { Workbook } from "../../model/workbook";
import type { ByteSource } from "../../package/files";
import { createWorkbook } from "../xlsx";
import { DELIMITER_LINE, detectDialect, looksDelimited, type Sample } from "./dialect";
import { decodeChunks, detectEncoding, type Encoding } from "./encoding";
import { FieldTypes, type Formats } from "./field-types";
import type { CsvDialect, CsvReadOptions } from "./options";
import { type CsvRecord, type SplitOptions, splitRecords } from "./records";

const CHUNK_SIZE = 1 << 16;
const SAMPLE_SIZE = 1 << 18;

const isBlank = (field: string): boolean => field.trim() === "";

function* chunksOf(source: ByteSource, start: number, end = source.size): Generator<Buffer> {
  for (let at = start; at < end; at += CHUNK_SIZE) yield source.read(at, Math.min(CHUNK_SIZE, end - at));
}

export class DelimitedFile {
  readonly encoding: Encoding;
  readonly dialect: CsvDialect;
  private readonly sample: Sample;
  private readonly types: FieldTypes;

  constructor(
    private readonly source: ByteSource,
    private readonly path: string,
    private readonly options: CsvReadOptions,
    usualDelimiter: string,
    private readonly warn: WarningSink,
  ) {
    this.encoding = detectEncoding(
      source.read(0, Math.min(source.size, SAMPLE_SIZE)),
      chunksOf(source, 0),
      options.encoding,
    );
    const start = chunksOf(source, this.encoding.markLength, Math.min(source.size, SAMPLE_SIZE));
    this.sample = { text: [...decodeChunks(start, this.encoding)].join(""), isWholeFile: source.size <= SAMPLE_SIZE };
    this.dialect = detectDialect(this.sample, options, usualDelimiter);
    this.types = new FieldTypes(this.dialect, options, (line) => `on line ${line} of "${path}"`, warn);
  }

  get isText(): boolean {
    const { text } = this.sample;
    return text.split("\0").length - 1 <= text.length / 100;
  }

  /** The first part of the text. */
  get start(): string {
    return this.sample.text;
  }

  get isTable(): boolean {
    return this.options.delimiter !== undefined || looksDelimited(this.sample);
  }

  /** Visits each record that is not blank. `row` counts the blank ones too. */
  forEachRow(visit: (values: TypedValue[], row: number, line: number) => void, formats: Formats = []): void {
    let row = 0;
    for (const { fields, line } of this.records(this.dialect)) {
      row++;
      if (!fields.every(isBlank)) visit(this.types.valuesOf(fields, line, formats), row, line);
    }
  }

  *records(options: SplitOptions): Generator<CsvRecord> {
    this.warnOfGuesses();
    const pieces = decodeChunks(chunksOf(this.source, this.encoding.markLength), this.encoding);
    const namesDelimiter = DELIMITER_LINE.test(this.sample.text);
    try {
      for (const record of splitRecords(pieces, options)) if (record.line > 1 || !namesDelimiter) yield record;
    } catch (error) {
      throw this.explained(error);
    }
  }

  toWorkbook(onRow?: (rows: number) => void): Workbook {
    const workbook = createWorkbook();
    const sheet = workbook.activeSheet;
    const stylesByFormat = new Map<string, StyleId>();
    const styleOf = (numberFormat: string): StyleId =>
      ensure(stylesByFormat, numberFormat, () => workbook.styles.patcher({ numberFormat })(0));
    const formats: Formats = [];
    const styles: (StyleId | undefined)[] = [];
    this.forEachRow((values, row, line) => {
      if (row % PROGRESS_STEP === 0) onRow?.(row);
      try {
        for (let i = 0; i < values.length; i++) {
          const format = formats[i];
          styles[i] = format === undefined ? undefined : styleOf(format);
        }
        sheet.setRow(row, values, 1, styles);
      } catch (error) {
        throw this.explained(error, ` at line ${line}`, " process() reads it without a sheet's limits.");
      }
    }, formats);
    onRow?.(sheet.cells.lastRow);
    return workbook;
  }

  warnOfEncoding(): void {
    if (this.encoding.isGuess) {
      this.warn(
        `"${this.path}" is not Unicode, so it was read as Windows-1252. ` +
          'Pass encoding = "windows-1252" to confirm that, or another such as "windows-1250" if letters look wrong.',
      );
    }
    if (this.encoding.isFlawed) {
      this.warn(
        `"${this.path}" is UTF-8 with some bytes that are not, which read as \ufffd. If it is in another encoding, pass that.`,
      );
    }
  }

  private warnOfGuesses(): void {
    this.warnOfEncoding();
    const { delimiter, rivalDelimiter } = this.dialect;
    if (rivalDelimiter) {
      this.warn(
        `"${this.path}" was read with the delimiter "${delimiter}", but "${rivalDelimiter}" would fit too. ` +
          `Pass delimiter = "${delimiter}" to confirm that, or delimiter = "${rivalDelimiter}".`,
      );
    }
  }

  private explained(error: unknown, where = "", remedy = ""): unknown {
    if (!(error instanceof WorkbookError) || error.kind === "file") return error;
    return new WorkbookError(`Cannot read "${this.path}"${where}: ${error.message}${remedy}`, "format");
  }
}
