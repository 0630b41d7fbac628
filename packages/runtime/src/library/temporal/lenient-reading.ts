// Dates as Java's SimpleDateFormat reads them, which is how Lucee reads one by a mask.
import { wallClockOf } from "../../values/calendar";
import { readByPattern } from "../../values/date-parse-pattern";
import { isField, type Pattern } from "../../values/date-pattern";
import { DateTime } from "../../values/date-time";
import { settings } from "../../values/settings";
import { wallClockToInstant } from "../../values/time-zone";
import { checkRange } from "./arithmetic";

/** A part that is out of range carries over, and text after the mask's end is ignored. */
export function readByMask(
  text: string,
  pattern: Pattern,
  locale: string,
  zone = settings.timezone,
): DateTime | undefined {
  const parts = readByPattern(text, pattern, locale, true);
  if (!parts) return undefined;
  const {
    year = 1970,
    month = 1,
    dayOfYear: ofYear,
    day = ofYear ?? 1,
    hour = 0,
    minute = 0,
    second = 0,
    nanos = 0,
    isAfternoon,
  } = parts;
  // A year of two digits is at most 20 years ahead.
  const hasShortYear =
    !text.includes(String(year)) &&
    pattern.some((token) => isField(token) && token.letter === "y" && token.count === 2);
  const wallClockMs = wallClockOf({
    year: hasShortYear && year > new Date().getFullYear() + 20 ? year - 100 : year,
    ...{ month, day, minute, second, millisecond: Math.floor(nanos / 1e6) },
    hour: isAfternoon === undefined ? hour : (hour % 12) + (isAfternoon ? 12 : 0),
  });
  checkRange(wallClockMs);
  return new DateTime(
    parts.offset === undefined ? wallClockToInstant(parts.zone ?? zone, wallClockMs) : wallClockMs - parts.offset,
  );
}
