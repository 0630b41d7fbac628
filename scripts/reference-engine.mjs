// Finds a JDK and the real BoxLang, for the tools that compare with it. The product and its tests never need either.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

/** The release we follow, then the nearest one that Maven Central has. */
const BOXLANG_VERSIONS = ["1.13.0", "1.12.0"];
const OLDEST_JDK = 21;
const JVM_FOLDER = "/usr/lib/jvm";

/** The `java` of a JDK that can run BoxLang, or undefined. */
export function findJava() {
  const installed = existsSync(JVM_FOLDER) ? readdirSync(JVM_FOLDER).map((name) => path.join(JVM_FOLDER, name)) : [];
  const homes = [process.env.JAVA_HOME, ...installed].filter(Boolean);
  return [...homes.map((home) => path.join(home, "bin/java")), "java"].find((java) => {
    const version = /version "(\d+)/.exec(spawnSync(java, ["-version"], { encoding: "utf8" }).stderr ?? "");
    return Number(version?.[1]) >= OLDEST_JDK;
  });
}

/** The BoxLang jar in the local Maven repository, downloaded if need be, or undefined. */
export function findBoxLang() {
  const jarOf = (version) =>
    path.join(homedir(), ".m2/repository/io/boxlang/boxlang", version, `boxlang-${version}.jar`);
  const download = (version) =>
    spawnSync("mvn", ["-q", "-B", "dependency:get", "-Dtransitive=false", `-Dartifact=io.boxlang:boxlang:${version}`])
      .status === 0;
  const version = BOXLANG_VERSIONS.find((candidate) => existsSync(jarOf(candidate))) ?? BOXLANG_VERSIONS.find(download);
  return version && { version, jar: jarOf(version) };
}
