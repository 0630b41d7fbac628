// Gathers the licence of every library that the bundle can include, since most must travel with their code.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import path from "node:path";

const manifestOf = (folder) => JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));

function installedFolder(name, from) {
  const candidate = path.join(from, "node_modules", name);
  if (existsSync(candidate)) return realpathSync(candidate);
  return path.dirname(from) === from ? undefined : installedFolder(name, path.dirname(from));
}

function noticeOf(folder) {
  const { name, version, license = "see below" } = manifestOf(folder);
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name),
  );
  const texts = files.map((file) => readFileSync(path.join(folder, file.name), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

export function writeThirdPartyLicences(root) {
  const folders = new Set([path.join(root, "packages/cli")]);
  for (const folder of folders) {
    for (const name of Object.keys(manifestOf(folder).dependencies ?? {}))
      folders.add(installedFolder(name, folder) ?? folder);
  }
  const notices = [...folders]
    .filter((folder) => !manifestOf(folder).private)
    .map(noticeOf)
    .sort();
  writeFileSync(path.join(root, "dist/THIRD-PARTY-LICENSES.txt"), `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`);
}
