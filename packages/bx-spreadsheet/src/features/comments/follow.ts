import type { Feature } from "../../model/feature";
import { isAxisEdit } from "../../model/structural-edit";
import { followLater } from "../common/waiting-edits";
import { followEdits, moveComments } from "./index";

const PARTS = ["comments", "threadedComment", "vmlDrawing"];

export const commentFeature: Feature = {
  follow(_workbook, edit) {
    if (edit.kind === "clearSheet") moveComments(edit.sheet, () => undefined);
    const { relationships } = edit.sheet.part;
    if (isAxisEdit(edit) && PARTS.some((kind) => relationships.has(kind))) followLater(edit, followEdits);
  },
};
