import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./support/command.mjs";

/** Writing cleans entries' names, so the hostile ones replace stand-ins of the same length afterwards. */
function archiveWith({ bx, file }, names) {
  const standIns = names.map((name, index) => "QXYZJK"[index].repeat(name.length));
  const params = standIns.map((name) => `bx:zipparam entryPath="${name}" content="data";`).join(" ");
  bx(["run", "-e", `bx:zip file="in.zip" compressionLevel=0 { ${params} }`]);
  const text = standIns.reduce(
    (bytes, standIn, index) => bytes.replaceAll(standIn, names[index]),
    readFileSync(file("in.zip"), "latin1"),
  );
  writeFileSync(file("in.zip"), text, "latin1");
}

test("extraction writes nothing outside its target", () => {
  const space = workspace({ "outside/kept.txt": "kept" });
  mkdirSync(space.file("out"));
  symlinkSync(space.file("outside"), space.file("out/folder-link"));
  symlinkSync(space.file("outside/kept.txt"), space.file("out/file-link"));
  archiveWith(space, [
    "../outside/up.txt",
    "..\\outside\\back.txt",
    space.file("outside/absolute.txt"),
    "folder-link/in.txt",
    "file-link",
    "fine/a.txt",
  ]);
  const { stderr } = space.bx(["run", "-e", `extract( "zip", "in.zip", "out", true )`]);
  expect(stderr.match(/Skipped/g)).toHaveLength(5);
  expect(readdirSync(space.file("outside"))).toEqual(["kept.txt"]);
  expect(readFileSync(space.file("outside/kept.txt"), "utf8")).toBe("kept");
  expect(readFileSync(space.file("out/fine/a.txt"), "utf8")).toBe("data");
});

test("a damaged entry is reported, and the file that it would replace stays whole", () => {
  const space = workspace({ "out/report.txt": "old" });
  archiveWith(space, ["report.txt"]);
  writeFileSync(space.file("in.zip"), readFileSync(space.file("in.zip"), "latin1").replace("data", "dada"), "latin1");
  expect(space.bx(["run", "-e", `extract( "zip", "in.zip", "out", true )`]).stderr).toMatch(
    /Cannot read \[report.txt\] in .*damaged/,
  );
  expect(readFileSync(space.file("out/report.txt"), "utf8")).toBe("old");
});
