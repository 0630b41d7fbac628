import { localCurrency } from "../../../library/locales/number-symbols";
import { type Bif, defineBif } from "../../../modules/bif";
import { defineDifference, type Difference } from "../../../modules/difference";
import { isField, type Pattern } from "../../../values/date-pattern";
import { stylesIn } from "../../../values/date-styles";
import { currentLocale, fullName, traditionalName } from "../../../values/locale";
import { Struct } from "../../../values/struct";
import { isLeftToAudit, isValueUsed } from "../checks/warnings";
import { localeParam, localeType, may, need } from "./signature";

function luceeLocaleName(locale: string): string {
  const name = traditionalName(locale);
  if (name !== fullName(locale) && locale.includes("-") && locale !== "fr-FR") return name.toLowerCase();
  const known = {
    "it-IT": "italian (standard)",
    "ja-JP": "japanese",
    "sq-AL": "albanian (albania)",
    "zh-CN": "chinese (china)",
    "zh-TW": "chinese (taiwan)",
    "zh-HK": "chinese (hong kong)",
    "fr-BE": "french (belgium)",
  };
  return Object.hasOwn(known, locale) ? known[locale as keyof typeof known] : locale.toLowerCase().replaceAll("-", "_");
}

function patternText(pattern: Pattern): string {
  const quoted = (text: string): string => text.replace(/[a-z]+/gi, "'$&'");
  return pattern
    .map((token) =>
      isField(token) ? token.letter.repeat(token.count) : typeof token === "string" ? quoted(token) : "",
    )
    .join("");
}

function localCase(name: string, doc: string, change: (text: string, locale: string) => string): Bif {
  return defineBif({
    name,
    doc,
    params: [need("string", "string"), localeParam()],
    run: ({ string, locale }) => change(string, locale ?? currentLocale()),
  });
}

export function localeDifferences(): Difference[] {
  return [
    defineDifference({
      feature: "locale-names",
      says: 'Gives the name in lower case, or a code such as en_in, where BoxLang gives "English (India)".',
      fix: "Test getLocaleInfo().language and .country.",
      check: isLeftToAudit,
      of: "getLocale",
      run: () => luceeLocaleName(currentLocale()),
    }),
    defineDifference({
      feature: "return-values",
      says: "Gives the locale that was current before, where BoxLang gives the new one.",
      fix: "Call getLocale() first, and keep its answer.",
      check: isValueUsed,
      of: "setLocale",
      params: [need("locale|new_locale", localeType())],
      effects: "none",
      run({ locale }, _, boxlang) {
        const previous = currentLocale();
        boxlang([locale]);
        return previous.replaceAll("-", "_");
      },
    }),
    defineDifference({
      feature: "locale-names",
      says: "Also describes the currency and the date patterns, which BoxLang leaves out.",
      fix: 'Ask createObject( "java", "java.util.Currency" ) for the currency.',
      check: isLeftToAudit,
      of: "getLocaleInfo",
      params: [localeParam(), may("dspLocale", localeType())],
      run({ locale = currentLocale(), dspLocale = locale }, _, boxlang) {
        const { code, symbol } = localCurrency(locale);
        const styles = stylesIn(locale);
        const dateTimeFormat = Struct.of({
          date: patternText(styles("full").date),
          time: patternText(styles("medium").time),
        });
        return (boxlang([locale, dspLocale]) as Struct)
          .set("currency", Struct.of({ code, symbol }))
          .set("dateTimeFormat", dateTimeFormat);
      },
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Can change case by a locale's rules, which BoxLang has no function for.",
      fix: "Use uCase() and lCase().",
      adds: [
        localCase("lsUCase", "Gives a text in upper case, by a locale's rules.", (text, locale) =>
          text.toLocaleUpperCase(locale),
        ),
        localCase("lsLCase", "Gives a text in lower case, by a locale's rules.", (text, locale) =>
          text.toLocaleLowerCase(locale),
        ),
      ],
    }),
  ];
}
