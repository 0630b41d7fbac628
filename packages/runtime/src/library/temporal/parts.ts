import { type Bif, defineBif, refuseBifs } from "../../modules/bif";
import { oneOf, optional, required } from "../../modules/params";
import { type Clock, dayOfYear, daysInMonth, isLeapYear, MS_PER_DAY } from "../../values/calendar";
import { formatDate } from "../../values/date-format";
import { javaPattern } from "../../values/date-pattern";
import { DateTime } from "../../values/date-time";
import { localWeekday, weekOfYear } from "../../values/date-weeks";
import { currentLocale } from "../../values/locale";
import type { Value } from "../../values/value";
import { LOCALE, ZONE } from "../locales/params";
import { dateArgument } from "./date-argument";

type Read = (clock: Clock, locale: string, date: DateTime) => Value;

const written =
  (mask: string): Read =>
  (_clock, locale, date) =>
    formatDate(date, javaPattern(mask), locale);

export const PARTS = {
  year: ["The year.", (clock) => clock.year],
  quarter: ["The quarter, from 1 to 4.", (clock) => Math.ceil(clock.month / 3)],
  month: ["The month, from 1 to 12.", (clock) => clock.month],
  monthAsString: ["The month's name.", written("MMMM")],
  monthShortAsString: ["The month's short name.", written("MMM")],
  week: ["The week of the year, as the locale counts.", (clock, locale) => weekOfYear(clock, locale).week],
  day: ["The day of the month.", (clock) => clock.day],
  dayOfWeek: ["The day of the week, from 1 on the locale's first day (Sunday in the US).", localWeekday],
  dayOfWeekAsString: ["The weekday's name.", written("EEEE")],
  dayOfWeekShortAsString: ["The weekday's short name.", written("EEE")],
  dayOfYear: ["The day of the year.", dayOfYear],
  daysInMonth: ["The number of days in the month.", (clock) => daysInMonth(clock.year, clock.month)],
  daysInYear: ["The number of days in the year.", (clock) => 365 + Number(isLeapYear(clock.year))],
  firstDayOfMonth: ["The day of the year on which the month starts.", (clock) => dayOfYear({ ...clock, day: 1 })],
  hour: ["The hour, from 0 to 23.", (clock) => clock.hour],
  minute: ["The minute.", (clock) => clock.minute],
  second: ["The second.", (clock) => clock.second],
  millisecond: ["The milliseconds within the second.", (clock) => clock.millisecond],
  nanosecond: ["The nanoseconds within the second.", (_clock, _locale, date) => date.nanos],
  offset: ["The offset from UTC, such as +0100.", written("xxxx")],
  getTimezone: ["The time zone's short name.", written("v")],
  getNumericDate: [
    "What the clock shows, as days since 1970.",
    (_clock, _locale, date) => date.wallClockMs / MS_PER_DAY,
  ],
  getTime: ["The milliseconds since 1970 began in UTC.", (_clock, _locale, date) => date.epochMs],
} satisfies Record<string, readonly [string, Read]>;

export type Part = keyof typeof PARTS;

export const PART_CODES = {
  yyyy: "year",
  q: "quarter",
  m: "month",
  ww: "week",
  d: "day",
  y: "dayOfYear",
  w: "dayOfWeek",
  h: "hour",
  n: "minute",
  s: "second",
  l: "millisecond",
} as const;

export const PART_PARAMS = [optional("date", "any"), optional("timezone", ZONE), optional("locale", LOCALE)] as const;

export function readPart(
  part: Part,
  { date, timezone, locale }: { date?: Value; timezone?: string; locale?: string },
): Value {
  const given = date === undefined ? new DateTime(Date.now()) : dateArgument(date, { zone: timezone });
  const shown = timezone === undefined ? given : given.inZone(timezone);
  return (PARTS[part][1] as Read)(shown.clock, locale ?? currentLocale(), shown);
}

export const partBifs: Bif[] = [
  ...(Object.keys(PARTS) as Part[]).map((part) =>
    defineBif({
      name: part,
      doc: PARTS[part][0],
      params: PART_PARAMS,
      member: ["datetime", "string"].map((on) => ({ on, name: part === "getTimezone" ? "timezone" : part })),
      run: ({ date, timezone, locale }) => readPart(part, { date, timezone, locale }),
    }),
  ),
  defineBif({
    name: "datePart",
    doc: "One part of a date, by its code.",
    params: [
      required("datepart", oneOf(...(Object.keys(PART_CODES) as (keyof typeof PART_CODES)[]))),
      required("date", "any"),
      optional("timezone", ZONE),
    ],
    run: (args) => readPart(PART_CODES[args.datepart], args),
  }),
  ...refuseBifs(["timeUnits"], "it names no unit, so call year, month, day or another"),
];
