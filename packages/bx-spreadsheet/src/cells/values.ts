import type { Range } from "./address";
import type { WallDate } from "./dates";

export const MAX_TEXT_LENGTH = 32_767;

/** An Excel error such as `#DIV/0!`. Equal codes are the same object. */
export class CellError {
  private static readonly known = new Map<string, CellError>();

  private constructor(readonly code: string) {}

  static of(code: string): CellError {
    let error = CellError.known.get(code);
    if (!error) CellError.known.set(code, (error = new CellError(code)));
    return error;
  }
}

/** What a cell shows. Null is blank; a date is a number whose style has a date format. */
export type CellValue = string | number | boolean | CellError | null;

/** A cell's value with date-formatted numbers turned into dates. */
export type TypedValue = CellValue | WallDate;

/** Text with formatted runs or escapes. It reads as plain text and is saved as the file had it. */
export class RichText {
  constructor(
    readonly text: string,
    /** The content of the string item, without namespace prefixes. */
    readonly xml: string,
  ) {}
}

/** One formula that a file stores once for a block of cells. */
export interface SharedFormula {
  /** The `ref` attribute. */
  readonly block: string;
  readonly row: number;
  readonly column: number;
  textAt(row: number, column: number): string;
}

/** The edits of rows and columns that a formula's text has yet to follow. */
export interface PendingEdits {
  /** The text after those edits, which then count as followed. */
  apply(text: string): string;
  skip(): void;
}

/** A formula, which belongs to exactly one cell. */
export class Formula {
  /** The block that an array formula fills. The block's other cells hold plain values. */
  arrayRange: Range | undefined = undefined;
  /** Attributes of `<f>` that are only carried along, such as those of a data table (`t="dataTable"`). */
  attributes: Record<string, string> | undefined = undefined;
  /** Set while the formula is still the one that the file shared with this cell. */
  shared: { readonly group: SharedFormula; readonly row: number; readonly column: number } | undefined = undefined;

  /** Whether it is computed as if typed into today's Excel, where arrays spill. Writing it to a cell decides that. */
  isTyped: boolean | undefined = undefined;
  pending: PendingEdits | undefined = undefined;

  constructor(
    private source: string,
    /** The stored result; undefined when there is none. */
    public result: CellValue | undefined = undefined,
  ) {}

  /** As the file has it: no leading `=`, and `_xlfn.` prefixes in place. */
  get text(): string {
    if (this.shared && this.source === "") this.source = this.shared.group.textAt(this.shared.row, this.shared.column);
    const moved = this.pending?.apply(this.source) ?? this.source;
    if (moved !== this.source) this.text = moved;
    return moved;
  }

  set text(text: string) {
    this.pending?.skip();
    this.shared = undefined;
    this.source = text;
  }

  /** Whether the stored result is only a stand-in for a newer error such as #SPILL!, which files have no code for. */
  get hasStandIn(): boolean {
    return this.attributes?.ca !== undefined && this.result === CellError.of("#VALUE!");
  }

  /** Has the formula spelled out in its own cell when it is saved. */
  unshare(): void {
    this.source = this.text;
    this.shared = undefined;
  }

  clone(): Formula {
    const copy = new Formula(this.text, this.result);
    copy.arrayRange = this.arrayRange;
    copy.isTyped = this.isTyped;
    copy.attributes = this.attributes && { ...this.attributes };
    return copy;
  }
}

/** What a cell holds. */
export type CellContent = CellValue | RichText | Formula;

/** What can be written to a cell. */
export type CellInput = CellContent | WallDate;

/** The value of a cell as stored, without calculating. */
export function storedValue(content: CellContent | undefined): CellValue {
  if (typeof content !== "object" || content === null) return content ?? null;
  if (content instanceof Formula) return content.result ?? null;
  return content instanceof RichText ? content.text : content;
}

/** A value as text, without its number format. */
export function plainText(value: TypedValue): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value instanceof CellError ? value.code : (value?.toString() ?? "");
}

export function isBlank(value: CellInput | undefined): boolean {
  return value === undefined || value === null || value === "";
}

/** What a blank cell counts as when it is compared with this value. */
export function blankLike(other: CellValue): "" | false | 0 {
  return typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
}
