// Java's bitwise operators: on 32 bits when both operands fit them, otherwise on 64.
import { toNumeric } from "./cast";
import { fromBigInt, type Numeric, toBigInt } from "./number";
import type { Value } from "./value";

const OPERATIONS = {
  and: (left: bigint, right: bigint) => left & right,
  or: (left: bigint, right: bigint) => left | right,
  xor: (left: bigint, right: bigint) => left ^ right,
  left: (left: bigint, right: bigint, bits: number) => left << (right & BigInt(bits - 1)),
  right: (left: bigint, right: bigint, bits: number) => left >> (right & BigInt(bits - 1)),
  unsignedRight: (left: bigint, right: bigint, bits: number) =>
    BigInt.asUintN(bits, left) >> (right & BigInt(bits - 1)),
};

function toLong(value: Value): bigint {
  return BigInt.asIntN(64, toBigInt(toNumeric(value)));
}

export function bitwise(operation: keyof typeof OPERATIONS, left: Value, right: Value): Numeric {
  const operands = [toLong(left), toLong(right)] as const;
  const bits = operands.every((operand) => BigInt.asIntN(32, operand) === operand) ? 32 : 64;
  return fromBigInt(BigInt.asIntN(bits, OPERATIONS[operation](...operands, bits)));
}

export function bitwiseNot(value: Value): Numeric {
  return fromBigInt(~toLong(value));
}
