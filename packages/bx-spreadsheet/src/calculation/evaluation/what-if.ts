// What-if data tables: each cell is a formula's result with one or two input cells replaced.
import { parseAddress, type Range, rangeContains } from "../../cells/address";
import { ensure } from "../../cells/maps";
import { type CellValue, Formula } from "../../cells/values";
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import { tryParse } from "../../syntax/parser";
import type { Definitions } from "../core/definitions";
import type { CellSource, Site } from "../core/scope";
import { BAD_REFERENCE, Grid, Matrix, tabulate, Uncomputable } from "../core/values";
import { asResult, evaluateFormula } from "./index";
import { Evaluation } from "./translate";

const placeOf = (sheet: Sheet, row: number, column: number): string => `${sheet.index} ${row} ${column}`;

/** The workbook as it would be with other inputs. Nothing is stored, and whatever is read is watched for the table. */
class Scenario implements CellSource {
  readonly workbook: Workbook;
  readonly definitions: Definitions;
  /** Undefined while a formula is being computed. */
  private readonly results = new Map<Formula, CellValue | Grid | undefined>();

  constructor(
    private readonly table: DataTable,
    private readonly inputs: ReadonlyMap<string, CellValue>,
  ) {
    ({ workbook: this.workbook, definitions: this.definitions } = table.source);
  }

  read(sheet: Sheet, row: number, column: number): CellValue {
    const input = this.inputs.get(placeOf(sheet, row, column));
    if (input !== undefined) return input;
    const site = this.table.formulaFilling(sheet, row, column);
    if (!site) return this.table.source.read(sheet, row, column);
    const result = this.resultOf(site);
    return asResult(result instanceof Grid ? result.stretchedAt(row - site.row, column - site.column) : result);
  }

  watch(_: Site, sheet: Sheet, range: Range): void {
    this.table.source.watch(this.table.site, sheet, range);
  }

  watchDefinitions(): void {
    this.table.source.watchDefinitions(this.table.site);
  }

  awaitSheet(_: Site, name: string): void {
    this.table.source.awaitSheet(this.table.site, name);
  }

  notesOn(): undefined {}

  private resultOf(site: Site): CellValue | Grid {
    const { formula } = site;
    if (!this.results.has(formula)) {
      const tree = tryParse(formula.text);
      if (!tree) throw new Uncomputable("a data table that reads another");
      this.results.set(formula, undefined);
      const mode = formula.arrayRange || formula.isTyped ? "array" : "single";
      this.results.set(formula, evaluateFormula(tree, new Evaluation(this, site, mode)));
    }
    const result = this.results.get(formula);
    if (result === undefined) throw new Uncomputable("a data table over a circle of formulas");
    return result;
  }
}

class DataTable {
  private readonly arrays = new Map<Sheet, Site[]>();

  constructor(
    readonly source: CellSource,
    readonly site: Site,
  ) {}

  /** The cell's own formula, or the array formula whose block it is in. */
  formulaFilling(sheet: Sheet, row: number, column: number): Site | undefined {
    const formula = sheet.cells.rows[row - 1]?.contents[column - 1];
    if (formula instanceof Formula) return { sheet, row, column, formula };
    const arrays = ensure(this.arrays, sheet, () => {
      const sites: Site[] = [];
      sheet.forEachFormula(
        (each, top, left) => each.arrayRange && sites.push({ sheet, row: top, column: left, formula: each }),
      );
      return sites;
    });
    return arrays.find((site) => rangeContains(site.formula.arrayRange as Range, row, column));
  }

  /** The inputs' values are in the row above the block and the column to its left. The formulas are on the free side. */
  compute(block: Range): Grid {
    const { source, site } = this;
    const { sheet, formula } = site;
    const { r1 = "", r2 = "", ...flags } = formula.attributes ?? {};
    const isSet = (name: string): boolean => flags[name] === "1" || flags[name] === "true";
    if (isSet("del1") || isSet("del2")) return new Matrix([[BAD_REFERENCE]]);
    const [above, before] = [block.top - 1, block.left - 1];
    const [takesRow, takesColumn] = [isSet("dt2D") || isSet("dtr"), isSet("dt2D") || !isSet("dtr")];
    const [rowInput, columnInput] = [r1, isSet("dt2D") ? r2 : r1].map(parseAddress);
    if (!rowInput || !columnInput || above < 1 || before < 1)
      throw new Uncomputable("a data table without its input cells");
    source.watch(site, sheet, { ...block, top: above, bottom: above, left: before });
    source.watch(site, sheet, { ...block, left: before, right: before });
    const valueAt = (row: number, column: number): CellValue => {
      const inputs = new Map<string, CellValue>();
      if (takesRow) inputs.set(placeOf(sheet, rowInput.row, rowInput.column), source.read(sheet, above, column));
      if (takesColumn) inputs.set(placeOf(sheet, columnInput.row, columnInput.column), source.read(sheet, row, before));
      return new Scenario(this, inputs).read(sheet, takesColumn ? above : row, takesRow ? before : column);
    };
    return new Matrix(
      tabulate(block.bottom - above, block.right - before, (row, column) =>
        valueAt(block.top + row, block.left + column),
      ),
    );
  }
}

export function computeDataTable(source: CellSource, site: Site, block: Range): Grid {
  return new DataTable(source, site).compute(block);
}
