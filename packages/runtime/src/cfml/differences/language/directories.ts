// Directory functions, and cfdirectory.
import path from "node:path";
import { statOf } from "../../../interpreter/source-files";
import { resolvePath } from "../../../library/files/paths";
import { entriesOf, sizeOf } from "../../../library/io/listing";
import { PATH } from "../../../library/io/open-file";
import { defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { needed } from "../../../modules/delegate";
import { defineDifference, type Difference, type Original } from "../../../modules/difference";
import { aliased, optional, others, required } from "../../../modules/params";
import { toText } from "../../../values/cast";
import { Query } from "../../../values/query";
import { Struct } from "../../../values/struct";
import type { Value } from "../../../values/value";
import { textAttribute, withBars } from "./attributes";
import { hasAttribute, isValueUsed } from "../checks/warnings";
import { beside, dateOfMs, existingStats, modeOf } from "./files";

function directoryInfo(directory: string): Struct {
  const stats = existingStats(directory);
  const size = entriesOf(directory, true).reduce((sum, entry) => sum + sizeOf(entry), 0);
  return Struct.of({
    ...{ directoryName: path.basename(directory), path: directory, size, mode: modeOf(stats), isReadable: true },
    ...{ directoryCreated: dateOfMs(stats.birthtimeMs), dateLastModified: dateOfMs(stats.mtimeMs) },
  });
}

/** Lucee gives each entry's mode, and leaves its attributes empty. */
function withModes(listing: Value | undefined): Value {
  if (!(listing instanceof Query) || listing.findColumn("mode") === undefined) return listing ?? null;
  const [name, directory, mode, attributes] = ["name", "directory", "mode", "attributes"].map((column) =>
    listing.requireColumn(column),
  );
  for (const row of listing.rows) {
    const stats = statOf(path.join(toText(row[directory]), toText(row[name])));
    [row[mode], row[attributes]] = [stats ? modeOf(stats) : "", ""];
  }
  return listing;
}

function runDirectoryTag(attributes: Struct, context: Context, boxlang: Original): void {
  const text = (...names: string[]): string => textAttribute(attributes, ...names);
  const action = text("action").toLowerCase() || "list";
  const directory = resolvePath(context, needed(text("directory") || undefined, "directory", action));
  const name = text("name", "variable");
  if (action === "info") context.assign(needed(name || undefined, "name", action), directoryInfo(directory));
  else if (action === "forcedelete") boxlang({ action: "delete", recurse: true });
  else if (action === "create") {
    if (!(statOf(directory) && /^(skip|overwrite)$/i.test(text("nameConflict")))) boxlang();
  } else if (action === "rename" || action === "copy") {
    const target = beside(directory, text("newDirectory", "destination"));
    boxlang({ newDirectory: target || null, destination: target || null });
  } else if (action === "list") {
    boxlang({ name: name || null, filter: withBars(attributes.get("filter") ?? null, text("filterDelimiters")) });
    withModes(context.lookup(name));
  } else boxlang();
}

export function directoryDifferences(): Difference[] {
  const listing = {
    feature: "directory-listing",
    says: "A listing as a query has each entry's mode, and no attributes.",
    fix: "Call getFileInfo() for the entry.",
  };
  return [
    defineDifference({
      ...listing,
      of: "directoryList",
      when: ({ listInfo }: { listInfo: string }) => /^query$/i.test(listInfo),
      run: (_args, _context, boxlang) => withModes(boxlang()),
    }),
    defineDifference({
      feature: "directory-rename",
      says: "Gives the new path, and takes a bare new name for a neighbour of the directory.",
      fix: "Give the whole new path, and keep it in a variable.",
      of: "directoryRename",
      check: isValueUsed,
      params: [required("oldPath", PATH), required("newPath", "string"), optional("createPath", "boolean", true)],
      run({ oldPath, newPath, createPath }, context, boxlang) {
        const target = resolvePath(context, beside(oldPath, newPath));
        boxlang([oldPath, target, createPath]);
        return target;
      },
    }),
    defineDifference({
      feature: "directory-tag",
      says: "cfdirectory also has the actions info and forceDelete, heeds nameConflict, and takes a bare new name for a neighbour.",
      fix: "Call directoryDelete( path, true ) or directoryExists(), and give whole paths.",
      of: "cfdirectory",
      check: hasAttribute(/^(action=(info|forceDelete)$|nameConflict=|filterDelimiters=)/i),
      params: [others("attributes")],
      differs: ({ attributes }) =>
        /^(info|forcedelete)$/i.test(textAttribute(attributes, "action")) ||
        ["nameConflict", "filterDelimiters", "variable"].some((name) => attributes.has(name)) ||
        /^[^\\/]+$/.test(textAttribute(attributes, "newDirectory", "destination")),
      run: ({ attributes }, context, boxlang) => runDirectoryTag(attributes, context, boxlang),
    }),
    defineDifference({
      feature: "lucee-file-function",
      says: "BoxLang has no such function.",
      fix: "Use getFileInfo().",
      adds: [
        defineBif({
          name: "directoryInfo",
          doc: "Describes a directory.",
          params: [aliased(required("source", PATH), "directory")],
          run: ({ source }) => directoryInfo(source),
        }),
      ],
    }),
  ];
}
