import fs from "node:fs";
import path from "node:path";
import { asBuffer } from "../../values/charset";
import type { Context } from "../../modules/context";
import { BoxError } from "../../values/box-error";
import type { Value } from "../../values/value";
import { bytesOf, readBytes } from "../files/content";
import { attempt, ioError } from "../files/errors";
import { resolvePath } from "../files/paths";
import { entriesOf } from "../io/listing";
import { entryFilter, newZip, saveArchive } from "./archive";

const STORED = 0;

/** A file or folder, or else content with its entry's path. */
export interface ZipSource {
  readonly source?: string;
  readonly content?: Value;
  readonly charset?: string;
  readonly entryPath?: string;
  readonly prefix?: string;
  readonly filter?: Value;
  readonly recurse: boolean;
  readonly includeBaseFolder?: boolean;
}

export interface ArchiveTarget {
  readonly destination: string;
  readonly overwrite: boolean;
  readonly compressionLevel: number;
}

interface Item {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly stats?: fs.Stats;
}

function targetFile(
  { destination, overwrite, compressionLevel }: ArchiveTarget,
  extension: string,
  context: Context,
): string {
  if (compressionLevel < 0 || compressionLevel > 9)
    throw new BoxError(`Invalid compression level: [${compressionLevel}]. It must be from 0 to 9.`);
  const file = resolvePath(
    context,
    destination.toLowerCase().endsWith(extension) ? destination : destination + extension,
  );
  if (!overwrite && fs.existsSync(file))
    throw ioError("write", file, "it already exists; set [overwrite] to replace it");
  return file;
}

const statsOf = (file: string): fs.Stats => attempt("compress", file, () => fs.statSync(file));

export function zipItemsOf(given: ZipSource, archive: string, context: Context): Item[] {
  const { source, content = "", charset, entryPath, prefix = "", recurse, includeBaseFolder } = given;
  const named = (name: string): string => path.posix.join(prefix, name.split(path.sep).join("/"));
  if (!source) return entryPath ? [{ name: named(entryPath), bytes: bytesOf(content, charset) }] : [];
  const top = resolvePath(context, source);
  const itemAt = (file: string, name: string): Item => {
    const stats = statsOf(file);
    return { name, stats, bytes: stats.isFile() ? readBytes(file) : new Uint8Array() };
  };
  if (!statsOf(top).isDirectory()) return [itemAt(top, named(entryPath || path.basename(top)))];
  const base = includeBaseFolder ? path.dirname(top) : top;
  const matches = entryFilter(given.filter, context);
  const inside = entriesOf(top, recurse).filter((entry) => entry.path !== archive && (recurse || !entry.isDirectory));
  return [...(includeBaseFolder ? [{ path: top, isDirectory: true }] : []), ...inside].flatMap((entry) => {
    const name = named(path.relative(base, entry.path)) + (entry.isDirectory ? "/" : "");
    return entry.isDirectory || matches(name) ? itemAt(entry.path, name) : [];
  });
}

export function writeZip(sources: readonly ZipSource[], target: ArchiveTarget, context: Context): string {
  const file = targetFile(target, ".zip", context);
  const zip = newZip();
  for (const { name, bytes, stats } of sources.flatMap((source) => zipItemsOf(source, file, context))) {
    const { header } = zip.addFile(name, asBuffer(bytes), "", stats?.mode);
    if (stats) header.time = stats.mtime;
    if (target.compressionLevel === 0) header.method = STORED;
  }
  saveArchive(file, zip.toBuffer());
  return file;
}

/** As in BoxLang, a folder becomes its files' contents one after another. */
export function writeGzip(source: string, target: ArchiveTarget, context: Context): string {
  const file = targetFile(target, ".gz", context);
  const { gzipSync } = require("node:zlib") as typeof import("node:zlib");
  const content = Buffer.concat(zipItemsOf({ source, recurse: true }, file, context).map(({ bytes }) => bytes));
  saveArchive(file, gzipSync(content, { level: target.compressionLevel }));
  return file;
}
