// The objects that `expect( … )` and `$assert` are.
import {
  ArgumentsScope,
  BoxError,
  BoxFunction,
  BoxObject,
  capitalize,
  methodOf,
  MethodTable,
  optional,
  Struct,
  toBoolean,
  toText,
  type Context,
  type Method,
  type Value,
} from "@bx/runtime";
import { allChecks } from "./checks";
import type { Check } from "./checks/check";
import { show } from "./checks/equality";

export const ASSERTION_FAILED = "TestBox.AssertionFailed";
export const SKIPPED = "TestBox.SkipSpec";

export function mismatch(expected: string, actual: string, message = ""): BoxError {
  const fields = { expected, actual, customMessage: message };
  return new BoxError(message || `Expected ${expected}, but found ${actual}.`, { type: ASSERTION_FAILED, fields });
}

function enforce(
  check: Check,
  isNegated: boolean,
  actual: Value,
  args: Record<string, unknown>,
  context: Context,
): void {
  const verdict = check.judge(actual, args, context, isNegated);
  if (verdict.holds !== isNegated) return;
  throw mismatch(
    `${isNegated ? "not " : ""}${verdict.expected}`,
    verdict.actual ?? show(actual),
    args.message as string,
  );
}

const messageParam = optional("message", "string", "");
const negated = (name: string): string => `not${capitalize(name)}`;

/** `fail`, `skip` and `assert`, which a spec and `$assert` share. */
export function verdictMethods(): Method[] {
  const method = methodOf<BoxObject>();
  const ending = (name: string, doc: string, type: string): Method =>
    method({
      name,
      doc,
      params: [messageParam, optional("detail", "string", "")],
      run(_, { message, detail }) {
        throw new BoxError(message || `The spec called ${name}().`, { type, detail });
      },
    });
  return [
    ending("fail", "Fails the running spec.", ASSERTION_FAILED),
    ending("skip", "Skips the rest of the running spec.", SKIPPED),
    method({
      name: "assert",
      doc: "Fails the running spec unless the expression is true.",
      params: [optional("expression", "any", null), messageParam],
      run(self, { expression, message }) {
        if (!toBoolean(expression)) throw mismatch("true", show(expression), message);
        return self;
      },
    }),
  ];
}

export class Expectation extends BoxObject {
  private static table: MethodTable | undefined;
  /** What a custom matcher reads and writes: `actual`, `isNot` and `message`. */
  private readonly fields = new Struct();

  /** `expectAll` has several values. */
  constructor(
    private readonly values: readonly Value[],
    private readonly customMatchers: Struct,
  ) {
    super();
  }

  static get matchers(): MethodTable {
    const matcher = (check: Check, isNegated: boolean): Method => {
      const [name, ...aliases] = isNegated ? check.matchers.map(negated) : check.matchers;
      return methodOf<Expectation>()({
        name,
        aliases,
        doc: isNegated ? `The opposite of \`${check.matchers[0]}\`.` : check.doc,
        params: [...check.params, messageParam],
        run(self, args, context) {
          for (const actual of self.values) enforce(check, isNegated, actual, args, context);
          return self;
        },
      });
    };
    return (this.table ??= new MethodTable(
      allChecks().flatMap((check) => [matcher(check, false), matcher(check, true)]),
    ));
  }

  get typeName(): string {
    return "expectation";
  }

  override get methods(): MethodTable {
    return Expectation.matchers;
  }

  override getProperty(name: string): Value | undefined {
    return this.fields.get(name);
  }

  override setProperty(name: string, value: Value): void {
    this.fields.set(name, value);
  }

  override callMethod(
    name: string,
    positional: Value[],
    named: Struct | undefined,
    context: Context,
  ): Value | undefined {
    const isNot = !this.customMatchers.has(name);
    const matcher = this.customMatchers.get(isNot ? name.replace(/^not/i, "") : name);
    if (!(matcher instanceof BoxFunction)) return undefined;
    const args = ArgumentsScope.undeclared(positional, named);
    for (const actual of this.values) {
      this.fields.set("actual", actual).set("isNot", isNot).set("message", "");
      if (toBoolean(matcher.call([this, args], context))) continue;
      throw mismatch(`a value that passes ${name}`, show(actual), toText(this.fields.get("message") ?? ""));
    }
    return this;
  }
}

/** A struct, so that `addAssertions` can add functions to it. */
export class Assertions extends Struct {
  private static table: MethodTable | undefined;

  static get assertions(): MethodTable {
    const assertion = (check: Check, name: string, isNegated: boolean): Method => {
      const [subject, position] = check.subject ?? ["actual", 0];
      return methodOf<Assertions>()({
        name,
        doc: `As the matcher \`${isNegated ? negated(check.matchers[0]) : check.matchers[0]}\`.`,
        params: [...check.params.toSpliced(position, 0, optional(subject, "any", null)), messageParam],
        run(self, args: Record<string, unknown>, context) {
          enforce(check, isNegated, args[subject] as Value, args, context);
          return self;
        },
      });
    };
    const methodsOf = (check: Check): Method[] =>
      (check.assertions ?? []).flatMap((name, index) => (name ? assertion(check, name, index > 0) : []));
    return (this.table ??= new MethodTable([...verdictMethods(), ...allChecks().flatMap(methodsOf)]));
  }

  override get methods(): MethodTable {
    return Assertions.assertions;
  }
}
