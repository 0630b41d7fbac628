import { XmlElement } from "./element";

/** The children of an element whose schema fixes their order. Children that the order does not name stay in place. */
export class OrderedElements {
  private readonly postponed = new Map<string, () => void>();

  constructor(
    readonly root: XmlElement,
    private readonly order: readonly string[],
  ) {}

  /** Puts off work on the elements of this name until they are next asked for, though not by way of `root`. */
  beforeNextUse(name: string, work: () => void): void {
    this.postponed.set(name, work);
  }

  get(name: string): XmlElement | undefined {
    this.catchUp(name);
    return this.root.child(name);
  }

  getAll(name: string): XmlElement[] {
    this.catchUp(name);
    return this.root.elements(name);
  }

  /** The element, made empty if it was not there. */
  ensure(name: string): XmlElement {
    return this.get(name) ?? this.add(new XmlElement(name));
  }

  /** Puts the element where the schema wants it, after any others of its name. */
  add(element: XmlElement): XmlElement {
    const { children } = this.root;
    const rank = this.rank(element);
    const next = children.findIndex((child) => typeof child !== "string" && this.rank(child) > rank);
    children.splice(next < 0 ? children.length : next, 0, element);
    return element;
  }

  /** Replaces all the elements of its name. */
  set(element: XmlElement): XmlElement {
    this.remove(element.name);
    return this.add(element);
  }

  remove(name: string): void {
    this.catchUp(name);
    this.root.children = this.root.children.filter((child) => typeof child === "string" || child.name !== name);
  }

  private catchUp(name: string): void {
    const work = this.postponed.size > 0 && this.postponed.get(name);
    if (!work) return;
    this.postponed.delete(name);
    work();
  }

  private rank(element: XmlElement): number {
    // mc:AlternateContent stands where the element that it wraps would.
    const wrapped = element.name === "AlternateContent" ? element.elements()[0]?.elements()[0] : undefined;
    return this.order.indexOf((wrapped ?? element).name);
  }
}
