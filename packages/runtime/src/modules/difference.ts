// How an older engine departs from BoxLang. Running, the audit, `bx check` and the reference all derive from these.
import type { Node, Span } from "@bx/parser";
import { BoxError } from "../values/box-error";
import type { Value } from "../values/value";
import type { Bif, MemberForm } from "./bif";
import type { Body, Completion, Component } from "./component";
import type { Context } from "./context";
import type { Arguments, Param } from "./params";

export const ENGINES = ["boxlang", "lucee", "adobe"] as const;
export type EngineName = (typeof ENGINES)[number];
export type OldEngineName = Exclude<EngineName, "boxlang">;

export function engineNamed(name: string): EngineName {
  const engine = ENGINES.find((known) => known === name.toLowerCase());
  if (engine) return engine;
  throw new BoxError(`There is no engine [${name}]. Choose one of ${ENGINES.join(", ")}.`);
}

interface Description {
  /** A short tag, such as "rounding". Entries may share one. */
  readonly feature: string;
  /** Both by default. */
  readonly engines?: readonly OldEngineName[];
  readonly says: string;
  /** What to write instead. It must work on the real BoxLang. */
  readonly fix: string;
  /** The nodes that `bx check` warns of, in place of its own judgement. */
  check?(node: Node, parent: Node | undefined): boolean;
}

export interface Answers {
  readonly old: Value;
  readonly boxlang: Value;
}

interface Audited<Args> {
  /** "none" lets the audit repeat the call on its own arguments, and "outside" forbids repeating it. */
  readonly effects?: "none" | "outside";
  /** Judges a call that has run, without repeating it. */
  differs?(args: Args, result: Value, context: Context, isNamed: boolean): boolean | Answers;
}

/** Runs BoxLang's version: on the call's own arguments, with these names laid over them, or on exactly this list. */
export type Original = (changed?: readonly Value[] | Readonly<Record<string, Value>>) => Value;

/** A function or component that both engines have. */
export interface Change<Args = never> extends Description, Audited<Args> {
  /** As CFML writes it. A component's name starts with "cf". */
  readonly of: string | readonly string[];
  readonly form?: "function" | "member";
  /** A call by position alone is BoxLang's. */
  readonly onlyNamed?: boolean;
  /** BoxLang's by default. */
  readonly params?: readonly Param[];
  when?(args: Args): boolean;
  /** Without it, the entry only explains some cases of a later one. */
  run?(args: Args, context: Context, boxlang: Original, body: Body | undefined): Value | Completion | void;
}

export interface AddedMember extends MemberForm {
  /** The old engine's function that does the work. */
  readonly of: string;
}

/** What only the old engine has. */
export interface Addition extends Description, Audited<never> {
  readonly adds?: readonly (Bif | Component)[];
  readonly members?: readonly AddedMember[];
}

/** A cast or operator: a pure function that asks `overrideOf` first. It takes at most two arguments. */
export interface Override<Args extends unknown[] = never, Result = unknown> extends Description {
  readonly replaces: (...args: Args) => Result;
  /** Follows the arguments in a finding: "as text". */
  readonly as: string;
  when?(...args: NoInfer<Args>): boolean;
  run(...args: NoInfer<Args>): NoInfer<Result>;
}

/** A bare description stands for a rule that the parser or interpreter follows. */
export type Difference = Change | Addition | Override;

export function defineDifference<const Params extends readonly Param[]>(
  change: Change<Arguments<Params>> & { readonly params: Params },
): Difference;
export function defineDifference<Args extends unknown[], Result>(override: Override<Args, Result>): Difference;
export function defineDifference(difference: Change | Addition): Difference;
export function defineDifference(difference: Difference): Difference {
  return difference;
}

export interface RuleNote extends Partial<Answers> {
  /** The code whose answers these are. */
  readonly what?: string;
  /** The function or component that the note is about. */
  readonly subject?: string;
  /** BoxLang fails here. */
  readonly refused?: boolean;
}

/** A difference that has its behaviour outside the table. */
export interface Rule {
  /** False in a run without an audit, where what is done only to make a note can be left out. */
  readonly isAudited: boolean;
  /** Tells the audit, if there is one, that BoxLang would act otherwise. The place is the running code by default. */
  note(span?: Span, details?: RuleNote): void;
}

/** The old engine that a run follows. */
export interface EngineRules {
  readonly name: OldEngineName;
  /** `undefined` when only the other engine follows it. */
  rule(feature: string): Rule | undefined;
}
