// exceljs writes no charts, so fixtures get theirs here, with the zip library that exceljs uses.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const exceljs = createRequire(new URL("../../packages/bx-spreadsheet/package.json", import.meta.url)).resolve(
  "exceljs",
);
const JSZip = createRequire(exceljs)("jszip");

export const CHART_PART = "xl/charts/chart1.xml";
const OOXML = "http://schemas.openxmlformats.org";
const LINKS = `${OOXML}/officeDocument/2006/relationships`;
const NAMESPACES = `xmlns:a="${OOXML}/drawingml/2006/main" xmlns:c="${OOXML}/drawingml/2006/chart" xmlns:r="${LINKS}"`;

const link = (kind, target) =>
  `<Relationships xmlns="${OOXML}/package/2006/relationships"><Relationship Id="rId1" Type="${LINKS}/${kind}" Target="${target}"/></Relationships>`;
const override = (part, type) =>
  `<Override PartName="/${part}" ContentType="application/vnd.openxmlformats-officedocument.${type}+xml"/>`;
const corner = (name, column, row) =>
  `<${name}><col>${column}</col><colOff>0</colOff><row>${row}</row><rowOff>0</rowOff></${name}>`;
const axis = (name, id, other, side) =>
  `<c:${name}><c:axId val="${id}"/><c:scaling/><c:delete val="0"/><c:axPos val="${side}"/><c:crossAx val="${other}"/></c:${name}>`;

const DRAWING = `<wsDr xmlns="${OOXML}/drawingml/2006/spreadsheetDrawing" ${NAMESPACES}><twoCellAnchor>${corner("from", 0, 7)}${corner("to", 6, 22)}
  <graphicFrame><nvGraphicFramePr><cNvPr id="2" name="Chart"/><cNvGraphicFramePr/></nvGraphicFramePr><xfrm/>
  <a:graphic><a:graphicData uri="${OOXML}/drawingml/2006/chart"><c:chart r:id="rId1"/></a:graphicData></a:graphic>
  </graphicFrame><clientData/></twoCellAnchor></wsDr>`;

const barChart = ({ title, labels, values }) => `<c:chartSpace ${NAMESPACES}><c:chart>
  <c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:t>${title}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>
  <c:plotArea><c:barChart><c:barDir val="col"/><c:varyColors val="0"/><c:ser><c:idx val="0"/><c:order val="0"/>
  <c:spPr><a:solidFill><a:srgbClr val="4472C4"/></a:solidFill></c:spPr>
  <c:cat><c:strRef><c:f>${labels}</c:f></c:strRef></c:cat><c:val><c:numRef><c:f>${values}</c:f></c:numRef></c:val></c:ser>
  <c:axId val="1"/><c:axId val="2"/></c:barChart>${axis("catAx", 1, 2, "b")}${axis("valAx", 2, 1, "l")}</c:plotArea>
  </c:chart></c:chartSpace>`;

/** Puts a bar chart over A8:F22 of a file's first sheet, which must have no links of its own yet. */
export async function addChart(file, chart) {
  const zip = await JSZip.loadAsync(readFileSync(file));
  const append = async (part, xml) =>
    zip.file(part, (await zip.file(part).async("string")).replace(/<\/\w+>\s*$/, `${xml}$&`));
  await append(
    "[Content_Types].xml",
    override("xl/drawings/drawing1.xml", "drawing") + override(CHART_PART, "drawingml.chart"),
  );
  await append("xl/worksheets/sheet1.xml", `<drawing xmlns:r="${LINKS}" r:id="rId1"/>`);
  zip.file("xl/worksheets/_rels/sheet1.xml.rels", link("drawing", "../drawings/drawing1.xml"));
  zip.file(
    "xl/drawings/drawing1.xml",
    DRAWING.replace(/<(\/?)(\w+[\s/>])/g, "<$1xdr:$2").replace("xmlns=", "xmlns:xdr="),
  );
  zip.file("xl/drawings/_rels/drawing1.xml.rels", link("chart", "../charts/chart1.xml"));
  zip.file(CHART_PART, barChart(chart));
  writeFileSync(file, await zip.generateAsync({ type: "nodebuffer" }));
}

/** The text of one part of a workbook; undefined when it has none of that name. */
export async function readPart(file, part) {
  return (await JSZip.loadAsync(readFileSync(file))).file(part)?.async("string");
}
