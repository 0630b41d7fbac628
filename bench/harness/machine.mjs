import os from "node:os";
import { library } from "../peers/library.mjs";
import { javaVersions } from "./java.mjs";

/** One paragraph on the hardware and the versions that were measured. */
export function describeMachine() {
  const versions = [
    ["Node", process.versions.node],
    ...javaVersions,
    ["exceljs", library("exceljs/package.json").version],
    ["SheetJS", library("@e965/xlsx").version],
    ["HyperFormula", library("hyperformula").HyperFormula.version],
  ];
  const hardware = `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${Math.round(os.totalmem() / 2 ** 30)} GB of memory`;
  return `Machine: ${hardware}, ${os.type()} ${os.arch()}.\nVersions: ${versions.map((pair) => pair.join(" ")).join(", ")}.`;
}
