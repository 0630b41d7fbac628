import { type Bif, defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { type Clock, wallClockOf } from "../../values/calendar";
import { castError, toText } from "../../values/cast";
import { tryDate } from "../../values/date-cast";
import { formatDate } from "../../values/date-format";
import { maskPattern } from "../../values/date-masks";
import { readByPattern } from "../../values/date-parse-pattern";
import { resolveDate } from "../../values/date-parsed";
import { type MaskKind, namedPattern } from "../../values/date-styles";
import { DateTime } from "../../values/date-time";
import { currentLocale, US } from "../../values/locale";
import { settings } from "../../values/settings";
import type { Value } from "../../values/value";
import { LOCALE, ZONE } from "../locales/params";
import { checkClock, checkRange } from "./arithmetic";
import { dateArgument } from "./date-argument";
import { Duration } from "./duration";

const TIME_PARAMS = [
  optional("hour", "integer", 0),
  optional("minute", "integer", 0),
  optional("second", "integer", 0),
  optional("millisecond", "integer", 0),
  optional("timezone", ZONE),
] as const;

function createDate(clock: Clock, zone: string | undefined): DateTime {
  return DateTime.fromWallClock(checkRange(wallClockOf(checkClock(clock))), zone);
}

/** In CFML a year of two digits is the latest one that is not in the future. */
function fullYear(year: number): number {
  if (year === 0) throw new BoxError("Invalid date: give a year other than 0.");
  if (!settings.compat || year < 0 || year > 99) return year;
  const thisYear = new Date().getFullYear();
  return thisYear - ((thisYear - year) % 100);
}

/** Makes the date print by this mask from now on. */
export function setFormat(date: DateTime, mask: string, kind: MaskKind = "dateTime"): DateTime {
  const pattern = namedPattern(mask, kind, US) ?? maskPattern(mask, kind, false);
  date.writeText = (shown) => formatDate(shown, pattern, US);
  return date;
}

function odbcBif(suffix: string, kind: MaskKind, example: string): Bif {
  return defineBif({
    name: `createODBC${suffix}`,
    doc: `A copy of a date that prints as \`${example}\`.`,
    params: [required("date", "any"), optional("timezone", ZONE)],
    member: { on: "datetime", name: `toODBC${suffix}` },
    run({ date, timezone }) {
      const copy = dateArgument(date, { zone: timezone }).duplicate();
      copy.isTimeOfDay = kind === "time";
      return setFormat(copy, "odbc", kind);
    },
  });
}

interface ParseArguments {
  date: Value;
  format: string | undefined;
  timezone: string | undefined;
  locale: string | undefined;
}

export function parseDate({ date, format, timezone, locale }: ParseArguments, localeFirst: boolean): DateTime {
  if (date instanceof DateTime) return format ? setFormat(date.duplicate(), format) : date;
  const text = toText(date);
  if (!format) {
    const parsed = tryDate(text, { zone: timezone, locale, localeFirst });
    if (!parsed) throw castError(date, "date");
    return parsed;
  }
  const language = locale ?? currentLocale();
  // "<-/>" stands for any one of those separators.
  const mask = format.replace(/<([^>]+)>/g, (_, separators: string) => separators.replace(/./g, "[$&]"));
  const named = namedPattern(mask, "dateTime", language);
  if (named && settings.refusesAsBoxLang) throw new BoxError("BoxLang reads no date by a mask's name.");
  const pattern = named ?? maskPattern(mask, "dateTime", settings.compat);
  const parts = readByPattern(text, pattern, language);
  const parsed = parts && resolveDate(parts, timezone ?? settings.timezone);
  if (!parsed) throw new BoxError(`[${text}] could not be parsed as a date with the mask [${format}].`);
  return parsed;
}

export const creatingBifs: Bif[] = [
  defineBif({
    name: "now",
    doc: "The current date and time.",
    params: [optional("timezone", ZONE)],
    run: ({ timezone }) => new DateTime(Date.now(), timezone),
  }),
  defineBif({
    name: "createDateTime",
    aliases: ["createDate"],
    doc: "Makes a date from its parts.",
    params: [
      optional("year", "integer", 0),
      optional("month", "integer", 1),
      optional("day", "integer", 1),
      ...TIME_PARAMS,
    ],
    run: ({ year, month, day, hour, minute, second, millisecond, timezone }) =>
      createDate({ year: fullYear(year), month, day, hour, minute, second, millisecond }, timezone),
  }),
  defineBif({
    name: "createTime",
    doc: "Makes a time of day, on 1 January 1970.",
    params: TIME_PARAMS,
    run: (parts) =>
      Object.assign(createDate({ ...parts, year: 1970, month: 1, day: 1 }, parts.timezone), { isTimeOfDay: true }),
  }),
  defineBif({
    name: "createTimeSpan",
    doc: "Makes a length of time, which counts as days in arithmetic.",
    params: [
      required("days", "double"),
      required("hours", "double"),
      required("minutes", "double"),
      required("seconds", "double"),
      optional("milliseconds", "double", 0),
    ],
    run: ({ days, hours, minutes, seconds, milliseconds }) =>
      new Duration(Math.round((((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000 + milliseconds) + 0),
  }),
  odbcBif("DateTime", "dateTime", "{ts '2024-01-15 09:30:00'}"),
  odbcBif("Date", "date", "{d '2024-01-15'}"),
  odbcBif("Time", "time", "{t '09:30:00'}"),
  defineBif({
    name: "parseDateTime",
    doc: "Reads a date by the mask `format`, or in any common spelling.",
    params: [
      required("date", "any"),
      optional("format", "string"),
      optional("timezone", ZONE),
      optional("locale", LOCALE),
    ],
    member: ["parseDateTime", "toDateTime"].map((name) => ({ on: "string", name })),
    run: ({ date, format, timezone, locale }) => parseDate({ date, format, timezone, locale }, false),
  }),
];

export function toLegacyDate(date: DateTime): DateTime {
  return setFormat(date.inZone(settings.timezone), "EEE MMM dd HH:mm:ss zzz yyyy");
}
