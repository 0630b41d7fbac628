// File functions, and cffile.
import fs, { type Stats } from "node:fs";
import path from "node:path";
import { statOf } from "../../../interpreter/source-files";
import { ensureParent, LINE_END, readText, rejoinLines, textOfBytes } from "../../../library/files/content";
import { attempt, ioError } from "../../../library/files/errors";
import { resolvePath, tempDirectory } from "../../../library/files/paths";
import { download, isHttpUrl } from "../../../library/http/send";
import { parseMode } from "../../../library/io/attributes";
import { FILE, OpenFile, PATH, pathOf } from "../../../library/io/open-file";
import { type Bif, defineBif } from "../../../modules/bif";
import type { Body } from "../../../modules/component";
import type { Context } from "../../../modules/context";
import { needed } from "../../../modules/delegate";
import { defineDifference, type Difference, type Original } from "../../../modules/difference";
import { aliased, optional, others, required } from "../../../modules/params";
import { toBoolean, toText, tryBoolean, tryInteger } from "../../../values/cast";
import { DateTime } from "../../../values/date-time";
import type { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { textAttribute } from "./attributes";
import { hasArgumentsFrom, hasAttribute, isLeftToAudit } from "../checks/warnings";

const SOURCE = aliased(required("file", FILE), "filePath", "source", "path", "fileObj", "resource");

export const dateOfMs = (epochMs: number): DateTime => new DateTime(Math.floor(epochMs));
export const modeOf = ({ mode }: Stats): string => (mode & 0o777).toString(8);

export function existingStats(target: string): Stats {
  const stats = statOf(target);
  if (stats) return stats;
  throw ioError("describe", target, "there is no such file or directory");
}

/** Lucee keeps every line break as it is in the file. */
function readWhole(file: Value, charset: string | undefined, context: Context): string {
  const location = file instanceof OpenFile ? file.path : toText(file);
  return isHttpUrl(location)
    ? textOfBytes(download(location, context), charset)
    : readText(resolvePath(context, location), charset);
}

function fileInfo(file: string, context: Context): Struct {
  const stats = existingStats(file);
  const info = context.runtime.callBif("fileInfo", [file], context) as Struct;
  info.delete("lastModified");
  info.set("type", stats.isDirectory() ? "Dir" : "File");
  return info.set("dateLastModified", dateOfMs(stats.mtimeMs)).set("fileCreated", dateOfMs(stats.birthtimeMs));
}

function touch(file: string, createsPath: boolean): void {
  if (createsPath) ensureParent(file);
  attempt("touch", file, () => {
    fs.closeSync(fs.openSync(file, "a"));
    fs.utimesSync(file, new Date(), new Date());
  });
}

/** A bare name is that of a neighbour. */
export function beside(neighbour: string, name: string): string {
  return /[\\/]/.test(name) || name === "" ? name : path.join(path.dirname(neighbour), name);
}

function freeName(file: string): string {
  const { dir, name, ext } = path.parse(file);
  for (let number = 1; ; number++)
    if (!statOf(path.join(dir, `${name}-${number}${ext}`))) return path.join(dir, `${name}-${number}${ext}`);
}

/** Where cffile writes, given what it does when the name is taken. `undefined` is nowhere. */
function resolveConflict(target: string, onConflict: string): string | undefined {
  if (!statOf(target) || onConflict === "overwrite") return target;
  if (onConflict === "error") throw ioError("write", target, "it already exists, and [nameConflict] is error");
  return onConflict === "skip" ? undefined : freeName(target);
}

const actionOf = (attributes: Struct): string => textAttribute(attributes, "action").toLowerCase();

function runFileTag(attributes: Struct, context: Context, boxlang: Original, body: Body | undefined): Value | void {
  const action = actionOf(attributes);
  const text = (...names: string[]): string => textAttribute(attributes, ...names);
  const pathIn = (name: string): string => resolvePath(context, needed(text(name) || undefined, name, action));
  const give = (value: Value): void => {
    context.runtime.typedFormulas.forget(value);
    context.assign(needed(text("variable", "result") || undefined, "variable", action), value);
  };
  const nameConflict = text("nameConflict").toLowerCase() || "overwrite";
  if (action === "read") return give(readWhole(text("file"), text("charset") || undefined, context));
  if (action === "info") return give(fileInfo(pathIn("file"), context));
  if (action === "touch") return touch(pathIn("file"), toBoolean(attributes.get("createPath") ?? false));
  if (action === "write" || action === "append") {
    const file = action === "write" ? resolveConflict(pathIn("file"), nameConflict) : pathIn("file");
    const output = attributes.get("output") ?? (body && context.runtime.output.capture(body).text) ?? "";
    const endsLine = !(output instanceof Uint8Array) && toBoolean(attributes.get("addNewLine") ?? true);
    return (
      file &&
      boxlang({ file, output: endsLine ? toText(output) + LINE_END : output, addNewLine: false, fixNewLine: false })
    );
  }
  if (!/^(copy|move|rename)$/.test(action)) return boxlang();
  const source = pathIn("source");
  const given =
    action === "rename"
      ? resolvePath(context, beside(source, needed(text("destination") || undefined, "destination", action)))
      : pathIn("destination");
  const destination = resolveConflict(
    statOf(given)?.isDirectory() ? path.join(given, path.basename(source)) : given,
    nameConflict,
  );
  if (destination) boxlang({ destination, overwrite: true, nameConflict: "overwrite" });
}

function addedFunctions(): Bif[] {
  const space = (name: string, doc: string, blocks: "bavail" | "blocks"): Bif =>
    defineBif({
      name,
      doc,
      params: [aliased(required("file", PATH), "path", "filePath")],
      run({ file }) {
        const disk = attempt("measure", file, () => fs.statfsSync(file));
        return disk[blocks] * disk.bsize;
      },
    });
  return [
    defineBif({
      name: "fileTouch",
      doc: "Makes an empty file, or sets a file's time to now.",
      params: [required("file", PATH), optional("createPath", "boolean", false)],
      run: ({ file, createPath }) => touch(file, createPath),
    }),
    defineBif({
      name: "fileModeToSymbolic",
      doc: "Writes a mode such as 755 as rwxr-xr-x.",
      params: [required("mode", "string")],
      run: ({ mode }) =>
        [..."rwxrwxrwx"].map((letter, bit) => (parseMode(mode) & (0o400 >> bit) ? letter : "-")).join(""),
    }),
    space("getFreeSpace", "The free bytes on a path's disk.", "bavail"),
    space("getTotalSpace", "The size of a path's disk, in bytes.", "blocks"),
  ];
}

export function fileDifferences(): Difference[] {
  const lineBreaks = {
    feature: "file-line-breaks",
    says: "A file is read with its line breaks as they are, where BoxLang evens them and drops the last.",
    fix: 'Read the bytes: charsetEncode( fileReadBinary( path ), "utf-8" ).',
  };
  const info = {
    feature: "file-info",
    says: "Describes a file with other keys.",
    fix: "Use getFileInfo(), and its keys name, path, size, type and lastModified.",
  };
  const paths = {
    feature: "file-path",
    says: "Gives or reads a path otherwise.",
    fix: "Build the whole path yourself, from expandPath().",
  };
  return [
    defineDifference({
      ...lineBreaks,
      of: "fileRead",
      check: isLeftToAudit,
      params: [
        aliased(required("file", "any"), "filePath"),
        aliased(optional("charsetOrBufferSize", "string"), "charset"),
      ],
      run({ file, charsetOrBufferSize: hint }, context, boxlang) {
        const isCount = hint !== undefined && tryInteger(hint) !== undefined;
        if (file instanceof OpenFile && (isCount || file.mode === "readbinary")) return boxlang();
        return readWhole(file, isCount ? undefined : hint || undefined, context);
      },
      differs: ({ file }, old) =>
        typeof old === "string" && !(file instanceof OpenFile) && { old, boxlang: rejoinLines(old) },
    }),
    defineDifference({
      feature: "file-write-line",
      says: "Ends the line that it writes, and given a path it replaces the file. BoxLang puts a break before the line, and appends.",
      fix: "Use fileWrite() or fileAppend(), and add the line break yourself.",
      of: "fileWriteLine",
      params: [SOURCE, required("data", "string")],
      run: ({ file, data }, context) => void context.runtime.callBif("fileWrite", [file, data + LINE_END], context),
    }),
    defineDifference({
      ...info,
      of: "fileInfo",
      params: [SOURCE],
      run: ({ file }, context) => fileInfo(pathOf(file), context),
    }),
    defineDifference({
      ...paths,
      of: ["fileExists", "directoryExists"],
      check: hasArgumentsFrom(2),
      params: [
        aliased(required("source", "any"), "path", "absolute_path", "absolutePath"),
        optional("allowRealPath", "boolean", true),
      ],
      effects: "none",
      run({ source, allowRealPath }, _, boxlang) {
        const given = source instanceof OpenFile ? source.path : toText(source);
        return (allowRealPath || path.isAbsolute(given)) && boxlang([given]);
      },
    }),
    defineDifference({
      feature: "file-object",
      says: "Takes what fileOpen() gave in place of a path.",
      fix: "Pass the path.",
      of: "fileDelete",
      check: isLeftToAudit,
      params: [SOURCE],
      differs: ({ file }) => file instanceof OpenFile,
      run: ({ file }, _, boxlang) => boxlang([pathOf(file)]),
    }),
    defineDifference({
      ...paths,
      of: "getCanonicalPath",
      check: isLeftToAudit,
      effects: "none",
      run: (_args, _context, boxlang) => path.normalize(toText(boxlang())),
    }),
    defineDifference({
      ...paths,
      of: "getTempFile",
      check: hasArgumentsFrom(3),
      params: [
        optional("dir", "string", ""),
        required("prefix", "string"),
        aliased(optional("extension", "string", "tmp"), "ext"),
      ],
      differs: ({ extension }) => extension !== "tmp" && !extension.startsWith("."),
      run: ({ dir, prefix, extension }, _, boxlang) =>
        boxlang([dir || tempDirectory(), prefix, extension.replace(/^\.?/, ".")]),
    }),
    defineDifference({
      ...paths,
      of: "getTempDirectory",
      params: [aliased(optional("unique", "string", "false"), "prefix")],
      when: ({ unique }) => tryBoolean(unique) !== false,
      run: ({ unique }) =>
        fs.mkdtempSync(tempDirectory() + (tryBoolean(unique) ? "tmp" : path.basename(unique))) + path.sep,
    }),
    defineDifference({
      ...lineBreaks,
      of: "cffile",
      params: [others("attributes")],
      when: ({ attributes }) => actionOf(attributes) === "read",
      differs({ attributes }, _, context) {
        const old = toText(context.lookup(textAttribute(attributes, "variable", "result")) ?? "");
        return { old, boxlang: rejoinLines(old) };
      },
    }),
    defineDifference({
      feature: "file-tag",
      says: "cffile also has the actions info and touch, heeds nameConflict, and ends what it writes with a line break.",
      fix: "Call fileWrite(), fileAppend(), fileCopy() or getFileInfo().",
      check: hasAttribute(/^(action=(info|touch|write|append)$|nameConflict=(skip|makeunique|error)$)/i),
      of: "cffile",
      differs: ({ attributes }: { attributes: Struct }) =>
        /^(info|touch)$/.test(actionOf(attributes)) ||
        (attributes.has("nameConflict") && !actionOf(attributes).startsWith("upload")) ||
        (/^(write|append)$/.test(actionOf(attributes)) && toBoolean(attributes.get("addNewLine") ?? true)),
      run: ({ attributes }: { attributes: Struct }, context, boxlang, body) =>
        runFileTag(attributes, context, boxlang, body),
    }),
    defineDifference({
      feature: "lucee-file-function",
      says: "BoxLang has no such function.",
      fix: 'Use fileAppend( path, "" ), fileSetLastModified() or getFileInfo().',
      adds: addedFunctions(),
    }),
  ];
}
