// Days and longer units move the calendar and keep the time of day. Shorter ones move the instant.
import { BoxError } from "../../values/box-error";
import { type Clock, clockAt, daysInMonth, isoWeekday, MS_PER_DAY, wallClockOf } from "../../values/calendar";
import type { DateTime } from "../../values/date-time";
import { wallClockToInstant } from "../../values/time-zone";

const MONTHS = { year: 12, quarter: 3, month: 1 };
const DAYS = { week: 7, day: 1 };
export const UNIT_MS = { hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 };

/** A "weekday" is a day from Monday to Friday. */
export type Unit = keyof typeof MONTHS | keyof typeof DAYS | keyof typeof UNIT_MS | "weekday";

/** A few days inside what JavaScript can hold, to leave room for offsets. */
export const FARTHEST_MS = 8.639e15;

const isIn = <Table extends object>(table: Table, unit: PropertyKey): unit is keyof Table => unit in table;

export function checkRange(milliseconds: number): number {
  if (Math.abs(milliseconds) <= FARTHEST_MS) return milliseconds;
  throw new BoxError("The date is out of range: it must be within 270,000 years of 1970.");
}

function atInstant(date: DateTime, epochMs: number): DateTime {
  const moved = date.inZone(date.zone);
  moved.epochMs = checkRange(epochMs);
  return moved;
}

function atWallClock(date: DateTime, wallClockMs: number): DateTime {
  return atInstant(date, wallClockToInstant(date.zone, checkRange(wallClockMs)));
}

/** A day that the month lacks becomes its last. */
export function withClock(date: DateTime, changes: Partial<Clock>): DateTime {
  const clock = { ...date.clock, ...changes };
  return atWallClock(date, wallClockOf({ ...clock, day: Math.min(clock.day, daysInMonth(clock.year, clock.month)) }));
}

function checkPart(part: string, value: number, least: number, most: number): void {
  if (value < least || value > most)
    throw new BoxError(`Invalid date: the ${part} must be from ${least} to ${most}, not ${value}.`);
}

export function checkClock(clock: Clock): Clock {
  checkPart("month", clock.month, 1, 12);
  checkPart("day", clock.day, 1, daysInMonth(clock.year, clock.month));
  checkPart("hour", clock.hour, 0, 23);
  checkPart("minute", clock.minute, 0, 59);
  checkPart("second", clock.second, 0, 59);
  checkPart("millisecond", clock.millisecond, 0, 999);
  return clock;
}

function daysSpanning(weekdays: number, from: number): number {
  const step = Math.sign(weekdays);
  const wholeWeeks = Math.trunc((weekdays - step) / 5);
  let days = wholeWeeks * 7;
  for (let left = weekdays - wholeWeeks * 5; left !== 0;) {
    days += step;
    if ((((from - 1 + days) % 7) + 7) % 7 < 5) left -= step;
  }
  return days;
}

export function addUnits(date: DateTime, unit: Unit, amount: number): DateTime {
  checkRange(amount);
  if (amount === 0) return date.inZone(date.zone);
  if (isIn(UNIT_MS, unit)) return atInstant(date, date.epochMs + amount * UNIT_MS[unit]);
  if (isIn(MONTHS, unit)) {
    const { year, month } = date.clock;
    const months = year * 12 + month - 1 + amount * MONTHS[unit];
    return withClock(date, { year: Math.floor(months / 12), month: (((months % 12) + 12) % 12) + 1 });
  }
  const days = unit === "weekday" ? daysSpanning(amount, isoWeekday(date.clock)) : amount * DAYS[unit];
  return atWallClock(date, date.wallClockMs + days * MS_PER_DAY);
}

function monthsBetween(startMs: number, endMs: number): number {
  const [start, end] = [clockAt(startMs), clockAt(endMs)];
  const intoMonth = (clock: Clock): number => wallClockOf({ ...clock, year: 1970, month: 1 });
  const months = (end.year - start.year) * 12 + end.month - start.month;
  const isShort = Math.sign(intoMonth(end) - intoMonth(start)) === -Math.sign(months);
  return isShort ? months - Math.sign(months) : months;
}

/** Whole units only. Negative when `end` is the earlier. */
export function unitsBetween(start: DateTime, end: DateTime, unit: Unit): number {
  if (isIn(UNIT_MS, unit)) return Math.trunc((end.epochMs - start.epochMs) / UNIT_MS[unit]) + 0;
  const endMs = end.inZone(start.zone).wallClockMs;
  if (isIn(MONTHS, unit)) return Math.trunc(monthsBetween(start.wallClockMs, endMs) / MONTHS[unit]) + 0;
  const days = Math.trunc((endMs - start.wallClockMs) / MS_PER_DAY) + 0;
  if (unit !== "weekday") return Math.trunc(days / DAYS[unit]) + 0;
  const [first, last] = [isoWeekday(start.clock), isoWeekday(end.clock)];
  return days - 2 * Math.trunc((days + first) / 7) + Number(first === 7) + Number(last === 7);
}
