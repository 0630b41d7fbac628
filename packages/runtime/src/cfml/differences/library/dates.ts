// Making dates, and their casts.
import { checkClock, checkRange, withClock } from "../../../library/temporal/arithmetic";
import { defineBif } from "../../../modules/bif";
import { defineDifference, type Difference } from "../../../modules/difference";
import { oneOf } from "../../../modules/params";
import { type Clock, MIDNIGHT, MS_PER_DAY, wallClockOf } from "../../../values/calendar";
import { toDouble } from "../../../values/cast";
import { tryDate } from "../../../values/date-cast";
import { DateTime, daysOf, instantOfDays, timestampText } from "../../../values/date-time";
import { parseNumber } from "../../../values/number";
import { settings } from "../../../values/settings";
import type { Struct } from "../../../values/struct";
import { earlyOffsetAt, offsetAt, wallClockToInstant, zoneId } from "../../../values/time-zone";
import { isLeftToAudit, isValueUsed } from "../checks/warnings";
import {
  dateOfDays,
  isRealDay,
  isRealTime,
  luceeDate,
  luceeDays,
  luceeYear,
  printedAs,
  shownIn,
  timeOfDay,
} from "./date-reading";
import { dateType, localeParam, may, need, zoneParam } from "./signature";

function createLuceeDate(clock: Clock, zone: string | undefined): DateTime {
  const full = { ...clock, year: luceeYear(clock.year) };
  if (!isRealDay(full) || !isRealTime(full)) checkClock(full);
  return new DateTime(wallClockToInstant(zone ?? settings.timezone, checkRange(wallClockOf(full))));
}

/** Of an hour that the clocks repeated, the second. */
function laterInstant(zone: string | undefined, wallClockMs: number): number {
  const offset = offsetAt(zone, wallClockMs + MS_PER_DAY);
  return offsetAt(zone, wallClockMs - offset) === offset ? wallClockMs - offset : wallClockToInstant(zone, wallClockMs);
}

function castDifferences(): Difference[] {
  const dayNumbers = {
    feature: "date-numbers",
    says: "Counts days from 1899-12-30 in the current time zone, where BoxLang counts from 1970-01-01 in UTC.",
    fix: 'Calculate with dateAdd() and dateDiff(). For a stored count, write dateAdd( "d", days, createDate( 1899, 12, 30 ) ).',
  };
  return [
    defineDifference({ ...dayNumbers, replaces: daysOf, as: "as a number", run: luceeDays }),
    defineDifference({
      ...dayNumbers,
      replaces: instantOfDays,
      as: "as an instant",
      run: (days) => dateOfDays(days).epochMs,
    }),
    defineDifference({
      ...dayNumbers,
      replaces: tryDate,
      as: "as a date",
      when: (value) => typeof value !== "string" || parseNumber(value) !== undefined,
      run: (value, reading) => luceeDate(value, reading?.zone),
    }),
    defineDifference({
      feature: "date-text",
      says: "Reads 30 to 99 as 19xx, a time alone as one in 1899, and spellings such as 3/4, and refuses a day that the month lacks, where BoxLang does not.",
      fix: 'Give the mask, with a four-digit year: parseDateTime( text, "dd/MM/yyyy" ).',
      replaces: tryDate,
      as: "read as a date",
      run: (value, reading) => luceeDate(value, reading?.zone),
    }),
    defineDifference({
      feature: "time-zones",
      says: "Prints a date in the current time zone, where BoxLang prints it in the zone that it was made in.",
      fix: "Print it with dateTimeFormat(), and name the zone.",
      replaces: timestampText,
      as: "as a timestamp",
      when: (date) => shownIn(date) !== date,
      run: (date) => timestampText(shownIn(date)),
    }),
    defineDifference({
      feature: "time-zones",
      says: "Takes a time in the hour that the clocks repeat for the second of the two, where BoxLang takes the first.",
      fix: 'Write such times with their offset: parseDateTime( "2021-11-07T01:30:00-05:00" ).',
      replaces: wallClockToInstant,
      as: "in the repeated hour",
      when: (zone, wallClockMs) => offsetAt(zone, wallClockMs - MS_PER_DAY) > offsetAt(zone, wallClockMs + MS_PER_DAY),
      run: laterInstant,
    }),
    defineDifference({
      feature: "time-zones",
      says: "Gives a date before 1900 the zone's standard offset of today, where BoxLang gives it the offset of its time.",
      fix: "Make such dates in UTC.",
      replaces: earlyOffsetAt,
      as: "as an offset before 1900",
      run: (zone, _epochMs) =>
        Math.min(...[0, 6].map((month) => offsetAt(zone, Date.UTC(new Date().getFullYear(), month)))),
    }),
  ];
}

export function dateDifferences(): Difference[] {
  const DAY = [
    need("year|years", "truncated"),
    may("month|months", "truncated", 1),
    may("day|days", "truncated", 1),
  ] as const;
  const TIME = [
    may("hour|hours", "truncated", 0),
    may("minute|minutes", "truncated", 0),
    may("second|seconds", "truncated", 0),
    may("millisecond|milliseconds|millis", "truncated", 0),
    zoneParam(),
  ] as const;
  const creating = {
    feature: "date-parts",
    says: "Takes the years 30 to 99 for 19xx, the hour 24 for midnight, and a time zone for the given parts only, where BoxLang does not.",
    fix: "Give a four-digit year and an hour below 24, and name the zone again when formatting.",
    check: isLeftToAudit,
  };
  return [
    ...castDifferences(),
    defineDifference({
      ...creating,
      of: "createDate",
      params: [...DAY, zoneParam()],
      run: ({ timezone, ...day }) => createLuceeDate({ ...day, ...MIDNIGHT }, timezone),
    }),
    defineDifference({
      ...creating,
      of: "createDateTime",
      params: [...DAY, ...TIME],
      run: ({ timezone, ...clock }) => createLuceeDate(clock, timezone),
    }),
    defineDifference({
      feature: "times",
      says: "Makes a time on 1899-12-30 that prints as {t '09:30:00'}, where BoxLang makes a timestamp on 1970-01-01.",
      fix: "Print it with timeFormat(), and compare it only with other times from createTime().",
      of: "createTime",
      params: TIME,
      run: ({ timezone, ...time }) => printedAs("t", timeOfDay(isRealTime(time) ? time : MIDNIGHT, timezone)),
    }),
    defineDifference({
      feature: "times",
      says: "Drops the time of day, which BoxLang only hides.",
      fix: "Make the day yourself: createDate( year( date ), month( date ), day( date ) ).",
      check: isLeftToAudit,
      of: "createODBCDate",
      params: [need("date", dateType()), zoneParam()],
      run: ({ date, timezone }) => printedAs("d", withClock(shownIn(date, timezone), MIDNIGHT)),
    }),
    defineDifference({
      feature: "date-parts",
      says: "Drops the fraction of each part, where BoxLang keeps it.",
      fix: "Give whole numbers.",
      check: isLeftToAudit,
      of: "createTimeSpan",
      params: [
        need("days", "truncated"),
        need("hours", "truncated"),
        need("minutes", "truncated"),
        need("seconds", "truncated"),
        may("milliseconds", "truncated", 0),
      ],
      run: (parts, _, boxlang) => boxlang(Object.values(parts)),
    }),
    defineDifference({
      feature: "time-zones",
      says: "Moves the date by the zone's offset, where BoxLang keeps the instant and changes its zone.",
      fix: 'Print the original in the other zone: dateTimeFormat( date, "iso", "UTC" ).',
      of: "dateConvert",
      params: [need("conversionType|conversion_type", oneOf("local2Utc", "utc2Local")), need("date", dateType())],
      run: ({ conversionType, date: { epochMs } }) =>
        new DateTime(epochMs + offsetAt(settings.timezone, epochMs) * (conversionType === "utc2Local" ? 1 : -1)),
    }),
    defineDifference({
      feature: "time-zones",
      says: "Gives the zone's id, where BoxLang gives its abbreviation.",
      fix: "Use getTimeZoneInfo().id.",
      of: "getTimeZone",
      form: "function",
      params: [],
      run: () => zoneId(settings.timezone),
    }),
    defineDifference({
      feature: "return-values",
      says: "Gives the zone that was current before, where BoxLang gives nothing.",
      fix: "Read getTimeZoneInfo().id first.",
      check: isValueUsed,
      effects: "none",
      of: "setTimeZone",
      run(_args, _, boxlang) {
        const previous = zoneId(settings.timezone);
        boxlang();
        return previous;
      },
    }),
    defineDifference({
      feature: "time-zones",
      says: "Gives the UTC offsets as what must be added to local time, with daylight saving, where BoxLang gives the standard offset from UTC.",
      fix: "Use the key offset, which is the same on both.",
      of: "getTimeZoneInfo",
      params: [zoneParam(), localeParam()],
      run({ timezone = zoneId(settings.timezone), locale }, _, boxlang) {
        const info = boxlang([timezone, locale ?? null]) as Struct;
        const behind = 0 - offsetAt(timezone, Date.now()) / 1000;
        return info
          .set("DSTOffset", 0 - behind - toDouble(info.get("offset") ?? 0))
          .set("utcTotalOffset", behind)
          .set("utcHourOffset", Math.trunc(behind / 3600) + 0)
          .set("utcMinuteOffset", ((behind / 60) % 60) + 0);
      },
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has date functions that BoxLang lacks.",
      fix: "Use now(), and dateTimeFormat() with a mask and a time zone.",
      adds: [
        defineBif({
          name: "nowServer",
          doc: "The time on the system's own clock.",
          params: [],
          run: () => DateTime.fromWallClock(Date.now() + offsetAt(undefined, Date.now())),
        }),
        defineBif({
          name: "beat",
          doc: "The time of day in thousandths, counted from midnight at UTC+1.",
          params: [may("time", dateType())],
          run({ time }) {
            const sinceMidnight =
              ((((time?.epochMs ?? Date.now()) + 3_600_000) % MS_PER_DAY) + MS_PER_DAY) % MS_PER_DAY;
            return Math.floor((sinceMidnight * 10) / 864) / 1000;
          },
        }),
      ],
    }),
  ];
}
