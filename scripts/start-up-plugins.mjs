// esbuild plugins that take work out of libraries' start-up without changing a result. Unit tests run the libraries as
// published, and the script tests run these builds.
import { readFileSync } from "node:fs";

/** Each is a file of a library, a passage in it, and what takes its place. */
const EDITS = [
  // A table of 65,536 entries, for a value that is as quick to compute.
  {
    file: /chevrotain.lib.src.scan.lexer\.js$/,
    passage: /charCodeToOptimizedIdxMap\[charCode\];\s*}[^]*function initCharCodeToOptimizedIndexMap\(\) {[^]*/,
    replacement: "255 + ~~(charCode / 255); }\nfunction initCharCodeToOptimizedIndexMap() {}",
  },
  // The parser reads its lookahead from a table, so the analysis of grammars and all that it imports can go.
  {
    file: /chevrotain.lib.src.parse.parser.parser\.js$/,
    passage: /\n {4}performSelfAnalysis\(\) {[^]*?\n {4}}\n/,
    replacement: "\n",
  },
  // chevrotain asks only for single keys, and copies only arrays and plain objects.
  {
    file: /lodash-es.has\.js$/,
    passage: /[^]*/,
    replacement: "export default (object, key) => object != null && Object.hasOwn(object, key);",
  },
  {
    file: /lodash-es.clone\.js$/,
    passage: /[^]*/,
    replacement: "export default (value) => (Array.isArray(value) ? [...value] : { ...value });",
  },
  // It prepares some sixty locales, and most formats use one.
  {
    file: /numfmt.dist.index\.cjs$/,
    passage: /locales\[c\.lang\] = createLocale\(localeSettings\);[^}]*return locales\[c\.lang\];/,
    replacement: `let locale;
      const onFirstUse = { configurable: true, enumerable: true, get: () => (locale ??= createLocale(localeSettings)) };
      Object.defineProperty(locales, c.lang, onFirstUse);
      if (!(c.language in locales)) Object.defineProperty(locales, c.language, onFirstUse);`,
  },
  // Only its asynchronous parsing needs this, which brings a copy of Node's streams. bx feeds the xforms itself.
  {
    file: /exceljs.lib.xlsx.xform.base-xform\.js$/,
    passage: /const parseSax = require\(.*\);/,
    replacement: "",
  },
  // Its JavaScript is bundled, and its native part comes from the installed package, which is pinned to match.
  {
    file: /libsql.index\.js$/,
    passage: /require\(`@libsql\/\$\{target\}`\)/,
    replacement: `(() => {
      const { existsSync, realpathSync } = require("node:fs");
      const installed = require.resolve.paths("libsql").map((folder) => folder + "/libsql").find(existsSync);
      return require(require.resolve("@libsql/" + target, installed && { paths: [realpathSync(installed)] }));
    })()`,
  },
  // This makes a whole diagnostic report to tell glibc from musl. libsql corrects "musl" by a quicker test of its own.
  {
    file: /@neon-rs.load.dist.index\.js$/,
    passage: /process\.report\?\.getReport\(\)/,
    replacement: "undefined",
  },
];

const editLibraries = {
  name: "edit-libraries",
  setup(bundler) {
    for (const { file, passage, replacement } of EDITS) {
      bundler.onLoad({ filter: file }, ({ path }) => {
        const source = readFileSync(path, "utf8");
        if (!passage.test(source)) throw new Error(`${path} has changed: revise its edit in start-up-plugins.mjs.`);
        return { contents: source.replace(passage, replacement) };
      });
    }
  },
};

/** These libraries require slow built-ins at their top level, for features that bx rarely or never uses. */
const deferBuiltIns = {
  name: "defer-built-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?(child_process|crypto)$/ }, ({ path, importer }) =>
      /node_modules.(commander|detect-libc|uuid)\b/.test(importer) ? { path, namespace: "deferred" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "deferred" }, ({ path }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, key) => key !== "__esModule" && require("${path}")[key] });`,
    }));
  },
};

export const startUpPlugins = [editLibraries, deferBuiltIns];
