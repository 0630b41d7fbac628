// The records of an .xls file's workbook stream ([MS-XLS] 2.1.4). SheetJS reads and writes the cells; it has no cell
// formats, so those are taken from, and put into, the records directly.
import type * as SheetJs from "@e965/xlsx";
import type * as Cfb from "cfb";

export const RECORD = {
  formula: 0x06,
  eof: 0x0a,
  externSheet: 0x17,
  name: 0x18,
  filePass: 0x2f,
  font: 0x31,
  continuation: 0x3c,
  window1: 0x3d,
  pane: 0x41,
  columnInfo: 0x7d,
  guts: 0x80,
  boundSheet: 0x85,
  palette: 0x92,
  mulRk: 0xbd,
  mulBlank: 0xbe,
  xf: 0xe0,
  mergeCells: 0xe5,
  sst: 0xfc,
  labelSst: 0xfd,
  supportingBook: 0x1ae,
  dimensions: 0x200,
  blank: 0x201,
  number: 0x203,
  label: 0x204,
  boolErr: 0x205,
  row: 0x208,
  arrayFormula: 0x221,
  window2: 0x23e,
  rk: 0x27e,
  format: 0x41e,
  sharedFormula: 0x4bc,
  bof: 0x809,
} as const;

/** Each of these starts with a row, a column and the index of a format. */
export const CELL_RECORDS: readonly number[] = [
  RECORD.formula,
  RECORD.labelSst,
  RECORD.blank,
  RECORD.number,
  RECORD.label,
  RECORD.boolErr,
  RECORD.rk,
];

export interface BiffRecord {
  readonly type: number;
  readonly data: Buffer;
}

/** The workbook's own records, or one sheet's, with those of its embedded charts. */
export interface Substream {
  readonly offset: number;
  readonly records: BiffRecord[];
}

export function sheetJs(): typeof SheetJs {
  return require("@e965/xlsx") as typeof SheetJs;
}

export function compoundFiles(): typeof Cfb {
  return require("cfb") as typeof Cfb;
}

export function findWorkbookStream(container: Cfb.CFB$Container): Cfb.CFB$Entry | null {
  return compoundFiles().find(container, "/Workbook") ?? compoundFiles().find(container, "/Book");
}

export function splitSubstreams(stream: Buffer): Substream[] {
  const substreams: Substream[] = [];
  let depth = 0;
  for (let at = 0; at + 4 <= stream.length;) {
    const [type, length] = [stream.readUInt16LE(at), stream.readUInt16LE(at + 2)];
    if (type === RECORD.bof && depth++ === 0) substreams.push({ offset: at, records: [] });
    if (depth === 0) break;
    substreams[substreams.length - 1].records.push({ type, data: stream.subarray(at + 4, at + 4 + length) });
    if (type === RECORD.eof) depth--;
    at += 4 + length;
  }
  return substreams;
}

export function joinRecords(records: readonly BiffRecord[]): Buffer {
  const stream = Buffer.alloc(records.reduce((size, { data }) => size + 4 + data.length, 0));
  let at = 0;
  for (const { type, data } of records) {
    at = stream.writeUInt16LE(data.length, stream.writeUInt16LE(type, at));
    at += data.copy(stream, at);
  }
  return stream;
}

export function words(...values: number[]): Buffer {
  const data = Buffer.alloc(values.length * 2);
  values.forEach((value, index) => data.writeUInt16LE(value, index * 2));
  return data;
}

/** Text that follows its length, as a flag for wide characters and then the characters. */
export function readText(data: Buffer, at: number, length: number): string {
  const isWide = (data[at] & 1) === 1;
  return data.toString(isWide ? "utf16le" : "latin1", at + 1, at + 1 + length * (isWide ? 2 : 1));
}

export function wideText(text: string): Buffer {
  return Buffer.concat([Buffer.of(1), Buffer.from(text, "utf16le")]);
}
