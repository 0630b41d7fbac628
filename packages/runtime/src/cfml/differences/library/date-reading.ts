// The dates that Lucee reads in text and in numbers.
import { checkRange } from "../../../library/temporal/arithmetic";
import { type Clock, daysInMonth, isoDay, isoTime, MS_PER_DAY, wallClockOf } from "../../../values/calendar";
import { tryOperand } from "../../../values/cast";
import { dateNames } from "../../../values/date-names";
import { nanosOfFraction } from "../../../values/date-parsed";
import { readPlainDate } from "../../../values/date-plain";
import { DateTime } from "../../../values/date-time";
import { US } from "../../../values/locale";
import { asDouble, parseNumber } from "../../../values/number";
import { settings } from "../../../values/settings";
import { wallClockToInstant } from "../../../values/time-zone";
import { zoneInText } from "../../../values/time-zone-names";
import type { Value } from "../../../values/value";

/** Where Lucee's count of days starts, and the day of a time that has none. */
export const DAY_ZERO = { year: 1899, month: 12, day: 30 } as const;
const DAYS_TO_1970 = 25_569;

export type Day = Pick<Clock, "year" | "month" | "day">;

/** Lucee's dates have no zone of their own. One from a cell or a database must still show its stored time. */
export function shownIn(date: DateTime, zone?: string): DateTime {
  if (zone === undefined && (date.keepsZone || date.zone === settings.timezone)) return date;
  return date.inZone(zone ?? settings.timezone);
}

export function luceeDays(date: DateTime): number {
  return (shownIn(date).wallClockMs + DAYS_TO_1970 * MS_PER_DAY) / MS_PER_DAY;
}

export function dateOfDays(days: number, zone = settings.timezone): DateTime {
  return DateTime.fromWallClock(checkRange(Math.round((days - DAYS_TO_1970) * MS_PER_DAY)), zone);
}

/** 29 is 2029, and 30 is 1930. */
export function luceeYear(year: number): number {
  return year >= 100 ? year : year + (year < 30 ? 2000 : 1900);
}

/** A date that prints as `{t '09:30:00'}` or `{d '2024-01-15'}`. */
export function printedAs(kind: "t" | "d", date: DateTime): DateTime {
  const copy = date.duplicate();
  copy.writeText = (shown) => `{${kind} '${(kind === "t" ? isoTime : isoDay)(shownIn(shown).clock)}'}`;
  return copy;
}

export function timeOfDay(time: Omit<Clock, keyof Day>, zone: string | undefined): DateTime {
  return DateTime.fromWallClock(wallClockOf({ ...DAY_ZERO, ...time }), zone);
}

export function isRealDay({ year, month, day }: Day): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month) && year < 270_000;
}

export function isRealTime({ hour, minute, second }: Pick<Clock, "hour" | "minute" | "second">): boolean {
  return Math.min(hour, minute, second) >= 0 && hour <= 24 && minute < 60 && second < 60;
}

function monthNamed(word: string): number {
  const { long, short } = dateNames(US).months;
  return (
    long.findIndex((name, index) => [name, short[index]].some((one) => one.toLowerCase() === word.toLowerCase())) + 1
  );
}

/** With a month, one number is a day of this year if it can be, and else a year. */
function dayOrYear(month: number, number: number): Day {
  const year = new Date().getFullYear();
  return isRealDay({ year, month, day: number }) || number === 0
    ? { year, month, day: number }
    : { year: luceeYear(number), month, day: 1 };
}

function dayOfParts(parts: readonly string[]): Day | undefined {
  const named = parts.findIndex((part) => /^\D/.test(part));
  const [first, second, third] = parts.map((part, index) => (index === named ? monthNamed(part) : Number(part)));
  if (third === undefined)
    return named === 0 || (named < 0 && first <= 12) ? dayOrYear(first, second) : dayOrYear(second, first);
  if (named === 2) return undefined;
  if (named === 0 || (named < 0 && first <= 12)) return { year: luceeYear(third), month: first, day: second };
  const isDayFirst = named === 1 ? first <= 31 : third > 31;
  return isDayFirst
    ? { year: luceeYear(third), month: second, day: first }
    : { year: luceeYear(first), month: second, day: third };
}

/** The day that a text starts with, and what follows it. */
function splitDay(text: string): [parts: string[], rest: string] | undefined {
  const punctuated = /^(\d+|[a-z]+)([-/.])(\d+|[a-z]+)(?:\2(\d+))?(?![\d:])(.*)$/i.exec(text);
  if (punctuated) return [[punctuated[1], punctuated[3], punctuated[4]].filter(Boolean), punctuated[5]];
  const spaced = /^(\d+|[a-z]+),? +(\d+|[a-z]+)(?![\d:])(?:,? +(\d+)(?![\d:]))?(.*)$/i.exec(text);
  if (!spaced) return undefined;
  const parts = spaced.slice(1, 4).filter(Boolean);
  const hasMonthName = parts.some((part) => /^\D/.test(part));
  return hasMonthName || (parts.length === 3 && !text.includes(",")) ? [parts, spaced[4]] : undefined;
}

/** Reads "5:06 PM", "05:06:07.089+01:00" and their kin onto a day. Any part may be missing. */
export function withTime(day: Day, text: string, defaultZone: string | undefined): DateTime | undefined {
  const match = /^(?:(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?)? ?(?:([ap])m?\b)?)? ?(.*)$/i.exec(text);
  if (!match || !isRealDay(day)) return undefined;
  const [, hours = 0, minutes = 0, seconds = 0, fraction = "", half, zoneText] = match;
  const clockHour = Number(hours);
  const hour = half ? (clockHour % 12) + (/p/i.test(half) ? 12 : 0) : clockHour;
  const [minute, second] = [Number(minutes), Number(seconds)];
  if (!isRealTime({ hour: clockHour, minute, second })) return undefined;
  const millisecond = Math.floor(nanosOfFraction(fraction) / 1e6);
  const wallClockMs = wallClockOf({
    year: day.year,
    month: day.month,
    day: day.day,
    hour,
    minute,
    second,
    millisecond,
  });
  if (zoneText === "") return DateTime.fromWallClock(wallClockMs, defaultZone);
  const zone = /^(?:[A-Z]{1,4}|[+-]\d|(?:GMT)?[+-]\d\d(?::?\d\d)?)$/.test(zoneText) ? zoneInText(zoneText) : undefined;
  return zone === undefined ? undefined : new DateTime(wallClockToInstant(zone, wallClockMs));
}

/** Brings the spellings that name a weekday into the order of a day and then a time. */
export function withoutWeekday(text: string): string {
  const match =
    /^(?:mon|tue(?:s(?=day))?|wed(?:nes(?=day))?|thu(?:rs(?=day))?|fri|sat(?:ur(?=day))?|sun)(?:day)?,? (?=.*[a-z]{3})(.*?)(?: \([\w ]+\))?$/i.exec(
      text,
    );
  return match ? match[1].replace(/^(\w+ \d+) ([\d:]+(?: \S+)?) (\d{4})$/, "$1 $3 $2") : text;
}

/** Unlike a cast, it does not take a number for a count of days. */
export function readLuceeDate(given: string, zone = settings.timezone): DateTime | undefined {
  const plain = readPlainDate(given);
  if (plain !== undefined) return DateTime.fromWallClock(plain, zone);
  if (given.length < 3 || given.length > 80 || !/\d/.test(given)) return undefined;
  const text = withoutWeekday(given.trim().replaceAll("\u202f", " "));
  if (text.startsWith("{")) {
    const [, kind, inner = ""] = /^\{(?:(?=ts '\S+ )|(?=[dt] ))(ts|d|t) '([\d :.-]+)'\}$/.exec(text) ?? [];
    const date = readLuceeDate(inner, zone);
    return date && kind === "t" ? printedAs("t", date) : date;
  }
  if (/^\d\d?:\d/.test(text)) return withTime(DAY_ZERO, text, zone);
  const [parts, rest = ""] = splitDay(text) ?? [];
  const day = parts && dayOfParts(parts);
  return day && /^(?:$|[ Z+-]|T\d)/.test(rest) ? withTime(day, rest.replace(/^(?: +|T)/, ""), zone) : undefined;
}

export function luceeDate(value: Value, zone?: string): DateTime | undefined {
  if (value instanceof DateTime) return value;
  const date = typeof value === "string" ? readLuceeDate(value, zone) : undefined;
  if (date || value === null || typeof value === "boolean") return date;
  const days = typeof value === "string" ? parseNumber(value) : tryOperand(value);
  return days === undefined || Math.abs(asDouble(days)) > 99e6 ? undefined : dateOfDays(asDouble(days), zone);
}
