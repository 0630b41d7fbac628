// Dates in a locale's spelling, or by a mask.
import { tidySpaces } from "../../../values/date-format";
import { readByPattern } from "../../../values/date-parse-pattern";
import { javaPattern } from "../../../values/date-pattern";
import { STYLES, stylesIn } from "../../../values/date-styles";
import { DateTime } from "../../../values/date-time";
import { isAmerican } from "../../../values/locale";
import { settings } from "../../../values/settings";
import { type Day, DAY_ZERO, isRealDay, luceeYear, readLuceeDate, withTime } from "./date-reading";

/** Only the locale's own spellings, but for American English, which has all the common ones. */
export function readLocalDate(given: string, locale: string, zone = settings.timezone): DateTime | undefined {
  const common = isAmerican(locale) ? readLuceeDate(given, zone) : undefined;
  if (common) return common;
  const text = tidySpaces(given);
  const timeAt = text.search(/(?<=^| )\d\d?(?::\d|\.\d\d\.? h\b)/);
  const dayText = (timeAt < 0 ? text : text.slice(0, timeAt)).replace(/,? *$/, "");
  const day = dayText === "" && timeAt === 0 ? DAY_ZERO : readLocalDay(dayText, locale);
  return day && withTime(day, timeAt < 0 ? "" : plainTime(text.slice(timeAt)), zone);
}

/** Older versions of Java wrote "1:02 Uhr MEZ" and "01.02. h CET", which Lucee still reads. */
function plainTime(text: string): string {
  const time = text.replace(/^(\d+)\.(\d+)\.? h\b/, "$1:$2").replace(/ (?:Uhr|o'clock)/, "");
  return time.replace(/ ME(S?)Z$/, " CE$1T");
}

function readLocalDay(text: string, locale: string): Day | undefined {
  const named = ["[EEEE[,] ]d[.] MMMM y", "d-MMM-y"].map(javaPattern);
  for (const pattern of [...STYLES.map((style) => stylesIn(locale)(style).date), ...named]) {
    const { year, month = 1, day = 1 } = readByPattern(text, pattern, locale) ?? {};
    if (year !== undefined && isRealDay({ year: luceeYear(year), month, day }))
      return { year: luceeYear(year), month, day };
  }
  return undefined;
}
