// Values as people want to read them, cut to the screen.
import {
  BoxError,
  BoxFunction,
  BoxObject,
  DateTime,
  Instance,
  isNumber,
  Query,
  Range,
  Struct,
  toText,
  tryStruct,
  tryText,
  typeNameOf,
  type Value,
} from "@bx/runtime";
import { previewSpreadsheet } from "@bx/spreadsheet";
import { drawGrid, drawSheet, type GridCell } from "./grid";
import { paint, type Screen, type TextStyle } from "./screen";
import { counted, displayWidth, printable, truncate, wrapItems } from "./text";

const PLAIN: Screen = { width: Infinity, color: false };
const PIPE_WIDTH = 100;
const PIPE_ROWS = 50;
/** What a prompt, a header and a footer take. */
const SPARE_ROWS = 7;
const DEEPEST = 8;

/** A value with nothing inside, or one whose inside is not shown. */
function atomOf(value: Value): { text: string; style?: TextStyle } {
  if (typeof value === "string") return { text: `"${printable(value.replaceAll('"', '""'))}"`, style: "green" };
  if (value === null || typeof value === "boolean" || isNumber(value))
    return { text: value === null ? "null" : toText(value), style: "yellow" };
  if (value instanceof DateTime) return { text: value.asText(), style: "magenta" };
  if (value instanceof Uint8Array) return { text: `binary, ${counted(value.length, "byte")}`, style: "cyan" };
  if (Array.isArray(value)) return { text: `array, ${counted(value.length, "item")}`, style: "cyan" };
  if (value instanceof Struct) return { text: `struct, ${counted(value.size, "key")}`, style: "cyan" };
  if (value instanceof Query)
    return {
      text: `query, ${counted(value.rows.length, "row")}: ${printable(value.columnNames.join(", "))}`,
      style: "cyan",
    };
  if (value instanceof BoxFunction)
    return { text: value.kind === "function" ? `function ${value.name}` : value.kind, style: "cyan" };
  if (value instanceof Range) return { text: printable(value.describe()), style: "cyan" };
  if (value instanceof Instance) return { text: value.boxClass.name, style: "cyan" };
  return { text: printable(tryText(value) ?? typeNameOf(value)), style: "cyan" };
}

interface Container {
  readonly opening: string;
  readonly closing: string;
  readonly size: number;
  /** Each has its label, which is empty in an array. */
  readonly items: readonly (readonly [string, Value])[];
}

function containerOf(value: Value, most: number): Container | undefined {
  if (Array.isArray(value))
    return { opening: "[", closing: "]", size: value.length, items: value.slice(0, most).map((item) => ["", item]) };
  const members = value instanceof BoxObject && value.typeName === "set" && containerOf(value.asArray?.() ?? [], most);
  if (members) return { ...members, opening: "set{", closing: "}" };
  if (!(value instanceof Struct || value instanceof Instance)) return undefined;
  const properties =
    value instanceof Instance
      ? [...value.boxClass.blueprint.properties.values()].map(({ name }): [string, Value] => [
          name,
          value.variables.get(name) ?? null,
        ])
      : [];
  const own = (tryStruct(value)?.entries() ?? []).filter(
    ([, item]) => value instanceof Struct || !(item instanceof BoxFunction),
  );
  const entries = [...properties, ...own];
  const labelOf = (key: string): string => `${/^[\p{L}\w$]+$/u.test(key) ? key : atomOf(key).text} : `;
  const opening = value instanceof Instance ? `${value.boxClass.name} {` : "{";
  return {
    opening,
    closing: "}",
    size: entries.length,
    items: entries.slice(0, most).map(([key, item]) => [labelOf(key), item]),
  };
}

/** Lays out one value, spending a budget of rows from top to bottom. */
class Layout {
  isCut = false;

  constructor(
    private readonly screen: Screen,
    private rowsLeft: number,
  ) {}

  /** The value on one line, or `undefined` when that takes more than `room` columns. */
  flat(value: Value, room: number, enclosing: readonly Value[], screen = this.screen): string | undefined {
    if (room < 1) return undefined;
    const isCycle = enclosing.includes(value);
    const container = isCycle ? undefined : containerOf(value, room);
    if (!container) {
      const { text, style } = isCycle
        ? { text: "<circular>", style: "dim" as const }
        : atomOf(typeof value === "string" ? value.slice(0, room * 4) : value);
      return displayWidth(text) > room ? undefined : style ? paint(text, style, screen) : text;
    }
    if (container.size === 0) return container.opening + container.closing;
    const inside = [...enclosing, value];
    const pieces: string[] = [];
    let left = room - container.opening.length - 1;
    for (const [label, item] of container.items) {
      const plain = this.flat(item, left - displayWidth(label) - 2, inside, PLAIN);
      if (plain === undefined) return undefined;
      left -= displayWidth(label + plain) + 2;
      pieces.push(label + (screen.color ? this.flat(item, room, inside, screen) : plain));
    }
    return `${container.opening} ${pieces.join(", ")} ${container.closing}`;
  }

  lines(value: Value, lead: string, indent: string, enclosing: readonly Value[]): string[] {
    const room = this.screen.width - displayWidth(indent + lead) - 1;
    const flat = this.flat(value, room, enclosing);
    const isOpened = flat === undefined && enclosing.length < DEEPEST && !enclosing.includes(value);
    const container = isOpened ? containerOf(value, Math.max(this.rowsLeft, 1) * this.screen.width) : undefined;
    this.rowsLeft--;
    if (!container) return [indent + lead + (flat ?? this.cutAtom(value, room))];
    const inside = [...enclosing, value];
    const { blocks, shown } = this.filled(container, `${indent}  `) ?? this.stacked(container, `${indent}  `, inside);
    if (shown < container.size)
      blocks.push([
        `${indent}  ${paint(`… ${(container.size - shown).toLocaleString("en-US")} more`, "dim", this.screen)}`,
      ]);
    this.rowsLeft--;
    const separated = blocks.flatMap((block, index) =>
      index < blocks.length - 1 ? block.with(-1, `${block.at(-1)},`) : block,
    );
    return [indent + lead + container.opening, ...separated, indent + container.closing];
  }

  private cutAtom(value: Value, room: number): string {
    const { text, style = "cyan" } = atomOf(typeof value === "string" ? value.slice(0, this.screen.width) : value);
    this.isCut = true;
    return paint(truncate(containerOf(value, 0) ? `${text} …` : text, Math.max(room, 8)), style, this.screen);
  }

  /** An array or set of short simple values runs on like words. */
  private filled({ items }: Container, indent: string): { blocks: string[][]; shown: number } | undefined {
    const room = this.screen.width - indent.length - 1;
    if (!items.every(([label, item]) => !label && !containerOf(item, 0) && this.flat(item, room / 4, [])))
      return undefined;
    const rows = wrapItems(
      items.map(([, item]) => atomOf(item).text),
      room,
      ", ",
    ).slice(0, Math.max(this.rowsLeft, 1));
    let shown = 0;
    const blocks = rows.map((row) => [indent + row.map(() => this.flat(items[shown++][1], room, [])).join(", ")]);
    this.rowsLeft -= rows.length;
    return { blocks, shown };
  }

  private stacked(
    { items }: Container,
    indent: string,
    enclosing: readonly Value[],
  ): { blocks: string[][]; shown: number } {
    const blocks: string[][] = [];
    for (const [label, item] of items) {
      if (this.rowsLeft <= 0) break;
      blocks.push(this.lines(item, truncate(label, this.screen.width >> 1), indent, enclosing));
    }
    return { blocks, shown: blocks.length };
  }
}

function cellOf(value: Value): GridCell {
  if (typeof value === "string") return { text: value };
  if (value instanceof DateTime) return { text: value.asText().replace(/^\{\w+ '|( 00:00:00)?'\}$/g, "") };
  return { text: value === null ? "" : summaryOf(value), align: isNumber(value) ? "right" : "left" };
}

/** The keys that two or more structs share, when those hold only simple values. */
function sharedKeys(value: Value): string[] | undefined {
  if (!Array.isArray(value) || value.length < 2 || !(value[0] instanceof Struct)) return undefined;
  const keys = value[0].keys();
  const isLike = (item: Value): boolean =>
    item instanceof Struct &&
    item.size === keys.length &&
    keys.every((key) => item.has(key) && !containerOf(item.get(key) ?? null, 0));
  return keys.length > 0 && value.every(isLike) ? keys : undefined;
}

/** `rows` are the first of `count`. */
function tableLines(
  header: readonly string[],
  rows: readonly Value[][],
  count: number,
  noun: string,
  screen: Screen,
): string[] {
  const grid = {
    header,
    rows: rows.map((row) => row.map(cellOf)),
    rowLabels: rows.map((_, index) => String(index + 1)),
  };
  const { lines, columnCount, hasCutText } = drawGrid(grid, screen);
  const notes = [
    `${counted(count, noun)}${rows.length < count ? `, of which ${rows.length} are shown` : ""}.`,
    columnCount < header.length && `No room for ${counted(header.length - columnCount, "more column")}.`,
    hasCutText && "Text that ends in … is cut.",
  ];
  return [...lines, paint(notes.filter(Boolean).join(" "), "dim", screen)];
}

/** Text keeps its lines, and runs on over several rows. */
function textLines(text: string, screen: Screen, mostRows: number, quote = '"'): string[] {
  const head = text
    .slice(0, screen.width * mostRows - 2)
    .split(/\r?\n/)
    .slice(0, mostRows)
    .join("\n");
  const isCut = head.length < text.replaceAll("\r\n", "\n").length;
  const quoted = quote + head.replaceAll('"', `"${quote}`) + (isCut ? "…" : quote);
  const lines = quoted.split("\n").map((line) => paint(printable(line), "green", screen));
  return isCut ? [...lines, paint(`Cut: the text has ${counted(text.length, "character")}.`, "dim", screen)] : lines;
}

/** One short line. */
export function summaryOf(value: Value): string {
  return (
    new Layout(PLAIN, 1).flat(value, 60, []) ??
    truncate(atomOf(typeof value === "string" ? value.slice(0, 200) : value).text, 60)
  );
}

/** A workbook that cannot be drawn, such as a closed one, is still a good result. */
function workbookText(value: Value, screen: Screen, maxRows: number): string {
  try {
    return drawSheet(previewSpreadsheet(value, { maxRows })!, screen, ":view RANGE shows another part.");
  } catch (error) {
    if (!(error instanceof BoxError)) throw error;
    return `${paint(`(${printable(error.message)})`, "dim", screen)}\n`;
  }
}

function usualRows({ width }: Screen): number {
  return width === Infinity ? PIPE_ROWS : Math.max((process.stdout.rows || 24) - SPARE_ROWS, 5);
}

export function inspect(value: Value, given: Screen, mostRows = usualRows(given)): string {
  const isPipe = given.width === Infinity;
  const screen = isPipe ? { ...given, width: PIPE_WIDTH } : given;
  if (typeNameOf(value) === "spreadsheet") return workbookText(value, given, mostRows);
  if (value instanceof Query)
    return `${tableLines(value.columnNames, value.rows.slice(0, mostRows), value.rows.length, "row", given).join("\n")}\n`;
  const keys = sharedKeys(value);
  if (keys) {
    const structs = value as Struct[];
    const rows = structs.slice(0, mostRows).map((struct) => keys.map((key) => struct.get(key) ?? null));
    return `${tableLines(keys, rows, structs.length, "struct", given).join("\n")}\n`;
  }
  if (typeof value === "string") return `${textLines(value, screen, mostRows).join("\n")}\n`;
  if (typeNameOf(value) === "xml") return `${textLines(toText(value).trimEnd(), screen, mostRows, "").join("\n")}\n`;
  if (isNumber(value)) return `${paint(toText(value), "yellow", screen)}\n`;
  const layout = new Layout(screen, mostRows);
  const lines = layout.lines(value, "", "", []);
  return `${[...lines, ...(layout.isCut ? [paint("Values that end in … are cut.", "dim", screen)] : [])].join("\n")}\n`;
}
