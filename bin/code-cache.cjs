// Loads a bundle through V8's code cache, which saves parsing it at each start. Any trouble with the cache is ignored.
const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");
const { Script } = require("node:vm");

/** The cache holds only functions that have run, so the first few runs each add theirs. Its last byte counts them. */
const LEARNING_RUNS = 4;

const loaded = new Map();

/** Beside the bundle, or in the user's own cache when the installation is read-only. */
function cacheFiles(bundle) {
  const { mtimeMs, size } = fs.statSync(bundle);
  const name = `${path.basename(bundle)}-${process.versions.v8}-${process.execArgv.length}-${size}-${mtimeMs}`;
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const userCache = XDG_CACHE_HOME ?? LOCALAPPDATA ?? (HOME && path.join(HOME, ".cache"));
  const folders = [path.join(path.dirname(bundle), ".cache"), ...(userCache ? [path.join(userCache, "bx")] : [])];
  return folders.map((folder) => path.join(folder, name));
}

function saveTo(file, script, runs) {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
    fs.writeFileSync(`${file}.${process.pid}`, Buffer.concat([script.createCachedData(), Buffer.of(runs)]));
    fs.renameSync(`${file}.${process.pid}`, file);
    return true;
  } catch {
    return false;
  }
}

function compile(bundle) {
  const source = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(bundle, "utf8")}\n})`;
  const files = cacheFiles(bundle);
  const file = files.find((candidate) => fs.existsSync(candidate));
  const stored = file && fs.readFileSync(file);
  const script = new Script(source, { filename: bundle, cachedData: stored?.subarray(0, -1) });
  const runs = stored && !script.cachedDataRejected ? stored.at(-1) : 0;
  if (runs < LEARNING_RUNS) process.once("exit", () => files.some((target) => saveTo(target, script, runs + 1)));
  return script;
}

function load(bundle) {
  if (!loaded.has(bundle)) {
    const module = { exports: {} };
    const folder = path.dirname(bundle);
    const plain = createRequire(bundle);
    const cachingRequire = (name) => (name.startsWith("./lib-") ? load(path.join(folder, name)) : plain(name));
    loaded.set(bundle, module);
    compile(bundle).runInThisContext()(module.exports, Object.assign(cachingRequire, plain), module, bundle, folder);
  }
  return loaded.get(bundle).exports;
}

module.exports = { load };
