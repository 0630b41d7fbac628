import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { statOf } from "../../interpreter/source-files";
import { type Bif, defineBif } from "../../modules/bif";
import type { Context } from "../../modules/context";
import type { Environment } from "../../modules/environment";
import { required } from "../../modules/params";
import { nodeOs } from "../../values/lazy-node";

function realPathOf(target: string): string {
  return existsSync(target) ? realpathSync(target) : target;
}

/** Prefixes without their last slash, longest first. */
function mappingsOf(runtime: Environment): [prefix: string, folder: string][] {
  return [...runtime.mappings]
    .map(([prefix, folder]): [string, string] => [prefix.replace(/\/$/, ""), path.resolve(runtime.cwd, folder)])
    .sort((left, right) => right[0].length - left[0].length);
}

function rootOf(runtime: Environment): string {
  return mappingsOf(runtime).find(([prefix]) => prefix === "")?.[1] ?? runtime.webRoot ?? runtime.cwd;
}

function missingSteps(target: string): number {
  return existsSync(target) ? 0 : 1 + missingSteps(path.dirname(target));
}

/** A leading slash means a mapping, else the file system's root where that fits, else the `/` mapping. */
function resolveRooted(runtime: Environment, given: string, prefersRoot = false): string {
  const folded = `${given.toLowerCase()}/`;
  const mapping = mappingsOf(runtime).find(([prefix]) => prefix !== "" && folded.startsWith(`${prefix}/`));
  if (mapping) return path.resolve(mapping[1], `./${given.slice(mapping[0].length)}`);
  const top = /^\/+[^/]+/.exec(given)?.[0];
  const underRoot = path.resolve(rootOf(runtime), `./${given}`);
  if (top === undefined || !existsSync(top)) return underRoot;
  return prefersRoot && missingSteps(underRoot) <= missingSteps(path.resolve(given)) ? underRoot : path.resolve(given);
}

function folderOf(runtime: Environment, sourcePath: string): string {
  return path.dirname(path.resolve(runtime.cwd, sourcePath || "script"));
}

/**
 * The absolute form of a path that a script gave. A relative one starts at the working folder (in a web request, the
 * page's), unless the file (or, failing that, its directory) is only to be found from the running script's folder,
 * where BoxLang always looks.
 */
export function resolvePath(context: Context, given: string): string {
  const { runtime } = context;
  const slashed = given.replaceAll("\\", "/");
  if (slashed.startsWith("/")) return resolveRooted(runtime, slashed);
  const start = runtime.webRoot ? folderOf(runtime, runtime.entryPath) : runtime.cwd;
  const candidates = [start, folderOf(runtime, context.path)].map((folder) => path.resolve(folder, slashed));
  if (candidates[0] === candidates[1]) return candidates[0];
  return candidates.find(existsSync) ?? candidates.find((file) => existsSync(path.dirname(file))) ?? candidates[0];
}

export function tempDirectory(): string {
  return path.join(nodeOs().tmpdir(), path.sep);
}

function lastSeparator(text: string): number {
  return Math.max(text.lastIndexOf("/"), text.lastIndexOf("\\"));
}

const PATH = [required("path", "string")] as const;

export const pathBifs: Bif[] = [
  defineBif({
    name: "expandPath",
    doc: "Makes a path absolute, from the folder of the script that was asked to run or through a mapping.",
    params: PATH,
    run({ path: given }, { runtime }) {
      const slashed = given.replaceAll("\\", "/");
      const absolute = slashed.startsWith("/")
        ? resolveRooted(runtime, slashed, runtime.webRoot !== undefined)
        : path.resolve(folderOf(runtime, runtime.entryPath), slashed);
      return path.join(realPathOf(absolute), slashed.endsWith("/") ? path.sep : "");
    },
  }),
  defineBif({
    name: "contractPath",
    doc: "Turns an absolute path into one that starts with the mapping it lies under.",
    params: PATH,
    run({ path: given }, { runtime }) {
      const normal = path.normalize(given);
      for (const [prefix, folder] of [...mappingsOf(runtime), ["", runtime.webRoot ?? runtime.cwd]]) {
        if (!(normal + path.sep).startsWith(path.join(folder, path.sep))) continue;
        return `${prefix}/${path.relative(folder, normal).replaceAll("\\", "/")}`;
      }
      return normal;
    },
  }),
  defineBif({
    name: "getCanonicalPath",
    doc: "Resolves links and dots in an existing path. A directory gets a final slash.",
    params: PATH,
    run({ path: given }, context) {
      const target = resolvePath(context, given);
      const stats = statOf(target);
      return stats ? path.join(realPathOf(target), stats.isDirectory() ? path.sep : "") : given;
    },
  }),
  defineBif({
    name: "getDirectoryFromPath",
    doc: "Gives a path up to and including its last slash.",
    params: PATH,
    run: ({ path: given }) => given.slice(0, lastSeparator(given) + 1) || "/",
  }),
  defineBif({
    name: "getFileFromPath",
    doc: "Gives the part of a path after its last slash.",
    params: PATH,
    run: ({ path: given }) => given.slice(lastSeparator(given) + 1),
  }),
  defineBif({
    name: "getTempDirectory",
    doc: "Gives the system's folder for temporary files, with a final slash.",
    params: [],
    run: tempDirectory,
  }),
];
