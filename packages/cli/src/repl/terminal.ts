// The REPL on a terminal. The keyboard stays raw while code runs, so Ctrl-C arrives as input, which running code polls.
import { readSync } from "node:fs";
import { BOXLANG_VERSION } from "@bx/runtime";
import { version } from "../../../../package.json";
import type { SessionFlags } from "../session";
import { terminalHost } from "../terminal-host";
import { Editor } from "./editor";
import { takeKey } from "./keys";
import { Session } from "./session";

const CTRL_C = "\x03";
const POLL_MS = 30;
const MARK_PASTES = "\x1b[?2004h";
const PLAIN_PASTES = "\x1b[?2004l";

export function runInTerminal(flags: SessionFlags): void {
  const { stdin } = process;
  const decoder = new TextDecoder();
  const bytes = Buffer.alloc(4096);
  let unread = "";
  let nextPoll = 0;

  function isInterrupted(): boolean {
    if (performance.now() < nextPoll) return false;
    nextPoll = performance.now() + POLL_MS;
    try {
      // Node has made the terminal non-blocking, except on Windows, where only keys typed ahead can be seen.
      if (process.platform !== "win32")
        unread += decoder.decode(bytes.subarray(0, readSync(stdin.fd, bytes)), { stream: true });
    } catch {
      // Nothing has been typed.
    }
    if (!unread.includes(CTRL_C)) return false;
    unread = unread.slice(unread.indexOf(CTRL_C) + 1);
    return true;
  }

  function withPlainKeyboard<T>(action: () => T): T {
    stdin.setRawMode(false);
    terminalHost.stdout(PLAIN_PASTES);
    try {
      return action();
    } finally {
      stdin.setRawMode(true);
      terminalHost.stdout(MARK_PASTES);
    }
  }

  function leave(): never {
    session.runtime.close();
    process.exit(session.exitCode ?? 0);
  }

  stdin.setRawMode(true);
  process.once("exit", () => process.stdout.write(PLAIN_PASTES));
  terminalHost.stdout(
    `bx ${version} (BoxLang ${BOXLANG_VERSION}). :help lists the commands, Ctrl-D leaves.\n${MARK_PASTES}`,
  );
  const readLine = (): string | undefined => withPlainKeyboard(() => terminalHost.readLine?.());
  const session = new Session(flags, { ...terminalHost, isInterrupted, readLine });
  const editor = new Editor(session);

  function takeKeys(): void {
    for (let taken; session.exitCode === undefined && (taken = takeKey(unread));) {
      unread = taken[1];
      const entry = editor.press(taken[0], unread);
      if (entry !== undefined) session.handle(entry);
    }
    if (session.exitCode !== undefined) leave();
    editor.draw();
  }

  stdin.on("data", (chunk: Buffer) => {
    unread += decoder.decode(chunk, { stream: true });
    takeKeys();
  });
  stdin.on("end", leave).on("error", leave);
  process.stdout.on("resize", () => editor.draw());
  takeKeys();
}
