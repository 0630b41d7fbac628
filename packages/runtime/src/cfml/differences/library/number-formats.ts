import { type Node, spanText } from "@bx/parser";
import type { CurrencyType } from "../../../library/format/number-mask";
import { localCurrency, numberSymbols } from "../../../library/locales/number-symbols";
import { parseLocalNumber } from "../../../library/locales/parse-number";
import { defineBif } from "../../../modules/bif";
import type { Context } from "../../../modules/context";
import { defineDifference, type Difference } from "../../../modules/difference";
import { type Arguments, oneOf, type Param, paramType } from "../../../modules/params";
import { BoxError } from "../../../values/box-error";
import { toText } from "../../../values/cast";
import { currentLocale, US } from "../../../values/locale";
import { type Numeric, parseNumber } from "../../../values/number";
import { isLeftToAudit, isUnrounded } from "../checks/warnings";
import { noteFault } from "./boxlang-faults";
import { fixedDigits, luceeDouble, toLong } from "./doubles";
import { formatByMask, formatMoney, localDigits, luceeSymbols } from "./number-masks";
import { localeParam, may, need } from "./signature";

/** Spaces may stand anywhere, and a plus sign in front. */
function readLocalNumber(text: string, locale: string): Numeric | undefined {
  return /e/i.test(text)
    ? undefined
    : parseLocalNumber(text.replace(/\s/g, "").replace(/^\+/, "").replaceAll("’", numberSymbols(locale).group), locale);
}

/** Reads as far as the text is a number, as Java does. */
function readAmount(given: string, locale: string): Numeric | undefined {
  const { code, symbol } = localCurrency(locale);
  const { decimal, group } = luceeSymbols(numberSymbols(locale));
  const [whole, fraction = ""] = given.replace(code, "").replace(symbol, "").trim().split(decimal);
  const [, digits, rest] = /^(-?\d*)(.*)/s.exec(whole.replaceAll(group, "")) ?? [];
  return parseNumber(rest ? digits : `${digits}.${fraction.replace(/\D.*/s, "")}`);
}

function parsed<Result>(result: Result | undefined, text: string, what: string, locale: string): Result {
  if (result === undefined) throw new BoxError(`[${text}] is not ${what} in ${locale}.`);
  return result;
}

function writeByMask(number: number, mask: string, locale: string, context: Context): string {
  if (/^,(?![_90]{3}(?:\.|$))./.test(mask)) noteFault("leading-comma-mask", context);
  return formatByMask(number, mask, locale);
}

export function numberFormatDifferences(): Difference[] {
  const AMOUNT = need(
    "number|currency_number",
    paramType("number", (value) => (value === "" ? 0 : luceeDouble(value))),
  );
  const MASK = may("mask", "string", ",");
  const TEXT = need("string|number|currency|currency_number", "string");
  const masks = {
    feature: "number-masks",
    says: "Rounds a tie up, pads to the mask's width with spaces, and always prints the mask's decimal places, where BoxLang reads the mask as a Java pattern.",
    fix: 'Round first, write each required digit as 0, and pad with rJustify(): numberFormat( round( amount, 2 ), "0.00" ), or "_,___.00" to group.',
    check: (node: Node) => isUnrounded(node) || !/"(_,__)?0+(\.0+)?"\s*\)$/.test(spanText(node.span)),
  };
  return [
    defineDifference({
      ...masks,
      of: "numberFormat",
      params: [AMOUNT, MASK],
      run: ({ number, mask }, context) => writeByMask(number, mask, US, context),
    }),
    defineDifference({
      ...masks,
      of: "lsNumberFormat",
      params: [AMOUNT, MASK, localeParam()],
      run: ({ number, mask, locale }, context) => writeByMask(number, mask, locale ?? currentLocale(), context),
    }),
    defineDifference({
      feature: "blank-amount",
      says: "Takes blank text for 0, where BoxLang fails.",
      fix: "Write decimalFormat( val( amount ) ).",
      check: isLeftToAudit,
      of: "decimalFormat",
      when: ({ number }: { number: number }) => number === 0,
    }),
    defineDifference({
      feature: "rounding",
      says: "Rounds a tie up and ignores the locale, where BoxLang rounds it to the even digit.",
      fix: "Round first: decimalFormat( round( amount, 2 ) ).",
      check: isUnrounded,
      of: "decimalFormat",
      params: [AMOUNT],
      run({ number }) {
        const rounded = Number(toLong(Math.round(number * 100))) / 100;
        return (rounded < 0 ? "-" : "") + localDigits(fixedDigits(Math.abs(rounded), 2, "up"), numberSymbols(US));
      },
    }),
    defineDifference({
      feature: "rounding",
      says: "Rounds a tie up, where BoxLang rounds it to the even digit or as its nearest double lies.",
      fix: "Round first: dollarFormat( round( amount, 2 ) ).",
      check: isUnrounded,
      of: "dollarFormat",
      params: [AMOUNT, may("useBrackets", "boolean", true)],
      run: ({ number, useBrackets }) => formatMoney(number, "local", US, useBrackets),
    }),
    defineDifference({
      feature: "currency-format",
      says: "Rounds a tie up, puts a negative amount in brackets and the currency's code in front, and uses plain spaces, where BoxLang follows the locale.",
      fix: 'Round first, and add brackets yourself: "(" & lsCurrencyFormat( abs( round( amount, 2 ) ) ) & ")".',
      of: "lsCurrencyFormat",
      params: moneyParams(AMOUNT),
      run: writeMoney,
    }),
    defineDifference({
      feature: "local-numbers",
      says: "Reads only the locale's spelling, with spaces anywhere, where BoxLang first reads a point as the decimal point.",
      fix: "Remove spaces and the locale's group separators before the call.",
      check: isLeftToAudit,
      of: "lsParseNumber",
      params: [TEXT, localeParam()],
      run: ({ string, locale = currentLocale() }) =>
        parsed(readLocalNumber(string, locale), string, "a number", locale),
    }),
    defineDifference({
      feature: "local-numbers",
      says: "Accepts only the locale's spelling, with spaces anywhere, where BoxLang also accepts the plain one.",
      fix: "Remove spaces and the locale's group separators before the call.",
      check: isLeftToAudit,
      of: "lsIsNumeric",
      params: [TEXT, localeParam()],
      run: ({ string, locale }) => readLocalNumber(string, locale ?? currentLocale()) !== undefined,
    }),
    defineDifference({
      feature: "local-numbers",
      says: "Reads as far as the text is a number, with or without a currency, where BoxLang needs the whole of it to be an amount.",
      fix: "Remove the currency and anything after the number, and call lsParseNumber().",
      check: isLeftToAudit,
      of: "lsParseCurrency",
      params: [TEXT, localeParam()],
      run: parseMoney,
    }),
    defineDifference({
      feature: "local-numbers",
      says: "Accepts a number in the locale's spelling with no currency, which BoxLang refuses.",
      fix: "Test the text with a regular expression.",
      check: isLeftToAudit,
      of: "lsIsCurrency",
      params: [TEXT, localeParam()],
      run: ({ string, locale }) => readAmount(string, locale ?? currentLocale()) !== undefined,
    }),
    defineDifference({
      feature: "lucee-function",
      says: "Has older names for its currency functions, which BoxLang lacks.",
      fix: "Use lsCurrencyFormat() and lsParseCurrency().",
      adds: [
        defineBif({
          name: "lsEuroCurrencyFormat",
          doc: "As `lsCurrencyFormat`.",
          params: moneyParams(AMOUNT),
          run: writeMoney,
        }),
        defineBif({
          name: "lsParseEuroCurrency",
          doc: "As `lsParseCurrency`.",
          params: [TEXT, localeParam()],
          run: parseMoney,
        }),
      ],
    }),
  ];
}

function moneyParams(
  amount: Param<"number", number>,
): readonly [
  typeof amount,
  Param<"type", CurrencyType | "">,
  Param<"locale", string | undefined>,
  Param<"useBrackets", boolean>,
] {
  return [
    amount,
    may("type", oneOf("local", "international", "none", ""), "local"),
    localeParam(),
    may("useBrackets", "boolean", true),
  ];
}

function writeMoney({ number, type, locale, useBrackets }: Arguments<ReturnType<typeof moneyParams>>): string {
  return formatMoney(number, type || "local", locale ?? currentLocale(), useBrackets);
}

function parseMoney({ string, locale = currentLocale() }: { string: string; locale: string | undefined }): string {
  return toText(parsed(readAmount(string, locale), string, "an amount", locale));
}
