import { readByMask } from "../../../library/temporal/lenient-reading";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { BoxError } from "../../../values/box-error";
import { epochDay, MS_PER_DAY } from "../../../values/calendar";
import { castError, toText } from "../../../values/cast";
import { tryDate } from "../../../values/date-cast";
import { javaPattern } from "../../../values/date-pattern";
import type { MaskKind } from "../../../values/date-styles";
import { DateTime } from "../../../values/date-time";
import { currentLocale, isAmerican, US } from "../../../values/locale";
import { capitalize } from "../../../values/text";
import { findZone } from "../../../values/time-zone";
import type { Value } from "../../../values/value";
import { isLeftToAudit } from "../checks/warnings";
import { isMisreadMask, noteFault } from "./boxlang-faults";
import { formatLuceeDate, patternForParsing } from "./date-masks";
import { readLuceeDate, shownIn } from "./date-reading";
import { readLocalDate } from "./local-dates";
import { localeParam, may, need, zoneParam } from "./signature";

interface Formatting {
  readonly date: Value;
  readonly mask: string;
  readonly locale?: string;
  readonly timezone: string | undefined;
}

function readInLocale(text: string, locale: string, zone: string | undefined, context: Context): DateTime | undefined {
  const date = readLocalDate(text, locale, zone);
  const asAmerican = date && /^\d\d?\//.test(text) ? readLuceeDate(text, zone) : undefined;
  if (asAmerican && !asAmerican.equals(date ?? null)) noteFault("day-first-text", context);
  return date;
}

function write(kind: MaskKind, { date, mask, timezone }: Formatting, locale: string, context: Context): string {
  if (date === null || (typeof date === "string" && date.trim() === "")) return "";
  const local =
    typeof date === "string" && !isAmerican(locale) ? readInLocale(date, locale, timezone, context) : undefined;
  const given = local ?? tryDate(date, { zone: timezone });
  if (!given) throw castError(date, "date");
  const shown = shownIn(given, timezone);
  if (kind === "dateTime" && isMisreadMask(mask, shown, locale)) noteFault("misread-mask", context);
  return formatLuceeDate(shown, mask, kind, locale);
}

function formatter(kind: MaskKind, says: string, fix: string, [usual, local]: readonly [string, string]): Difference[] {
  const DATE = need("date|time|datetime", "any");
  const about = { feature: "date-masks", says, fix, check: isLeftToAudit };
  return [
    defineDifference({
      ...about,
      of: `${kind}Format`,
      params: [DATE, may("mask", "string", usual), zoneParam()],
      run: ({ date, mask, timezone }, context) => write(kind, { date, mask, timezone }, US, context),
    }),
    defineDifference({
      ...about,
      of: `ls${capitalize(kind)}Format`,
      params: [DATE, may("mask", "string", local), localeParam(), zoneParam()],
      run: (args, context) => write(kind, args, args.locale ?? currentLocale(), context),
    }),
  ];
}

function parsedDate(date: DateTime | undefined, text: string, format: string | undefined): DateTime {
  if (date) return date;
  throw format
    ? new BoxError(`[${text}] could not be parsed as a date with the mask [${format}].`)
    : castError(text, "date");
}

function parseAnywhere(text: string, format: string | undefined, zone: string | undefined): DateTime {
  if (format && !/^(?:pop|standard)$/i.test(format))
    return parsedDate(readByMask(text, patternForParsing(format), US, zone), text, format);
  const year =
    text.length <= 5 && /^\d{1,5}$/.test(text)
      ? DateTime.fromWallClock(epochDay(Number(text) || 1, 1, 1) * MS_PER_DAY, zone)
      : undefined;
  return parsedDate(year ?? readLuceeDate(text, zone), text, undefined);
}

export function dateFormatDifferences(): Difference[] {
  const dateMask = 'Give a mask in Java\'s letters, such as "yyyy-MM-dd" or "EEE, MMM d", and the locale by name.';
  return [
    ...formatter(
      "date",
      "Knows only d, m, y, g, w and zones, in either case, and prints other letters and quotes, where BoxLang reads Java's letters too.",
      dateMask,
      ["dd-mmm-yy", "medium"],
    ),
    ...formatter(
      "time",
      "Knows only h, m, n, s, l, t and zones, and prints other letters and quotes, where BoxLang reads Java's letters too.",
      'Give a mask in Java\'s letters, such as "h:mm:ss a".',
      ["hh:mm tt", "short"],
    ),
    ...formatter(
      "dateTime",
      "Always takes m for the month and n for the minute, where BoxLang takes mm after an hour for the minute.",
      'Give a mask with MM for the month and nn for the minute: "yyyy-MM-dd HH:nn:ss".',
      ["dd-MMM-yyyy HH:nn:ss", "dd-MMM-yyyy HH:nn:ss"],
    ),
    defineDifference({
      feature: "date-text",
      says: "Guesses at more spellings, dates a time alone to 1899, and lets a masked day or month carry over, where BoxLang refuses or reads them otherwise.",
      fix: 'Give the mask, with a four-digit year: parseDateTime( text, "dd/MM/yyyy" ).',
      check: isLeftToAudit,
      of: "parseDateTime",
      params: [need("date", "any"), may("format|popConversion", "string"), zoneParam()],
      run: ({ date, format, timezone }) =>
        date instanceof DateTime ? date : parseAnywhere(toText(date), format, timezone),
    }),
    defineDifference({
      feature: "date-text",
      says: "Reads only the locale's spellings, and takes a mask in place of the time zone, where BoxLang falls back on American ones.",
      fix: 'Give the mask by name: lsParseDateTime( date = text, locale = "de_DE", format = "dd.MM.yyyy" ).',
      check: isLeftToAudit,
      of: "lsParseDateTime",
      params: [need("date", "any"), localeParam(), may("timezone", "string"), may("format", "string")],
      run({ date, locale = currentLocale(), timezone, format }, context) {
        if (date instanceof DateTime) return date;
        const text = toText(date);
        const zone = timezone ? findZone(timezone) : undefined;
        const mask = format ?? (zone ? undefined : timezone);
        return parsedDate(
          mask ? readByMask(text, javaPattern(mask), locale, zone) : readInLocale(text, locale, zone, context),
          text,
          mask,
        );
      },
    }),
    defineDifference({
      feature: "date-text",
      says: "Accepts only the locale's spellings, where BoxLang accepts American ones too.",
      fix: "Test the spelling with a regular expression first.",
      check: isLeftToAudit,
      of: "lsIsDate",
      params: [need("date|string", "any"), localeParam(), zoneParam()],
      run: ({ date, locale, timezone }) =>
        date instanceof DateTime ||
        (typeof date === "string" && readLocalDate(date, locale ?? currentLocale(), timezone) !== undefined),
    }),
  ];
}
