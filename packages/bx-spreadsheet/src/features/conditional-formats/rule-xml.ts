import { type Address, formatAddress } from "../../cells/address";
import type { Sheet } from "../../model/sheet";
import { renderXform } from "../../parts/xforms/feature-xforms";
import { colorModel } from "../../parts/xforms/style-xforms";
import { quoteText } from "../../syntax/tokenizer";
import { keepChildren, newGuid } from "../../xml/edits";
import { XmlElement } from "../../xml/element";
import { encodeString } from "../../xml/escape";
import { checkLength } from "../common/checks";
import type { Condition, Gauge, TextTest } from "./index";

const X14 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main";
/** The extensions of a rule and of a sheet that Excel 2010 added for data bars. */
const [RULE_EXTENSION, SHEET_EXTENSION] = [
  "{B025F937-C7B1-47D3-B67F-A62EFF666E3E}",
  "{78C0D931-6437-407d-A8EE-F0AAD7539E65}",
];

function renderRule(model: object): XmlElement {
  return renderXform(require("exceljs/lib/xlsx/xform/sheet/cf/cf-rule-xform"), model);
}

function textFormula(type: TextTest, text: string, cell: string): string {
  const literal = textLiteral(text);
  if (type === "beginsWith") return `LEFT(${cell},LEN(${literal}))=${literal}`;
  if (type === "endsWith") return `RIGHT(${cell},LEN(${literal}))=${literal}`;
  const isAbsent = `ISERROR(SEARCH(${textLiteral(text.replace(/[~*?]/g, "~$&"))},${cell}))`;
  return type === "containsText" ? `NOT(${isAbsent})` : isAbsent;
}

/** Text as a formula spells it. */
export function textLiteral(text: string): string {
  checkLength("The text in a rule", text, 255);
  return quoteText(encodeString(text));
}

export function renderCondition(condition: Condition, { row, column }: Address): XmlElement {
  const ref = formatAddress(row, column);
  switch (condition.type) {
    case "cellIs":
      return renderRule({ ...condition, formulae: condition.formulas });
    case "expression":
      return renderRule({ type: "expression", formulae: [condition.formula] });
    case "top10":
    case "aboveAverage":
      return renderRule(condition);
    case "duplicateValues":
    case "uniqueValues":
      return new XmlElement("cfRule", { type: condition.type });
  }
  const { type } = condition;
  // exceljs writes the type as the operator too, where the schema has other words or none.
  if (!("text" in condition))
    return renderRule({ type: "containsText", operator: type, ref }).set("operator", undefined);
  return renderRule({
    type: "containsText",
    operator: type,
    formulae: [textFormula(condition.type, condition.text, ref)],
  })
    .set("operator", type === "notContainsText" ? "notContains" : type)
    .set("text", encodeString(condition.text));
}

export function renderGauge(gauge: Gauge): XmlElement {
  const stops = (...standard: object[]): object[] =>
    standard.map((stop, i) => (gauge.limits[i] === undefined ? stop : { type: "num", value: gauge.limits[i] }));
  const [least, middle, most] = [{ type: "min" }, { type: "percentile", value: 50 }, { type: "max" }];
  const { type } = gauge;
  if (type === "colorScale") {
    const cfvo = gauge.colors.length === 2 ? stops(least, most) : stops(least, middle, most);
    return renderRule({ type, cfvo, color: gauge.colors.map(colorModel) });
  }
  if (type === "dataBar") return renderRule({ type, cfvo: stops(least, most), color: colorModel(gauge.color) });
  const count = Number.parseInt(gauge.iconSet);
  const cfvo = stops(
    ...Array.from({ length: count }, (_, i) => ({ type: "percent", value: Math.round((100 * i) / count) })),
  );
  return renderRule({ type, cfvo, iconSet: gauge.iconSet, reverse: gauge.reverse });
}

/** Without this, bars start at the least value instead of at zero, and a negative one looks positive. */
export function extendDataBar({ elements }: Sheet, rule: XmlElement, sqref: string): void {
  const id = newGuid();
  const cfvo = rule
    .descendants("cfvo")
    .map((stop, i) =>
      stop.get("type") === "num" ? { type: "num", value: stop.get("val") } : { type: ["autoMin", "autoMax"][i] },
    );
  const bar = {
    type: "dataBar",
    x14Id: id,
    cfvo,
    gradient: false,
    negativeFillColor: colorModel("FF0000"),
    axisColor: colorModel("000000"),
  };
  const formatting = renderXform(require("exceljs/lib/xlsx/xform/sheet/cf-ext/conditional-formatting-ext-xform"), {
    ref: sqref,
    rules: [bar],
  });
  // exceljs extends only a solid bar, under which a number is hard to read.
  formatting.descendants("dataBar")[0].set("gradient", undefined);
  keepChildren(rule, "extLst", () => false);
  rule
    .append(new XmlElement("extLst"))
    .append(extension(RULE_EXTENSION))
    .append(new XmlElement("x14:id", undefined, [id]));

  const extensions = elements.ensure("extLst");
  let list = extensions.descendants("conditionalFormattings").at(0);
  if (!list) {
    // Excel reads a sheet's extensions in a fixed order, and this one comes first.
    const holder = extension(SHEET_EXTENSION);
    list = holder.append(new XmlElement("x14:conditionalFormattings"));
    extensions.children.unshift(holder);
  }
  list.append(formatting.set("xmlns:x14", X14));
}

function extension(uri: string): XmlElement {
  return new XmlElement("ext", { uri, "xmlns:x14": X14 });
}
