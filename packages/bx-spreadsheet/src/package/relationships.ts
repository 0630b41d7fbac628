import { posix } from "node:path";
import { ensure } from "../cells/maps";
import { RELATIONSHIPS_NAMESPACE, XmlElement } from "../xml/element";
import type { Package } from "./package";
import type { Part } from "./part";

const NAMESPACE = "http://schemas.openxmlformats.org/package/2006/relationships";

export interface Relationship {
  readonly id: string;
  readonly type: string;
  /** The last word of the type: "drawing", "comments", "hyperlink". */
  readonly kind: string;
  /** As written: a URL when external. */
  readonly target: string;
  readonly isExternal: boolean;
  /** Undefined when external or missing from the package. */
  readonly part: Part | undefined;
}

export function relationshipsPath(sourcePath: string): string {
  return posix.join(posix.dirname(sourcePath), "_rels", `${posix.basename(sourcePath)}.rels`);
}

const kinds = new Map<string, string>();

function kindOf(type: string): string {
  return ensure(kinds, type, () => posix.basename(type));
}

/** The links from one part, or from the package itself, to other parts and to URLs. */
export class Relationships {
  private readonly elements = new Map<string, XmlElement>();
  /** A sheet may have a URL for each row, which asking for its other parts must not go through. */
  private readonly byKind = new Map<string, Set<XmlElement>>();
  /** By target. Every edit of rows asks for a sheet's parts. */
  private readonly paths = new Map<string, string>();
  private nextId = 1;

  constructor(
    private readonly owner: Package,
    private readonly sourcePath: string,
  ) {
    for (const element of this.root()?.elements("Relationship") ?? []) this.index(element);
  }

  /** All of them, or those of one kind. */
  all(kind?: string): Relationship[] {
    const elements = kind ? this.byKind.get(kind) : this.elements.values();
    return elements ? Array.from(elements, (element) => this.describe(element)) : [];
  }

  get isEmpty(): boolean {
    return this.elements.size === 0;
  }

  has(kind: string): boolean {
    return (this.byKind.get(kind)?.size ?? 0) > 0;
  }

  byId(id: string | undefined): Relationship | undefined {
    const element = id === undefined ? undefined : this.elements.get(id);
    return element && this.describe(element);
  }

  /** The first part of this kind. */
  part(kind: string): Part | undefined {
    return this.all(kind).find(({ part }) => part)?.part;
  }

  /** Links to a part or a URL and returns the id. `type` is a full URI, or the kind of an officeDocument type. */
  add(type: string, target: Part | string, id = this.unusedId()): string {
    const isExternal = typeof target === "string";
    const element = new XmlElement("Relationship", {
      Id: id,
      Type: type.includes("/") ? type : `${RELATIONSHIPS_NAMESPACE}/${type}`,
      Target: isExternal ? target : posix.relative(`/${posix.dirname(this.sourcePath)}`, `/${target.path}`),
      TargetMode: isExternal ? "External" : undefined,
    });
    const root = this.root() ?? this.createRoot();
    this.index(root.append(element));
    return id;
  }

  /** Removes the link. A part that nothing links to any more is left out of the saved file. */
  remove(id: string): void {
    const element = this.elements.get(id);
    if (!element) return;
    const { part } = this.describe(element);
    this.root()?.remove(element);
    this.elements.delete(id);
    this.ofItsKind(element).delete(element);
    if (part) this.owner.noteUnlinked(part);
  }

  /** Of two with one id, the later counts. */
  private index(element: XmlElement): void {
    const id = element.get("Id") ?? "";
    const earlier = this.elements.get(id);
    if (earlier) this.ofItsKind(earlier).delete(earlier);
    this.elements.set(id, element);
    this.ofItsKind(element).add(element);
  }

  private ofItsKind(element: XmlElement): Set<XmlElement> {
    return ensure(this.byKind, kindOf(element.get("Type") ?? ""), () => new Set());
  }

  private unusedId(): string {
    while (this.elements.has(`rId${this.nextId}`)) this.nextId++;
    return `rId${this.nextId}`;
  }

  private root(): XmlElement | undefined {
    return this.owner.part(relationshipsPath(this.sourcePath))?.xml;
  }

  private createRoot(): XmlElement {
    const root = new XmlElement("Relationships", { xmlns: NAMESPACE });
    this.owner.add(
      relationshipsPath(this.sourcePath),
      "application/vnd.openxmlformats-package.relationships+xml",
      root,
    );
    return root;
  }

  private describe(element: XmlElement): Relationship {
    const type = element.get("Type") ?? "";
    const target = element.get("Target") ?? "";
    const isExternal = element.get("TargetMode") === "External";
    const part = isExternal ? undefined : this.resolve(target);
    return { id: element.get("Id") ?? "", type, kind: kindOf(type), target, isExternal, part };
  }

  private resolve(target: string): Part | undefined {
    const path = ensure(this.paths, target, () =>
      posix.resolve("/", posix.dirname(this.sourcePath), target.replaceAll("\\", "/")).slice(1),
    );
    return this.owner.part(path) ?? this.owner.part(path.replaceAll("%20", " "));
  }
}
