// HyperFormula does the calendar. Text is read here, as Excel reads it in the United States.
import { parseDateTime } from "../evaluation/coerce";
import type { Scope } from "../evaluation/scope";
import { BAD_VALUE, fail, firstValue, type Value } from "../evaluation/values";
import { builtIn, define, type Family, forEachName } from "./define";
import { areasOf, integer, listOf, number, optional, type Plain, plainValue, visitValues, whole } from "./parameters";

function serialOf(value: Plain, { date1904 }: Scope): number {
  return (typeof value === "string" ? parseDateTime(value.trim(), date1904) : undefined) ?? fail(BAD_VALUE);
}

function holidayList(value: Value, scope: Scope): Value {
  const days: number[] = [];
  visitValues(areasOf(value) ?? [listOf([firstValue(value)])], (day) =>
    days.push(integer.convert(day as never, scope)),
  );
  return listOf(days);
}

const holidays = optional(whole(holidayList), undefined);

export const dateFunctions = (): Family => ({
  DATEVALUE: define([plainValue], (value, scope) => Math.floor(serialOf(value, scope))),
  TIMEVALUE: define([plainValue], (value, scope) => serialOf(value, scope) % 1),
  ...forEachName("NETWORKDAYS WORKDAY", (name) => builtIn(name, [number, number, holidays])),
  ...forEachName("NETWORKDAYS.INTL WORKDAY.INTL", (name) =>
    builtIn(name, [number, number, optional(plainValue, 1), holidays]),
  ),
});
