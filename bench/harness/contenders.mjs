// The command lines of bx and of its peers in Node.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { execute } from "./measure.mjs";

export const inProject = (file) => path.join(fileURLToPath(new URL("../..", import.meta.url)), file);

/** What an installation puts on the path. */
export const INSTALLED_BX = inProject("bin/bx.cjs");

/** The runs that bin/code-cache.cjs learns from. */
const WARM_UP_RUNS = 4;

export function bxScript(script, ...args) {
  return { name: "bx", command: [INSTALLED_BX, "run", inProject(`bench/scripts/${script}.bxs`), ...args.map(String)] };
}

export function nodePeer(name, program, ...args) {
  return { name, command: ["node", inProject(`bench/peers/${program}.mjs`), ...args.map(String)] };
}

export function warmUp({ command }) {
  for (let run = 0; run < WARM_UP_RUNS; run++) execute(command);
}

/** For a contender whose result is a file: a digest of every cell in it, or the value of one, as SheetJS reads it. */
export function saving(contender, file, ...cell) {
  return {
    ...contender,
    result: () => execute(["node", inProject("bench/harness/saved-cells.mjs"), file, ...cell]).output,
  };
}
