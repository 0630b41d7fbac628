import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../interpreter/source-files";
import type { Context } from "../../modules/context";
import { BoxError } from "../../values/box-error";
import { toBoolean, toText } from "../../values/cast";
import { compareText } from "../../values/compare";
import { DateTime } from "../../values/date-time";
import { BoxFunction } from "../../values/function";
import { Query } from "../../values/query";
import type { Value } from "../../values/value";
import { attempt } from "../files/errors";
import { accessOf } from "./attributes";

export interface Entry {
  readonly path: string;
  readonly name: string;
  readonly isDirectory: boolean;
}

const GLOB_SYNTAX: Readonly<Record<string, string>> = { "*": ".*", "?": ".", "{": "(?:", "}": ")" };

function globToPattern(glob: string): string {
  let depth = 0;
  return glob.replace(/\\(.)|\[(!?)([^\]]+)\]|\*+|\W/g, (token, escaped?: string, not?: string, set?: string) => {
    if (set !== undefined) return `[${not ? "^" : ""}${set.replace(/[\\^]/g, "\\$&")}]`;
    if (token === "{") depth++;
    if (token === "}") depth--;
    if (token === "," && depth > 0) return "|";
    return GLOB_SYNTAX[token[0]] ?? (escaped ?? token).replace(/\W/, "\\$&");
  });
}

/** Globs separated by `|` match the name; a function gets the whole path. */
export function filterOf(context: Context, filter: Value | undefined): (entry: Entry) => boolean {
  if (filter instanceof BoxFunction) return (entry) => toBoolean(filter.call([entry.path], context));
  const globs = toText(filter ?? "") || "*";
  try {
    const pattern = new RegExp(`^(?:${globs.split("|").map(globToPattern).join("|")})$`, "s");
    return (entry) => pattern.test(entry.name);
  } catch {
    throw new BoxError(`The filter [${globs}] is not a valid pattern. Use forms such as *.csv|*.{xls,xlsx}.`);
  }
}

/** A link to a directory is listed but not entered. */
export function entriesOf(directory: string, recurse: boolean): Entry[] {
  return attempt("list", directory, () => fs.readdirSync(directory, { withFileTypes: true })).flatMap((child) => {
    const childPath = path.join(directory, child.name);
    const isDirectory = (child.isSymbolicLink() ? statOf(childPath) : child)?.isDirectory() ?? false;
    const entry = { path: childPath, name: child.name, isDirectory };
    return recurse && child.isDirectory() ? [entry, ...entriesOf(childPath, true)] : entry;
  });
}

export function sizeOf(entry: Entry): number {
  return entry.isDirectory ? 0 : (statOf(entry.path)?.size ?? 0);
}

function modifiedAt(entry: Entry): number {
  return Math.floor(statOf(entry.path)?.mtimeMs ?? 0);
}

function sortKey(field: string, isQuery: boolean): (entry: Entry) => string | number {
  if (field === "size") return sizeOf;
  if (field.startsWith("date")) return modifiedAt;
  if (field === "type") return (entry) => Number(!entry.isDirectory);
  if (field === "directory") return (entry) => path.dirname(entry.path);
  if (field === "namenocase") return (entry) => entry.path.toLowerCase();
  return isQuery && field === "name" ? (entry) => entry.name.toLowerCase() : (entry) => entry.path;
}

/** `sort` is a list such as "type asc, name desc". Ties go by path. */
export function sortEntries(entries: Entry[], sort: string, isQuery: boolean): Entry[] {
  const orders = `${sort},path`.split(",").map((part) => {
    const [field, direction] = part.trim().toLowerCase().split(/\s+/);
    return { keyOf: sortKey(field, isQuery), sign: direction === "desc" ? -1 : 1 };
  });
  const keyed = entries.map((entry) => ({ entry, keys: orders.map(({ keyOf }) => keyOf(entry)) }));
  keyed.sort((left, right) => {
    const index = left.keys.findIndex((key, position) => key !== right.keys[position]);
    if (index < 0) return 0;
    const [first, second] = [left.keys[index], right.keys[index]];
    return (
      orders[index].sign * (typeof first === "number" ? first - Number(second) : compareText(first, `${second}`, true))
    );
  });
  return keyed.map(({ entry }) => entry);
}

const COLUMNS = Object.entries({
  name: "varchar",
  size: "bigint",
  type: "varchar",
  dateLastModified: "timestamp",
  attributes: "varchar",
  mode: "varchar",
  directory: "varchar",
}).map(([name, type]) => ({ name, type }));

export function entriesToQuery(entries: Entry[]): Query {
  const rows = entries.map((entry) => {
    const { read, write, execute, hidden } = accessOf(entry.path);
    const attributes = [..."RWXH"].filter((_, index) => [read, write, execute, hidden][index]).join("");
    const type = entry.isDirectory ? "Dir" : "File";
    return [entry.name, sizeOf(entry), type, new DateTime(modifiedAt(entry)), attributes, "", path.dirname(entry.path)];
  });
  return new Query(COLUMNS, rows);
}

export function entriesToNameQuery(entries: Entry[], directory: string): Query {
  return new Query(
    COLUMNS.slice(0, 1),
    entries.map((entry) => [path.relative(directory, entry.path)]),
  );
}
