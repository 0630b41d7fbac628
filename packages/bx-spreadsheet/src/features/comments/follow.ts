import type { Feature } from "../../model/feature";
import { isAxisEdit } from "../../model/structural-edit";
import { followLater } from "../common/waiting-edits";
import { followEdits, moveComments } from "./index";

export const commentFeature: Feature = {
  follow(_workbook, edit) {
    if (edit.kind === "clearSheet") moveComments(edit.sheet, () => undefined);
    if (isAxisEdit(edit)) followLater(edit, followEdits);
  },
};
