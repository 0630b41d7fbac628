// Methods of Java's numbers, beside those of BigDecimal in the java family.
import type { Bif } from "../../modules/bif";
import { required } from "../../modules/params";
import { power } from "../../values/arithmetic";
import { BoxError } from "../../values/box-error";
import { type Numeric, toDecimal, toBigInt } from "../../values/number";
import { javaMethodOf } from "../collection/java-method";
import { bigInteger, isBigInteger } from "../java-core/big-decimal";
import { javaError } from "../java-core/define";

const method = javaMethodOf<Numeric>("numeric");

const MOST_DIGITS = 1_000_000;

function wholePower(base: Numeric, exponent: number): Numeric {
  if (exponent < 0) throw javaError("java.lang.ArithmeticException", "Negative exponent");
  if ((toDecimal(base).e + 1) * exponent > MOST_DIGITS) throw new BoxError("The result of this power is too large.");
  return bigInteger(toBigInt(base) ** BigInt(exponent));
}

export const numberMethods: Bif[] = [
  method("byteValue", "The low 8 bits of the whole part.", [], (self) => Number(BigInt.asIntN(8, toBigInt(self)))),
  method("shortValue", "The low 16 bits of the whole part.", [], (self) => Number(BigInt.asIntN(16, toBigInt(self)))),
  method("precision", "The count of significant digits.", [], (self) => toDecimal(self).precision(true)),
  method("pow", "The number raised to a whole power.", [required("n", "integer")], (self, { n }) =>
    isBigInteger(self) ? wholePower(self, n) : power(self, n),
  ),
];
