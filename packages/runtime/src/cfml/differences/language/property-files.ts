// Java's property files and manifests.
import { statOf } from "../../../interpreter/source-files";
import { LINE_END, readText, textOfBytes, writeContent } from "../../../library/files/content";
import { resolvePath } from "../../../library/files/paths";
import { PATH } from "../../../library/io/open-file";
import { parseProperties, propertyLine, structOfProperties } from "../../../library/io/properties-format";
import { readEntry } from "../../../library/zip/archive";
import { defineBif } from "../../../modules/bif";
import { defineDifference, type Difference } from "../../../modules/difference";
import { optional, required } from "../../../modules/params";
import { toText } from "../../../values/cast";
import { Struct } from "../../../values/struct";

function propertiesIn(file: string, encoding: string): Struct {
  return structOfProperties(parseProperties(readText(file, encoding)));
}

/** A line that starts with a space continues the one before, and a blank line starts a named section. */
function readManifest(text: string): Struct {
  const [main, ...sections] = text
    .replace(/\r\n?/g, "\n")
    .replaceAll("\n ", "")
    .trim()
    .split(/\n{2,}/)
    .map((block) => Struct.from([...block.matchAll(/^([^:\n]+): ?(.*)$/gm)].map(([, name, value]) => [name, value])));
  const named = Struct.from(sections.map((section) => [toText(section.get("Name") ?? ""), section]));
  for (const section of sections) section.delete("Name");
  return Struct.of({ main, sections: sections.length > 0 ? named : undefined });
}

export function propertyFileDifferences(): Difference[] {
  const [file, key, encoding] = [
    required("filePath", PATH),
    required("key", "string"),
    optional("encoding", "string", "UTF-8"),
  ] as const;
  return [
    defineDifference({
      feature: "lucee-file-function",
      says: "BoxLang has no such function.",
      fix: "Use propertyFile(), or read the lines yourself.",
      adds: [
        defineBif({
          name: "getPropertyFile",
          doc: "Reads a .properties file as a struct.",
          params: [file, encoding],
          external: true,
          run: (args) => propertiesIn(args.filePath, args.encoding),
        }),
        defineBif({
          name: "getPropertyString",
          doc: "Reads one value of a .properties file, or empty text.",
          params: [file, key, encoding],
          external: true,
          run: (args) => propertiesIn(args.filePath, args.encoding).get(args.key) ?? "",
        }),
        defineBif({
          name: "setPropertyString",
          doc: "Sets one value of a .properties file, and keeps its other lines.",
          params: [file, key, required("value", "string"), encoding],
          run({ filePath, key: name, value, encoding: charset }) {
            const lines = statOf(filePath) ? parseProperties(readText(filePath, charset)) : [];
            const index = lines.findIndex((line) => line.name === name);
            lines[index < 0 ? lines.length : index] = propertyLine(name, value);
            writeContent(filePath, lines.map(({ source }) => source + LINE_END).join(""), charset);
          },
        }),
        defineBif({
          name: "manifestRead",
          doc: "Reads a Java manifest, given as text, a file or a jar.",
          params: [required("str", "string")],
          external: true,
          run({ str }, context) {
            const path = str.includes("\n") ? undefined : resolvePath(context, str);
            if (!path || !statOf(path)) return readManifest(str);
            return readManifest(
              /\.(jar|zip)$/i.test(path) ? textOfBytes(readEntry(path, "META-INF/MANIFEST.MF")) : readText(path),
            );
          },
        }),
      ],
    }),
  ];
}
