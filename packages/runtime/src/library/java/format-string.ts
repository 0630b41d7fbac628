// Java's `String.format`.
import { unsupported } from "../../values/box-error";
import { toNumeric } from "../../values/cast";
import { javaToString } from "../../values/java-text";
import { Decimal, toDecimal } from "../../values/number";
import type { Value } from "../../values/value";
import { javaError } from "../java-core/define";
import { type NumberSymbols } from "../locales/number-symbols";

const SPECIFIER = /%(\d+\$|<)?([-#+ 0,(]*)(\d*)(?:\.(\d+))?(.?)/gs;

type Separators = Pick<NumberSymbols, "decimal" | "group">;
const AMERICAN: Separators = { decimal: ".", group: "," };

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly conversion: string;
  readonly separators: Separators;
}

function digitsOf(number: Decimal, { conversion, precision = 6 }: Specifier): string {
  if (conversion === "f") return number.abs().toFixed(precision, Decimal.ROUND_HALF_UP);
  if (conversion === "e")
    return number
      .abs()
      .toExponential(precision, Decimal.ROUND_HALF_UP)
      .replace(/(?<=e[+-])\d$/, "0$&");
  if (!number.isInteger()) {
    throw javaError(
      "java.util.IllegalFormatConversionException",
      `%${conversion} needs a whole number, not [${number.toFixed()}].`,
    );
  }
  const whole = BigInt(number.toFixed());
  if (conversion === "d") return number.abs().toFixed();
  return BigInt.asUintN(BigInt.asIntN(32, whole) === whole ? 32 : 64, whole).toString(conversion === "x" ? 16 : 8);
}

function formatNumber(value: Value, specifier: Specifier): string {
  const { flags, width, conversion, separators } = specifier;
  const number = toDecimal(toNumeric(value));
  const plain = digitsOf(number, specifier).replace(".", separators.decimal);
  const digits = flags.includes(",")
    ? plain.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, separators.group))
    : plain;
  const isNegative = number.lessThan(0) && !"xo".includes(conversion);
  const [before, after = ""] = isNegative
    ? flags.includes("(")
      ? ["(", ")"]
      : ["-"]
    : [/[+ ]/.exec(flags)?.[0] ?? ""];
  return before + digits.padStart(flags.includes("0") ? width - before.length - after.length : 0, "0") + after;
}

function convert(value: Value, specifier: Specifier): string {
  const { conversion, precision } = specifier;
  if (conversion === "b") return String(value !== null && value !== false);
  if (conversion === "c" && typeof value === "number") return String.fromCharCode(value);
  if (conversion === "s" || conversion === "c" || value === null) return javaToString(value).slice(0, precision);
  if (/[defxo]/.test(conversion)) return formatNumber(value, specifier);
  throw unsupported(`The format %${conversion}`, "the formats are %s, %d, %f, %e, %x, %o, %b, %c, %n and %%");
}

/** The values may also come in one array, as CFML passes them. */
export function formatString(template: string, args: readonly Value[], separators = AMERICAN): string {
  const values = args.length === 1 && Array.isArray(args[0]) ? args[0] : args;
  let next = 0;
  let index = -1;
  return template.replace(
    SPECIFIER,
    (
      whole,
      position: string | undefined,
      flags: string,
      digits: string,
      places: string | undefined,
      letter: string,
    ) => {
      if (letter === "%" || letter === "n") return letter === "n" ? "\n" : "%";
      if (position !== "<") index = position ? parseInt(position) - 1 : next++;
      if (!(index in values))
        throw javaError("java.util.MissingFormatArgumentException", `The format [${whole}] has no value.`);
      const width = Number(digits);
      const conversion = letter.toLowerCase();
      const text = convert(values[index], {
        flags,
        width,
        conversion,
        separators,
        precision: places ? Number(places) : undefined,
      });
      const padded = flags.includes("-") ? text.padEnd(width) : text.padStart(width);
      return letter === conversion ? padded : padded.toUpperCase();
    },
  );
}
