// The pages that the server writes itself. Every text in them is escaped.
import { escapeMarkup, formatError, type BoxError } from "@bx/runtime";

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1f2328; max-width: 62rem; margin: 3rem auto; padding: 0 1.5rem }
h1 { font-size: 1.35rem; color: #b42318; margin: 0.2rem 0 1rem; white-space: pre-wrap; overflow-wrap: anywhere }
pre { font: 14px/1.5 ui-monospace, monospace; background: #f6f8fa; border-left: 4px solid #b42318; padding: 1rem; overflow-x: auto }
p, footer { color: #59636e; margin: 0 }
footer { margin-top: 2rem; font-size: 0.85rem }`;

export function problemPage(status: number, title: string, report = ""): string {
  const { STATUS_CODES } = require("node:http") as typeof import("node:http");
  const kind = `${status} ${STATUS_CODES[status]}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${kind}</title>
<style>${STYLE}</style>
<p>${kind}</p>
<h1>${escapeMarkup(title)}</h1>
${report && `<pre>${escapeMarkup(report)}</pre>`}
<footer>bx serve is for trying an application by hand. It is not a production server.</footer>
</html>
`;
}

/** The report is the one that the command line prints: place, excerpt and call stack. */
export function errorPage(error: BoxError, root: string): string {
  return problemPage(500, error.message || "An error was thrown without a message.", formatError(error, root));
}
