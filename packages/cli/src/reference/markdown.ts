import { classesOf, type Module } from "@bx/runtime";
import { differencesPage } from "./differences";
import { entriesOf, type Entry } from "./entries";

const GENERATED = "<!-- Generated from the declarations by `pnpm reference`. Do not edit. -->";
const HEADINGS = { method: "Methods", function: "Functions", component: "Components" } as const;

const byTitle = (left: Entry, right: Entry): number => (left.title.toLowerCase() < right.title.toLowerCase() ? -1 : 1);

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`## ${heading}`, lines.join("\n")] : [];
}

function pageOf(module: Module, entries: readonly Entry[]): string {
  const line = ({ signature, doc, notes }: Entry): string =>
    `- \`${signature.join(" ")}\`<br>${[doc, ...notes].join(" ")}`;
  const working = entries.filter((entry) => !entry.isRefused).sort(byTitle);
  const refused = entries.filter((entry) => entry.isRefused);
  const refusals = [...new Set(refused.map(({ doc }) => doc))].map((reason) => {
    const titles = refused.filter(({ doc }) => doc === reason).map(({ title }) => `\`${title}\``);
    return `- ${titles.join(", ")}<br>${reason}`;
  });
  const sections = [
    ...Object.entries(HEADINGS).flatMap(([kind, heading]) =>
      section(heading, working.filter((entry) => entry.kind === kind).map(line)),
    ),
    ...section(
      "Classes",
      [...classesOf(module).map(({ name }) => name), ...Object.keys(module.classSources ?? {})]
        .sort()
        .map((name) => `- \`${name}\``),
    ),
    ...section("Refused", refusals),
  ];
  return `${[GENERATED, `# ${module.name}`, ...sections].join("\n\n")}\n`;
}

/** File name to content: a page for each module, and an index. */
export function referencePages(modules: readonly Module[]): Map<string, string> {
  const entries = entriesOf(modules);
  const sorted = modules.toSorted((left, right) => (left.name < right.name ? -1 : 1));
  const index = [
    GENERATED,
    "# Reference",
    "`name?` is an optional argument. `bx doc NAME` shows any entry in the terminal.",
    [...new Set(sorted.map(({ name }) => `- [${name}](${name}.md)`))].join("\n"),
    "[Engine differences](differences.md) lists what `--engine lucee` and `--engine adobe` change.",
  ];
  const pages = sorted.map(
    (module) =>
      [
        `${module.name}.md`,
        pageOf(
          module,
          entries.filter((entry) => entry.module === module.name),
        ),
      ] as const,
  );
  const textOf = (paragraphs: readonly string[]): string => `${paragraphs.join("\n\n")}\n`;
  return new Map([
    ["README.md", textOf(index)],
    ["differences.md", textOf([GENERATED, ...differencesPage(modules)])],
    ...pages,
  ]);
}
