// Font records, and the runs of text that point to them.
import { GENERAL } from "../../../cells/number-format";
import type { Style, Underline } from "../../../cells/style";
import { FONT_ORDER } from "../../../parts/schema/order";
import { readStyle } from "../../../parts/styles/read-style";
import type { StyleTable } from "../../../parts/styles/style-table";
import { renderFont } from "../../../parts/xforms/style-xforms";
import { XmlElement } from "../../../xml/element";
import { decodeString, encodeString, escapeText } from "../../../xml/escape";
import { OrderedElements } from "../../../xml/ordered-elements";
import { Bytes, type RecordStream } from "../biff/bytes";
import { codeIn } from "../biff/flags";
import { RECORD } from "../biff/records";
import type { Substream } from "../biff/substream";
import { AUTOMATIC, type ColorLookup, type PaletteWriter } from "./palette";

export interface Font extends Pick<
  Style,
  "fontName" | "fontSize" | "bold" | "italic" | "strike" | "underline" | "fontColor"
> {
  /** "superscript" or "subscript". */
  readonly offset: string | undefined;
}

/** From this character on, the text has this font. */
export type Run = readonly [start: number, font: number];

export const UNDERLINES: Record<Underline, number> = {
  none: 0,
  single: 1,
  double: 2,
  singleAccounting: 0x21,
  doubleAccounting: 0x22,
};
const OFFSETS = [undefined, "superscript", "subscript"];
const FONT_FLAGS = { italic: 0x2, strike: 0x8 } as const;
export const WEIGHTS = { normal: 400, leastBold: 600, bold: 700 } as const;
/** No font has this index. */
const SKIPPED_FONT = 4;
const MOST_FONTS = 510;

const clampSize = (points: number): number => Math.min(Math.max(points, 1), 409);

export function underlineOf(code: number): Underline {
  return (Object.keys(UNDERLINES) as Underline[]).find((name) => UNDERLINES[name] === code) ?? "none";
}

export class FontReader {
  private readonly fonts: Font[];
  private readonly runProperties: string[] = [];

  constructor(globals: Substream, colorAt: ColorLookup) {
    this.fonts = globals.all(RECORD.font).map((fields) => {
      const [height, flags, color, weight, offset, underline] = fields.words(6);
      return {
        fontName:
          fields
            .skip(2)
            .shortText()
            .replace(/[\x00-\x1f\u2028\u2029]/g, "")
            .slice(0, 31) || "Arial",
        fontSize: clampSize(height / 20),
        bold: weight >= WEIGHTS.leastBold,
        italic: (flags & FONT_FLAGS.italic) !== 0,
        strike: (flags & FONT_FLAGS.strike) !== 0,
        underline: underlineOf(underline & 0xff),
        fontColor: colorAt(color),
        offset: OFFSETS[offset],
      };
    });
  }

  get(index: number): Font | undefined {
    return this.fonts[index - Number(index > SKIPPED_FONT)] ?? this.fonts[0];
  }

  /** The runs as the content of a string item. Text before the first run has its cell's font. */
  runsXml(text: string, runs: readonly Run[]): string {
    const piece = (start: number, end: number, properties: string): string =>
      end > start
        ? `<r>${properties}<t xml:space="preserve">${escapeText(encodeString(text.slice(start, end)))}</t></r>`
        : "";
    let [xml, start, properties] = ["", 0, ""];
    for (const [next, font] of runs) {
      if (next < start || next >= text.length) continue;
      xml += piece(start, next, properties);
      [start, properties] = [next, (this.runProperties[font] ??= this.renderRunProperties(font))];
    }
    return xml + piece(start, text.length, properties);
  }

  private renderRunProperties(index: number): string {
    const font = this.get(index);
    if (!font) return "";
    const children = withOffset(renderFont(font), font.offset).elements();
    const renamed = children.map((child) =>
      child.name === "name" ? new XmlElement("rFont", { val: font.fontName }) : child,
    );
    return new XmlElement("rPr", undefined, renamed).toXml();
  }
}

export function withOffset(font: XmlElement, offset: string | undefined): XmlElement {
  if (offset) new OrderedElements(font, FONT_ORDER).set(new XmlElement("vertAlign", { val: offset }));
  return font;
}

export class FontWriter {
  /** Each record's data, as hex digits, with its index. */
  private readonly indexes = new Map<string, number>();

  constructor(
    private readonly table: StyleTable,
    private readonly palette: PaletteWriter,
    private readonly losses: Set<string>,
  ) {
    this.indexOf(table.records(0).font);
  }

  /** The index of a `<font>`, or of the `<rPr>` of a run. */
  indexOf(element: XmlElement): number {
    const blank = new XmlElement("none");
    const style = readStyle({ font: element, format: blank, fill: blank, border: blank }, GENERAL, this.table.colors);
    const flags = (style.italic ? FONT_FLAGS.italic : 0) | (style.strike ? FONT_FLAGS.strike : 0);
    const offset = codeIn(OFFSETS, element.child("vertAlign")?.get("val"));
    const key = new Bytes()
      .words(Math.round(clampSize(style.fontSize) * 20), flags, this.palette.indexOf(style.fontColor, AUTOMATIC.font))
      .words(style.bold ? WEIGHTS.bold : WEIGHTS.normal, offset, UNDERLINES[style.underline] ?? 1, 0)
      .shortText((element.child("rFont")?.get("val") ?? style.fontName).slice(0, 31) || "Arial")
      .data.toString("hex");
    const { indexes } = this;
    if (indexes.has(key)) return indexes.get(key) ?? 0;
    if (indexes.size + SKIPPED_FONT > MOST_FONTS) return (this.losses.add("fonts beyond 500"), 0);
    indexes.set(key, indexes.size && indexes.size + SKIPPED_FONT);
    return indexes.get(key) ?? 0;
  }

  /** The runs of a string item or a note. `plain` gives the font of those that state none. */
  runsOf(item: XmlElement, plain: () => number): Run[] {
    const runs: Run[] = [];
    let start = 0;
    for (const run of item.elements().filter(({ name }) => name === "r" || name === "t")) {
      const [properties, { length }] = [run.child("rPr"), decodeString((run.child("t") ?? run).text)];
      if (length > 0 && (properties || runs.length > 0))
        runs.push([start, properties ? this.indexOf(properties) : plain()]);
      start += length;
    }
    return runs;
  }

  write(out: RecordStream): void {
    // Excel expects four records of the default font.
    for (const [key, index] of this.indexes) {
      for (let copies = index === 0 ? SKIPPED_FONT : 1; copies > 0; copies--) out.open(RECORD.font).hex(key);
    }
  }
}
