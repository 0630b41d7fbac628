// Reading a date's parts, and calculating with dates.
import { indexAt } from "../../../library/collection/positions";
import { addUnits, type Unit, unitsBetween } from "../../../library/temporal/arithmetic";
import { TO_THE_SECOND, unitCode, UNITS } from "../../../library/temporal/calculating";
import { type Part, PART_CODES, readPart } from "../../../library/temporal/parts";
import { defineDifference, type Difference } from "../../../modules/difference";
import { type Clock, isoWeekday, MS_PER_DAY } from "../../../values/calendar";
import { dateNames } from "../../../values/date-names";
import type { DateTime } from "../../../values/date-time";
import { weekOfYear } from "../../../values/date-weeks";
import { countryOf, currentLocale, US } from "../../../values/locale";
import type { Value } from "../../../values/value";
import { hasArgumentsFrom, isLeftToAudit } from "../checks/warnings";
import { withoutDot } from "./date-masks";
import { luceeDays, shownIn } from "./date-reading";
import { dateType, localeParam, may, need, numberType, zoneParam } from "./signature";

/** The last days of December never belong to next year's first week. */
function luceeWeek(clock: Clock, locale: string): number {
  const { week } = weekOfYear(clock, locale);
  return week === 1 && clock.month === 12 ? weekOfYear({ ...clock, day: clock.day - 7 }, locale).week + 1 : week;
}

function partOfDate(part: Part, date: DateTime, zone: string | undefined, locale = US): Value {
  const shown = shownIn(date, zone);
  // Java counts weeks as America does in a language that names no country.
  if (locale !== US && countryOf(locale) === "") locale = US;
  return part === "week" ? luceeWeek(shown.clock, locale) : readPart(part, { date: shown, locale });
}

/** The last day of a short month completes a month that started on a later day. */
function wholeMonths(start: DateTime, end: DateTime): number {
  if (end.epochMs < start.epochMs) return 0 - wholeMonths(end, start);
  const months = unitsBetween(start, end, "month");
  return months + Number(addUnits(start, "month", months + 1).epochMs <= end.epochMs);
}

/** The days from Monday to Friday since a Monday long ago, this one included. */
function weekdaysThrough(date: DateTime): number {
  const days = Math.floor(date.wallClockMs / MS_PER_DAY) + 4;
  const weeks = Math.floor(days / 7);
  return weeks * 5 + Math.min(days - weeks * 7, 5);
}

function difference(unit: Unit, start: DateTime, end: DateTime): number {
  if (unit === "weekday") return weekdaysThrough(end) - weekdaysThrough(start);
  if (unit === "month" || unit === "quarter")
    return Math.trunc(wholeMonths(start, end) / (unit === "month" ? 1 : 3)) + 0;
  return unitsBetween(start, end, unit);
}

function nameOfNumber(of: string, list: "months" | "weekdays", width: "long" | "short"): Difference {
  return defineDifference({
    feature: "ignored-argument",
    says: "Takes the locale second, where BoxLang takes a time zone there.",
    fix: 'Format a date: dateFormat( date = day, mask = "MMMM", locale = "de_DE" ).',
    check: hasArgumentsFrom(2),
    of,
    form: "function",
    params: [need("number|month|monthNumber|day_of_week|dayOfWeek", "truncated"), localeParam()],
    run({ number, locale }) {
      const names = dateNames(locale ?? currentLocale())[list][width];
      const index = indexAt(number, names.length, `list of ${list}`);
      return list === "months" ? names[index] : withoutDot(names[(index + 6) % 7]);
    },
  });
}

export function dateArithmeticDifferences(): Difference[] {
  const DATE = need("date", dateType());
  const PAIR = [need("date1", dateType()), need("date2", dateType())] as const;
  const inCurrentZone = {
    feature: "time-zones",
    says: "Reads a date in the current time zone, where BoxLang reads it in the zone that it was made in.",
    fix: "Name the time zone as the second argument.",
  };
  const weeks = {
    feature: "weeks",
    says: "Counts weeks from Sunday whatever the locale, and gives 53 or 54 at the end of December, where BoxLang follows the locale and gives 1.",
    fix: "Count yourself: ceiling( ( dayOfYear( date ) + dayOfWeek( createDate( year( date ), 1, 1 ) ) - 1 ) / 7 ).",
  };
  const part = (of: Part, about: typeof weeks): Difference =>
    defineDifference({
      ...about,
      check: isLeftToAudit,
      of,
      params: [DATE, zoneParam()],
      run: ({ date, timezone }) => partOfDate(of, date, timezone),
    });
  const zoned = [
    "year",
    "quarter",
    "month",
    "day",
    "dayOfYear",
    "daysInMonth",
    "daysInYear",
    "firstDayOfMonth",
    "hour",
    "minute",
  ] as const;
  return [
    ...zoned.map((name) => part(name, inCurrentZone)),
    part("week", weeks),
    part("dayOfWeek", {
      ...weeks,
      says: "Counts from Sunday whatever the locale, where BoxLang counts from the locale's first day.",
      fix: 'Name the locale: dayOfWeek( date = day, locale = "en_US" ).',
    }),
    defineDifference({
      ...weeks,
      check: isLeftToAudit,
      of: "datePart",
      params: [need("datePart|part", unitCode(PART_CODES)), DATE, zoneParam()],
      run: ({ datePart, date, timezone }) => partOfDate(datePart, date, timezone),
    }),
    defineDifference({
      ...weeks,
      says: "Gives 53 or 54 at the end of December, where BoxLang gives 1.",
      check: isLeftToAudit,
      of: "lsWeek",
      params: [DATE, localeParam(), zoneParam()],
      run: ({ date, locale, timezone }) => partOfDate("week", date, timezone, locale ?? currentLocale()),
    }),
    nameOfNumber("monthAsString", "months", "long"),
    nameOfNumber("monthShortAsString", "months", "short"),
    nameOfNumber("dayOfWeekAsString", "weekdays", "long"),
    nameOfNumber("dayOfWeekShortAsString", "weekdays", "short"),
    defineDifference({
      feature: "date-numbers",
      says: "Counts days from 1899-12-30, where BoxLang counts from 1970-01-01.",
      fix: "Add 25569 to the result.",
      of: "getNumericDate",
      params: [need("arg1", dateType())],
      run: ({ arg1 }) => luceeDays(arg1),
    }),
    defineDifference({
      feature: "date-arithmetic",
      says: "Drops the number's fraction, where BoxLang rounds it.",
      fix: "Drop it yourself with fix(), or add a smaller unit.",
      check: isLeftToAudit,
      of: "dateAdd",
      params: [need("datePart", unitCode({ ...UNITS, w: "weekday" })), need("number", numberType()), DATE],
      run({ datePart, number, date }) {
        const start = shownIn(date);
        const isWeekendToSkip = datePart === "weekday" && isoWeekday(start.clock) > 5;
        return addUnits(start, datePart, Math.trunc(number) || Number(isWeekendToSkip));
      },
    }),
    defineDifference({
      feature: "date-arithmetic",
      says: "Counts January 31 to February 28 as a month, and weekdays by the calendar, where BoxLang does not.",
      fix: 'Compare with dateAdd( "m", count, start ), or count the weekdays in a loop.',
      check: isLeftToAudit,
      of: "dateDiff",
      params: [need("datePart", unitCode({ ...UNITS, w: "week", wd: "weekday" })), ...PAIR],
      run: ({ datePart, date1, date2 }) => difference(datePart, shownIn(date1), shownIn(date2)),
    }),
    defineDifference({
      feature: "date-arithmetic",
      says: "Counts from the argument to the date, where BoxLang counts from the date to the argument, so the sign is the other.",
      fix: "Write dateDiff( part, other, date ).",
      effects: "none",
      members: [{ on: "datetime", name: "diff", of: "dateDiff", receiver: "date2" }],
    }),
    defineDifference({
      feature: "date-arithmetic",
      says: "Compares to the hour, where BoxLang fails.",
      fix: 'Compare formatted text: compare( dateTimeFormat( a, "yyyy-MM-dd HH" ), dateTimeFormat( b, "yyyy-MM-dd HH" ) ).',
      check: isLeftToAudit,
      of: "dateCompare",
      when: ({ datePart }: { datePart: string }) => datePart === "hour",
    }),
    defineDifference({
      feature: "date-arithmetic",
      says: "Compares the calendar's months and years, and takes y for the day, where BoxLang needs a whole month or year between the dates.",
      fix: 'Compare formatted text: compare( dateFormat( a, "yyyy-mm" ), dateFormat( b, "yyyy-mm" ) ).',
      check: hasArgumentsFrom(3),
      of: "dateCompare",
      params: [...PAIR, may("datePart", unitCode({ ...TO_THE_SECOND, y: "day" }), "second")],
      run({ date1, date2, datePart }) {
        const units = Object.values(TO_THE_SECOND);
        const [first, second] = [shownIn(date1).clock, shownIn(date2).clock];
        const deciding = units.slice(0, units.indexOf(datePart) + 1).find((unit) => first[unit] !== second[unit]);
        return deciding ? Math.sign(first[deciding] - second[deciding]) : 0;
      },
    }),
  ];
}
