// Each check is declared once, and gives both an `expect` matcher and the methods of `$assert`.
import { type Arguments, type Context, type Param, toBoolean, type Value } from "@bx/runtime";

export interface Verdict {
  readonly holds: boolean;
  /** What would satisfy the check, to follow "Expected:" or "Expected: not". */
  readonly expected: string;
  /** What was found, when the value itself does not say. */
  readonly actual?: string;
}

export interface Check<Params extends readonly Param[] = readonly Param[]> {
  /** The first is the name and the others are aliases. */
  readonly matchers: readonly string[];
  /** The names on `$assert` of the check and of its negation. */
  readonly assertions?: readonly [string, string?];
  /** What `$assert` calls the value under test, and its place among the arguments. */
  readonly subject?: readonly [name: string, position: number];
  readonly doc: string;
  readonly params: Params;
  judge(actual: Value, args: Arguments<Params>, context: Context, isNegated: boolean): Verdict;
}

export function check<const Params extends readonly Param[]>(declaration: Check<Params>): Check {
  return declaration as unknown as Check;
}

export const TARGET = ["target", 0] as const;
export const isTrue = (context: Context, bif: string, ...args: Value[]): boolean =>
  toBoolean(context.runtime.callBif(bif, args, context));
