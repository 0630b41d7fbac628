// Where BoxLang 1.12 is wrong and bx's default engine is right, so that comparing the two answers would show nothing.
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { toDouble } from "../../../values/cast";
import { formatDate } from "../../../values/date-format";
import { javaPattern } from "../../../values/date-pattern";
import { isMaskName } from "../../../values/date-styles";
import type { DateTime } from "../../../values/date-time";
import { isLeftToAudit } from "../checks/warnings";

type Fault = "leading-comma-mask" | "day-first-text" | "misread-mask" | "replace-list-delimiters";

export function noteFault(fault: Fault, { runtime }: Context): void {
  runtime.engine?.rule(fault)?.note();
}

/** Quoted text, and each spelling of `m` that BoxLang's CFML module takes as bx does. */
const UNDERSTOOD = /'[^']*'|^mm?$|yyyymmdd|m{3,}|[-/:]mm|mm\//g;

/** Whether BoxLang 1.12 prints something else for this mask of a date and a time. */
export function isMisreadMask(mask: string, date: DateTime, locale: string): boolean {
  if (isMaskName(mask)) return false;
  const rest = mask.replace(UNDERSTOOD, " ");
  if (/[mN]/.test(rest) || (/HH:nn [tT]/.test(rest) && (date.clock.hour === 0 || date.clock.hour > 12))) return true;
  const yearBy = (letter: string): string => formatDate(date, javaPattern(letter), locale);
  return rest.includes("Y") && yearBy("Y") !== yearBy("y");
}

export function faultDifferences(): Difference[] {
  return [
    defineDifference({
      feature: "leading-comma-mask",
      says: 'Groups by thousands with a mask such as ",0.00", where BoxLang 1.12 writes 1,2,3,4.50 or fails.',
      fix: 'Write the mask "_,__0.00".',
    }),
    defineDifference({
      feature: "day-first-text",
      says: "Reads 4/3/2021 in the locale's order, where BoxLang 1.12 reads it month first whatever the locale.",
      fix: 'Give the mask: parseDateTime( text, "d/M/yyyy" ).',
    }),
    defineDifference({
      feature: "misread-mask",
      says: 'Reads a mask of dateTimeFormat() in either case, where BoxLang 1.12 prints minutes for the month in "dd.mm.yyyy" or "m/d/yy", the next year for "YYYY" in late December, 0 for "NN", and 12 hours for "HH:nn tt".',
      fix: 'Write MM for the month, yyyy for the year and nn for the minute, and hh with tt: "dd.MM.yyyy HH:nn".',
    }),
    defineDifference({
      feature: "replace-list-delimiters",
      says: "Splits each list at its own delimiter, where BoxLang 1.12 splits both at the first.",
      fix: "Use one delimiter in both lists.",
    }),
    defineDifference({
      feature: "greatest-negative",
      says: "Gives the greatest of negative numbers, where BoxLang 1.12 gives 0.",
      fix: "Write array.reduce( ( most, item ) => max( most, item ), array[ 1 ] ).",
      check: isLeftToAudit,
      of: "arrayMax",
      differs: (_args, result) => toDouble(result) < 0 && { old: result, boxlang: 0 },
    }),
  ];
}
