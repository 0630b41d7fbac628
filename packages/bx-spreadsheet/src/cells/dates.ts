import { MS_PER_DAY } from "@bx/runtime";
import { dateFormatKind } from "./number-format";

/** The serial of 1970-01-01 in each date system. */
const UNIX_EPOCH_1900 = 25_569;
const UNIX_EPOCH_1904 = 24_107;
/** The 1900 system counts a 29 February 1900, so serials before 1 March are one lower. */
const FIRST_OF_MARCH_1900 = 61;
const YEAR_10000 = Date.UTC(10_000, 0, 1);

/** A date and time as a clock on the wall shows it, in no time zone. */
export class WallDate {
  /** `time` is `Date.UTC( year, month, … )` of the clock's fields. */
  constructor(readonly time: number) {}

  /** The month counts from 1. */
  static of(year: number, month: number, day: number, hour = 0, minute = 0, second = 0, millisecond = 0): WallDate {
    const midnight = year < 100 ? new Date(0).setUTCFullYear(year, month - 1, day) : Date.UTC(year, month - 1, day);
    return new WallDate(midnight + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond);
  }

  get hasTime(): boolean {
    return this.time % MS_PER_DAY !== 0;
  }

  /** "2024-03-10", or "2024-03-10 02:30:00" when there is a time of day. */
  toString(): string {
    const [date, time] = new Date(this.time).toISOString().split("T");
    return this.hasTime ? `${date} ${time.slice(0, 8)}` : date;
  }
}

/** A time of day or a duration. As a date, it lies that long after the day that its workbook counts from. */
export class TimeValue extends WallDate {
  constructor(
    time: number,
    readonly milliseconds: number,
    private readonly showsFraction = false,
  ) {
    super(time);
  }

  /** "09:30:00" or "36:00:00". */
  override toString(): string {
    const milliseconds = this.showsFraction ? this.milliseconds : Math.round(this.milliseconds / 1000) * 1000;
    const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, "0");
    return hours + new Date(milliseconds).toISOString().slice(13, milliseconds % 1000 === 0 ? 19 : 23);
  }

  /** The time that its date has become. */
  movedTo(time: number): TimeValue {
    return new TimeValue(time, this.milliseconds + time - this.time, this.showsFraction);
  }
}

/** What a number stands for under a date or time format; the number itself when Excel cannot show it so. */
export function dateOrTime(serial: number, code: string, date1904: boolean): WallDate | number {
  const date = serialToDate(serial, date1904);
  if (!date) return serial;
  const kind = dateFormatKind(code);
  if (kind !== "elapsed" && (kind !== "time" || serial >= 1)) return date;
  return new TimeValue(date.time, Math.round(serial * MS_PER_DAY), code.includes(".0"));
}

/** Undefined for a date that Excel cannot show. A time on 30 or 31 December 1899 is a bare time of day. */
export function dateToSerial(date: WallDate, date1904: boolean): number | undefined {
  if (date instanceof TimeValue) return date.milliseconds / MS_PER_DAY;
  const { time } = date;
  if (!(time < YEAR_10000)) return undefined;
  const sinceDayZero = time + UNIX_EPOCH_1900 * MS_PER_DAY;
  if (sinceDayZero >= 0 && sinceDayZero < 2 * MS_PER_DAY) return (sinceDayZero % MS_PER_DAY) / MS_PER_DAY;
  const leapDay = sinceDayZero < FIRST_OF_MARCH_1900 * MS_PER_DAY ? MS_PER_DAY : 0;
  const serial = (date1904 ? time + UNIX_EPOCH_1904 * MS_PER_DAY : sinceDayZero - leapDay) / MS_PER_DAY;
  return serial >= 0 ? serial : undefined;
}

/** Undefined for a number that Excel cannot show as a date. */
function serialToDate(serial: number, date1904: boolean): WallDate | undefined {
  const epoch = date1904 ? UNIX_EPOCH_1904 : UNIX_EPOCH_1900 - (serial < FIRST_OF_MARCH_1900 ? 1 : 0);
  const time = Math.round(serial * MS_PER_DAY) - epoch * MS_PER_DAY;
  return serial >= 0 && time < YEAR_10000 ? new WallDate(time) : undefined;
}
