// The XML of notes. exceljs renders each kind once, and the notes share whatever in it never changes.
import { type Address, MAX_COLUMNS, MAX_ROWS } from "../../cells/address";
import { ensure } from "../../cells/maps";
import type { StylePatch } from "../../cells/style";
import { renderXform } from "../../parts/xforms/feature-xforms";
import { XmlElement } from "../../xml/element";
import { encodeString } from "../../xml/escape";
import { xmlTemplate, type XmlTemplate } from "../../xml/template";

const BOX = { columns: 3, fewestRows: 4, mostRows: 30, charactersPerLine: 30 };
/** Scripts choose the fonts, so this bounds how many are remembered. */
const MOST_FONTS = 64;

const commentsByFont = new Map<string, XmlTemplate>();
const hiddenStyles: string[] = [];
let drawing: XmlElement | undefined;
let box: XmlTemplate | undefined;

function commentPattern(font: StylePatch): XmlElement {
  const { fontName = "Tahoma", fontSize = 9, fontColor = "000000", bold, italic, strike, underline = "none" } = font;
  const look = { name: fontName, size: fontSize, color: { argb: `FF${fontColor}` }, bold, italic, strike };
  const run = { text: "", font: { ...look, underline: underline === "none" ? undefined : underline } };
  const comment = renderXform(require("exceljs/lib/xlsx/xform/comment/comment-xform"), {
    ref: "A1",
    note: { texts: [run] },
  });
  comment.descendants("t")[0].set("xml:space", "preserve");
  return comment;
}

/** A `<comment>` whose text is one run. */
export function renderComment(ref: string, text: string, font: StylePatch): XmlElement {
  if (commentsByFont.size > MOST_FONTS) commentsByFont.clear();
  const comment = ensure(commentsByFont, JSON.stringify(font), () => xmlTemplate(commentPattern(font), ["t"]));
  return comment([encodeString(text)]).set("ref", ref);
}

/** A VML drawing with the shape type of notes, and the box of one note. */
function drawingPattern(): XmlElement[] {
  if (!drawing) {
    const note = {
      editAs: "absolute",
      margins: { insetmode: "auto" },
      protection: { locked: "True", lockText: "True" },
    };
    drawing = renderXform(require("exceljs/lib/xlsx/xform/comment/vml-notes-xform"), {
      comments: [{ refAddress: { row: 1, col: 1 }, note }],
    });
    drawing.child("shape")?.set("fillcolor", "#ffffe1").child("fill")?.set("color2", "#ffffe1");
    // It is HTML, and must not take its parent's prefix.
    for (const div of drawing.descendants("div")) div.prefix = "";
  }
  return drawing.elements();
}

export function renderShapeType(): XmlElement {
  return drawingPattern()[1].clone();
}

/** A box beside the cell that is high enough for the text. */
export function renderBox({ row, column }: Address, text: string, isVisible: boolean): XmlElement {
  const lines = text.split("\n").reduce((sum, line) => sum + Math.ceil((line.length || 1) / BOX.charactersPerLine), 0);
  const rows = Math.min(Math.max(lines, BOX.fewestRows), BOX.mostRows);
  const left = Math.min(column, MAX_COLUMNS - 1 - BOX.columns);
  const top = Math.min(Math.max(row - 2, 0), MAX_ROWS - 1 - rows);
  const anchor = [left, 15, top, 10, left + BOX.columns, 15, top + rows, 10].join(", ");
  box ??= xmlTemplate(drawingPattern()[2], ["Anchor", "Row", "Column"]);
  const shape = box([anchor, String(row - 1), String(column - 1)]);
  if (isVisible) shape.child("ClientData")?.append(new XmlElement("x:Visible"));
  return shape.set("style", isVisible ? boxStyle(rows, "visible") : (hiddenStyles[rows] ??= boxStyle(rows, "hidden")));
}

function boxStyle(rows: number, visibility: string): string {
  return `position:absolute;width:${BOX.columns * 48}pt;height:${rows * 15}pt;z-index:1;visibility:${visibility}`;
}
