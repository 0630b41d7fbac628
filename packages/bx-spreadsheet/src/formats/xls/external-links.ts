// SheetJS shows a reference to another workbook as one to this workbook, which would compute something else.
import { type BiffRecord, RECORD } from "./records";
import { XLS_COLUMNS } from "./layout";

const FORMULA_TOKENS_AT = 22;
/** A name, cell or block on another sheet, in each of the three token classes. The sheet's index follows. */
const isSheetToken = (token: number): boolean =>
  token < 0x80 && token >= 0x20 && [0x19, 0x1a, 0x1b].includes(token & 0x1f);

export class ExternalLinks {
  private readonly externalSheets = new Set<number>();

  constructor(private readonly globals: readonly BiffRecord[]) {
    // This workbook and the add-ins have entries without a path.
    const isExternal = globals.filter(({ type }) => type === RECORD.supportingBook).map(({ data }) => data.length > 4);
    const sheets = globals.find(({ type }) => type === RECORD.externSheet)?.data ?? Buffer.alloc(0);
    for (let at = 2; at + 6 <= sheets.length; at += 6) {
      if (isExternal[sheets.readUInt16LE(at)]) this.externalSheets.add((at - 2) / 6);
    }
  }

  /** For each defined name in the file's order, whether it reaches into another workbook. */
  inNames(): boolean[] {
    const tokensOf = (data: Buffer): Buffer => data.subarray(15 + data[3] * (1 + (data[14] & 1)));
    return this.globals.filter(({ type }) => type === RECORD.name).map(({ data }) => this.occurIn(tokensOf(data)));
  }

  /** Whether the formula at a row and column, counted from 0, reaches into another workbook. */
  inCells(records: readonly BiffRecord[]): (row: number, column: number) => boolean {
    const cells = new Set<number>();
    const blocks: Buffer[] = [];
    for (const { type, data } of this.externalSheets.size > 0 ? records : []) {
      if (type === RECORD.formula && this.occurIn(data.subarray(FORMULA_TOKENS_AT))) {
        cells.add(data.readUInt16LE(0) * XLS_COLUMNS + data.readUInt16LE(2));
      } else if ((type === RECORD.sharedFormula || type === RECORD.arrayFormula) && this.occurIn(data.subarray(10))) {
        blocks.push(data);
      }
    }
    return (row, column) =>
      cells.has(row * XLS_COLUMNS + column) ||
      blocks.some(
        (block) =>
          row >= block.readUInt16LE(0) && row <= block.readUInt16LE(2) && column >= block[4] && column <= block[5],
      );
  }

  /** The bytes are searched and not parsed. A false match only means that a formula is kept as its result. */
  private occurIn(tokens: Buffer): boolean {
    for (let at = 0; at + 7 <= tokens.length; at++) {
      if (isSheetToken(tokens[at]) && this.externalSheets.has(tokens.readUInt16LE(at + 1))) return true;
    }
    return false;
  }
}
