import { type Bif, defineBif } from "../../modules/bif";
import { aliased, optional, required } from "../../modules/params";
import { formatDate, tidySpaces } from "../../values/date-format";
import { maskPattern } from "../../values/date-masks";
import { javaPattern } from "../../values/date-pattern";
import { type MaskKind, namedPattern } from "../../values/date-styles";
import { currentLocale } from "../../values/locale";
import { settings } from "../../values/settings";
import type { Value } from "../../values/value";
import { LOCALE, ZONE } from "../locales/params";
import { dateArgument } from "./date-argument";

const DEFAULT_MASKS = { date: "dd-MMM-yy", time: "hh:mm a", dateTime: "dd-MMM-yyyy HH:mm:ss" };
export const KINDS = ["date", "time", "dateTime"] as const;
export const DATE_AND_MASK = [required("date", "any"), aliased(optional("mask", "string"), "format")] as const;

interface FormatArguments {
  date: Value;
  mask: string | undefined;
  timezone: string | undefined;
  locale: string | undefined;
}

export function format(
  kind: MaskKind,
  { date, mask, timezone, locale = currentLocale() }: FormatArguments,
  localeFirst = false,
): Value {
  if (settings.compat && (date === null || (typeof date === "string" && date.trim() === ""))) return date ?? "";
  const given = dateArgument(date, { zone: timezone, locale, localeFirst });
  const name = mask?.toLowerCase();
  if (name === "epoch") return Math.floor(given.epochMs / 1000);
  if (name === "epochms") return given.epochMs;
  const shown = given.keepsZone && timezone === undefined ? given : given.inZone(timezone ?? settings.timezone);
  const pattern =
    mask === undefined
      ? javaPattern(DEFAULT_MASKS[kind])
      : (namedPattern(mask, kind, locale) ?? maskPattern(mask, kind, settings.compat));
  return tidySpaces(formatDate(shown, pattern, locale));
}

const DOCS = {
  date: "Writes a date by a Java pattern or a name such as `long`. Here `m` is the month if there is no hour and no `M`.",
  time: "Writes a time by a Java pattern or a name such as `short`.",
  dateTime:
    "Writes a date and time by a Java pattern or a name: short, medium, long, full, iso, odbc, epoch or epochms.",
};

export const formattingBifs: Bif[] = KINDS.map((kind) =>
  defineBif({
    name: `${kind}Format`,
    doc: DOCS[kind],
    params: [...DATE_AND_MASK, optional("timezone", ZONE), optional("locale", LOCALE)],
    member: [
      ...["datetime", "string"].map((on) => ({ on, name: `${kind}Format` })),
      ...(kind === "dateTime" ? [{ on: "datetime", name: "format" }] : []),
    ],
    run: ({ date, mask, timezone, locale }) => format(kind, { date, mask, timezone, locale }),
  }),
);
