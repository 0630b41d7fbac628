import { LOCALE, ZONE } from "../../library/locales/params";
import { parseDate, toLegacyDate } from "../../library/temporal/creating";
import { dateArgument } from "../../library/temporal/date-argument";
import { DATE_AND_MASK, format, KINDS } from "../../library/temporal/formatting";
import { type Part, PART_PARAMS, PARTS, readPart } from "../../library/temporal/parts";
import { type Bif, defineBif } from "../../modules/bif";
import { optional, required } from "../../modules/params";
import { BoxError } from "../../values/box-error";
import { tryInteger } from "../../values/cast";
import { tryDate } from "../../values/date-cast";
import { dateNames } from "../../values/date-names";
import { currentLocale } from "../../values/locale";
import { capitalize } from "../../values/text";

/** CFML's form takes the number of a month, or of a weekday counted from Sunday. */
function nameOfNumber(part: Part, list: "months" | "weekdays", width: "long" | "short"): Bif {
  return defineBif({
    name: part,
    doc: `${PARTS[part][0]} Takes a date or a number.`,
    params: PART_PARAMS,
    run(args) {
      const number = args.date === undefined ? undefined : tryInteger(args.date);
      if (number === undefined) return readPart(part, args);
      const names = dateNames(args.locale ?? currentLocale())[list][width];
      if (number < 1 || number > names.length)
        throw new BoxError(`${part}() takes 1 to ${names.length}, not ${number}.`);
      return names[list === "months" ? number - 1 : (number + 5) % 7];
    },
  });
}

function localPart(name: string, part: Part): Bif {
  return defineBif({
    name,
    doc: PARTS[part][0],
    params: [required("date", "any"), optional("locale", LOCALE), optional("timezone", ZONE)],
    member: { on: "datetime", name },
    run: (args) => readPart(part, args),
  });
}

export const compatDateBifs: Bif[] = [
  defineBif({
    name: "LSParseDateTime",
    doc: "Reads a date as the locale writes it.",
    params: [
      required("date", "any"),
      optional("locale", LOCALE),
      optional("timezone", ZONE),
      optional("format", "string"),
    ],
    member: { on: "string", name: "LSParseDateTime" },
    run: (args) => parseDate(args, true),
  }),
  defineBif({
    name: "LSIsDate",
    doc: "Whether a value is a date, or text that spells one in the locale.",
    params: [required("date", "any"), optional("locale", LOCALE), optional("timezone", ZONE)],
    run: ({ date, locale }) => typeof date !== "number" && tryDate(date, { locale }) !== undefined,
  }),
  defineBif({
    name: "toLegacyDate",
    doc: "A copy of a date that prints as a java.util.Date does.",
    params: [required("date", "any")],
    member: { on: "datetime", name: "toLegacyDate" },
    run: ({ date }) => toLegacyDate(dateArgument(date)),
  }),
  ...KINDS.map((kind) => {
    const name = `LS${capitalize(kind)}Format`;
    return defineBif({
      name,
      doc: `As \`${kind}Format\`, with the locale before the time zone.`,
      params: [...DATE_AND_MASK, optional("locale", LOCALE), optional("timezone", ZONE)],
      member: { on: "datetime", name },
      run: (args) => format(kind, args, true),
    });
  }),
  nameOfNumber("monthAsString", "months", "long"),
  nameOfNumber("monthShortAsString", "months", "short"),
  nameOfNumber("dayOfWeekAsString", "weekdays", "long"),
  nameOfNumber("dayOfWeekShortAsString", "weekdays", "short"),
  localPart("LSWeek", "week"),
  localPart("LSDayOfWeek", "dayOfWeek"),
];
