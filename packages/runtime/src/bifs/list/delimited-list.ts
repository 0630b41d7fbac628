import { optional, required } from "../../modules/params";

export const LIST = required("list", "string");
export const DELIMITER = optional("delimiter", "string", ",");
export const INCLUDE_EMPTY = optional("includeEmptyFields", "boolean", false);
export const MULTI_CHARACTER = optional("multiCharacterDelimiter", "boolean", false);
/** The parameters that end most list BIFs. */
export const SPLITTING = [DELIMITER, INCLUDE_EMPTY, MULTI_CHARACTER] as const;

/** A list and how to split it. */
export interface ListSource {
  readonly list: string;
  /** Each character is a delimiter, unless `multiCharacterDelimiter` is set. "" splits between all characters. */
  readonly delimiter: string;
  readonly includeEmptyFields?: boolean;
  readonly multiCharacterDelimiter?: boolean;
}

/** An item with the delimiter that goes before it, wherever but first it ends up. */
export interface Field {
  readonly text: string;
  readonly before: string;
}

/** Whether the list has only one kind of delimiter. */
function isUniform({ delimiter, multiCharacterDelimiter }: ListSource): boolean {
  return delimiter.length <= 1 || multiCharacterDelimiter === true;
}

/** What goes between a new item and its neighbour. */
export function joinerOf(source: ListSource): string {
  return isUniform(source) ? source.delimiter : source.delimiter[0];
}

function splitKeepingEmpty(source: ListSource): string[] {
  const { list, delimiter } = source;
  if (list === "") return [];
  if (isUniform(source)) return list.split(delimiter);
  const items: string[] = [];
  let start = 0;
  for (let index = 0; index < list.length; index++) {
    if (!delimiter.includes(list[index])) continue;
    items.push(list.slice(start, index));
    start = index + 1;
  }
  items.push(list.slice(start));
  return items;
}

export function splitList(source: ListSource): string[] {
  const items = splitKeepingEmpty(source);
  return source.includeEmptyFields || !items.includes("") ? items : items.filter((item) => item !== "");
}

/** Splits so that joining gives each delimiter back. Of a run of delimiters around empty fields, the first stays. */
export function splitFields(source: ListSource): Field[] {
  const { list, delimiter } = source;
  if (isUniform(source)) return splitList(source).map((text) => ({ text, before: delimiter }));
  const items = splitKeepingEmpty(source);
  const fields: Field[] = [];
  let before = items.length > 1 ? list[list.length - items[items.length - 1].length - 1] : delimiter[0];
  let end = -1;
  for (const text of items) {
    end += text.length + 1;
    if (text === "" && !source.includeEmptyFields) continue;
    fields.push({ text, before });
    before = list[end];
  }
  return fields;
}

export function joinFields(fields: readonly Field[]): string {
  let list = fields.length > 0 ? fields[0].text : "";
  for (let index = 1; index < fields.length; index++) list += fields[index].before + fields[index].text;
  return list;
}

export function mapFields(source: ListSource, change: (text: string, index: number) => string): string {
  return joinFields(splitFields(source).map(({ text, before }, index) => ({ text: change(text, index), before })));
}

/** The list without its empty fields, unless those count. Most lists have none, and are not split. */
export function normalizeList(source: ListSource): string {
  const { list, delimiter } = source;
  if (source.includeEmptyFields) return list;
  const isClean =
    isUniform(source) &&
    !list.includes(delimiter + delimiter) &&
    !list.startsWith(delimiter) &&
    !list.endsWith(delimiter);
  return isClean ? list : joinFields(splitFields(source));
}
