import { sameName } from "../../cells/sheet-names";
import type { Sheet } from "../../model/sheet";
import { type Token, tokenize } from "../../syntax";
import type { XmlElement } from "../../xml/element";
import { nameSeenFrom } from "../names";
import { type Table, tablesOf } from "../tables";

/** Which of a sheet's formulas mean the same once the sheet stands in another workbook. */
export class SelfContainment {
  /** The defined names that such formulas use, which have to come along. */
  readonly names = new Set<XmlElement>();
  private readonly verdicts = new Map<XmlElement, boolean>();
  private readonly ownTables: Set<string>;
  private readonly allTables: Set<string>;

  constructor(private readonly sheet: Sheet) {
    const namesOf = (tables: Table[]): Set<string> => new Set(tables.map(({ name }) => name.toUpperCase()));
    this.ownTables = namesOf(tablesOf(sheet));
    this.allTables = namesOf(sheet.workbook.sheets.flatMap(tablesOf));
  }

  holds(formula: string): boolean {
    return tokenize(formula).every((token) => this.holdsToken(token));
  }

  /** Brings the name along if it holds. */
  holdsName(name: XmlElement): boolean {
    if (!this.verdicts.has(name)) {
      // A name may use itself.
      this.verdicts.set(name, true);
      this.verdicts.set(name, this.holds(name.text));
      if (this.verdicts.get(name)) this.names.add(name);
    }
    return this.verdicts.get(name) === true;
  }

  private holdsToken({ kind, prefix, body }: Token): boolean {
    const { workbook } = this.sheet;
    if (prefix && (prefix.book || prefix.lastSheet || !sameName(prefix.sheet, this.sheet.name))) return false;
    if (kind !== "name" && kind !== "table" && kind !== "function") return true;
    const word = body.split("[", 1)[0].toUpperCase();
    // What it refers to is only known when it is computed.
    if (kind === "function" && word === "INDIRECT") return workbook.sheets.length === 1;
    if (kind !== "function" && this.allTables.has(word)) return this.ownTables.has(word);
    const name = nameSeenFrom(this.sheet, word);
    return !name || this.holdsName(name);
  }
}
