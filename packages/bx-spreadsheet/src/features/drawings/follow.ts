// Pictures, charts, shapes and controls are pinned to cells by their corners.
import { memoizeWeakly } from "@bx/runtime";
import { axisLength } from "../../cells/address";
import { moveIndex, reaches } from "../../cells/line-edit";
import type { Feature } from "../../model/feature";
import { type AxisEdit, isAxisEdit } from "../../model/structural-edit";
import { forEachElement } from "../../xml/edits";
import type { XmlElement } from "../../xml/element";
import { linkedPart } from "../common/links";
import { noteAddress, vmlRoot } from "../common/vml";

/** A row or column counted from 0, and a distance into it. */
type Edge = [index: number, offset: number];
type Behaviour = "stretches" | "moves" | "stays";

export const drawingFeature: Feature = {
  follow(_workbook, edit) {
    if (isAxisEdit(edit)) followAnchors(edit);
  },
};

function followAnchors(edit: AxisEdit): void {
  const { sheet } = edit;
  const drawing = linkedPart(sheet, "drawing")?.xml;
  const objects = sheet.elements.root
    .elements()
    .filter(({ name }) => ["oleObjects", "controls", "AlternateContent"].includes(name));
  for (const root of drawing ? [drawing, ...objects] : objects)
    forEachElement(root, (element) => moveAnchor(element, edit));
  const legacy = linkedPart(sheet, "legacyDrawing");
  for (const shape of legacy ? controlsIn(vmlRoot(legacy)) : []) moveLegacyAnchor(shape, edit);
}

/** The shapes that are not notes. Scripts can add none, so they are looked for once. */
const controlsIn = memoizeWeakly((root: XmlElement) =>
  root.descendants("shape").filter((shape) => !noteAddress(shape)),
);

function behaviourOf(anchor: XmlElement): Behaviour {
  if (anchor.name === "anchor")
    return anchor.flag("sizeWithCells") ? "stretches" : anchor.flag("moveWithCells") ? "moves" : "stays";
  const editAs = anchor.get("editAs");
  return editAs === "absolute" ? "stays" : editAs === "oneCell" ? "moves" : "stretches";
}

function moveAnchor(anchor: XmlElement, edit: AxisEdit): void {
  if (!["twoCellAnchor", "oneCellAnchor", "anchor"].includes(anchor.name)) return;
  const name = edit.axis === "row" ? "row" : "col";
  const corners = ["from", "to"]
    .flatMap((corner) => anchor.child(corner) ?? [])
    .map((corner) => [corner.child(name), corner.child(`${name}Off`)]);
  const left = Number(anchor.child("from")?.child("col")?.text) + 1;
  if (corners.length === 0 || !reaches(edit, { left, right: left })) return;
  const [from, to = from] = corners.map((corner): Edge => [Number(corner[0]?.text), Number(corner[1]?.text)]);
  const moved = moveEdges(from, to, behaviourOf(anchor), edit);
  corners.forEach((corner, i) =>
    corner.forEach((element, j) => {
      if (element && Number.isFinite(moved[i][j])) element.text = String(moved[i][j]);
    }),
  );
}

/** In VML these two flags mean the opposite of their names. */
function moveLegacyAnchor(shape: XmlElement, edit: AxisEdit): void {
  const data = shape.child("ClientData");
  const anchor = data?.child("Anchor");
  if (!data || !anchor) return;
  const numbers = anchor.text.split(",").map(Number);
  if (!reaches(edit, { left: numbers[0] + 1, right: numbers[0] + 1 })) return;
  const at = edit.axis === "row" ? 2 : 0;
  const behaviour = data.child("MoveWithCells") ? "stays" : data.child("SizeWithCells") ? "moves" : "stretches";
  const moved = moveEdges([numbers[at], numbers[at + 1]], [numbers[at + 4], numbers[at + 5]], behaviour, edit);
  moved.forEach((edge, i) => numbers.splice(at + 4 * i, 2, ...edge));
  anchor.text = numbers.join(", ");
}

/** An object whose rows are all deleted keeps its size, so that no chart is lost from sight. */
function moveEdges(from: Edge, to: Edge, behaviour: Behaviour, edit: AxisEdit): [Edge, Edge] {
  if (behaviour === "stays") return [from, to];
  const lastIndex = axisLength(edit.axis) - 1;
  const moveEdge = ([index, offset]: Edge): Edge => {
    const moved = moveIndex(edit, index + 1);
    if (moved !== undefined) return [moved - 1, offset];
    return edit.kind === "move" ? [index, offset] : edit.kind === "delete" ? [edit.at - 1, 0] : [lastIndex, 0];
  };
  const start = moveEdge(from);
  // An edge that lies on a border belongs to the row before it.
  const end = to[1] === 0 && to[0] > from[0] && edit.kind === "insert" && to[0] === edit.at - 1 ? to : moveEdge(to);
  if (behaviour === "stretches" && edit.kind !== "move" && end[0] > start[0]) return [start, end];
  return [start, [Math.min(to[0] + start[0] - from[0], lastIndex), to[1]]];
}
