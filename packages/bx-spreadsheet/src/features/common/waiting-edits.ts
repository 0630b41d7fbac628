// A sheet may have a merge, a link or a note on every row. So these follow inserted and deleted lines when they are next
// wanted, and a thousand edits rewrite each of them once.
import type { Range } from "../../cells/address";
import { ensure } from "../../cells/maps";
import { EditHistory } from "../../model/edit-history";
import type { Sheet } from "../../model/sheet";
import type { AxisEdit } from "../../model/structural-edit";

/** Where a block ends up; undefined when all of it is gone. */
export type MoveBlock = (range: Range) => Range | undefined;
export type Follower = (sheet: Sheet, move: MoveBlock) => void;

class WaitingEdits {
  readonly histories = new Map<Follower, EditHistory>();

  constructor(private readonly sheet: Sheet) {}

  flush(): void {
    for (const follower of [...this.histories.keys()]) catchUp(this.sheet, follower);
  }
}

export function followLater(edit: AxisEdit, follower: Follower): void {
  const { histories } = edit.sheet.features.get(WaitingEdits);
  ensure(histories, follower, () => new EditHistory()).add(edit);
}

/** The same for a list among the sheet's elements, which catches up when it is asked for by name. */
export function followListLater(edit: AxisEdit, list: string, follower: Follower): void {
  const { sheet } = edit;
  if (!sheet.elements.root.child(list)) return;
  followLater(edit, follower);
  sheet.elements.beforeNextUse(list, () => catchUp(sheet, follower));
}

export function catchUp(sheet: Sheet, follower: Follower): void {
  const { histories } = sheet.features.get(WaitingEdits);
  const history = histories.get(follower);
  if (!history) return;
  histories.delete(follower);
  follower(sheet, (range) => history.followRange(range, sheet));
}
