import { Definitions } from "../../calculation/core/definitions";
import { deferSpill, noteIfTyped } from "../../calculation/recalculation/deferred-spills";
import { formatAddress } from "../../cells/address";
import { WorkbookError } from "../../cells/errors";
import { Formula } from "../../cells/values";
import { noteFlushedFormula } from "../../features/tables/flushed-formulas";
import type { Calculator } from "../../model/calculator";
import { isDynamic } from "../../model/formula-blocks";
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import { DeflatedRun } from "../../package/deflated-run";
import { ScratchFile } from "../../package/scratch-file";
import { RowWriter } from "../../parts/rows/row-writer";

const STANDARD_WINDOW = 100;

/**
 * Makes the workbook append-only: each sheet keeps the last `windowRows` rows that were written, and earlier ones
 * are compressed into a scratch file.
 */
export function startStreaming(workbook: Workbook, windowRows = STANDARD_WINDOW): void {
  if (!Number.isInteger(windowRows) || windowRows < 1) {
    throw new WorkbookError(
      `A streaming workbook keeps a whole number of rows in memory, at least 1, not ${windowRows}.`,
    );
  }
  workbook.onRowWritten = (sheet, row) => flushRows(sheet, row - windowRows);
}

/** Writes out the rows up to `lastRow`, after which they can no longer be reached. */
function flushRows(sheet: Sheet, lastRow: number): void {
  if (lastRow <= sheet.flushedRows) return;
  const { storage, workbook } = sheet;
  const { rows } = sheet.editCells();
  if (!storage.flushed) {
    storage.flushed = new RowWriter(() => undefined, new DeflatedRun(new ScratchFile()));
    if (!workbook.sheets.some(({ flushedRows }) => flushedRows > 0)) stopCalculating(workbook);
  }
  for (let i = sheet.flushedRows; i < Math.min(lastRow, rows.length); i++) {
    const row = rows[i];
    if (row && sheet.cells.mayHaveFormulas) {
      row.contents.forEach((content, index) => {
        if (!(content instanceof Formula)) return;
        detachFormula(content);
        noteFlushedFormula(sheet, { row: i + 1, column: index + 1 }, content.text);
      });
    }
    if (row) storage.flushed.write(i + 1, row);
    // Unlike storing undefined, this lets the array turn sparse, so that it does not grow with the sheet.
    delete rows[i];
  }
  sheet.flushedRows = lastRow;
}

function detachFormula(content: Formula): void {
  // A stored result could be out of date, and a reader would trust it.
  content.result = undefined;
  // Shared formulas are numbered anew for the rows that follow.
  content.unshare();
}

/** A formula may refer to rows that are gone, so none is calculated once rows have been flushed. */
function stopCalculating(workbook: Workbook): void {
  const definitions = new Definitions(workbook);
  for (const sheet of workbook.sheets) {
    sheet.forEachFormula((formula, row, column) => {
      if (formula.arrayRange && isDynamic(sheet, row, column)) workbook.calculator.retractSpill(sheet, row, column);
      else deferSpill({ sheet, row, column, formula }, definitions);
    });
  }
  workbook.calculator = leaveToExcel(workbook);
}

function leaveToExcel(workbook: Workbook): Calculator {
  let definitions: Definitions | undefined;
  const markForRecalculation = (): void => {
    for (const sheet of workbook.sheets) {
      if (!sheet.storage.mayHaveFormulas) continue;
      workbook.recalculateOnOpen = true;
      sheet.forEachFormula((_, row, column) => sheet.storeResult(row, column, undefined));
    }
  };
  return {
    mayWatch: () => false,
    cellChanged(sheet, row, column) {
      const formula = sheet.cells.rows[row - 1]?.contents[column - 1];
      if (!(formula instanceof Formula)) return;
      noteIfTyped(formula);
      deferSpill({ sheet, row, column, formula }, (definitions ??= new Definitions(workbook)));
    },
    sheetCopied() {},
    obstaclesChanged() {},
    stretched() {},
    retractSpill() {},
    settleSpills() {},
    spillBottom: () => 0,
    rowVisibilityChanged() {},
    structureWillChange() {},
    structureChanged() {},
    definitionsChanged: () => (definitions = undefined),
    trustStoredResults() {},
    beforeRead(sheet, row, column) {
      if (!sheet.getFormula(row, column)) return;
      throw new WorkbookError(
        `The formula in ${formatAddress(row, column)} has no result yet: a streaming workbook that has flushed rows ` +
          "calculates its formulas only when it is saved.",
      );
    },
    beforeSave: markForRecalculation,
    recalculateAll: markForRecalculation,
  };
}
