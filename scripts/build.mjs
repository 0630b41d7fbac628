// Bundles the command, the embedding API and the workers into dist/.
// A library that our source loads with `require()` becomes a file of its own, so it costs nothing until first use.
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { trimmedHyperFormula } from "./trim-hyperformula.mjs";

const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), "..");
const dist = path.join(root, "dist");
const NATIVE_PACKAGES = ["libsql", "pg-native"];

const common = {
  absWorkingDir: root,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  external: NATIVE_PACKAGES,
  logLevel: "warning",
};

/** Output file name to the library it holds. */
const lazyLibraries = new Map();

const splitLazyLibraries = {
  name: "split-lazy-libraries",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path: name, kind, importer, resolveDir }) => {
      const isLazy =
        (kind === "require-call" || kind === "dynamic-import") &&
        !importer.includes(`${path.sep}node_modules${path.sep}`, root.length);
      if (!isLazy || isBuiltin(name) || NATIVE_PACKAGES.includes(name)) return undefined;
      const file = `lib-${name.replace(/\W+/g, "-").replace(/^-/, "")}.${kind === "require-call" ? "cjs" : "mjs"}`;
      lazyLibraries.set(file, { name, resolveDir });
      return { path: `./${file}`, external: true };
    });
  },
};

/** `NAME.worker.ts` anywhere in a package becomes `dist/NAME.worker.cjs`. */
function workerEntries() {
  return readdirSync(path.join(root, "packages")).flatMap((name) =>
    readdirSync(path.join(root, "packages", name, "src"), { recursive: true })
      .filter((file) => file.endsWith(".worker.ts"))
      .map((file) => ({ in: `packages/${name}/src/${file}`, out: path.basename(file, ".ts") })),
  );
}

function buildLibrary([file, { name, resolveDir }]) {
  const outfile = path.join(dist, file);
  const lockChanged = statSync(path.join(root, "pnpm-lock.yaml")).mtimeMs;
  if (existsSync(outfile) && statSync(outfile).mtimeMs > lockChanged) return undefined;
  // One that awaits at its top level can only be an ES module, which a worker loads with `import()`.
  if (file.endsWith(".mjs")) {
    const stdin = { contents: `export * from ${JSON.stringify(name)};`, resolveDir };
    return build({ ...common, format: "esm", stdin, outfile, logLevel: "error" });
  }
  const whole = { contents: `module.exports = require(${JSON.stringify(name)});`, plugins: [] };
  const { contents, plugins } = name === "hyperformula" ? trimmedHyperFormula : whole;
  return build({
    ...common,
    stdin: { contents, resolveDir },
    plugins,
    outfile,
    minifyWhitespace: true,
    logLevel: "error",
  });
}

rmSync(path.join(dist, ".cache"), { recursive: true, force: true });
mkdirSync(dist, { recursive: true });
try {
  await build({
    ...common,
    entryPoints: [
      { in: "packages/cli/src/main.ts", out: "bx" },
      { in: "packages/cli/src/index.ts", out: "index" },
      ...workerEntries(),
    ],
    outdir: dist,
    outExtension: { ".js": ".cjs" },
    loader: { ".bx": "text" },
    plugins: [splitLazyLibraries],
  });
  await Promise.all([...lazyLibraries].map(buildLibrary));
} catch (error) {
  // esbuild has already printed its own errors.
  if (!error.errors) throw error;
  process.exit(1);
}
copyFileSync(path.join(root, "packages/cli/src/embedding/api.d.ts"), path.join(dist, "index.d.cts"));
writeFileSync(path.join(dist, ".built"), "");
