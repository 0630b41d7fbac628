import { daysInMonth, wallClockOf } from "./calendar";
import { DateTime } from "./date-time";
import { wallClockToInstant } from "./time-zone";

/** What was read from a date's text, not yet checked. */
export interface ParsedDate {
  year?: number;
  month?: number;
  day?: number;
  dayOfYear?: number;
  hour?: number;
  minute?: number;
  second?: number;
  nanos?: number;
  isAfternoon?: boolean;
  zone?: string;
  /** Settles the instant when the text has both an offset and a zone. */
  offset?: number;
}

export function nanosOfFraction(digits: string): number {
  return digits === "" ? 0 : Number(digits.padEnd(9, "0").slice(0, 9));
}

/** Years of two digits are in this century. */
export function yearOfDigits(digits: string): number {
  return Number(digits) + (digits.length === 2 ? 2000 : 0);
}

function hourOfDay({ hour = 0, isAfternoon }: ParsedDate): number {
  if (isAfternoon === undefined) return hour;
  if (hour > 12) return isAfternoon ? hour : NaN;
  return (hour % 12) + (isAfternoon ? 12 : 0);
}

/** A time alone is today's. The 29th to 31st of a shorter month is its last day, as in Java. */
export function resolveDate(parsed: ParsedDate, defaultZone: string | undefined): DateTime | undefined {
  const zone = parsed.zone ?? defaultZone;
  const hasNoDay = parsed.year === undefined && parsed.month === undefined && parsed.day === undefined;
  const needed = hasNoDay ? [parsed.hour] : [parsed.year, parsed.month ?? parsed.dayOfYear];
  if (needed.includes(undefined)) return undefined;
  const { year = 0, month = 1, day = 1 } = hasNoDay ? new DateTime(Date.now()).inZone(zone).clock : parsed;
  const { minute = 0, second = 0, nanos = 0, dayOfYear } = parsed;
  const hour = hourOfDay(parsed);
  const isTime =
    minute < 60 && second < 60 && nanos < 1e9 && (hour < 24 || (hour === 24 && minute + second + nanos === 0));
  if (!isTime || year < 1 || year > 99_999 || month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  if (dayOfYear !== undefined && (dayOfYear < 1 || dayOfYear > 337 + daysInMonth(year, 2))) return undefined;
  const isOrdinal = dayOfYear !== undefined && parsed.day === undefined;
  const wallClockMs = wallClockOf({
    year,
    month: isOrdinal ? 1 : month,
    day: isOrdinal ? dayOfYear : Math.min(day, daysInMonth(year, month)),
    hour,
    minute,
    second,
    millisecond: Math.floor(nanos / 1e6),
  });
  const date = new DateTime(
    parsed.offset === undefined ? wallClockToInstant(zone, wallClockMs) : wallClockMs - parsed.offset,
    zone,
  );
  date.extraNanos = nanos % 1e6;
  return date;
}
