// Strings, joining, and template text. Text that starts with a typed `=` is remembered as a formula.
import type { Binary, Expression, Interpolation, StringLiteral, Text } from "@bx/parser";
import { toText } from "../../values/cast";
import { DateTime } from "../../values/date-time";
import { BoxStringBuilder } from "../../values/string-builder";
import type { Value } from "../../values/value";
import type { Frame } from "../frame";
import { textualForm } from "../instance-text";
import type { Evaluate, Execute, StaticScope } from "../unit";
import { findBif } from "./calls";
import { compileExpression } from "./expressions";
import { compileConstant, Operand } from "./operand";

export type EvaluateText = (frame: Frame) => string;

function textAt(value: Value, node: Expression, frame: Frame): string {
  if (typeof value === "string") return value;
  if (Number.isSafeInteger(value)) return `${value as number}`;
  frame.span = node.span;
  return toText(textualForm(value, frame));
}

/** A piece of fixed text, or an expression that is wanted as text. */
class TextPart {
  private readonly operand: Operand;

  constructor(
    private readonly node: Expression | string,
    scope: StaticScope,
  ) {
    this.operand = new Operand(typeof node === "string" ? compileConstant(node) : compileExpression(node, scope));
  }

  read(frame: Frame): string {
    const value = this.operand.read(frame);
    return typeof value === "string" ? value : textAt(value, this.node as Expression, frame);
  }
}

export function compileText(node: Expression | string, scope: StaticScope): EvaluateText {
  if (typeof node === "string") return () => node;
  const part = new TextPart(node, scope);
  return (frame) => part.read(frame);
}

export function compileString({ value }: StringLiteral, scope: StaticScope): Evaluate {
  const { typedFormulas } = scope.unit.runtime;
  return value.startsWith("=") ? () => typedFormulas.remember(value) : compileConstant(value);
}

function compileJoin(parts: readonly (Expression | string)[], scope: StaticScope): Evaluate {
  const { typedFormulas } = scope.unit.runtime;
  const [head] = parts;
  const typedHead = typeof head === "string" ? head : head.kind === "String" ? head.value : undefined;
  const [first, ...others] = [typedHead ?? head, ...parts.slice(1)].map((part) => new TextPart(part, scope));
  return (frame) => {
    const start = first.read(frame);
    let text = start;
    for (let index = 0; index < others.length; index++) text += others[index].read(frame);
    const isFormula = typedHead === undefined ? typedFormulas.has(start) : typedHead.startsWith("=");
    return isFormula ? typedFormulas.remember(text) : text;
  };
}

export function compileInterpolation({ parts }: Interpolation, scope: StaticScope): Evaluate {
  const [only] = parts;
  // "#x#" is x itself, uncast.
  return parts.length === 1 && typeof only !== "string" ? compileExpression(only, scope) : compileJoin(parts, scope);
}

export function compileConcatenation(node: Binary, scope: StaticScope): Evaluate {
  const parts: Expression[] = [];
  let left: Expression = node;
  for (; left.kind === "Binary" && left.operator === "&"; left = left.left) parts.push(left.right);
  return compileJoin([left, ...parts.reverse()], scope);
}

/** The `&` of `&=`. */
export function appendText(left: Value, right: Value, frame: Frame): Value {
  const added = typeof right === "string" ? right : toText(textualForm(right, frame));
  if (left instanceof BoxStringBuilder) return left.append(added);
  const start = toText(left);
  const text = start + added;
  const { typedFormulas } = frame.runtime;
  return typedFormulas.has(start === "" ? text : start) ? typedFormulas.remember(text) : text;
}

const WRITES_SQL = /^(preserveSingleQuotes|quotedValueList|createODBC(Date|Time|DateTime))$/i;

/** Whether, in a query's body, the expression gives SQL rather than a value to escape. */
function isSql(node: Expression, scope: StaticScope): boolean {
  if (node.kind !== "Call" || node.callee.kind !== "Identifier") return node.kind === "String";
  const { name } = node.callee;
  const qualifier = /^listQualify$/i.test(name) ? node.args[1]?.value : undefined;
  if (WRITES_SQL.test(name) || (qualifier?.kind === "String" && qualifier.value === "'")) return true;
  return scope.unit.rules.functionsGiveSql && !findBif(name, scope);
}

function compileInsertion(node: Expression, scope: StaticScope): EvaluateText {
  const { runtime } = scope.unit;
  const { output } = runtime;
  const evaluate = compileExpression(node, scope);
  const isTrusted = isSql(node, scope);
  return (frame) => {
    const value = evaluate(frame);
    const text = textAt(value, node, frame);
    const escape = output.escapeValue;
    if (escape) return isTrusted || value instanceof DateTime ? text : escape(text);
    const encoding = output.encodings.at(-1);
    return encoding ? toText(runtime.callBif(`encodeFor${encoding}`, [text], frame)) : text;
  };
}

export function compileTemplateText({ parts }: Text, scope: StaticScope): Execute {
  const { output } = scope.unit.runtime;
  const writers = parts.map((part) => (typeof part === "string" ? part : compileInsertion(part, scope)));
  return (frame) => {
    if (output.isExplicitOnly && output.encodings.length === 0 && !output.escapeValue) return undefined;
    for (const writer of writers) output.write(typeof writer === "string" ? writer : writer(frame));
    return undefined;
  };
}
