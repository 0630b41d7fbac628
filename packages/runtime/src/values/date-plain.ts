// The two spellings that data nearly always has, and that every engine reads alike.
import { daysInMonth, epochDay, MS_PER_DAY } from "./calendar";

const YEAR_FIRST = /^[12]\d{3}-\d\d-\d\d(?:[ T]\d\d:\d\d:\d\d)?$/;
const MONTH_FIRST = /^\d\d?\/\d\d?\/[12]\d{3}$/;
const ZERO = 48;

function numberAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let index = start; index < end; index++) number = number * 10 + text.charCodeAt(index) - ZERO;
  return number;
}

function startOfDay(year: number, month: number, day: number): number | undefined {
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? epochDay(year, month, day) * MS_PER_DAY : undefined;
}

/** The wall clock of "2024-03-09", "2024-03-09 14:05:00" or "3/9/2024". Any other text needs an engine's own reader. */
export function readPlainDate(text: string): number | undefined {
  const { length } = text;
  if (YEAR_FIRST.test(text)) {
    const day = startOfDay(numberAt(text, 0, 4), numberAt(text, 5, 7), numberAt(text, 8, 10));
    if (day === undefined || length === 10) return day;
    const [hour, minute, second] = [numberAt(text, 11, 13), numberAt(text, 14, 16), numberAt(text, 17, 19)];
    return hour < 24 && minute < 60 && second < 60 ? day + ((hour * 60 + minute) * 60 + second) * 1000 : undefined;
  }
  if (!MONTH_FIRST.test(text)) return undefined;
  const slash = text[1] === "/" ? 1 : 2;
  return startOfDay(
    numberAt(text, length - 4, length),
    numberAt(text, 0, slash),
    numberAt(text, slash + 1, length - 5),
  );
}
