// Runs the built command in a pseudo-terminal, and reads the screen that a terminal emulator makes of its output.
import pty from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { nodeArguments } from "./command.mjs";

const PATIENCE_MS = 40_000;

export function openTerminal(args, { cwd, env = {}, cols = 80, rows = 24 }) {
  const emulator = new xterm.Terminal({ cols, rows, scrollback: 10_000, allowProposedApi: true });
  const child = pty.spawn(process.execPath, [...nodeArguments, ...args], {
    name: env.TERM ?? "xterm-256color",
    cols,
    rows,
    cwd,
    env: { ...process.env, NO_COLOR: "", BX_HISTORY: `${cwd}/history`, ...env },
  });
  let output = "";
  let exitCode;
  child.onData((data) => {
    output += data;
    emulator.write(data);
  });
  child.onExit((ending) => (exitCode = ending.signal ? 128 + ending.signal : ending.exitCode));

  /** Everything that has been on the screen and not been overwritten. */
  function screen() {
    const { active } = emulator.buffer;
    const lines = Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString(true));
    return lines
      .map((line) => line.trimEnd())
      .join("\n")
      .trimEnd();
  }

  async function until(isMet, what) {
    for (const start = Date.now(); !isMet(); await new Promise((resolve) => setTimeout(resolve, 10))) {
      if (Date.now() - start > PATIENCE_MS) throw new Error(`Waited in vain for ${what}. The screen is:\n${screen()}`);
    }
  }

  return {
    screen,
    output: () => output,
    cursorColumn: () => emulator.buffer.active.cursorX,
    type: (keys) => child.write(keys),
    /** Waits until the screen ends with this text, or matches this pattern. */
    shows: (end) => until(() => (typeof end === "string" ? screen().endsWith(end) : end.test(screen())), end),
    async exited() {
      await until(() => exitCode !== undefined, "the exit");
      return exitCode;
    },
    close: () => exitCode === undefined && child.kill("SIGKILL"),
  };
}
