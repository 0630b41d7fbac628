// A language test is a script under test/scripts whose comments say what it prints:
//   expect: LINE         one line of output
//   expect error: TEXT   the script ends with an error whose message contains the text
//   differs: REASON      the real BoxLang gives something else, on purpose
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../scripts", import.meta.url));

function annotations(source, label) {
  const pattern = new RegExp(`// ${label}: ?(.*)$|<!--- ${label}: ?(.*?) ?--->`, "gm");
  return [...source.matchAll(pattern)].map((match) => (match[1] ?? match[2]).trimEnd());
}

export function scriptCases() {
  return readdirSync(root, { recursive: true })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => /\.(bxs|bxm|cfs|cfm)$/.test(name) && !/(^|\/)(support\/|Application\.)/.test(name))
    .sort()
    .map((name) => {
      const file = path.join(root, name);
      const source = readFileSync(file, "utf8");
      return {
        name,
        file,
        isCfml: /\.cf.$/.test(name),
        lines: annotations(source, "expect"),
        error: annotations(source, "expect error")[0],
        differs: annotations(source, "differs")[0],
      };
    });
}

/** The lines to compare. A template's own indentation and blank lines are left out. */
export function outputLines({ name }, output) {
  const lines = output
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.trimEnd());
  if (name.endsWith("m")) return lines.map((line) => line.trim()).filter(Boolean);
  return output === "" ? [] : lines;
}
