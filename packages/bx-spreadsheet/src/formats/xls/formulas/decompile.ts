// Stored tokens to a formula's text.
import { MAX_COLUMNS, MAX_ROWS } from "../../../cells/address";
import type { Sheet } from "../../../model/sheet";
import { orderCorners, writeArea } from "../../../syntax/reference";
import { quoteText } from "../../../syntax/tokenizer";
import { UNREADABLE } from "../../importing";
import { Damage, Fields } from "../biff/fields";
import { errorOfCode, XLS_COLUMNS, XLS_ROWS } from "../biff/records";
import { numberedFunction } from "./functions";
import {
  ARRAY_ITEM,
  ATTRIBUTE,
  CALL_BY_NAME,
  FIRST_OPERATOR,
  type FormulaPlace,
  OPERATORS,
  RELATIVE,
  SPACING,
  TOKEN,
  Untranslatable,
} from "./tokens";

/** What the tokens of a formula point to. Each throws `Untranslatable` for what is in another workbook. */
export interface TokenTargets {
  /** Undefined for a sheet that was deleted. */
  prefix(link: number): string | undefined;
  name(number: number, from: Sheet | undefined): string;
  linkedName(link: number, number: number): string;
  /** The spelling of a function that is called by name. */
  functionName(name: string): string;
}

interface Operand {
  readonly text: string;
  /** How tightly its outermost operator binds. */
  readonly rank: number;
}

const RANKS: Record<string, number | undefined> = {
  "&": 2,
  "+": 3,
  "-": 3,
  "*": 4,
  "/": 4,
  "^": 5,
  ",": 8,
  " ": 9,
  ":": 10,
};
const [COMPARISON, PERCENT, SIGN, ATOM] = [1, 6, 7, 11];
const BROKEN = "#REF!";

const numberText = (value: number): string => (Number.isFinite(value) ? `${value}`.toUpperCase() : "#NUM!");
const booleanText = (value: number): string => (value ? "TRUE" : "FALSE");
const wrapped = (index: number, length: number): number => (((index % length) + length) % length) + 1;

class Decompiler {
  private readonly stack: Operand[] = [];
  /** The blanks that wait for the next token, by their `SPACING`. */
  private blanks: string[] = [];

  constructor(
    private readonly tokens: Fields,
    /** The items of array constants, which follow the tokens. */
    private readonly extra: Fields,
    private readonly place: FormulaPlace,
    private readonly targets: TokenTargets,
  ) {}

  run(): string {
    while (this.tokens.left > 0) {
      const byte = this.tokens.u8();
      if (byte >= TOKEN.array) this.classified((byte & 0x1f) | TOKEN.array);
      else this.plain(byte);
    }
    if (this.stack.length !== 1) throw new Untranslatable(UNREADABLE);
    return this.stack[0].text.trim();
  }

  private plain(token: number): void {
    const { tokens } = this;
    const operator = OPERATORS[token - FIRST_OPERATOR];
    if (operator) {
      const rank = RANKS[operator] ?? COMPARISON;
      const right = this.pop(rank + 1);
      return this.push(this.pop(rank) + this.spacing() + operator + right, rank);
    }
    switch (token) {
      case TOKEN.plus:
      case TOKEN.minus:
        return this.push((token === TOKEN.plus ? "+" : "-") + this.pop(SIGN), SIGN);
      case TOKEN.percent:
        return this.push(`${this.pop(PERCENT)}${this.spacing()}%`, PERCENT);
      case TOKEN.parentheses:
        return this.push(`${this.spacing(SPACING.beforeOpening)}(${this.pop()}${this.spacing(SPACING.beforeClosing)})`);
      case TOKEN.omitted:
        return this.push("");
      case TOKEN.text:
        return this.push(quoteText(tokens.shortText()));
      case TOKEN.attribute:
        return this.attribute(tokens.u8(), tokens.u16());
      case TOKEN.error:
        return this.push(errorOfCode(tokens.u8()).code);
      case TOKEN.boolean:
        return this.push(booleanText(tokens.u8()));
      case TOKEN.integer:
        return this.push(`${tokens.u16()}`);
      case TOKEN.number:
        return this.push(numberText(tokens.f64()));
      default:
        throw new Untranslatable(UNREADABLE);
    }
  }

  private classified(token: number): void {
    const { tokens, targets, place } = this;
    switch (token) {
      case TOKEN.array:
        tokens.skip(7);
        return this.push(this.array());
      case TOKEN.fixedCall:
        return this.call(tokens.u16());
      case TOKEN.call: {
        const count = tokens.u8() & 0x7f;
        return this.call(tokens.u16(), count);
      }
      case TOKEN.name:
        return this.push(targets.name(tokens.u32() & 0xffff, place.sheet));
      case TOKEN.linkedName:
        return this.push(targets.linkedName(tokens.u16(), tokens.u32() & 0xffff));
      case TOKEN.cell:
      case TOKEN.block:
        return this.push(this.area(token === TOKEN.block, place.kind === "name"));
      case TOKEN.relativeCell:
      case TOKEN.relativeBlock:
        return this.push(this.area(token === TOKEN.relativeBlock, true));
      case TOKEN.linkedCell:
      case TOKEN.linkedBlock: {
        const prefix = targets.prefix(tokens.u16());
        const area = this.area(token === TOKEN.linkedBlock, place.kind !== "cell" && place.kind !== "array");
        return this.push(prefix === undefined ? BROKEN : prefix + area);
      }
      case TOKEN.brokenCell:
      case TOKEN.brokenBlock:
        tokens.skip(token === TOKEN.brokenCell ? 4 : 8);
        return this.push(BROKEN);
      case TOKEN.brokenLinkedCell:
      case TOKEN.brokenLinkedBlock: {
        const prefix = targets.prefix(tokens.u16()) ?? "";
        tokens.skip(token === TOKEN.brokenLinkedCell ? 4 : 8);
        return this.push(prefix + BROKEN);
      }
      // The rest only announce a run of tokens that combines references.
      case TOKEN.knownBlocks:
        this.extra.ranges();
        return void tokens.skip(6);
      case TOKEN.brokenBlocks:
      case TOKEN.unknownBlocks:
        return void tokens.skip(6);
      case TOKEN.computedBlocks:
      case TOKEN.relativeBlocks:
      case TOKEN.relativeUnknownBlocks:
        return void tokens.skip(2);
      default:
        throw new Untranslatable(UNREADABLE);
    }
  }

  private attribute(kind: number, data: number): void {
    if (kind & ATTRIBUTE.choose) this.tokens.skip((data + 1) * 2);
    else if (kind & ATTRIBUTE.sum) this.apply("SUM", 1);
    else if (kind & ATTRIBUTE.space)
      this.blanks[data & 6] = (this.blanks[data & 6] ?? "") + (data & 1 ? "\n" : " ").repeat(data >> 8);
  }

  private call(id: number, count?: number): void {
    if (id === CALL_BY_NAME && count && count <= this.stack.length) {
      const [{ text }] = this.stack.splice(-count, 1);
      return this.apply(
        text.replace(/\S.*/, (name) => this.targets.functionName(name)),
        count - 1,
      );
    }
    const known = numberedFunction(id);
    if (!known) throw new Untranslatable("formulas that use functions of macro sheets");
    this.apply(known.name, count ?? known.parameters.length);
  }

  private apply(name: string, count: number): void {
    const args: string[] = [];
    while (args.length < count) args.unshift(this.pop(this.stack.at(-1)?.rank === RANKS[","] ? ATOM : 0));
    this.push(`${name}(${args.join(",")}${this.spacing(SPACING.beforeClosing)})`);
  }

  private array(): string {
    const [width, height] = [this.extra.u8() + 1, this.extra.u16() + 1];
    const row = (): string => Array.from({ length: width }, () => this.arrayItem()).join(",");
    return `{${Array.from({ length: height }, row).join(";")}}`;
  }

  private arrayItem(): string {
    const kind = this.extra.u8();
    if (kind === ARRAY_ITEM.text) return quoteText(this.extra.longText());
    if (kind === ARRAY_ITEM.number) return numberText(this.extra.f64());
    const [code] = this.extra.bytes(8);
    return kind === ARRAY_ITEM.boolean ? booleanText(code) : kind === ARRAY_ITEM.error ? errorOfCode(code).code : '""';
  }

  private area(isBlock: boolean, hasOffsets: boolean): string {
    const { tokens } = this;
    const top = tokens.u16();
    const bottom = isBlock ? tokens.u16() : top;
    const left = tokens.u16();
    const right = isBlock ? tokens.u16() : left;
    const isAllRows = top === 0 && bottom === XLS_ROWS - 1 && !(hasOffsets && (left | right) & RELATIVE.row);
    const isAllColumns =
      (left & 0xff) === 0 && (right & 0xff) === 0xff && !(hasOffsets && (left | right) & RELATIVE.column);
    return writeArea(
      orderCorners({
        shape: !isBlock ? "cell" : isAllColumns && !isAllRows ? "rows" : isAllRows ? "columns" : "block",
        top: this.row(top, hasOffsets && (left & RELATIVE.row) !== 0),
        bottom: this.row(bottom, hasOffsets && (right & RELATIVE.row) !== 0),
        left: this.column(left & 0xff, hasOffsets && (left & RELATIVE.column) !== 0),
        right: this.column(right & 0xff, hasOffsets && (right & RELATIVE.column) !== 0),
        fixedTop: !(left & RELATIVE.row),
        fixedBottom: !(right & RELATIVE.row),
        fixedLeft: !(left & RELATIVE.column),
        fixedRight: !(right & RELATIVE.column),
      }),
    );
  }

  /** An offset wraps around the sheet. A name is written as seen from A1, so its offsets wrap around the larger one. */
  private row(stored: number, isOffset: boolean): number {
    const { row, kind } = this.place;
    return isOffset ? wrapped(row - 1 + ((stored << 16) >> 16), kind === "name" ? MAX_ROWS : XLS_ROWS) : stored + 1;
  }

  private column(stored: number, isOffset: boolean): number {
    const { column, kind } = this.place;
    return isOffset
      ? wrapped(column - 1 + ((stored << 24) >> 24), kind === "name" ? MAX_COLUMNS : XLS_COLUMNS)
      : stored + 1;
  }

  private spacing(where: number = SPACING.before): string {
    const blanks = this.blanks[where] ?? "";
    if (blanks) this.blanks[where] = "";
    return blanks;
  }

  private push(text: string, rank = ATOM): void {
    this.stack.push({ text: this.spacing() + text, rank });
  }

  /** Other programs leave out parentheses that the order of the tokens implies. */
  private pop(rank = 0): string {
    const operand = this.stack.pop();
    if (!operand) throw new Untranslatable(UNREADABLE);
    return operand.rank < rank ? `(${operand.text})` : operand.text;
  }
}

/** Reads `size` bytes of tokens, and then whatever they keep after their end. */
export function decompile(fields: Fields, size: number, place: FormulaPlace, targets: TokenTargets): string {
  try {
    return new Decompiler(new Fields(fields.bytes(size)), fields, place, targets).run();
  } catch (error) {
    throw error instanceof Damage ? new Untranslatable(UNREADABLE) : error;
  }
}
