import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../interpreter/source-files";
import type { NativeClass } from "../../modules/module";
import { optional, required } from "../../modules/params";
import { unsupported } from "../../values/box-error";
import { type Value } from "../../values/value";
import { indexAt } from "../collection/positions";
import { attempt } from "../files/errors";
import { INDEX, javaClass, javaMethods, JavaValue, TEXT } from "../java-core/define";
import { attemptAs } from "./bytes";

class JavaFile extends JavaValue {
  readonly absolute: string;

  /** Like Java, it tidies separators and leaves `.` and `..` alone. */
  constructor(
    given: string,
    readonly workingFolder: string,
    className = "java.io.File",
    table = fileMethods,
  ) {
    super(
      className,
      table,
      given
        .replaceAll("/", path.sep)
        .replace(/(?<=[^\\])([\\/])\1+/g, "$1")
        .replace(/(?<=[^:])[\\/]$/, ""),
    );
    this.absolute = path.isAbsolute(this.text) ? this.text : workingFolder + (this.text && path.sep) + this.text;
  }

  get parent(): string | null {
    const parent = path.dirname(this.text);
    return this.text.includes(path.sep) && parent !== this.text ? parent : null;
  }

  get children(): string[] | null {
    return statOf(this.absolute)?.isDirectory() && succeeds(() => fs.accessSync(this.absolute, fs.constants.R_OK))
      ? fs.readdirSync(this.absolute)
      : null;
  }

  get canonical(): string {
    return statOf(this.absolute) ? fs.realpathSync(this.absolute) : path.resolve(this.absolute);
  }

  other(given: string): JavaFile {
    return new JavaFile(given, this.workingFolder);
  }
}

export class JavaPath extends JavaFile {
  constructor(given: string, workingFolder: string) {
    super(given, workingFolder, "java.nio.file.Path", pathMethods as typeof fileMethods);
  }

  get names(): string[] {
    return this.text.split(path.sep).filter(Boolean);
  }

  override other(given: string): JavaPath {
    return new JavaPath(given, this.workingFolder);
  }

  resolve(given: string): JavaPath {
    return this.other(path.isAbsolute(given) || this.text === "" ? given : this.text + path.sep + given);
  }
}

const pathMethods = javaMethods<JavaPath>((method) => [
  method("getFileName", [], (self) => (self.names.length > 0 ? self.other(path.basename(self.text)) : null)),
  method("getParent", [], (self) => self.parent && self.other(self.parent)),
  method("getNameCount", [], (self) => self.names.length),
  method("getName", [INDEX], (self, { index }) => self.other(self.names[indexAt(index, self.names.length, "path", 0)])),
  method("isAbsolute", [], (self) => path.isAbsolute(self.text)),
  method("resolve", [TEXT], (self, { text }) => self.resolve(text)),
  method("resolveSibling", [TEXT], (self, { text }) => self.other(self.parent ?? "").resolve(text)),
  method("relativize", [TEXT], (self, { text }) => self.other(path.relative(self.absolute, self.other(text).absolute))),
  method("normalize", [], (self) => self.other(path.normalize(self.text).replace(/^\.[\\/]?$/, ""))),
  method("startsWith", [TEXT], (self, { text }) =>
    (self.text + path.sep).startsWith(self.other(text).text.replace(/[\\/]?$/, path.sep)),
  ),
  method(
    "endsWith",
    [TEXT],
    (self, { text }) => self.text === self.other(text).text || self.text.endsWith(path.sep + self.other(text).text),
  ),
  method("toAbsolutePath", [], (self) => self.other(self.absolute)),
  method("toRealPath", [], (self) =>
    self.other(
      attemptAs("java.nio.file.NoSuchFileException", "find", self.absolute, () => fs.realpathSync(self.absolute)),
    ),
  ),
  method("toFile", [], (self) => new JavaFile(self.text, self.workingFolder)),
]);

/** java.io.File reports a failure as false. */
function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

const FILTER = optional("filter", "any");

function childrenOf(folder: JavaFile, filter: Value | undefined): string[] | null {
  if (filter !== undefined)
    throw unsupported("Listing a File with a filter", "filter the array that it gives without one");
  return folder.children;
}

const fileMethods = javaMethods<JavaFile>((method) => [
  method("getPath", [], (self) => self.text),
  method("toPath", [], (self) => new JavaPath(self.text, self.workingFolder)),
  method("getName", [], (self) => path.basename(self.text)),
  method("getParent", [], (self) => self.parent),
  method("getParentFile", [], (self) => self.parent && self.other(self.parent)),
  method("getAbsolutePath", [], (self) => self.absolute),
  method("getAbsoluteFile", [], (self) => self.other(self.absolute)),
  method("getCanonicalPath", [], (self) => self.canonical),
  method("getCanonicalFile", [], (self) => self.other(self.canonical)),
  method("isAbsolute", [], (self) => path.isAbsolute(self.text)),
  method("isHidden", [], (self) => path.basename(self.text).startsWith(".")),
  method("exists", [], (self) => self.text !== "" && statOf(self.absolute) !== undefined),
  method("isFile", [], (self) => statOf(self.absolute)?.isFile() ?? false),
  method("isDirectory", [], (self) => statOf(self.absolute)?.isDirectory() ?? false),
  method("length", [], (self) => statOf(self.absolute)?.size ?? 0),
  method("lastModified", [], (self) => Math.floor(statOf(self.absolute)?.mtimeMs ?? 0)),
  method("setLastModified", [required("epochMs", "double")], (self, { epochMs }) =>
    succeeds(() => fs.utimesSync(self.absolute, new Date(), new Date(epochMs))),
  ),
  method("canRead", [], (self) => succeeds(() => fs.accessSync(self.absolute, fs.constants.R_OK))),
  method("canWrite", [], (self) => succeeds(() => fs.accessSync(self.absolute, fs.constants.W_OK))),
  method("canExecute", [], (self) => succeeds(() => fs.accessSync(self.absolute, fs.constants.X_OK))),
  method("list", [FILTER], (self, { filter }) => childrenOf(self, filter)),
  method("listFiles", [FILTER], (self, { filter }) =>
    childrenOf(self, filter)?.map((name) => self.other(self.text + path.sep + name)),
  ),
  method("mkdir", [], (self) => succeeds(() => fs.mkdirSync(self.absolute))),
  method(
    "mkdirs",
    [],
    (self) => !statOf(self.absolute) && succeeds(() => fs.mkdirSync(self.absolute, { recursive: true })),
  ),
  method("createNewFile", [], ({ absolute }) => {
    if (statOf(absolute)) return false;
    attempt("create", absolute, () => fs.writeFileSync(absolute, "", { flag: "wx" }));
    return true;
  }),
  method("renameTo", [required("target", "string")], (self, { target }) =>
    succeeds(() => fs.renameSync(self.absolute, self.other(target).absolute)),
  ),
  method("delete", [], ({ absolute }) =>
    succeeds(() => (fs.lstatSync(absolute).isDirectory() ? fs.rmdirSync(absolute) : fs.unlinkSync(absolute))),
  ),
]);

export const fileClass = (): NativeClass =>
  javaClass("java.io.File", {
    statics: (method) => [
      method(
        "init",
        [required("path", "string"), optional("child", "string")],
        (args, { runtime }) =>
          new JavaFile(args.child === undefined ? args.path : args.path + path.sep + args.child, runtime.cwd),
      ),
    ],
    fields: () => ({
      separator: path.sep,
      separatorChar: path.sep,
      pathSeparator: path.delimiter,
      pathSeparatorChar: path.delimiter,
    }),
  });
