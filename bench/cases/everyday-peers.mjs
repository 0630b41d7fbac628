// Everyday work against the real engines, LibreOffice and native libraries.
import { cpSync, readFileSync } from "node:fs";
import { bxScript, INSTALLED_BX, inProject } from "../harness/contenders.mjs";
import { boxLang, lucee } from "../harness/java.mjs";
import { agreeing, execute, geometricMean, race } from "../harness/measure.mjs";
import { libreOffice, nativeLibrary } from "../harness/programs.mjs";
import { salesFile, salesSummary } from "../harness/sales-files.mjs";
import { count, timesAsLong } from "../harness/table.mjs";
import { library } from "../peers/library.mjs";

const ROWS = 100_000;
const PRODUCTS = 2000;
const PAGE = "loops.cfm";
const LOOPS = {
  include: "`include`",
  evaluate: "`evaluate` and `isDefined`",
  listFind: "`listFindNoCase`",
  parseDateTime: "`parseDateTime`",
  querySetCell: "`querySetCell`",
  dateAdd: "`dateAdd` and `dateDiff`",
  dateFormat: "`dateFormat` and `timeFormat`",
  numberFormat: "`numberFormat` and `dollarFormat`",
  listAppend: "`listAppend` and `listGetAt`",
  collections: "counting in a struct",
  text: "`trim`, `mid`, `find` and `replace`",
  reReplace: "`reReplace`",
  json: "JSON out and back",
  queryLoop: "`cfloop` over a query",
  groupedOutput: "grouped `cfoutput`",
  queryJoin: "join in a query of queries",
  sort: "`arraySort` with a closure",
  catch: "`throw` and `catch`",
  xml: "`xmlParse` and a walk",
  components: "`new` and a method call",
};

function loopOf(measurement, loop) {
  const { name, skipped, result } = measurement;
  if (skipped) return measurement;
  const [nanoseconds, checksum] = JSON.parse(result)[loop] ?? [];
  return nanoseconds
    ? { name, seconds: nanoseconds / 1e9, result: checksum }
    : { name, skipped: "it has no such function" };
}

function loops(flags, engine) {
  cpSync(inProject("bench/everyday"), ".", { recursive: true });
  const bx = { name: "bx", command: [INSTALLED_BX, "run", ...flags, PAGE] };
  const whole = race([bx, engine(PAGE)], { rounds: 1 });
  const pairs = Object.keys(LOOPS).map((loop) => agreeing(whole.map((measurement) => loopOf(measurement, loop))));
  const rows = Object.values(LOOPS).map((title, index) => timesAsLong(`Warm ${title}`, ...pairs[index]));
  const inBoth = pairs.filter(([, theirs]) => !theirs.skipped);
  if (inBoth.length === 0) return rows;
  const means = [0, 1].map((side) => geometricMean(inBoth.map((pair) => pair[side])));
  return [...rows, timesAsLong("Geometric mean of those", ...means), timesAsLong("The whole process", ...whole)];
}

function sumProduct() {
  // SheetJS stores no results, so both sides must compute.
  const { utils, writeFile } = library("@e965/xlsx");
  const rows = Array.from({ length: PRODUCTS }, (_, index) => [
    `Key ${index % 700}`,
    index % 90,
    `Key ${(index * 3) % 700}`,
    { t: "n", f: `SUMPRODUCT((A$1:A$${PRODUCTS}=C${index + 1})*B$1:B$${PRODUCTS})` },
  ]);
  writeFile(utils.book_new(utils.aoa_to_sheet(rows)), "products.xlsx");
  const saved = (file) => () => readFileSync(file, "utf8").trim().replaceAll("\r", "");
  const contenders = [
    { ...bxScript("convert", "products.xlsx", "products-bx.csv"), result: saved("products-bx.csv") },
    { ...libreOffice("products.xlsx"), result: saved("products.csv") },
  ];
  return [timesAsLong(`${count(PRODUCTS)} \`SUMPRODUCT\` over as many rows`, ...agreeing(race(contenders)))];
}

/** These libraries use every core, so the work that they do is a fairer measure than their time. */
function againstLibrary(work, contenders, expected) {
  const measurements = race(contenders);
  if (expected) agreeing(measurements, expected);
  const inCpuTime = measurements.map((each) => ({ ...each, seconds: each.cpuSeconds ?? each.seconds }));
  return timesAsLong(measurements[0].cpuSeconds ? `${work}, in CPU time` : work, ...inCpuTime);
}

function files() {
  const [xlsx, csv, summary] = [salesFile(ROWS), "sales.csv", salesSummary(ROWS)];
  execute(bxScript("convert", xlsx, csv).command);
  const writers = [
    bxScript("write", ROWS, "bx.xlsx"),
    nativeLibrary("rust_xlsxwriter", "rustpy_xlsxwriter", "rust.xlsx", ROWS),
  ];
  return [
    againstLibrary(
      `Read ${count(ROWS)} × 10 of CSV`,
      [bxScript("load", csv), nativeLibrary("DuckDB", "duckdb", csv)],
      summary,
    ),
    againstLibrary("Write those as `.xlsx`", writers),
    againstLibrary("Read that", [bxScript("load", xlsx), nativeLibrary("calamine", "python_calamine", xlsx)], summary),
  ];
}

export const everydayPeerCases = [
  { name: "everyday/boxlang", run: () => loops([], boxLang) },
  { name: "everyday/lucee", run: () => loops(["--engine", "lucee"], lucee) },
  { name: "everyday/sumproduct", run: sumProduct },
  { name: "everyday/files", run: files },
];
