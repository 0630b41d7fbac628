// Lucee's three kinds of date mask. Each prints the letters that it does not know.
import { BoxError } from "../../../values/box-error";
import { isoDay, pad } from "../../../values/calendar";
import { formatDate } from "../../../values/date-format";
import { HALF_DAY_INITIAL } from "../../../values/date-masks";
import { type Field, isField, javaPattern, type Pattern, type Token } from "../../../values/date-pattern";
import { type MaskKind, STYLES, stylesIn } from "../../../values/date-styles";
import type { DateTime } from "../../../values/date-time";
import { weekOfMonth } from "../../../values/date-weeks";
import { US } from "../../../values/locale";
import { memoize } from "../../../values/memoize";

function field(letter: string, count: number): Field {
  return { letter, count };
}

function zoneToken(run: string): Token {
  return run[0] === "z"
    ? field("z", run.length > 3 ? 4 : 1)
    : run[0] === "Z"
      ? field("Z", 1)
      : field(run[0], Math.min(run.length, 3));
}

function tokenOf(run: string, kind: MaskKind): Token {
  const { length } = run;
  const [letter] = run;
  const isShort = length < 3;
  switch (letter.toLowerCase()) {
    case "d":
      return isShort
        ? field(kind === "date" ? "d" : letter, kind === "dateTime" && letter === "D" ? 1 : length)
        : field("E", Math.min(length, 4));
    case "m":
      return kind === "time" ? field("m", length) : field("M", Math.min(length, 4));
    case "y":
      return field("y", length === 2 ? 2 : kind === "date" ? 1 : length);
    case "n":
      return field("m", Math.min(length, 2));
    case "s":
      return field("s", Math.min(length, 2));
    case "l":
      return field("S", length);
    case "t":
      return field(length === 1 ? HALF_DAY_INITIAL : "a", 1);
    case "g":
      return field("G", 1);
    case "e":
      return field("E", length > 3 ? 4 : 3);
    case "z":
    case "x":
      return zoneToken(run);
    default:
      return field(letter, Math.min(length, 2));
  }
}

/** Quotes count only in a mask for a date and time. */
function dateTimePattern(mask: string): Pattern {
  const pieces = mask.matchAll(/'((?:[^']|'')*)'|([dDmMyYhHnNsSlLtTgGEwWkKzZxXaF])\2*|[^]/g);
  return Array.from(pieces, ([text, quoted, letter]): Token => {
    if (quoted !== undefined) return quoted.replaceAll("''", "'") || "'";
    if (text === "'") throw new BoxError(`The date mask [${mask}] has a quote that is not closed.`);
    return letter ? tokenOf(text, "dateTime") : text.replace(/[[\]]/, "");
  });
}

export function withoutDot(name: string): string {
  return name.replace(/\.$/, "");
}

type Writer = (date: DateTime, locale: string) => string;

function runWriter(run: string, kind: "date" | "time"): Writer {
  if (/^l/i.test(run)) return ({ clock }) => pad(clock.millisecond, run.length);
  if (run[0] === "W") return ({ clock }, locale) => pad(weekOfMonth(clock, locale), run.length);
  const pattern = [tokenOf(run, kind)];
  if (/^t/i.test(run)) return (date) => formatDate(date, pattern, US);
  if (/^(?:ddd|mmm)$/i.test(run)) return (date, locale) => withoutDot(formatDate(date, pattern, locale));
  return (date, locale) => formatDate(date, pattern, locale);
}

/** Java puts a narrow no-break space before AM and PM, which Lucee leaves only where there is a date too. */
function styled(date: DateTime, pattern: Pattern, kind: MaskKind, locale: string): string {
  const gap = kind === "dateTime" ? "\u202f" : " ";
  const isHalfDay = (token: Token | undefined): boolean => isField(token) && token.letter === "a";
  const spaced = pattern.map((token, index) =>
    typeof token === "string" && isHalfDay(pattern[index + 1]) && isField(pattern[index - 1]) && /^\s$/.test(token)
      ? gap
      : token,
  );
  return formatDate(date, spaced, locale);
}

function namedDateTime(name: string): string | undefined {
  if (name === "iso" || name === "iso8601") return "yyyy-MM-dd'T'HH:mm:ssXXX";
  return ["isoms", "isomillis", "javascript"].includes(name) ? "yyyy-MM-dd'T'HH:mm:ss.SSSXXX" : undefined;
}

export function patternForParsing(mask: string): Pattern {
  const named = namedDateTime(mask.toLowerCase());
  return named ? javaPattern(named) : dateTimePattern(mask);
}

const RUNS = {
  date: /([dD]{1,4}|[mM]{1,4}|[yY]{1,4}|[gG]+|ww?|WW?|z+|Z+|X+)/,
  time: /(hh?|HH?|[mMnN]{1,2}|[sS]{1,2}|[lL]{1,3}|[tT]{1,2}|z+|Z+|X+)/,
};

function maskWriter(mask: string, kind: MaskKind): Writer {
  const name = mask.toLowerCase();
  const style = STYLES.find((candidate) => candidate === name);
  if (style) return (date, locale) => styled(date, stylesIn(locale)(style)[kind], kind, locale);
  if (kind === "dateTime") {
    if (name === "epoch" || name === "epochms")
      return ({ epochMs }) => String(name === "epoch" ? Math.trunc(epochMs / 1000) : epochMs);
    const pattern = patternForParsing(mask);
    return (date, locale) => formatDate(date, pattern, locale);
  }
  if (kind === "date" && (name === "iso" || name === "iso8601")) return ({ clock }) => isoDay(clock);
  const pieces = mask.split(RUNS[kind]).map((piece, index) => (index % 2 === 0 ? piece : runWriter(piece, kind)));
  return (date, locale) =>
    pieces.reduce<string>((text, piece) => text + (typeof piece === "string" ? piece : piece(date, locale)), "");
}

const writersOf = memoize((kind: MaskKind) => memoize((mask: string) => maskWriter(mask, kind)));

export function formatLuceeDate(date: DateTime, mask: string, kind: MaskKind, locale: string): string {
  return writersOf(kind)(mask)(date, locale);
}
