import { readDateText } from "./date-parse-text";
import { resolveDate } from "./date-parsed";
import { readPlainDate } from "./date-plain";
import { isUnreadByBoxLang } from "./date-spellings";
import { DateTime } from "./date-time";
import { currentLocale, isAmerican } from "./locale";
import { overrideOf, settings } from "./settings";
import type { Value } from "./value";

export interface DateReading {
  /** The zone of text that names none. The current one by default. */
  readonly zone?: string;
  readonly locale?: string;
  /** Tries the locale's own spellings before the common ones. */
  readonly localeFirst?: boolean;
}

/** A date, or text that spells one. A number counts when it is 0 or reads as `yyyyMMdd` or `yyyyMMddHHmmss`. */
export function tryDate(value: Value, reading: DateReading = {}): DateTime | undefined {
  if (value instanceof DateTime) return value;
  const old = overrideOf(tryDate);
  if (old) return old(value, reading);
  const { zone, localeFirst } = reading;
  if (value === 0) return new DateTime(0, "UTC");
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  const locale = reading.locale ?? currentLocale();
  if (settings.refusesAsBoxLang && isAmerican(locale) && isUnreadByBoxLang(String(value))) return undefined;
  const plain = typeof value === "string" && !localeFirst ? readPlainDate(value) : undefined;
  if (plain !== undefined) return DateTime.fromWallClock(plain, zone);
  const parsed = readDateText(String(value), locale, localeFirst);
  return parsed && resolveDate(parsed, zone ?? settings.timezone);
}
