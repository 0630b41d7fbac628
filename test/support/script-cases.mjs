// A language test is a script under test/scripts whose comments say what it prints:
//   expect: LINE               one line of output
//   expect error: TEXT         the script ends with an error whose message contains the text
//   differs: REASON            the real BoxLang gives something else, on purpose
//   differs on Lucee: REASON   the real Lucee does. A script may have both
// Where the engines differ, a comment gives each one's line, and `adobe:` defaults to `lucee:`:
//   lucee: LINE // boxlang: LINE
//   boxlang error: TEXT
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../scripts", import.meta.url));

const NEXT_ANSWER = " // (?:lucee|adobe|boxlang)(?: error)?:";

function annotations(source, label) {
  const pattern = new RegExp(`// (?:${label}): ?(.*?)(?=${NEXT_ANSWER}|$)|<!--- (?:${label}): ?(.*?) ?--->`, "gm");
  return [...source.matchAll(pattern)].map((match) => (match[1] ?? match[2]).trimEnd());
}

function expectations(source, engine) {
  const labelIn = (text, suffix = "") => {
    const own = engine === "adobe" && annotations(text, `adobe${suffix}`).length === 0 ? "lucee" : engine;
    return `expect${suffix}|${own}${suffix}`;
  };
  const ending = source.search(new RegExp(`(// |<!--- )${engine} error:`));
  const reached = ending < 0 ? source : source.slice(0, ending);
  return {
    lines: reached.split("\n").flatMap((line) => annotations(line, labelIn(line))),
    error: annotations(source, labelIn(source, " error"))[0],
  };
}

/** The scripts that state this engine's answers. */
export function scriptCases(engine = "boxlang") {
  return readdirSync(root, { recursive: true })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter((name) => /\.(bxs|bxm|cfs|cfm)$/.test(name) && !/(^|\/)(support\/|Application\.)/.test(name))
    .sort()
    .flatMap((name) => {
      const file = path.join(root, name);
      const source = readFileSync(file, "utf8");
      if (engine !== "boxlang" && annotations(source, `${engine}(?: error)?`).length === 0) return [];
      return {
        name,
        file,
        engine,
        isCfml: /\.cf.$/.test(name),
        ...expectations(source, engine),
        differs: annotations(source, engine === "lucee" ? "differs on Lucee" : "differs")[0],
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
