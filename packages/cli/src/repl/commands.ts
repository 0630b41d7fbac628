import { existsSync } from "node:fs";
import path from "node:path";

import { BoxError, didYouMean, nodeOs, stringLiteral } from "@bx/runtime";
import { previewSpreadsheet, writeFileAtomically } from "@bx/spreadsheet";
import { drawSheet } from "../display/grid";
import { inspect, summaryOf } from "../display/inspect";
import { currentScreen } from "../display/screen";
import { displayWidth, printable, truncate } from "../display/text";
import { lookUp } from "../reference/lookup";
import { isWorkbookPath } from "../session/session";
import type { Session } from "./session";

interface ReplCommand {
  readonly usage: string;
  readonly doc: string;
  run(argument: string, session: Session): void;
}

const MOST_VIEWED_ROWS = 1000;

const KEYS = `
_ is the last result. A line that starts with .method( continues its chain.
Tab completes, ↑ and ↓ recall, Ctrl-R searches, Alt-Enter adds a line.
Ctrl-C clears the entry or stops running code. Ctrl-D leaves.
`;

function fileIn(argument: string, command: string): string {
  if (argument === "") throw new BoxError(`Name a file: :${command} FILE`);
  return argument.replace(/^(["'])(.*)\1$/, "$2").replace(/^~(?=\/)/, nodeOs().homedir());
}

function save(argument: string, session: Session, mayReplace: boolean): void {
  const file = path.resolve(fileIn(argument, "save"));
  if (isWorkbookPath(file))
    throw new BoxError(`:save writes a script. For a workbook, use .save( ${stringLiteral(path.basename(file))} ).`);
  if (existsSync(file) && !mayReplace && !session.savedFiles.has(file)) {
    throw new BoxError(`${argument} already exists. Use :save! ${argument} to replace it.`);
  }
  const { script, size } = session.transcript;
  try {
    writeFileAtomically(file, [Buffer.from(script)]);
  } catch (error) {
    throw new BoxError((error as Error).message);
  }
  session.savedFiles.add(file);
  session.say(`Saved ${size} ${size === 1 ? "entry" : "entries"} to ${argument}.\n`);
}

function load(argument: string, session: Session): void {
  const file = fileIn(argument, "load");
  if (isWorkbookPath(file)) session.evaluate(`Spreadsheet().load( ${stringLiteral(file)} )`, false);
  else session.load(path.resolve(file));
}

/** The last result past the screen's height. Of a workbook: a range, and with the word `formulas`, those. */
function view(argument: string, { runtime }: Session): string {
  const value = runtime.variables.get("_");
  if (value === undefined) throw new BoxError("There is no result yet to view.");
  const words = argument.split(/\s+/).filter(Boolean);
  const [range] = words.filter((word) => word !== "formulas");
  const preview = previewSpreadsheet(value, { range, formulas: words.includes("formulas"), maxRows: MOST_VIEWED_ROWS });
  if (preview) return drawSheet(preview, currentScreen(), ":view RANGE shows another part.");
  if (argument !== "") throw new BoxError("The last result is not a workbook, so :view takes nothing after it.");
  return inspect(value, currentScreen(), MOST_VIEWED_ROWS);
}

function listVariables(session: Session): string {
  const variables = session.runtime.variables.entries().filter(([name]) => name !== "_");
  const nameWidth = Math.max(...variables.map(([name]) => displayWidth(printable(name))));
  const lines = variables.map(([name, value]) =>
    truncate(
      `${printable(name)}${" ".repeat(nameWidth - displayWidth(printable(name)))}  ${summaryOf(value)}`,
      currentScreen().width,
    ),
  );
  return `${lines.join("\n") || "No variables yet."}\n`;
}

const COMMANDS: readonly ReplCommand[] = [
  {
    usage: ":help",
    doc: "show this",
    run: (_, session) => session.say(COMMANDS.map(({ usage, doc }) => `${usage.padEnd(15)}${doc}\n`).join("") + KEYS),
  },
  {
    usage: ":doc NAME",
    doc: "show a function's, method's or component's signature and doc",
    run: (name, session) =>
      session.say(lookUp(name, session.runtime.registry.modules, Math.min(currentScreen().width, 100))),
  },
  {
    usage: ":load FILE",
    doc: "run a script here, keeping its variables, or open a workbook",
    run: load,
  },
  {
    usage: ":save FILE",
    doc: "write the entries that worked as a script",
    run: (file, session) => save(file, session, false),
  },
  {
    usage: ":save! FILE",
    doc: "the same, replacing a file that exists",
    run: (file, session) => save(file, session, true),
  },
  {
    usage: ":vars",
    doc: "list the variables",
    run: (_, session) => session.say(session.runtime.enter(() => listVariables(session))),
  },
  {
    usage: ":view [RANGE]",
    doc: "show more of the last result: try :view F1:K9 or :view formulas",
    run: (argument, session) => session.say(session.runtime.enter(() => view(argument, session))),
  },
  {
    usage: ":reset",
    doc: "forget all variables, and run the preloads again",
    run(_, session) {
      session.reset();
      session.say("Reset.\n");
    },
  },
  {
    usage: ":time [CODE]",
    doc: "time this code, or turn the timing of every entry on or off",
    run(code, session) {
      if (code !== "") return session.evaluate(code, true);
      session.isTimed = !session.isTimed;
      session.say(`Timing is ${session.isTimed ? "on" : "off"}.\n`);
    },
  },
  {
    usage: ":quit",
    doc: "leave",
    run(_, session) {
      session.exitCode = 0;
    },
  },
];

export function commandNames(): string[] {
  return COMMANDS.map(({ usage }) => usage.split(" ")[0]);
}

/** A command can be cut short, as in `:q`. */
export function runCommand(line: string, session: Session): void {
  const [, name = "", argument = ""] = /^(\S+)\s*(.*)$/s.exec(line) ?? [];
  const wanted = name === ":?" ? ":help" : name === ":exit" ? ":quit" : name.toLowerCase();
  const command = COMMANDS.find(({ usage }) => usage.startsWith(wanted));
  if (!command) throw new BoxError(`There is no command ${name}.${didYouMean(name, commandNames()) || " See :help."}`);
  command.run(argument, session);
}
