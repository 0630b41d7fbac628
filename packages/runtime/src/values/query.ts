import { BoxError, unmodifiableError } from "./box-error";
import { memoize } from "./memoize";
import { overrideOf, settings } from "./settings";
import { ORDERED, Struct } from "./struct";
import { didYouMean } from "./suggest";
import { BoxObject, type Value } from "./value";

export interface QueryColumn {
  readonly name: string;
  /** Lower case, such as "varchar", "integer", "timestamp" or "object". */
  readonly type: string;
  /** The text that it was named after, which finds it too. */
  readonly heading?: string;
}

export function isTextColumnType(type: string): boolean {
  return type === "varchar" || type === "char" || type === "clob";
}

/** A cell as a script reads it. In CFML a null is "", since a variable that held it would be undefined. */
export function readCell(value: Value): Value {
  return value === null && settings.compat ? "" : value;
}

/** The reverse of `readCell`: in CFML, "" is null in a column whose type is not text. */
export function storedCell(value: Value, type: string): Value {
  return value === "" && settings.compat && type !== "object" && !isTextColumnType(type) ? null : value;
}

/** What `query.columnList` reads. */
export function columnListOf(names: readonly string[]): string {
  return overrideOf(columnListOf)?.(names) ?? names.join(",");
}

/** A column's index, how to read one of the query's own properties, or null for nothing. */
type Meaning = number | ((query: Query) => Value) | null;

const OWN_PROPERTIES = new Map<string, Meaning>([
  ["recordcount", (query) => query.rows.length],
  ["currentrow", (query) => query.currentIndex + 1],
  ["columnlist", (query) => columnListOf(query.columnNames)],
  ["columnarray", (query) => query.columnNames],
  ["columnnames", (query) => query.columnNames],
]);

/** A table with typed, ordered columns. Indexes here count from 0. */
export class Query extends BoxObject {
  /** The row that `query.column` reads; loops move it. */
  currentIndex = 0;
  isUnmodifiable = false;
  private report: Struct | (() => Struct) | undefined = undefined;
  private columnList: readonly QueryColumn[] = [];
  private indexes = new Map<string, number>();
  /** Inside a loop every name is sought here first, so each spelling is worked out once. */
  private meaningOf: ((name: string) => Meaning) | undefined = undefined;
  private makeRow: ((values: Value[]) => Struct) | undefined = undefined;

  /** Each row has one value per column. */
  constructor(
    columns: readonly QueryColumn[] = [],
    public rows: Value[][] = [],
  ) {
    super();
    this.columns = columns;
  }

  get typeName(): string {
    return "query";
  }

  override get javaClass(): string {
    return "ortus.boxlang.runtime.types.Query";
  }

  /** What the statement that made it reported: sql, parameters, time. */
  get result(): Struct | undefined {
    return typeof this.report === "function" ? (this.report = this.report()) : this.report;
  }

  /** A function is called when the report is first read, which for most statements is never. */
  set result(report: Struct | (() => Struct) | undefined) {
    this.report = report;
  }

  get columns(): readonly QueryColumn[] {
    return this.columnList;
  }

  /** The caller keeps the rows in step. */
  set columns(columns: readonly QueryColumn[]) {
    this.columnList = columns;
    this.indexes = new Map(columns.map((column, index) => [column.name.toLowerCase(), index]));
    for (const [index, { heading }] of columns.entries()) {
      if (heading && !this.indexes.has(heading.toLowerCase())) this.indexes.set(heading.toLowerCase(), index);
    }
    this.meaningOf = undefined;
    this.makeRow = undefined;
  }

  get columnNames(): string[] {
    return this.columnList.map((column) => column.name);
  }

  findColumn(name: string): number | undefined {
    return this.indexes.get(name) ?? this.indexes.get(name.toLowerCase());
  }

  requireColumn(name: string): number {
    const index = this.findColumn(name);
    if (index !== undefined) return index;
    throw new BoxError(`Column [${name}] does not exist in the query.${didYouMean(name, this.columnNames)}`);
  }

  columnValues(column: number): Value[] {
    return this.rows.map((row) => row[column]);
  }

  rowAsStruct(index: number): Struct {
    this.makeRow ??= Struct.factory(this.columnNames, ORDERED);
    return this.makeRow(settings.compat ? this.rows[index].map(readCell) : this.rows[index].slice());
  }

  rowsAsStructs(): Struct[] {
    return this.rows.map((_, index) => this.rowAsStruct(index));
  }

  checkModifiable(): void {
    if (this.isUnmodifiable) throw unmodifiableError("query");
  }

  override getProperty(name: string): Value | undefined {
    this.meaningOf ??= memoize(
      (spelling) => OWN_PROPERTIES.get(spelling.toLowerCase()) ?? this.findColumn(spelling) ?? null,
    );
    const column = this.meaningOf(name);
    if (typeof column !== "number") return column === null ? undefined : column(this);
    return this.currentIndex < this.rows.length ? readCell(this.rows[this.currentIndex][column]) : "";
  }

  override setProperty(name: string, value: Value): void {
    this.checkModifiable();
    const column = this.requireColumn(name);
    if (this.currentIndex >= this.rows.length) throw new BoxError("The query has no rows. Add one with addRow().");
    this.rows[this.currentIndex][column] = storedCell(value, this.columns[column].type);
  }

  override duplicate(copy: (value: Value) => Value): Query {
    return new Query(
      this.columnList,
      this.rows.map((row) => row.map((value) => copy(value))),
    );
  }
}
