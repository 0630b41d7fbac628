// Comparing and showing what the two engines gave.
import { describeValue } from "../../values/describe";
import { DateTime } from "../../values/date-time";
import { isNumber, numberToText } from "../../values/number";
import { Query, readCell } from "../../values/query";
import { asBoxLang } from "../../values/settings";
import { Struct } from "../../values/struct";
import { unicodeEscape } from "../../values/text";
import { BoxObject } from "../../values/value";

const LONGEST_SHOWN = 70;
const DEEPEST_COMPARED = 50;

/** Unsorted, since a sorted struct would call the script's function to order them. */
function keysOf({ layout, slots }: Struct): string[] {
  return layout.names.filter((_, slot) => slots[slot] !== undefined);
}

function sameLists(left: readonly unknown[], right: readonly unknown[], depth: number): boolean {
  return left.length === right.length && left.every((item, index) => sameAnswer(item, right[index], depth + 1));
}

function sameObjects(left: BoxObject, right: BoxObject, depth: number): boolean {
  if (left instanceof Struct && right instanceof Struct) {
    const keys = keysOf(left);
    return (
      left.size === right.size &&
      sameLists(
        keys.map((key) => left.get(key)),
        keys.map((key) => right.get(key)),
        depth,
      )
    );
  }
  if (left instanceof Query && right instanceof Query) {
    const cellsOf = (query: Query): unknown[] => [query.columnNames, ...query.rows.map((row) => row.map(readCell))];
    return sameLists(cellsOf(left), cellsOf(right), depth);
  }
  if (left instanceof DateTime && !left.equals(right)) return false;
  return left.typeName === right.typeName && left.asText?.() === right.asText?.();
}

/** Equal as a script sees them: 2 is "2", but not true. The order and case of a struct's keys do not count. */
export function sameAnswer(left: unknown, right: unknown, depth = 0): boolean {
  if (Object.is(left, right) || depth > DEEPEST_COMPARED) return true;
  if (isNumber(left) && typeof right === "string") return numberToText(left) === right;
  if (isNumber(left)) return isNumber(right) && asBoxLang(() => numberToText(left) === numberToText(right));
  if (typeof left === "string")
    return typeof right === "boolean" ? left === String(right) : isNumber(right) && sameAnswer(right, left);
  if (typeof left === "boolean") return String(left) === right;
  if (left instanceof Uint8Array) return right instanceof Uint8Array && Buffer.compare(left, right) === 0;
  if (Array.isArray(left)) return Array.isArray(right) && sameLists(left, right, depth);
  if (left instanceof BoxObject) return right instanceof BoxObject && sameObjects(left, right, depth);
  return typeof left === "object" && left !== null && JSON.stringify(left) === JSON.stringify(right);
}

function listed(open: string, items: readonly unknown[], close: string, room: number, show = written): string {
  const shown: string[] = [];
  for (const item of items) {
    const text = room > 0 ? show(item, room) : "…";
    shown.push(text);
    if (room <= 0) break;
    room -= text.length + 2;
  }
  return shown.length === 0 ? open + close : `${open} ${shown.join(", ")} ${close}`;
}

/** A special space would look like a plain one. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(/[\u00a0\u2000-\u200f\u202f\ufeff]/g, unicodeEscape);
}

function written(value: unknown, room: number): string {
  if (value === null || value === undefined) return "null";
  if (typeof value === "string") return quoted(value.length > room + 10 ? `${value.slice(0, room)}…` : value);
  if (isNumber(value)) return asBoxLang(() => numberToText(value));
  if (value instanceof Uint8Array) return `a binary of ${value.length} bytes`;
  if (Array.isArray(value)) return listed("[", value, "]", room - 4);
  if (value instanceof Query) return `query( ${value.columnNames.join(",")}: ${written(value.rows, room)} )`;
  if (!(value instanceof BoxObject)) return typeof value === "object" ? JSON.stringify(value) : String(value);
  if (value instanceof DateTime) return value.asText();
  if (!(value instanceof Struct) || value.asText) return describeValue(value);
  return listed("{", keysOf(value), "}", room - 4, (key, left) => `${key}: ${written(value.get(key as string), left)}`);
}

/** Much as a script would write it, cut short. */
export function showAnswer(value: unknown): string {
  return written(value, LONGEST_SHOWN);
}

/** The first key or position at which two collections differ. */
function firstDeparture(old: unknown, boxlang: unknown): [step: string, old: unknown, boxlang: unknown] | undefined {
  if (old instanceof Struct && boxlang instanceof Struct) {
    const key = [...keysOf(old), ...keysOf(boxlang)].find((each) => !sameAnswer(old.get(each), boxlang.get(each)));
    return key === undefined ? undefined : [`.${key}`, old.get(key), boxlang.get(key)];
  }
  const rowsOf = (value: unknown): unknown => (value instanceof Query ? value.rows : value);
  const [left, right] = [rowsOf(old), rowsOf(boxlang)];
  if (!Array.isArray(left) || !Array.isArray(right)) return undefined;
  const index = (left.length < right.length ? right : left).findIndex((_, at) => !sameAnswer(left[at], right[at]));
  return index < 0 ? undefined : [`[ ${index + 1} ]`, left[index], right[index]];
}

/** Of answers that have to be cut short, it shows the part that differs. */
export function showContrast(
  old: unknown,
  boxlang: unknown,
  place = "",
): { place: string; left: string; right: string } {
  const [left, right] = [showAnswer(old), showAnswer(boxlang)];
  if (left !== right && (typeof old === "string" || !`${left}${right}`.includes("…"))) return { place, left, right };
  if (typeof old === "string" && typeof boxlang === "string") {
    let shared = 0;
    while (shared < old.length && old[shared] === boxlang[shared]) shared++;
    const fromThere = (text: string): string => showAnswer(`…${text.slice(Math.max(shared - 20, 0))}`);
    return { place, left: fromThere(old), right: fromThere(boxlang) };
  }
  const inner = firstDeparture(old, boxlang);
  return inner ? showContrast(inner[1], inner[2], place + inner[0]) : { place, left, right };
}

export function showCall(name: string, positional: readonly unknown[], named: Struct | undefined): string {
  // Reports get shared, and these take keys.
  if (/crypt|hmac|pbkdf/i.test(name)) return `${name}( … )`;
  const pairs = named?.entries().map(([key, value]) => `${key} = ${showAnswer(value)}`) ?? [];
  const args = [...positional.map(showAnswer), ...pairs];
  return args.length === 0 ? `${name}()` : `${name}( ${args.join(", ")} )`;
}
