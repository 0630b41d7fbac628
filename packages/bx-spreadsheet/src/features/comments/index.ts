// A note is in two parts: its text in the sheet's comments, and its box in the sheet's VML drawing.
import { type Address, cellRange, checkAddress, formatAddress, MAX_COLUMNS, MAX_ROWS } from "../../cells/address";
import { checkStylePatch, type StylePatch } from "../../cells/style";
import { MAX_TEXT_LENGTH } from "../../cells/values";
import type { Sheet } from "../../model/sheet";
import { spreadsheetContentType } from "../../package/content-types";
import { keepChildren } from "../../xml/edits";
import { MAIN_NAMESPACE, XmlElement } from "../../xml/element";
import { decodeString, encodeString } from "../../xml/escape";
import { checkLength, worksheetElements } from "../common/checks";
import { linkedPart, partsOfKind, unlinkPart } from "../common/links";
import { addPlaced, findPlaced, forgetPlaces, rangesOf, removePlaced } from "../common/placed-elements";
import { ensureVmlPart, newShapeId, noteAddress, vmlRoot } from "../common/vml";
import { catchUp, type MoveBlock } from "../common/waiting-edits";
import { renderBox, renderComment, renderShapeType } from "./xml";

export interface Comment extends Address {
  readonly text: string;
  readonly author: string;
}

export interface CommentOptions {
  readonly author?: string;
  readonly font?: StylePatch;
  /** Shown all the time, and not only under the pointer. */
  readonly isVisible?: boolean;
}

const NOTE_SHAPE_TYPE = "_x0000_t202";

/** Remembered, so that a note on each of many rows does not search the sheet's links and shapes each time. */
class Notes {
  root: XmlElement | undefined;
  hasThreads = false;
  private boxes: Map<number, XmlElement> | undefined;

  constructor(private readonly sheet: Sheet) {
    this.refresh();
  }

  refresh(): void {
    const { relationships } = this.sheet.part;
    this.root = relationships.part("comments")?.xml;
    this.hasThreads = relationships.part("threadedComment") !== undefined;
    this.boxes = undefined;
  }

  /** Puts the box in the drawing, in place of any that the cell had. */
  setBox(drawing: XmlElement, cell: Address, box: XmlElement): void {
    const boxes = this.boxesIn(drawing);
    const old = boxes.get(keyOf(cell));
    drawing.children[old ? drawing.children.indexOf(old) : drawing.children.length] = box;
    boxes.set(keyOf(cell), box);
  }

  removeBox(drawing: XmlElement, cell: Address): void {
    const boxes = this.boxesIn(drawing);
    const old = boxes.get(keyOf(cell));
    if (old) drawing.children.splice(drawing.children.indexOf(old), 1);
    boxes.delete(keyOf(cell));
  }

  private boxesIn(drawing: XmlElement): Map<number, XmlElement> {
    return (this.boxes ??= new Map(drawing.elements("shape").map((shape) => [keyOf(noteAddress(shape)), shape])));
  }
}

function keyOf(cell: Address | undefined): number {
  return cell ? cell.row * MAX_COLUMNS + cell.column : -1;
}

function notesOf(sheet: Sheet): Notes {
  catchUp(sheet, followEdits);
  return sheet.features.get(Notes);
}

function commentsRoot(sheet: Sheet): XmlElement | undefined {
  return notesOf(sheet).root;
}

export function followEdits(sheet: Sheet, move: MoveBlock): void {
  moveComments(sheet, ({ row, column }) => {
    const moved = move(cellRange(row, column));
    return moved && { row: moved.top, column: moved.left };
  });
}

function describe(comment: XmlElement, authors: XmlElement[]): Comment[] {
  const runs = comment.child("text")?.elements() ?? [];
  const text = runs.map((run) => (run.name === "r" ? run.child("t")?.text : run.name === "t" ? run.text : "")).join("");
  const author = decodeString(authors[comment.number("authorId") ?? 0]?.text ?? "");
  return rangesOf(comment).map(({ top, left }) => ({ row: top, column: left, text: decodeString(text), author }));
}

function authorsOf(root: XmlElement | undefined): XmlElement[] {
  return root?.child("authors")?.elements() ?? [];
}

export function commentAt(sheet: Sheet, row: number, column: number): Comment | undefined {
  checkAddress(row, column);
  const root = commentsRoot(sheet);
  const [comment] = findPlaced(sheet, root?.child("commentList"), cellRange(row, column));
  return comment && describe(comment, authorsOf(root))[0];
}

/** Row by row. */
export function allComments(sheet: Sheet): Comment[] {
  const root = commentsRoot(sheet);
  const authors = authorsOf(root);
  const comments = root?.descendants("comment").flatMap((comment) => describe(comment, authors)) ?? [];
  return comments.sort((a, b) => a.row - b.row || a.column - b.column);
}

export function setComment(
  sheet: Sheet,
  row: number,
  column: number,
  text: string,
  options: CommentOptions = {},
): void {
  const { author = "", font = {}, isVisible = false } = options;
  worksheetElements(sheet);
  checkLength("The comment", text, MAX_TEXT_LENGTH);
  checkLength("The comment's author", author, 255);
  checkStylePatch(font);
  checkAddress(row, column);
  if (notesOf(sheet).hasThreads) removeComment(sheet, row, column);
  addBox(sheet, { row, column }, text, isVisible);
  const root = commentsRoot(sheet) ?? createCommentsRoot(sheet);
  const comment = renderComment(formatAddress(row, column), text, font).set("authorId", authorId(root, author));
  const list = root.child("commentList") ?? root.append(new XmlElement("commentList"));
  for (const old of findPlaced(sheet, list, cellRange(row, column))) removePlaced(sheet, list, old);
  addPlaced(sheet, list, comment);
}

export function removeComment(sheet: Sheet, row: number, column: number): void {
  checkAddress(row, column);
  const notes = notesOf(sheet);
  const list = notes.root?.child("commentList");
  const found = findPlaced(sheet, list, cellRange(row, column));
  if (!list || found.length === 0) return;
  // Threads, and the last note with the parts that it leaves empty, go the long way.
  if (notes.hasThreads || !list.children.some((other) => typeof other !== "string" && !found.includes(other)))
    return moveComments(sheet, (cell) => (cell.row === row && cell.column === column ? undefined : cell));
  for (const comment of found) removePlaced(sheet, list, comment);
  const drawing = linkedPart(sheet, "legacyDrawing");
  if (drawing) notes.removeBox(vmlRoot(drawing), { row, column });
}

/** Takes each note and each threaded comment to the cell that `move` gives, or removes it. */
export function moveComments(sheet: Sheet, move: (cell: Address) => Address | undefined): void {
  catchUp(sheet, followEdits);
  const moveRef = (element: XmlElement): boolean => {
    const [range] = rangesOf(element);
    const cell = range && move({ row: range.top, column: range.left });
    if (cell) element.set("ref", formatAddress(cell.row, cell.column));
    return cell !== undefined;
  };
  for (const name of ["comment", "threadedComment"]) {
    for (const part of partsOfKind(sheet.part, name === "comment" ? "comments" : name)) {
      const list = part.xml.child("commentList") ?? part.xml;
      keepChildren(list, name, moveRef);
      if (!list.child(name)) unlinkPart(sheet.part, part);
    }
  }
  moveBoxes(sheet, move);
  forgetPlaces(sheet);
  sheet.features.get(Notes).refresh();
}

function moveBoxes(sheet: Sheet, move: (cell: Address) => Address | undefined): void {
  const part = linkedPart(sheet, "legacyDrawing");
  if (!part) return;
  const root = vmlRoot(part);
  const hadShapes = root.child("shape") !== undefined;
  keepChildren(root, "shape", (shape) => {
    const from = noteAddress(shape);
    const to = from && move(from);
    if (from && to && (from.row !== to.row || from.column !== to.column)) moveBox(shape, from, to);
    return !from || to !== undefined;
  });
  if (!hadShapes || root.elements().some(({ name }) => name !== "shapelayout" && name !== "shapetype")) return;
  unlinkPart(sheet.part, part);
  sheet.elements.remove("legacyDrawing");
}

/** An anchor lists left, top, right and bottom, each as an index from 0 and an offset. */
function moveBox(shape: XmlElement, from: Address, to: Address): void {
  const [[row], [column], [anchor]] = ["Row", "Column", "Anchor"].map((name) => shape.descendants(name));
  row.text = String(to.row - 1);
  column.text = String(to.column - 1);
  if (!anchor) return;
  const numbers = anchor.text.split(",").map(Number);
  for (const [at, by, length] of [
    [0, to.column - from.column, MAX_COLUMNS],
    [2, to.row - from.row, MAX_ROWS],
  ]) {
    const distance = Math.min(Math.max(by, -numbers[at]), length - 1 - numbers[at + 4]);
    numbers[at] += distance;
    numbers[at + 4] += distance;
  }
  anchor.text = numbers.join(", ");
}

function addBox(sheet: Sheet, cell: Address, text: string, isVisible: boolean): void {
  const root = vmlRoot(ensureVmlPart(sheet, "legacyDrawing"));
  const shape = renderBox(cell, text, isVisible).set("id", newShapeId(sheet.workbook, root));
  if (!root.children.some((child) => child instanceof XmlElement && child.get("id") === NOTE_SHAPE_TYPE))
    root.append(renderShapeType());
  sheet.features.get(Notes).setBox(root, cell, shape);
}

function createCommentsRoot({ workbook, part, features }: Sheet): XmlElement {
  const root = new XmlElement("comments", { xmlns: MAIN_NAMESPACE });
  part.relationships.add(
    "comments",
    workbook.package.add("xl/comments#.xml", spreadsheetContentType("comments"), root),
  );
  return (features.get(Notes).root = root);
}

function authorId(root: XmlElement, author: string): number {
  if (!root.child("authors")) root.children.unshift(new XmlElement("authors"));
  const authors = authorsOf(root);
  const known = authors.findIndex(({ text }) => decodeString(text) === author);
  if (known >= 0) return known;
  root.child("authors")?.append(new XmlElement("author", undefined, [encodeString(author)]));
  return authors.length;
}
