import { BoxError } from "../../values/box-error";
import { fromBigInt, type Numeric, toBigInt } from "../../values/number";

function checkRadix(radix: number): void {
  if (!(radix >= 2 && radix <= 36)) throw new BoxError(`The radix must be between 2 and 36, not ${radix}.`);
}

/** `undefined` when the text is not a sign and digits of that radix. */
export function wholeInRadix(text: string, radix: number): bigint | undefined {
  const digits = Array.from(text.replace(/^[+-]/, ""), (digit) => parseInt(digit, radix));
  if (digits.length === 0 || digits.some(Number.isNaN)) return undefined;
  const size = digits.reduce((total, digit) => total * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith("-") ? -size : size;
}

export function parseInRadix(text: string, radix: number): Numeric {
  checkRadix(radix);
  const whole = wholeInRadix(text, radix);
  if (whole === undefined) throw new BoxError(`[${text}] is not a number in base ${radix}.`);
  return fromBigInt(whole);
}

/** A negative 32-bit integer is written in two's complement. */
export function formatInRadix(number: Numeric, radix: number): string {
  checkRadix(radix);
  return (typeof number === "number" && (number | 0) === number ? number >>> 0 : toBigInt(number)).toString(radix);
}
