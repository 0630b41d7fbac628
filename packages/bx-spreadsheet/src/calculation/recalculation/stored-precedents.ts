// What a formula with a stored result depends on, found from its text without computing it.
import { MAX_ROWS, parseRange, WHOLE_SHEET, type Range } from "../../cells/address";
import type { Sheet } from "../../model/sheet";
import { areaSeenFrom, isExternal, sheetsOf } from "../core/references";
import { type CellSource, type Site, visibilityOf } from "../core/scope";
import { resolveTable } from "../core/structured-reference";
import { attempt } from "../core/values";
import { childrenOf, type Node, tryParse } from "../../syntax/parser";

class PrecedentFinder {
  private namesSeen: Set<Node> | undefined;

  constructor(
    private readonly source: CellSource,
    private readonly site: Site,
  ) {}

  /** `widen` stands for cells that only computing would find, somewhere on the sheets that the node mentions. */
  visit(node: Node, isInName: boolean, widen?: (range: Range) => Range): void {
    const { source, site } = this;
    if ("prefix" in node && isExternal(node.prefix)) return;
    if (node.kind === "reference") {
      const { prefix, area } = node;
      const range = isInName ? areaSeenFrom(area, site.row, site.column) : area;
      const sheets = prefix?.sheet ? sheetsOf(source.workbook, prefix) : [site.sheet];
      if (prefix?.lastSheet) source.watchDefinitions(site);
      if (prefix && sheets.length === 0) source.awaitSheet(site, prefix.sheet);
      for (const sheet of sheets) source.watch(site, sheet, widen?.(range) ?? range);
    } else if (node.kind === "name") {
      this.visitName(node.name, node.prefix?.sheet ? source.workbook.findSheet(node.prefix.sheet) : site.sheet, widen);
    } else if (node.kind === "table") {
      this.visitTable(node.text, widen);
    } else if (node.kind === "call") {
      this.visitCall(node.name, node.args, isInName, widen);
    } else {
      const spans = node.kind === "binary" && node.operator === ":";
      for (const child of childrenOf(node)) this.visit(child, isInName, spans ? () => WHOLE_SHEET : widen);
    }
  }

  private visitCall(name: string, args: Node[], isInName: boolean, widen?: (range: Range) => Range): void {
    const { source, site } = this;
    if (name === "INDIRECT") for (const sheet of source.workbook.sheets) source.watch(site, sheet, WHOLE_SHEET);
    if (name === "SHEET" || name === "SHEETS") source.watchDefinitions(site);
    if (source.definitions.name(name, site.sheet)) this.visitName(name, site.sheet, widen);
    args.forEach((arg, i) => {
      if (name === "SUBTOTAL" || name === "AGGREGATE") this.visit(arg, isInName, visibilityOf);
      if (name === "OFFSET" && i === 0) this.visit(arg, isInName, () => WHOLE_SHEET);
      // The range that is added up takes the size of the range that is tested.
      else if ((name === "SUMIF" || name === "AVERAGEIF") && i === 2)
        this.visit(arg, isInName, (own) => sizedLike(own, args[0]));
      else this.visit(arg, isInName, widen);
    });
  }

  private visitName(name: string, sheet: Sheet | undefined, widen?: (range: Range) => Range): void {
    this.source.watchDefinitions(this.site);
    const tree = this.source.definitions.name(name, sheet);
    if (!tree) return this.visitTable(name, widen);
    const seen = (this.namesSeen ??= new Set());
    if (seen.has(tree)) return;
    seen.add(tree);
    this.visit(tree, true, widen);
    seen.delete(tree);
  }

  private visitTable(text: string, widen?: (range: Range) => Range): void {
    const { source, site } = this;
    source.watchDefinitions(site);
    attempt(() => {
      const [table, range] = resolveTable(source.definitions, site, text);
      source.watch(site, table.sheet, widen?.(range) ?? range);
    });
  }
}

function sizedLike(range: Range, model: Node): Range {
  if (model.kind !== "reference") return { ...range, bottom: MAX_ROWS };
  const { top, left, bottom, right } = model.area;
  return { ...range, bottom: Math.min(MAX_ROWS, range.top + bottom - top), right: range.left + right - left };
}

export function watchStoredPrecedents(source: CellSource, site: Site): void {
  const tree = tryParse(site.formula.text);
  if (tree) new PrecedentFinder(source, site).visit(tree, false);
  // A what-if table has no text, and depends on whatever its row and column of formulas do.
  else if (parseRange(site.formula.attributes?.ref ?? "")) source.watch(site, site.sheet, WHOLE_SHEET);
}
