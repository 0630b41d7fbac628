// A sheet's rows and cells as records.
import { formatAddress, parseAddress, type Range, rangeContains } from "../../../cells/address";
import { WorkbookError } from "../../../cells/errors";
import type { StyleId } from "../../../cells/style";
import {
  type CellContent,
  CellError,
  type CellValue,
  Formula,
  MAX_TEXT_LENGTH,
  RichText,
  storedValue,
} from "../../../cells/values";
import { dataTableRange } from "../../../model/formula-blocks";
import type { Sheet } from "../../../model/sheet";
import { XmlElement } from "../../../xml/element";
import { LONG_TEXT, shortened, withResultsKept } from "../../importing";
import { Bytes, needsWideCharacters, type RecordStream } from "../biff/bytes";
import { clipRanges, codeOfError, isOnGrid, RECORD, XLS_COLUMNS, XLS_ROWS } from "../biff/records";
import { compile, type CompiledFormula } from "../formulas/compile";
import { TOKEN, Untranslatable } from "../formulas/tokens";
import type { Writing } from "./context";
import { DATA_TABLE_FLAGS, DATA_TABLE_INPUTS, NO_NUMBER, RESULT } from "./formula-records";
import { RowRecords } from "./lines";

/** The cells that one array formula or data table fills. */
interface Block {
  readonly range: Range;
  readonly token: number;
}

const RECALCULATE_ON_OPEN = 0x2;
const LARGEST_RK = 2 ** 29;

export class CellWriter {
  /** Those that the row being written may still be in. */
  private blocks: Block[] = [];
  private readonly flags: number;

  constructor(
    private readonly out: RecordStream,
    private readonly sheet: Sheet,
    private readonly writing: Writing,
  ) {
    this.flags = sheet.workbook.recalculateOnOpen ? RECALCULATE_ON_OPEN : 0;
  }

  write(): void {
    const { out, sheet, writing } = this;
    const { rows, lastRow, lastColumn } = sheet.cells;
    const rowRecords = new RowRecords(out, sheet, writing.styles);
    out.open(RECORD.dimensions).u32(0).u32(Math.min(lastRow, XLS_ROWS)).words(0, Math.min(lastColumn, XLS_COLUMNS), 0);
    rows.forEach((line, index) => {
      if (!line) return;
      const row = index + 1;
      if (row <= XLS_ROWS) rowRecords.write(row, line);
      if (this.blocks.length > 0) this.blocks = this.blocks.filter(({ range }) => range.bottom >= row);
      const { contents } = line;
      for (let i = 0; i < contents.length; i++) {
        const content = contents[i];
        if (content === undefined) continue;
        if (isOnGrid(row, i + 1)) this.cell(row, i + 1, content, line.styleAt(i));
        else if (content !== null) throw beyondGrid(sheet, row, i + 1);
      }
    });
  }

  private cell(row: number, column: number, content: CellContent, style: StyleId): void {
    if (content instanceof Formula && this.formula(row, column, content, style)) return;
    const block = this.blocks.length > 0 && this.blocks.find(({ range }) => rangeContains(range, row, column));
    if (block) return this.result(this.openFormula(row, column, style, storedValue(content), pointerTo(block)));
    if (content instanceof RichText && content.text.length <= MAX_TEXT_LENGTH)
      this.open(RECORD.labelSst, row, column, style).u32(this.writing.strings.indexOfRich(content, style));
    else this.value(row, column, storedValue(content), style);
  }

  private value(row: number, column: number, value: CellValue, style: StyleId): void {
    if (typeof value === "string")
      this.open(RECORD.labelSst, row, column, style).u32(this.writing.strings.indexOf(this.fitted(value)));
    else if (value === null) this.open(RECORD.blank, row, column, style);
    else if (typeof value === "boolean") this.open(RECORD.boolErr, row, column, style).u16(Number(value));
    else if (value instanceof CellError) this.open(RECORD.boolErr, row, column, style).u8(this.errorCode(value)).u8(1);
    else if (Number.isInteger(value) && Math.abs(value) < LARGEST_RK)
      this.open(RECORD.rk, row, column, style).u32((value << 2) | 2);
    else this.open(RECORD.number, row, column, style).f64(value);
  }

  /** False when the file cannot hold the formula. */
  private formula(row: number, column: number, formula: Formula, style: StyleId): boolean {
    const { out } = this;
    const { arrayRange, attributes, result } = formula;
    const tableRange = dataTableRange(formula);
    const compiled = tableRange ? undefined : this.compiled(row, column, formula);
    if (!tableRange && !compiled) return false;
    const [range] = clipRanges([tableRange ?? arrayRange ?? []].flat());
    const block = range && { range, token: tableRange ? TOKEN.dataTable : TOKEN.elsewhere };
    const text = this.openFormula(row, column, style, result, block ? pointerTo(block) : (compiled as CompiledFormula));
    if (block) {
      this.blocks.push(block);
      out
        .open(compiled ? RECORD.arrayFormula : RECORD.dataTable)
        .words(range.top - 1, range.bottom - 1)
        .u8(range.left - 1)
        .u8(range.right - 1);
      if (compiled) out.zeros(6).u16(compiled.tokens.length).put(compiled.tokens).put(compiled.extra);
      else writeDataTable(out, new XmlElement("f", attributes));
    }
    this.result(text);
    return true;
  }

  private compiled(row: number, column: number, { text, arrayRange }: Formula): CompiledFormula | undefined {
    try {
      return compile(text, { sheet: this.sheet, row, column, kind: arrayRange ? "array" : "cell" }, this.writing.links);
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      this.writing.losses.add(withResultsKept(error.message));
      return undefined;
    }
  }

  /** Gives the result if it is text, which has a record of its own. */
  private openFormula(
    row: number,
    column: number,
    style: StyleId,
    result: CellValue | undefined,
    { tokens, extra }: CompiledFormula,
  ): string {
    const out = this.open(RECORD.formula, row, column, style);
    if (typeof result === "number") out.f64(result);
    else if (typeof result === "boolean") out.words(RESULT.boolean, Number(result), 0, NO_NUMBER);
    else if (result instanceof CellError) out.words(RESULT.error, this.errorCode(result), 0, NO_NUMBER);
    else out.words(result ? RESULT.text : RESULT.empty, 0, 0, NO_NUMBER);
    out
      .u16(result === undefined ? RECALCULATE_ON_OPEN : this.flags)
      .u32(0)
      .u16(tokens.length)
      .put(tokens)
      .put(extra);
    return typeof result === "string" ? this.fitted(result) : "";
  }

  private result(text: string): void {
    const isWide = needsWideCharacters(text);
    if (text) this.out.open(RECORD.formulaText).u16(text.length).u8(Number(isWide)).flowing(text, isWide);
  }

  private open(type: number, row: number, column: number, style: StyleId): RecordStream {
    return this.out
      .open(type)
      .u16(row - 1)
      .u16(column - 1)
      .u16(this.writing.styles.xfOf(style));
  }

  private fitted(text: string): string {
    if (text.length <= MAX_TEXT_LENGTH) return text;
    this.writing.losses.add(LONG_TEXT);
    return shortened(text);
  }

  private errorCode({ code }: CellError): number {
    const known = codeOfError(code);
    if (known === undefined) this.writing.losses.add(`the error ${code} (it becomes #VALUE!)`);
    return known ?? this.errorCode(CellError.of("#VALUE!"));
  }
}

function pointerTo({ token, range }: Block): CompiledFormula {
  return { tokens: new Bytes().u8(token).words(range.top - 1, range.left - 1), extra: new Bytes() };
}

function writeDataTable(out: RecordStream, table: XmlElement): void {
  out.u16(DATA_TABLE_FLAGS.bitsOf(table));
  for (const input of DATA_TABLE_INPUTS) {
    const { row = 1, column = 1 } = parseAddress(table.get(input) ?? "") ?? {};
    out.words(row - 1, column - 1);
  }
}

function beyondGrid(sheet: Sheet, row: number, column: number): WorkbookError {
  return new WorkbookError(
    `${formatAddress(row, column)} of "${sheet.name}" lies beyond the 65,536 rows and 256 columns of an .xls file. Save as .xlsx.`,
    "limit",
  );
}
