// java.text's formats, on the engines behind dateFormat and numberFormat.
import type { NativeClass } from "../../modules/module";
import { optional, required } from "../../modules/params";
import { daysInMonth, isoWeekday } from "../../values/calendar";
import { toDate, toText } from "../../values/cast";
import { formatDate } from "../../values/date-format";
import { readByPattern } from "../../values/date-parse-pattern";
import { type ParsedDate } from "../../values/date-parsed";
import { type Field, isField, type Pattern, scanMask, toPattern } from "../../values/date-pattern";
import { DateTime } from "../../values/date-time";
import { currentLocale, findLocale } from "../../values/locale";
import { isNumber } from "../../values/number";
import { settings } from "../../values/settings";
import { findZone, zoneId } from "../../values/time-zone";
import type { Value } from "../../values/value";
import { type NumberLayout, parseDecimalPattern, writeNumber } from "../format/decimal-pattern";
import { javaClass, javaError, javaMethods, JavaObject, TEXT, VALUE } from "../java-core/define";
import { numberSymbols } from "../locales/number-symbols";
import { LOCALE } from "../locales/params";
import { parseLocalNumber } from "../locales/parse-number";
import { checkRange } from "../temporal/arithmetic";
import { readByMask } from "../temporal/lenient-reading";
import { timeZoneOf } from "./time-zone";
import { JavaDate } from "./utilities";

const PATTERN = required("pattern", "string");
const COUNT = required("count", "integer");

function unparseable(what: string, text: string): never {
  throw javaError("java.text.ParseException", `Unparseable ${what}: "${text}"`);
}

function isInRange(parsed: ParsedDate = {}): boolean {
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, isAfternoon } = parsed;
  const isTime = hour <= (isAfternoon === undefined ? 23 : 12) && minute < 60 && second < 60;
  return isTime && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

class SimpleDateFormat extends JavaObject {
  zone = settings.timezone;
  isLenient = true;
  private fields: Pattern = [];

  constructor(
    public pattern: string,
    private readonly locale: string,
  ) {
    super("java.text.SimpleDateFormat", dateFormatMethods);
    this.apply(pattern);
  }

  /** Unlike DateTimeFormatter's patterns, these have no optional sections, and `S` counts milliseconds. */
  apply(pattern: string): void {
    const tokens = scanMask(pattern).map((token): string | Field => {
      if (!isField(token)) return token;
      if ("[]".includes(token.letter)) return token.letter;
      const fixedCount = { S: 3, a: 1, Z: 1 }[token.letter];
      return { letter: token.letter, count: fixedCount ?? Math.min(token.count, 4) };
    });
    this.fields = toPattern(tokens, pattern);
    this.pattern = pattern;
  }

  format(value: Value): string {
    const date = new DateTime(isNumber(value) ? checkRange(Number(value)) : toDate(value).epochMs).inZone(this.zone);
    // Here `u` is the weekday's number.
    const fields = this.fields.map((token) =>
      isField(token) && token.letter === "u" ? String(isoWeekday(date.clock)) : token,
    );
    return formatDate(date, fields, this.locale);
  }

  parse(text: string): JavaDate {
    // A number may have fewer digits than its field, unless it runs into the next one.
    const fields = this.fields.map((token, index, all) => {
      const isAlone = !isField(all[index - 1]) && !isField(all[index + 1]);
      return isField(token) && token.count === 2 && token.letter !== "y" && isAlone ? { ...token, count: 1 } : token;
    });
    const date = readByMask(text, fields, this.locale, this.zone);
    const fits = this.isLenient || isInRange(readByPattern(text, fields, this.locale, true));
    return date && fits ? new JavaDate(date.epochMs) : unparseable("date", text);
  }
}

const dateFormatMethods = javaMethods<SimpleDateFormat>((method) => [
  method("format", [VALUE], (self, { value }) => self.format(value)),
  method("parse", [TEXT], (self, { text }) => self.parse(text)),
  method("setLenient", [required("lenient", "boolean")], (self, { lenient }) => void (self.isLenient = lenient)),
  method("isLenient", [], (self) => self.isLenient),
  method("applyPattern", [PATTERN], (self, { pattern }) => self.apply(pattern)),
  method("toPattern", [], (self) => self.pattern),
  method("getTimeZone", [], (self) => timeZoneOf(zoneId(self.zone))),
  method("setTimeZone", [VALUE], (self, { value }) => void (self.zone = findZone(toText(value)) ?? "UTC")),
]);

class DecimalFormat extends JavaObject {
  layout: NumberLayout;

  constructor(
    pattern: string,
    readonly locale = currentLocale(),
  ) {
    super("java.text.DecimalFormat", decimalFormatMethods);
    this.layout = this.layoutOf(pattern);
  }

  layoutOf(pattern: string): NumberLayout {
    return parseDecimalPattern(pattern, pattern, this.locale, numberSymbols(this.locale).minus);
  }

  change(changes: Partial<NumberLayout>): void {
    this.layout = { ...this.layout, ...changes };
  }
}

const decimalFormatMethods = javaMethods<DecimalFormat>((method) => [
  method("format", [required("number", "numeric")], ({ layout, locale }, { number }) =>
    writeNumber(number, layout, numberSymbols(locale)),
  ),
  method("parse", [TEXT], ({ locale }, { text }) => parseLocalNumber(text, locale) ?? unparseable("number", text)),
  method("applyPattern", [PATTERN], (self, { pattern }) => void (self.layout = self.layoutOf(pattern))),
  method("setGroupingUsed", [required("isUsed", "boolean")], (self, { isUsed }) =>
    self.change({ groupSize: isUsed ? self.layout.groupSize || 3 : 0 }),
  ),
  method("setMinimumIntegerDigits", [COUNT], (self, { count }) => self.change({ leastWholeDigits: count })),
  method("setMinimumFractionDigits", [COUNT], (self, { count }) =>
    self.change({ leastPlaces: count, mostPlaces: Math.max(count, self.layout.mostPlaces) }),
  ),
  method("setMaximumFractionDigits", [COUNT], (self, { count }) =>
    self.change({ mostPlaces: Math.max(count, 0), leastPlaces: Math.min(count, self.layout.leastPlaces) }),
  ),
]);

export const formatClasses = (): NativeClass[] => [
  javaClass("java.text.SimpleDateFormat", {
    statics: (method) => [
      method(
        "init",
        [optional("pattern", "string", "M/d/yy, h:mm a"), optional("locale", "string")],
        ({ pattern, locale }) => new SimpleDateFormat(pattern, (locale && findLocale(locale)) || currentLocale()),
      ),
    ],
  }),
  javaClass("java.text.DecimalFormat", {
    statics: (method) => [
      method("init", [optional("pattern", "string", "#,##0.###")], ({ pattern }) => new DecimalFormat(pattern)),
    ],
  }),
  javaClass("java.text.NumberFormat", {
    statics: (method) =>
      Object.entries({
        "getInstance getNumberInstance": "#,##0.###",
        getIntegerInstance: "#,##0",
        getPercentInstance: "#,##0%",
      }).map(([names, pattern]) =>
        method(names, [optional("locale", LOCALE)], ({ locale }) => new DecimalFormat(pattern, locale)),
      ),
  }),
];
