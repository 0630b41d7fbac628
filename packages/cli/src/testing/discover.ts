import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { BoxError } from "@bx/runtime";

const USUAL_FOLDERS = ["tests", "test", "specs"];
const PASSED_OVER = /^(\.|node_modules$|testbox$|boxlang_modules$)/i;
const SPEC_NAME = /^(?!Application\.)(.*(spec|test).*)\.(bx|cfc)$/i;

function specsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return PASSED_OVER.test(entry.name) ? [] : specsUnder(file);
      return SPEC_NAME.test(entry.name) ? [file] : [];
    });
}

/** A named file is taken whatever it is called. */
export function discoverSpecs(paths: readonly string[]): string[] {
  const usual = USUAL_FOLDERS.filter((folder) => existsSync(folder));
  const roots = paths.length > 0 ? paths : usual.length > 0 ? usual : ["."];
  const files = roots.flatMap((root) => {
    if (!existsSync(root)) throw new BoxError(`Cannot find specs in ${root}: there is no such file or folder.`);
    return statSync(root).isDirectory() ? specsUnder(root) : [path.normalize(root)];
  });
  return [...new Set(files)];
}

/** The nearest folder with an Application file, from the spec's own up to the working folder. */
export function applicationFolderOf(file: string): string {
  const own = path.dirname(path.resolve(file));
  for (let folder = own; ; folder = path.dirname(folder)) {
    if (readdirSync(folder).some((name) => /^Application\.(bx|cfc)$/i.test(name))) return folder;
    if (!folder.startsWith(process.cwd() + path.sep)) return own;
  }
}
