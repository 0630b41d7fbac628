import { readFileSync } from "node:fs";
import { decodeSource, type FunctionNode, type Node, parse, type Program, walk } from "@bx/parser";
import type { EngineName, Struct } from "@bx/runtime";
import { BuiltIns } from "./analysis/built-ins";
import { Differences } from "./analysis/differences";
import { FileFacts } from "./analysis/facts";
import type { Finding } from "./analysis/finding";
import { Project } from "./analysis/project";
import { Visibility } from "./analysis/visibility";
import { checkArguments } from "./rules/arguments";
import { checkCalls } from "./rules/calls";
import { checkClasses } from "./rules/classes";
import { checkContinue } from "./rules/control-flow";
import { checkDateMask } from "./rules/date-masks";
import { checkAddedMembers, differenceFinder } from "./rules/differences";
import { extensionFindings } from "./rules/extensions";
import { formatFindings } from "./rules/formats";
import { checkModuleCalls, checkModuleTag } from "./rules/jvm-modules";
import { leniencyFindings } from "./rules/leniencies";
import { checkNull } from "./rules/nulls";
import { checkReturnValue } from "./rules/return-values";
import type { FileRule, NodeRule } from "./rules/rule";
import { checkShadowing } from "./rules/shadowing";
import { failureFinding } from "./rules/syntax";
import { checkTag } from "./rules/tags";
import { checkTemplates } from "./rules/templates";
import { findSourcePaths } from "./source-paths";

const NODE_RULES: readonly NodeRule[] = [
  checkTag,
  checkModuleTag,
  checkArguments,
  checkDateMask,
  checkNull,
  checkReturnValue,
  checkContinue,
];
const FILE_RULES: readonly FileRule[] = [
  checkCalls,
  checkModuleCalls,
  checkShadowing,
  checkAddedMembers,
  checkClasses,
  checkTemplates,
];

export interface Outcome {
  readonly files: number;
  readonly lines: number;
  readonly findings: readonly Finding[];
}

/** Applies the node rules, and gathers what the file rules need. */
function inspect(program: Program, builtIns: BuiltIns, differences: Differences, findings: Finding[]): FileFacts {
  const facts = new FileFacts(program);
  const functions: (Node & FunctionNode)[] = [];
  const differing: Finding[] = [];
  const findDifferences = differenceFinder(program, differences, differing);
  walk(program, (node, parent) => {
    findDifferences?.(node, parent);
    const { start } = node.span;
    while (functions.length > 0 && !covers(functions[functions.length - 1], start)) functions.pop();
    const surroundings = { program, builtIns, parent, enclosing: functions.at(-1) };
    if (node.kind === "FunctionDeclaration" || node.kind === "FunctionExpression") functions.push(node);
    facts.note(node);
    for (const rule of NODE_RULES) {
      const found = rule(node, surroundings);
      if (found) findings.push(...[found].flat());
    }
  });
  const mayUseSpreadsheets = /spreadsheet|\.format(?:cell|row|column)/i.test(program.source.text);
  const wholeFile = [
    leniencyFindings(program),
    differing,
    ...(mayUseSpreadsheets ? [formatFindings(program, builtIns), extensionFindings(program, builtIns)] : []),
  ];
  for (const finding of wholeFile.flat()) findings.push(finding);
  return facts;
}

function covers({ span }: Node, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}

function lineCountOf(text: string): number {
  return text.match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g)?.length ?? 0;
}

/** Lucee's reading shows where BoxLang's differs. On the default engine, what BoxLang cannot parse is a syntax error. */
function parseFor(engine: EngineName, text: string, path: string): Program {
  if (engine !== "boxlang") return parse(text, { path, lucee: true });
  try {
    const program = parse(text, { path, lucee: true });
    if (!program.extensions.some(({ refused }) => refused)) return program;
  } catch {
    // BoxLang's own reading decides.
  }
  return parse(text, { path });
}

export function checkPaths(paths: readonly string[], engine: EngineName, config?: Struct): Outcome {
  const { files, unreadable } = findSourcePaths(paths);
  const findings = [...unreadable].map(([file, error]) => failureFinding(file, error));
  const builtIns = { boxlang: new BuiltIns("boxlang", "boxlang", config), cfml: new BuiltIns("cfml", engine, config) };
  const differences = new Differences(engine === "boxlang" ? "lucee" : engine, engine !== "boxlang");
  const project = new Project(builtIns.cfml.registry.classSources);
  let lines = 0;
  for (const file of files) {
    let program: Program | undefined;
    try {
      const text = decodeSource(readFileSync(file));
      lines += lineCountOf(text);
      program = parseFor(engine, text, file);
    } catch (error) {
      findings.push(failureFinding(file, error));
    }
    project.add(file, program && inspect(program, builtIns[program.dialect], differences, findings));
  }

  const world = { project, builtIns, differences, visibility: new Visibility(project) };
  for (const file of project.checked) {
    for (const rule of FILE_RULES) for (const finding of rule(file, world)) findings.push(finding);
  }
  return { files: files.length, lines, findings };
}
