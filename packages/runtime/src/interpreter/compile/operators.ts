// Each common operator has its own closure with the small-integer case inline; the rest share one.
import type { Binary, BinaryOperator, Expression, Span, Unary } from "@bx/parser";
import { add, divide, divideWhole, modulo, multiply, negate, power, subtract } from "../../values/arithmetic";
import { bitwise, bitwiseNot } from "../../values/bitwise";
import { castError, toBoolean, toNumeric, toText } from "../../values/cast";
import { compare, equals, strictEquals } from "../../values/compare";
import type { Numeric } from "../../values/number";
import { BoxObject, type Value } from "../../values/value";
import { casterFor, isInstanceOf } from "../declared-types";
import type { Frame } from "../frame";
import type { Operation } from "../old-engine";
import type { Evaluate, StaticScope } from "../unit";
import { compileCondition, compileExpression } from "./expressions";
import { Operand } from "./operand";
import { compileRange, isRangeOperator, type RangeOperator } from "./ranges";
import { appendText, compileConcatenation } from "./text";

const LONGEST_NESTED_CHAIN = 100;

const onNumbers =
  (operate: (left: Numeric, right: Numeric) => Numeric): Operation =>
  (left, right) =>
    operate(typeof left === "number" ? left : toNumeric(left), typeof right === "number" ? right : toNumeric(right));

function contains(left: Value, right: Value): boolean {
  return toText(left).toLowerCase().includes(toText(right).toLowerCase());
}

export function castAs(value: Value, type: string, frame: Frame): Value {
  const caster = casterFor(type);
  if (!caster) return value;
  if (/^(null|void)$/i.test(type)) return null;
  const cast = value === null ? undefined : caster(value, frame);
  if (cast === undefined) throw castError(value, type);
  return cast;
}

const OPERATIONS: Readonly<Record<Exclude<BinaryOperator, "&&" | "||" | "?:" | RangeOperator>, Operation>> = {
  "+": onNumbers(add),
  "-": onNumbers(subtract),
  "*": onNumbers(multiply),
  "/": onNumbers(divide),
  "\\": onNumbers(divideWhole),
  "%": onNumbers(modulo),
  "^": onNumbers(power),
  "&": appendText,
  "b&": (left, right) => bitwise("and", left, right),
  "b|": (left, right) => bitwise("or", left, right),
  "b^": (left, right) => bitwise("xor", left, right),
  "b<<": (left, right) => bitwise("left", left, right),
  "b>>": (left, right) => bitwise("right", left, right),
  "b>>>": (left, right) => bitwise("unsignedRight", left, right),
  "==": (left, right) => equals(left, right),
  "!=": (left, right) => !equals(left, right),
  "===": strictEquals,
  "!==": (left, right) => !strictEquals(left, right),
  "<": (left, right) => compare(left, right) < 0,
  "<=": (left, right) => compare(left, right) <= 0,
  ">": (left, right) => compare(left, right) > 0,
  ">=": (left, right) => compare(left, right) >= 0,
  xor: (left, right) => toBoolean(left) !== toBoolean(right),
  eqv: (left, right) => toBoolean(left) === toBoolean(right),
  imp: (left, right) => !toBoolean(left) || toBoolean(right),
  contains,
  "not contains": (left, right) => !contains(left, right),
  instanceof: (left, right) => isInstanceOf(left, toText(right)),
  castas: (left, right, frame) => castAs(left, toText(right), frame),
};

export function isSmallInteger(value: Value): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** Of small integers. Once a plain `%` has met one that is held as a double, V8 divides them all as doubles. */
function remainder(dividend: number, divisor: number): number {
  return ((dividend | 0) % (divisor | 0)) | 0;
}

export function compileOperation(operator: keyof typeof OPERATIONS, span: Span, { unit }: StaticScope): Operation {
  const operation = unit.runtime.engine?.operation(operator, OPERATIONS[operator]) ?? OPERATIONS[operator];
  return (left, right, frame) => {
    frame.span = span;
    return (left instanceof BoxObject && left.operate?.(operator, right)) || operation(left, right, frame);
  };
}

function compileArithmetic(operator: BinaryOperator, left: Operand, right: Operand, slow: Operation): Evaluate {
  switch (operator) {
    case "+":
      return (frame) => {
        const a = left.read(frame);
        const b = right.read(frame);
        return isSmallInteger(a) && isSmallInteger(b) ? a + b : slow(a, b, frame);
      };
    case "-":
      return (frame) => {
        const a = left.read(frame);
        const b = right.read(frame);
        return isSmallInteger(a) && isSmallInteger(b) ? a - b : slow(a, b, frame);
      };
    case "*":
      return (frame) => {
        const a = left.read(frame);
        const b = right.read(frame);
        const isExact = isSmallInteger(a) && isSmallInteger(b) && Math.abs(a * b) <= Number.MAX_SAFE_INTEGER;
        return isExact ? a * b + 0 : slow(a, b, frame);
      };
    case "/":
      return (frame) => {
        const a = left.read(frame);
        const b = right.read(frame);
        return isSmallInteger(a) && isSmallInteger(b) && b > 0 && remainder(a, b) === 0 ? a / b + 0 : slow(a, b, frame);
      };
    case "%":
      return (frame) => {
        const a = left.read(frame);
        const b = right.read(frame);
        return isSmallInteger(a) && isSmallInteger(b) && a >= 0 && b > 0 ? remainder(a, b) : slow(a, b, frame);
      };
    default:
      return compileComparison(operator, left, right, slow);
  }
}

function compileComparison(operator: BinaryOperator, left: Operand, right: Operand, slow: Operation): Evaluate {
  const isEquality = operator === "==" || operator === "!=";
  if (!isEquality && !/^[<>]=?$/.test(operator)) return (frame) => slow(left.read(frame), right.read(frame), frame);
  const whenLess = operator === "!=" || operator.startsWith("<");
  const whenEqual = operator !== "!=" && operator.endsWith("=");
  const whenGreater = operator === "!=" || operator.startsWith(">");
  return (frame) => {
    const a = left.read(frame);
    const b = right.read(frame);
    if (typeof a !== "number" || typeof b !== "number") return slow(a, b, frame);
    return a < b ? whenLess : a > b ? whenGreater : whenEqual;
  };
}

/** `a + b + …` leans left. A long run of operators becomes a loop, since closures within closures would overflow. */
function compileLongChain(node: Binary, scope: StaticScope): Evaluate | undefined {
  const links: Binary[] = [];
  let head: Expression = node;
  for (; head.kind === "Binary" && head.operator !== "&" && !isRangeOperator(head.operator); head = head.left)
    links.push(head);
  if (links.length <= LONGEST_NESTED_CHAIN) return undefined;
  const lastElvis = links.findIndex((link) => link.operator === "?:");
  const steps = links.map(({ operator, right, span }, index): ((left: Value, frame: Frame) => Value) => {
    const evaluate = compileExpression(right, scope, operator === "?:" && index > lastElvis);
    if (operator === "?:") return (left, frame) => left ?? evaluate(frame);
    if (operator === "&&") return (left, frame) => toBoolean(left) && toBoolean(evaluate(frame));
    if (operator === "||") return (left, frame) => toBoolean(left) || toBoolean(evaluate(frame));
    const operate = compileOperation(operator as keyof typeof OPERATIONS, span, scope);
    return (left, frame) => operate(left, evaluate(frame), frame);
  });
  const first = compileExpression(head, scope, links.at(-1)?.operator === "?:");
  return (frame) => steps.reduceRight((left, step) => step(left, frame), first(frame));
}

export function compileBinary(node: Binary, scope: StaticScope, safe: boolean): Evaluate {
  const { operator } = node;
  if (operator === "&") return compileConcatenation(node, scope);
  if (isRangeOperator(operator)) return compileRange(node, scope);
  const chain = compileLongChain(node, scope);
  if (chain) return chain;
  if (operator === "&&" || operator === "||") {
    const left = compileCondition(node.left, scope);
    const right = compileCondition(node.right, scope);
    return operator === "&&" ? (frame) => left(frame) && right(frame) : (frame) => left(frame) || right(frame);
  }
  const left = compileExpression(node.left, scope, operator === "?:");
  const right = compileExpression(node.right, scope, operator === "?:" && safe);
  if (operator === "?:") return (frame) => left(frame) ?? right(frame);
  return compileArithmetic(
    operator,
    new Operand(left),
    new Operand(right),
    compileOperation(operator, node.span, scope),
  );
}

export function compileUnary(node: Unary, scope: StaticScope): Evaluate {
  if (node.operator === "!") {
    const condition = compileCondition(node.operand, scope);
    return (frame) => !condition(frame);
  }
  const operand = compileExpression(node.operand, scope);
  const operate = { "-": (value: Value) => negate(toNumeric(value)), "+": toNumeric, "b~": bitwiseNot }[node.operator];
  const { span } = node;
  return (frame) => {
    const value = operand(frame);
    frame.span = span;
    return operate(value);
  };
}
