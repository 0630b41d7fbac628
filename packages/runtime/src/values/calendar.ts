// The proleptic Gregorian calendar, with no time zones.

export const MS_PER_DAY = 86_400_000;

/** What a calendar and clock show. Months and days count from 1. */
export interface Clock {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

export const MIDNIGHT = { hour: 0, minute: 0, second: 0, millisecond: 0 } as const;

// Both directions count years from March, which puts the leap day last, in eras of 400 years.
const DAYS_PER_ERA = 146_097;
/** From 1 March of the year 0. */
const DAYS_TO_1970 = 719_468;
const FARTHEST_DAY = 100_000_000;

function daysBeforeYear(yearOfEra: number): number {
  return yearOfEra * 365 + (yearOfEra >> 2) - ((yearOfEra / 100) | 0) + ((yearOfEra / 400) | 0);
}

/** March is 0. Every five months from there have 153 days. */
function daysBeforeMonth(month: number): number {
  return ((153 * month + 2) / 5) | 0;
}

/** As `Date` reads it, which takes several times as long. */
export function clockAt(wallClockMs: number): Clock {
  if (!(Math.abs(wallClockMs) <= FARTHEST_DAY * MS_PER_DAY))
    return { year: NaN, month: NaN, day: NaN, hour: NaN, minute: NaN, second: NaN, millisecond: NaN };
  const whole = Math.trunc(wallClockMs);
  const days = Math.floor(whole / MS_PER_DAY);
  const time = (whole - days * MS_PER_DAY) | 0;
  const era = Math.floor((days + DAYS_TO_1970) / DAYS_PER_ERA);
  const dayOfEra = (days + DAYS_TO_1970 - era * DAYS_PER_ERA) | 0;
  let year = (dayOfEra / 365) | 0;
  if (daysBeforeYear(year) > dayOfEra) year--;
  const day = dayOfEra - daysBeforeYear(year);
  const month = ((5 * day + 2) / 153) | 0;
  return {
    year: (era * 400 + year + (month < 10 ? 0 : 1)) | 0,
    month: ((month + 2) % 12) + 1,
    day: day - daysBeforeMonth(month) + 1,
    hour: (time / 3_600_000) | 0,
    minute: ((time / 60_000) | 0) % 60,
    second: ((time / 1000) | 0) % 60,
    millisecond: time % 1000,
  };
}

/** Days since 1970. A month or day out of range carries over, and beyond the range of `Date` there is NaN. */
export function epochDay(year: number, month: number, day: number): number {
  const months = Math.trunc(year) * 12 + Math.trunc(month - 1) - 2;
  const years = Math.floor(months / 12);
  const era = Math.floor(years / 400);
  const inEra = daysBeforeYear(years - era * 400) + daysBeforeMonth(months - years * 12);
  const days = era * DAYS_PER_ERA + inEra + Math.trunc(day) - 1 - DAYS_TO_1970;
  return Math.abs(days) <= FARTHEST_DAY ? days : NaN;
}

export function wallClockOf({ year, month, day, hour, minute, second, millisecond }: Clock): number {
  return epochDay(year, month, day) * MS_PER_DAY + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return month === 2 ? 28 + Number(isLeapYear(year)) : 30 + ((month + (month >> 3)) & 1);
}

export function dayOfYear({ year, month, day }: Clock): number {
  return epochDay(year, month, day) - epochDay(year, 1, 0);
}

/** Monday is 1 and Sunday 7. */
export function isoWeekday({ year, month, day }: Clock): number {
  return ((((epochDay(year, month, day) + 3) % 7) + 7) % 7) + 1;
}

export function pad(value: number, width = 2): string {
  return value < 0 ? `-${pad(-value, width)}` : String(value).padStart(width, "0");
}

export function isoDay({ year, month, day }: Clock): string {
  return `${pad(year, 4)}-${pad(month)}-${pad(day)}`;
}

export function isoTime({ hour, minute, second }: Clock): string {
  return `${pad(hour)}:${pad(minute)}:${pad(second)}`;
}
