// The ways in which a block reaches the REPL. Each gives what was printed, and throws on any error or warning.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { openTerminal } from "../support/terminal.mjs";

export const PRELOADS = ["--preload", "preload.bxs", "--preload", "probe.bxs"];

const bx = fileURLToPath(new URL("../../bx", import.meta.url));
const REPORT = 'fileWrite( "probe.json", jsonSerialize( request.probe() ) ); cliExit();';

function piped(code, cwd) {
  const { stdout, stderr } = spawnSync(bx, ["repl", ...PRELOADS], {
    cwd,
    input: `${code}${REPORT}\n`,
    encoding: "utf8",
  });
  if (stderr) throw new Error(stderr);
  return stdout;
}

const pasted = (wrap) => async (code, cwd) => {
  const terminal = openTerminal(["repl", ...PRELOADS], { cwd });
  try {
    await terminal.shows("bx>");
    terminal.type(`${wrap(code.replaceAll("\n", "\r"))}println( "All" & " done" );\r`);
    await terminal.shows("All done\nbx>");
    if (/^(<repl>|Warning)/m.test(terminal.screen())) throw new Error(terminal.screen());
    terminal.type(`${REPORT}\r`);
    await terminal.exited();
    return terminal.screen();
  } finally {
    terminal.close();
  }
};

export const PASTES = {
  piped,
  bracketed: pasted((keys) => `\x1b[200~${keys}\x1b[201~`),
  unbracketed: pasted((keys) => keys),
};
