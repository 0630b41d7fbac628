import type { SemVer } from "semver";
import { defineBif } from "../../modules/bif";
import { lazyMethods, methodOf, type Method, type MethodTable } from "../../modules/methods";
import { optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { BoxObject, type Value } from "../../values/value";

const library = (): typeof import("semver") => require("semver") as typeof import("semver");

type Parts = Record<"major" | "minor" | "patch" | "preRelease" | "build", string | number>;

/** A version, which is also its own builder: each `with…` gives a changed copy. */
class Version extends BoxObject {
  readonly parsed: SemVer;

  constructor(private readonly text: string) {
    super();
    const parsed = library().parse(text);
    if (!parsed) throw new BoxError(`[${text}] is not a semantic version such as 1.2.3.`);
    this.parsed = parsed;
  }

  get typeName(): string {
    return "version";
  }

  override get methods(): MethodTable {
    return methodTable();
  }

  override asText(): string {
    return this.text;
  }

  with(changes: Partial<Parts>): Version {
    const { major, minor, patch, prerelease, build } = this.parsed;
    const parts = { major, minor, patch, preRelease: prerelease.join("."), build: build.join("."), ...changes };
    const suffix =
      (parts.preRelease === "" ? "" : `-${parts.preRelease}`) + (parts.build === "" ? "" : `+${parts.build}`);
    return new Version(`${parts.major}.${parts.minor}.${parts.patch}${suffix}`);
  }
}

const methodTable = lazyMethods(versionMethods);

function versionMethods(): Method[] {
  const method = methodOf<Version>();
  const reader = (name: string, read: (version: Version) => Value): Method =>
    method({ name, doc: "Reads or derives a version.", params: [], run: read });
  const taking = (name: string, run: (version: Version, other: string) => Value): Method =>
    method({
      name,
      doc: "Compares or changes a version.",
      params: [required("value", "string")],
      run: (self, { value }) => run(self, value),
    });
  const comparison = (name: string, ...orders: number[]): Method =>
    taking(name, ({ parsed }, other) => orders.includes(parsed.compare(new Version(other).parsed)));
  const numbers = [
    ["Major", "major"],
    ["Minor", "minor"],
    ["Patch", "patch"],
  ] as const;
  return [
    ...numbers.flatMap(([title, part]) => [
      reader(`get${title}`, ({ parsed }) => parsed[part]),
      reader(`next${title}`, ({ parsed }) => new Version(library().inc(parsed.version, part) ?? "")),
      reader(`withInc${title}`, (self) => self.with({ [part]: self.parsed[part] + 1 })),
      taking(`with${title}`, (self, value) => self.with({ [part]: value })),
    ]),
    taking("withPreRelease", (self, preRelease) => self.with({ preRelease })),
    taking("withBuild", (self, build) => self.with({ build })),
    reader("getPreRelease", ({ parsed }) => parsed.prerelease.map(String)),
    reader("getBuild", ({ parsed }) => [...parsed.build]),
    reader("isStable", ({ parsed }) => parsed.major > 0 && parsed.prerelease.length === 0),
    ...["getVersion", "toVersion"].map((name) => reader(name, (self) => self.asText())),
    reader("build", (self) => self),
    taking("satisfies", ({ parsed }, range) => library().satisfies(parsed, range)),
    taking("compareTo", ({ parsed }, other) => parsed.compare(new Version(other).parsed)),
    taking("isEqualTo", ({ parsed }, other) => parsed.compareBuild(new Version(other).parsed) === 0),
    comparison("isEquivalentTo", 0),
    comparison("isGreaterThan", 1),
    comparison("isGreaterThanOrEqualTo", 0, 1),
    comparison("isLowerThan", -1),
    comparison("isLowerThanOrEqualTo", -1, 0),
  ];
}

export const semverBif = defineBif({
  name: "getSemver",
  doc: "Parses a semantic version, or starts building one from 0.0.0.",
  params: [optional("version", "string", "")],
  run: ({ version }) => new Version(version || "0.0.0"),
});
