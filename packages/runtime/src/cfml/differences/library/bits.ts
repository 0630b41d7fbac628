// Lucee's bit functions work on 64 bits, and BoxLang's on 32.
import { defineDifference, type Difference } from "../../../modules/difference";
import { type ParamType, paramType } from "../../../modules/params";
import { fromBigInt } from "../../../values/number";
import { isLeftToAudit } from "../checks/warnings";
import { luceeNumber, toLong } from "./doubles";
import { checkAtLeast, membersOn, need } from "./signature";

function longType(): ParamType<bigint> {
  return paramType("number", (value) => {
    const number = luceeNumber(value);
    return number === undefined ? undefined : toLong(number);
  });
}

function onLongs(of: string, names: readonly string[], compute: (left: bigint, right: bigint) => bigint): Difference {
  return defineDifference({
    feature: "64-bits",
    says: "Works on 64 bits, where BoxLang works on 32.",
    fix: 'For more than 32 bits, use the methods of createObject( "java", "java.math.BigInteger" ).',
    check: isLeftToAudit,
    of,
    params: names.map((name) => need(name, longType())),
    run: (args) => fromBigInt(BigInt.asIntN(64, compute(args[names[0]], args[names[1]]))),
  });
}

function distance(count: bigint): bigint {
  return BigInt(checkAtLeast(0, Number(count), "count") % 64);
}

export function bitDifferences(): Difference[] {
  return [
    onLongs("bitAnd", ["number1", "number2"], (left, right) => left & right),
    onLongs("bitOr", ["number1", "number2"], (left, right) => left | right),
    onLongs("bitXor", ["number1", "number2"], (left, right) => left ^ right),
    onLongs("bitNot", ["number"], (bits) => ~bits),
    onLongs("bitSHLN", ["number", "count"], (bits, count) => bits << distance(count)),
    onLongs("bitSHRN", ["number", "count"], (bits, count) => BigInt.asUintN(64, bits) >> distance(count)),
    defineDifference({
      feature: "lucee-member",
      says: "Has the bit functions as members of numbers, which BoxLang does not.",
      fix: "Call the function of that name.",
      members: membersOn("numeric", "bitAnd bitOr bitXor bitNot bitSHLN bitSHRN bitMaskRead bitMaskSet bitMaskClear"),
    }),
  ];
}
