// cfzip, compress and extract.
import { statOf } from "../../../interpreter/source-files";
import { resolvePath } from "../../../library/files/paths";
import { newZip, openZip, saveArchive, selectEntries, type ZipEntry } from "../../../library/zip/archive";
import { zipItemsOf, type ZipSource } from "../../../library/zip/compress";
import { extractZip } from "../../../library/zip/extract";
import { zipParams } from "../../../library/zip/zip-component";
import type { Body, Completion } from "../../../modules/component";
import type { Context } from "../../../modules/context";
import { delegate, needed } from "../../../modules/delegate";
import { defineDifference, type Difference, type Original } from "../../../modules/difference";
import { aliased, type Arguments, oneOf, optional, required } from "../../../modules/params";
import { BoxError, unsupported } from "../../../values/box-error";
import { toText, tryText } from "../../../values/cast";
import { DateTime } from "../../../values/date-time";
import { Query } from "../../../values/query";
import type { Value } from "../../../values/value";
import { isValueUsed } from "../checks/warnings";
import { withBars } from "./attributes";

const zipAttributes = () =>
  [
    optional("action", oneOf("delete", "list", "read", "readBinary", "unzip", "zip"), "zip"),
    required("file", "string"),
    optional("source", "string"),
    optional("destination", "string"),
    optional("filter", "any"),
    optional("filterDelimiters", "string", "|,"),
    optional("entryPath", "any"),
    aliased(optional("name", "string"), "variable", "result"),
    optional("overwrite", "boolean", false),
    optional("prefix", "string"),
    optional("recurse", "boolean", true),
    optional("showDirectory", "boolean", false),
    optional("storePath", "boolean", true),
    optional("compressionMethod", "string", "deflate"),
    optional("password", "string"),
  ] as const;

type Attributes = Arguments<ReturnType<typeof zipAttributes>>;

const COLUMNS =
  "name,size,type,dateLastModified,directory,crc,compressedSize,comment,encrypted,encryptionAlgorithm,compressionMethod";

function listing(entries: readonly ZipEntry[]): Query {
  const rows = entries.map(({ entryName, isDirectory, comment, header }): Value[] => [
    ...[entryName, header.size, isDirectory ? "Directory" : "File", new DateTime(header.time.getTime())],
    ...[entryName.slice(0, Math.max(0, entryName.lastIndexOf("/"))), header.crc, header.compressedSize, comment],
    ...[(header.flags & 1) === 1, "NONE", header.method === 0 ? "STORE" : "DEFLATE"],
  ]);
  return new Query(
    COLUMNS.split(",").map((name) => ({ name, type: "object" })),
    rows,
  );
}

/** Adds to the archive unless told to replace it. Folders get no entries of their own. */
function addFiles(
  file: string,
  sources: readonly ZipSource[],
  { overwrite, compressionMethod }: Attributes,
  context: Context,
): void {
  const zip = overwrite || !statOf(file) ? newZip() : openZip(file);
  for (const { name, bytes, stats } of sources.flatMap((source) => zipItemsOf(source, file, context))) {
    if (name.endsWith("/")) continue;
    const { header } = zip.addFile(name, Buffer.from(bytes), "", stats?.mode);
    if (stats) header.time = stats.mtime;
    if (/^store$/i.test(compressionMethod)) header.method = 0;
  }
  saveArchive(file, zip.toBuffer());
}

/** A folder's path stands for all that is in it. */
function namesUnder(file: string, folders: readonly string[]): string[] {
  const names = openZip(file)
    .getEntries()
    .map(({ entryName }) => entryName);
  return names.filter((name) => folders.some((folder) => name.startsWith(folder.replace(/\/?$/, "/"))));
}

function runZipTag(
  attributes: Attributes,
  context: Context,
  boxlang: Original,
  body: Body | undefined,
): Value | Completion {
  const { action, source, prefix, recurse, entryPath, filterDelimiters, overwrite } = attributes;
  if (attributes.password) throw unsupported("A zip file with a password", "its entries would be written unencrypted");
  const filter = withBars(attributes.filter ?? null, filterDelimiters) ?? undefined;
  if (action !== "zip" && action !== "list" && action !== "unzip") return boxlang({ filter: filter ?? null });
  const { items, result: jump } = zipParams.collect(context, body ?? (() => undefined));
  if (jump) return jump;
  const file = resolvePath(context, attributes.file);
  const named = [entryPath ?? [], ...items.map((item) => item.entryPath ?? [])].flat().map(toText);
  const paths = action === "zip" || named.length === 0 ? [] : [...named, ...namesUnder(file, named)];
  const selection = { filter: filter ?? items[0]?.filter, recurse, entryPaths: paths.length > 0 ? paths : undefined };
  if (action === "zip") {
    needed(source || items[0], "source", action);
    addFiles(
      file,
      [...items, { source, prefix, filter, recurse, entryPath: tryText(entryPath ?? null) }],
      attributes,
      context,
    );
  } else if (action === "unzip") {
    const folder = resolvePath(context, needed(attributes.destination, "destination", action));
    extractZip(file, folder, overwrite, selection, context, attributes.storePath);
  } else {
    const query = listing(
      selectEntries(openZip(file), selection, context).filter(
        (entry) => attributes.showDirectory || !entry.isDirectory,
      ),
    );
    context.runtime.typedFormulas.forget(query);
    context.assign(needed(attributes.name, "name", action), query);
  }
  return undefined;
}

export function zipDifferences(): Difference[] {
  return [
    defineDifference({
      feature: "zip-tag",
      says: "cfzip adds to an archive that exists, lists it as a query, and heeds storePath. BoxLang refuses the first, and lists an array.",
      fix: "Name every source in one cfzip with overwrite, and loop over the listing as an array of structs.",
      of: "cfzip",
      params: zipAttributes(),
      differs: ({ action, overwrite, storePath }) =>
        action === "list" || (action === "zip" && !overwrite) || !storePath,
      run: runZipTag,
    }),
    defineDifference({
      feature: "zip-result",
      says: "Replaces the archive, and gives true.",
      fix: "Pass overwrite = true, and do not use the result.",
      of: "compress",
      check: isValueUsed,
      params: [
        ...(["format", "source", "target"] as const).map((name) => required(name, "string")),
        optional("includeBaseFolder", "boolean", true),
        optional("mode", "string"),
      ],
      run({ format, source, target, includeBaseFolder, mode = "777" }, context) {
        // Lucee too stores the mode only in a tar file.
        if (!/^[0-7]+$/.test(mode)) throw new BoxError(`The mode [${mode}] is not an octal number, such as 644.`);
        delegate(context, "compress", { format, source, destination: target, includeBaseFolder, overwrite: true });
        return true;
      },
    }),
    defineDifference({
      feature: "zip-result",
      says: "Gives true.",
      fix: "Do not use the result.",
      of: "extract",
      check: isValueUsed,
      params: (["format", "source", "target"] as const).map((name) => required(name, "string")),
      run({ format, source, target }, context) {
        delegate(context, "extract", { format, source, destination: target });
        return true;
      },
    }),
  ];
}
