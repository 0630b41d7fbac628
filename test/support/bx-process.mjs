import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";

const command = fileURLToPath(new URL("../../bin/bx.cjs", import.meta.url));

/** Runs code with the built command, without blocking a server that the test itself runs. */
export function runCode(code, flags = [], options = {}) {
  return new Promise((resolve) => {
    execFile(process.execPath, [command, "run", ...flags, "-e", code], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, lines: stdout.split("\n").slice(0, -1), stderr }),
    );
  });
}

/** Listens on a free loopback port, and gives the port. */
export function listen(server) {
  return new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(server.address().port)));
}
