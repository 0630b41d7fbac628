/** "RRGGBB" in upper case. Theme and palette colours are resolved to this when read. */
export type Color = string;

export type Underline = "none" | "single" | "double" | "singleAccounting" | "doubleAccounting";
export type HorizontalAlignment =
  "general" | "left" | "center" | "right" | "fill" | "justify" | "centerContinuous" | "distributed";
export type VerticalAlignment = "top" | "center" | "bottom" | "justify" | "distributed";
export type BorderStyle =
  | "none"
  | "thin"
  | "medium"
  | "thick"
  | "dashed"
  | "dotted"
  | "double"
  | "hair"
  | "mediumDashed"
  | "dashDot"
  | "mediumDashDot"
  | "dashDotDot"
  | "mediumDashDotDot"
  | "slantDashDot";
export type FillPattern =
  | "none"
  | "solid"
  | "mediumGray"
  | "darkGray"
  | "lightGray"
  | "darkHorizontal"
  | "darkVertical"
  | "darkDown"
  | "darkUp"
  | "darkGrid"
  | "darkTrellis"
  | "lightHorizontal"
  | "lightVertical"
  | "lightDown"
  | "lightUp"
  | "lightGrid"
  | "lightTrellis"
  | "gray125"
  | "gray0625";

export const BORDER_SIDES = ["left", "right", "top", "bottom"] as const;

/** How a cell looks. A colour that is undefined is automatic. */
export interface Style {
  readonly fontName: string;
  readonly fontSize: number;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly strike: boolean;
  readonly underline: Underline;
  readonly fontColor: Color | undefined;
  readonly fillPattern: FillPattern;
  /** Setting it on a cell without a pattern makes the fill solid. */
  readonly fillColor: Color | undefined;
  readonly horizontal: HorizontalAlignment;
  readonly vertical: VerticalAlignment;
  readonly wrapText: boolean;
  readonly indent: number;
  /** Degrees from -90 to 90, or 255 for stacked letters. */
  readonly rotation: number;
  /** An Excel format code. */
  readonly numberFormat: string;
  readonly leftBorder: BorderStyle;
  readonly rightBorder: BorderStyle;
  readonly topBorder: BorderStyle;
  readonly bottomBorder: BorderStyle;
  readonly leftBorderColor: Color | undefined;
  readonly rightBorderColor: Color | undefined;
  readonly topBorderColor: Color | undefined;
  readonly bottomBorderColor: Color | undefined;
  readonly locked: boolean;
  readonly hidden: boolean;
  readonly quotePrefix: boolean;
}

/** The keys to change; the others, and those that are undefined, stay as they are. */
export type StylePatch = { -readonly [Key in keyof Style]?: Style[Key] };

/** A style's place in its workbook's table. 0 is the default style. */
export type StyleId = number;

/** A workbook's styles. They never change, and equal ones have the same id. */
export interface Styles {
  get(id: StyleId): Style;
  /** A function from a style to that style with the patch applied. It remembers its answers, so keep it for a loop. */
  patcher(patch: StylePatch): (id: StyleId) => StyleId;
  isDate(id: StyleId): boolean;
}
