// A chart stores a copy of its values, which previews and viewers draw without reading the cells.
import { formatValue, GENERAL } from "../../cells/number-format";
import { CellError, plainText } from "../../cells/values";
import type { Feature } from "../../model/feature";
import type { Probe } from "../../model/probe";
import type { Sheet } from "../../model/sheet";
import type { Workbook } from "../../model/workbook";
import { type Token, tokenize } from "../../syntax";
import { forEachElement } from "../../xml/edits";
import { XmlElement, type XmlNode } from "../../xml/element";
import { encodeString } from "../../xml/escape";
import { OrderedElements } from "../../xml/ordered-elements";
import { chartsOf } from "../common/feature-formulas";
import { partsOfKind } from "../common/links";
import { nameSeenFrom } from "../names";
import { LoadedCells } from "./loaded-cells";
import { type Point, readPoints } from "./points";

const REFERENCE_CACHES = new Map(
  Object.entries({
    numRef: "numCache",
    strRef: "strCache",
    multiLvlStrRef: "multiLvlStrCache",
  }),
);

export const chartFeature: Feature = { afterCalculation: renewCaches };

function renewCaches(workbook: Workbook): void {
  if (!workbook.sheets.some(({ storage }) => storage.cellEdits > 0)) return;
  const sources = new Sources(workbook);
  for (const sheet of workbook.sheets) {
    for (const part of partsOfKind(sheet.part, "drawing").flatMap(chartsOf)) {
      const { xml } = part;
      const isAsLoaded = !Buffer.isBuffer(part.current());
      const skipsHidden = xml.child("chart")?.child("plotVisOnly")?.flag("val") ?? true;
      let isRenewed = false;
      forEachElement(xml, (holder) => {
        const formula = holder.child("f")?.text;
        const isDimension = holder.name === "numDim" || holder.name === "strDim";
        if (!formula || !(isDimension || REFERENCE_CACHES.get(holder.name))) return;
        const grid = sources.read(formula, sheet, skipsHidden, isAsLoaded);
        if (!grid) return;
        (isDimension ? renewDimension : renewReference)(holder, grid, workbook.date1904);
        isRenewed = true;
      });
      if (isRenewed) linkAxisFormats(xml);
    }
  }
}

/** An axis that takes the format of its cells also stores it, and LibreOffice shows dates as numbers unless it does. */
function linkAxisFormats(chart: XmlElement): void {
  const children = chart.child("chart")?.child("plotArea")?.elements() ?? [];
  for (const plot of children) {
    const roles = plot.name === "scatterChart" ? ["xVal", "yVal"] : ["cat", "val"];
    plot.elements("axId").forEach((id, i) => {
      const axis = children.find(
        (each) => each.name.endsWith("Ax") && each.child("axId")?.get("val") === id.get("val"),
      );
      const format = axis?.child("numFmt");
      const code = roles[i] && plot.child("ser")?.child(roles[i])?.descendants("formatCode")[0]?.text;
      if (code && format?.flag("sourceLinked") && format.get("formatCode") === GENERAL) format.set("formatCode", code);
    });
  }
}

class Sources {
  private probe: Probe | undefined;

  constructor(private readonly workbook: Workbook) {}

  /** Undefined when the stored values stand: neither the chart nor its cells have changed, or those are in another file. */
  read(formula: string, home: Sheet, skipsHidden: boolean, isAsLoaded: boolean): Point[][] | undefined {
    const tokens = tokenize(formula).filter(({ kind }) => kind !== "symbol" && kind !== "space");
    if (tokens.some(({ prefix }) => prefix?.book && prefix.book !== "[0]")) return undefined;
    if (tokens.every(({ text }) => text.endsWith("#REF!"))) return [];
    if (tokens.length === 1 && tokens[0].kind === "name")
      return this.readName(tokens[0], home, skipsHidden, isAsLoaded);
    const blocks = tokens.flatMap(({ area, prefix }) => {
      const sheet = prefix && this.workbook.findSheet(prefix.sheet);
      return area && sheet ? [{ sheet, area }] : [];
    });
    if (blocks.length < tokens.length) return this.evaluate(formula, home);
    if (isAsLoaded && !blocks.some(({ sheet, area }) => sheet.features.get(LoadedCells).differ(area))) return undefined;
    const grids = blocks.map(({ sheet, area }) => readPoints(sheet, area, skipsHidden));
    return grids.length === 1 ? grids[0] : grids.flat(2).map((point) => [point]);
  }

  private readName(
    { prefix, body }: Token,
    home: Sheet,
    skipsHidden: boolean,
    isAsLoaded: boolean,
  ): Point[][] | undefined {
    const sheet = (prefix && this.workbook.findSheet(prefix.sheet)) ?? home;
    const formula = nameSeenFrom(sheet, body)?.text;
    if (formula === undefined) return undefined;
    const isAlias = tokenize(formula).some(({ kind }) => kind === "name");
    return isAlias ? this.evaluate(formula, sheet) : this.read(formula, sheet, skipsHidden, isAsLoaded);
  }

  private evaluate(formula: string, sheet: Sheet): Point[][] | undefined {
    this.probe ??= this.workbook.extensions.createProbe(this.workbook);
    const rows = this.probe.evaluate(formula, sheet, { row: 1, column: 1 });
    return rows?.map((row) => row.map((value) => ({ value, format: "" })));
  }
}

/** Text among numbers is drawn as 0, and a blank or an error as a gap. */
function pointTexts(points: readonly Point[], isNumeric: boolean, date1904: boolean): (string | undefined)[] {
  return points.map(({ value, format }) => {
    if (value === null) return undefined;
    if (value instanceof CellError) return isNumeric ? undefined : value.code;
    if (isNumeric) return typeof value === "string" ? "0" : String(Number(value));
    return encodeString(typeof value === "number" ? formatValue(value, format || GENERAL, date1904) : plainText(value));
  });
}

function pointElements(texts: readonly (string | undefined)[], content: (text: string) => XmlNode): XmlElement[] {
  return texts.flatMap((text, idx) => (text === undefined ? [] : new XmlElement("pt", { idx }, [content(text)])));
}

/** Leaves a list that already has these values as the file had it. */
function storePoints(list: XmlElement, points: XmlElement[]): void {
  const meaning = (point: XmlElement): string => {
    const text = (point.child("v") ?? point).text;
    return `${point.get("idx")}:${text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text}`;
  };
  if (list.elements("pt").map(meaning).join("\n") === points.map(meaning).join("\n")) return;
  const others = list.elements().filter(({ name }) => name !== "pt");
  list.children = [...others.filter(({ name }) => name !== "extLst"), ...points, ...list.elements("extLst")];
}

/** The innermost level of categories comes first, and is the last line of the block. */
function levelsOf(grid: Point[][], inRows: boolean): Point[][] {
  return (inRows ? grid : (grid[0] ?? []).map((_, column) => grid.map((row) => row[column]))).toReversed();
}

function renewReference(reference: XmlElement, grid: Point[][], date1904: boolean): void {
  const isNumeric = reference.name === "numRef";
  const cache = new OrderedElements(
    new OrderedElements(reference, ["f", "numCache", "strCache", "multiLvlStrCache", "extLst"]).ensure(
      REFERENCE_CACHES.get(reference.name) ?? "",
    ),
    ["formatCode", "ptCount", "pt", "lvl", "extLst"],
  );
  const store = (list: XmlElement, points: Point[]): void =>
    storePoints(
      list,
      pointElements(pointTexts(points, isNumeric, date1904), (text) => new XmlElement("v", undefined, [text])),
    );
  if (reference.name !== "multiLvlStrRef") {
    const points = grid.flat();
    if (isNumeric && (cache.get("formatCode")?.text ?? GENERAL) === GENERAL)
      cache.ensure("formatCode").text = encodeString(points[0]?.format || GENERAL);
    cache.ensure("ptCount").set("val", points.length);
    return store(cache.root, points);
  }
  const old = cache.getAll("lvl");
  const levels = levelsOf(grid, grid.length === old.length && grid[0]?.length !== old.length);
  cache.ensure("ptCount").set("val", levels[0]?.length ?? 0);
  for (const surplus of old.slice(levels.length)) cache.root.remove(surplus);
  levels.forEach((points, i) => store(old[i] ?? cache.add(new XmlElement("lvl")), points));
}

/** The charts that came with Excel 2016, such as the waterfall, may leave their values out. */
function renewDimension(dimension: XmlElement, grid: Point[][], date1904: boolean): void {
  const levels = levelsOf(grid, dimension.child("f")?.get("dir") === "row");
  dimension.elements("lvl").forEach((level, i) => {
    const texts = pointTexts(levels[i] ?? [], dimension.name === "numDim", date1904);
    storePoints(
      level.set("ptCount", texts.length),
      pointElements(texts, (text) => text),
    );
  });
}
