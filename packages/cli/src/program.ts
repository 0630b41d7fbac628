import { BOXLANG_VERSION } from "@bx/runtime";
import { Command } from "commander";
import { version } from "../../../package.json";
import { checkCommand } from "./commands/check";
import { diffCommand } from "./commands/diff";
import { docCommand } from "./commands/doc";
import { runCommand } from "./commands/run";
import { viewCommand } from "./commands/view";

export function createProgram(): Command {
  return new Command("bx")
    .description("A BoxLang-compatible runtime with the spreadsheet module built in.")
    .version(`bx ${version} (BoxLang ${BOXLANG_VERSION})`, "-v, --version")
    .enablePositionalOptions()
    .addCommand(runCommand(), { isDefault: true })
    .addCommand(checkCommand())
    .addCommand(viewCommand())
    .addCommand(diffCommand())
    .addCommand(docCommand());
}
