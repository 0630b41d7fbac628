import type { IOrAlt } from "chevrotain";
import type { Argument, Assignment, Binary, Expression, FunctionExpression, New, UnaryOperator, Update } from "../ast";
import type { VariableModifier } from "../ast";
import { colorError } from "../diagnostics/explain";
import * as T from "../lexer/tokens";
import { ArgumentGrammar } from "./arguments";
import type { Rule } from "./base";
import * as gates from "./expression-gates";
import { asTarget, stringNode } from "./nodes";
import { boxLangPrecedence, isCoveredByCfmlNot, operatorAt, type OperatorSpelling, startsOperand } from "./operators";

/** A precedence above every binary operator's. */
const TIGHTEST = 100;

const SUFFIX_STARTS = new Set([T.Dot, T.SafeDot, T.DoubleColon, T.BracketOpen, T.ParenOpen, T.Step]);

export abstract class ExpressionGrammar extends ArgumentGrammar {
  protected abstract readonly closure: Rule<FunctionExpression>;
  protected abstract readonly arrowFunction: Rule<FunctionExpression>;
  protected abstract readonly inlineClass: Rule<Expression>;
  /** The precedence that BoxLang gives each operation, when the text is read as Lucee reads it. */
  private readonly boxLangLevels = new WeakMap<Expression, number>();

  private readonly expressionKinds = {
    DEF: [
      {
        GATE: () => gates.startsPattern(this) || gates.startsModifier(this),
        ALT: () => this.SUBRULE(this.declaration),
      },
      { ALT: () => this.operation() },
    ],
    ERR_MSG: "an expression",
  };

  readonly expression: Rule<Expression> = this.RULE("expression", (): Expression => {
    this.descend();
    return this.ascend(gates.isLoneToken(this) ? this.loneToken() : this.OR(this.expressionKinds));
  });

  /** Most expressions are one token, which need not go down through every rule. */
  private loneToken(): Expression {
    const type = this.type(1);
    if (type === T.Name) return this.name();
    return type === T.NumberLiteral ? this.SUBRULE(this.number) : this.SUBRULE(this.string);
  }

  /** Binary operators, then perhaps a ternary or an assignment, which take all that follows. */
  private operation(): Expression {
    const start = this.start();
    const left = this.SUBRULE(this.binary);
    if (gates.endsExpression(this, 1)) return left;
    return (
      this.OPTION(() =>
        this.OR1([
          { ALT: () => this.SUBRULE(this.ternary, { ARGS: [start, left] }) },
          { ALT: () => this.SUBRULE(this.assignment, { ARGS: [start, left, []] }) },
        ]),
      ) ?? left
    );
  }

  private readonly ternary = this.RULE("ternary", (start: number, condition: Expression): Expression => {
    this.CONSUME(T.Question);
    const whenTrue = this.SUBRULE(this.expression);
    this.CONSUME(T.Colon);
    const whenFalse = this.SUBRULE2(this.expression);
    return { kind: "Ternary", span: this.spanFrom(start), condition, whenTrue, whenFalse };
  });

  private readonly assignment = this.RULE(
    "assignment",
    (start: number, left: Expression, modifiers: VariableModifier[]): Assignment => {
      const { image } = this.oneOf(0, [T.Equals, T.CompoundAssign]);
      const target = this.ACTION(() => asTarget(left));
      const operator = image === "=" ? undefined : (image[0] as Assignment["operator"]);
      const value = this.SUBRULE(this.expression);
      return { kind: "Assignment", span: this.spanFrom(start), target, operator, value, modifiers };
    },
  );

  /** `var x = 1`, `final x = 1`, `var x`, and destructuring with or without such modifiers. */
  private readonly declaration = this.RULE("declaration", (): Expression => {
    const start = this.start();
    const modifiers: VariableModifier[] = [];
    this.MANY({
      GATE: () => gates.startsModifier(this),
      DEF: () => modifiers.push(this.CONSUME(T.Name).image.toLowerCase() as VariableModifier),
    });
    return this.OR([
      {
        GATE: () => gates.startsPattern(this),
        ALT: (): Expression => {
          const pattern = this.SUBRULE(this.pattern);
          const value = this.SUBRULE(this.initializer);
          return { kind: "Destructuring", span: this.spanFrom(start), pattern, value, modifiers };
        },
      },
      {
        ALT: (): Expression => {
          const left = this.SUBRULE(this.operand);
          const target = this.ACTION(() => asTarget(left));
          const assignment = this.OPTION(() => this.SUBRULE(this.assignment, { ARGS: [start, left, modifiers] }));
          return assignment ?? { kind: "VariableDeclaration", span: this.spanFrom(start), target, modifiers };
        },
      },
    ]);
  });

  private readonly termKinds = (lowest: number): IOrAlt<Expression>[] => [
    { GATE: () => gates.startsClosure(this), ALT: () => this.SUBRULE(this.closure) },
    { GATE: () => gates.startsArrowFunction(this), ALT: () => this.SUBRULE(this.arrowFunction) },
    {
      GATE: () => this.type(1) !== T.Name || gates.startsNot(this),
      ALT: () => this.SUBRULE(this.prefixed, { ARGS: [lowest] }),
    },
    { ALT: () => this.SUBRULE(this.operand) },
    { ALT: () => this.SUBRULE(this.openRange) },
  ];
  private readonly termKindsByPrecedence: IOrAlt<Expression>[][] = [];

  /** Precedence climbing: takes the operators of precedence `lowest` and above, grouping to the left. */
  protected readonly binary: Rule<Expression, [number?, boolean?]> = this.RULE(
    "binary",
    (lowest = 1, underCfmlNot = false): Expression => {
      if (gates.isLoneToken(this)) return this.loneToken();
      const start = this.start();
      const DEF = (this.termKindsByPrecedence[lowest] ??= this.termKinds(lowest));
      let left = this.OR({ DEF, ERR_MSG: "an expression" });
      if (gates.endsExpression(this, 1)) return left;
      let next: OperatorSpelling | undefined;
      this.MANY({
        GATE: () => {
          next = operatorAt(this, 1);
          if (!next || next.precedence < lowest || (underCfmlNot && !isCoveredByCfmlNot(next.operator))) return false;
          // A function literal ends its expression, so the next line may start with a sign.
          return left.kind !== "FunctionExpression" || left.span.start !== start;
        },
        DEF: () => (left = this.SUBRULE(this.infix, { ARGS: [start, left, next as OperatorSpelling] })),
      });
      return left;
    },
  );

  private readonly infix = this.RULE(
    "infix",
    (start: number, left: Expression, spelling: OperatorSpelling): Expression => {
      const { operator, precedence, words } = this.RECORDING_PHASE ? ({} as OperatorSpelling) : spelling;
      let consumed = 0;
      this.AT_LEAST_ONE({
        GATE: () => consumed++ < words.length,
        DEF: () => this.oneOf(1, [T.Operator, T.RangeOperator, T.Sign, T.Name]),
      });
      const rightStart = this.start();
      const isOpen = this.type(0) === T.RangeOperator && !startsOperand(this, 1);
      const right: Expression = isOpen
        ? this.openEnd()
        : this.OR({
            DEF: [
              {
                GATE: () => operator === "castas" && this.type(gates.afterTypeName(this, 1)) !== T.ParenOpen,
                ALT: () => stringNode(this.SUBRULE(this.typeName), this.spanFrom(rightStart)),
              },
              // On Lucee, the fallback is all that follows.
              { GATE: () => this.isLucee && operator === "?:", ALT: () => this.SUBRULE(this.expression) },
              { ALT: () => this.SUBRULE(this.binary, { ARGS: [precedence + 1] }) },
            ],
            ERR_MSG: "an expression",
          });
      const node: Binary = { kind: "Binary", span: this.spanFrom(start), operator, left, right };
      if (this.isLucee) this.compareGrouping(node, spelling);
      return node;
    },
  );

  private openEnd(): Expression {
    const span = this.spanFrom(this.start());
    return { kind: "Null", span: { ...span, end: span?.start } };
  }

  /** `..9` and `..` */
  private readonly openRange = this.RULE("openRange", (): Expression => {
    const start = this.start();
    const left = this.openEnd();
    const spelling = this.ACTION(() => operatorAt(this, 1));
    const operator = this.CONSUME(T.RangeOperator).image as Binary["operator"];
    const right = this.OPTION({
      GATE: () => startsOperand(this, 1) && !this.startsLine(1),
      DEF: () => this.SUBRULE(this.binary, { ARGS: [(spelling?.precedence ?? 0) + 1] }),
    });
    return { kind: "Binary", span: this.spanFrom(start), operator, left, right: right ?? this.openEnd() };
  });

  /** `set{ … }` and `sb{ … }` are calls of the built-ins that make them. */
  private readonly namedLiteral = this.RULE("namedLiteral", (): Expression => {
    const keyword = this.CONSUME(T.Name);
    this.CONSUME(T.BraceOpen);
    const args: Argument[] = [];
    this.commaSeparated(1, () => {
      const start = this.start();
      const spread = this.OPTION(() => this.CONSUME(T.Ellipsis)) !== undefined;
      const value = this.SUBRULE(this.expression);
      args.push({ kind: "Argument", span: this.spanFrom(start), value, spread });
    });
    this.CONSUME(T.BraceClose, { ERR_MSG: "`,` or `}`" });
    const name = gates.NAMED_LITERALS.get(keyword.image.toLowerCase()) ?? "";
    const callee = { kind: "BifReference", span: this.spanOf(keyword), name } as const;
    return { kind: "Call", span: this.spanFrom(keyword.startOffset), callee, args };
  });

  private compareGrouping(node: Binary, spelling: OperatorSpelling): void {
    const level = boxLangPrecedence(spelling);
    if (level === undefined) return this.extend("short-syntax", node.span);
    this.boxLangLevels.set(node, level);
    const { left, right, span } = node;
    // An operand in parentheses stops short of the operation's edge.
    const leftLevel = left.span.start === span.start ? this.boxLangLevels.get(left) : undefined;
    const bareRight = right.span.end === span.end ? right : undefined;
    const rightLevel = bareRight?.kind === "Ternary" ? 0 : bareRight && this.boxLangLevels.get(bareRight);
    if ((leftLevel ?? level) < level || (rightLevel ?? level) < level) this.extend("operator-precedence", span, false);
  }

  private readonly prefixed = this.RULE("prefixed", (lowest: number): Expression => {
    this.descend();
    const { image, startOffset, tokenType } = this.oneOf(0, [T.Negation, T.Sign, T.Step, T.Name]);
    const operator = tokenType === T.Name ? "!" : image.toLowerCase();
    const isCfmlNot = operator === "!" && this.isCfml;
    const operand = this.SUBRULE(this.binary, { ARGS: [isCfmlNot ? lowest : TIGHTEST, isCfmlNot] });
    const span = this.spanFrom(startOffset);
    return this.ascend<Expression>(
      tokenType === T.Step
        ? { kind: "Update", span, operator: operator as Update["operator"], prefix: true, target: operand }
        : { kind: "Unary", span, operator: operator as UnaryOperator, operand },
    );
  });

  private readonly primaryKinds = {
    DEF: [
      { GATE: () => gates.startsInlineClass(this), ALT: () => this.SUBRULE(this.inlineClass) },
      { GATE: () => gates.startsNew(this), ALT: () => this.SUBRULE(this.instantiation) },
      { GATE: () => gates.startsNamedLiteral(this), ALT: () => this.SUBRULE(this.namedLiteral) },
      { ALT: () => this.name() },
      { ALT: () => this.SUBRULE(this.string) },
      { ALT: () => this.SUBRULE(this.number) },
      { ALT: () => this.SUBRULE(this.parenthesized) },
      { ALT: () => this.SUBRULE(this.bracketed) },
      { ALT: () => this.SUBRULE(this.struct) },
      { ALT: () => this.SUBRULE(this.hashed) },
      { ALT: () => this.SUBRULE(this.functionReference) },
      {
        ALT: () => {
          const span = this.spanOf(this.CONSUME(T.DigitName));
          return this.ACTION(() => {
            const color = colorError(span.source, span.start - 1);
            if (color) throw color;
            return this.fail("Identifier name cannot start with a number; start it with a letter, `_` or `$`.", span);
          });
        },
      },
    ],
    ERR_MSG: "an expression",
  };

  /** A primary with its member accesses, indexes and calls. */
  protected readonly operand: Rule<Expression> = this.RULE("operand", (): Expression => {
    const start = this.start();
    let node: Expression = this.OR(this.primaryKinds);
    if (!SUFFIX_STARTS.has(this.type(1)) && !this.RECORDING_PHASE) return node;
    this.MANY({
      GATE: () => node.kind !== "Update" && gates.continuesOperand(this),
      DEF: () => (node = this.SUBRULE(this.suffix, { ARGS: [start, node] })),
    });
    return node;
  });

  private name(): Expression {
    const word = this.word(1);
    const token = this.CONSUME(T.Name);
    const span = this.spanOf(token);
    const next = this.type(1);
    if ((word === "true" || word === "false") && next !== T.ParenOpen)
      return { kind: "Boolean", span, value: word === "true" };
    if (word === "null" && next !== T.ParenOpen && next !== T.Dot && next !== T.Equals) return { kind: "Null", span };
    return { kind: "Identifier", span, name: token.image };
  }

  protected readonly parenthesized = this.RULE("parenthesized", (): Expression => {
    this.CONSUME(T.ParenOpen);
    const inner = this.SUBRULE(this.expression);
    this.CONSUME(T.ParenClose);
    return inner;
  });

  private readonly suffix = this.RULE("suffix", (start: number, object: Expression): Expression =>
    this.OR([
      {
        ALT: (): Expression => {
          const args = this.SUBRULE(this.arguments);
          return { kind: "Call", span: this.spanFrom(start), callee: object, args };
        },
      },
      {
        ALT: (): Expression => {
          this.CONSUME(T.BracketOpen);
          const index = this.SUBRULE(this.expression);
          this.forbid(this.type(1) === T.Colon, "BoxLang has no `[ from : to ]`; call `slice()` or `mid()`.");
          this.CONSUME(T.BracketClose);
          return { kind: "Index", span: this.spanFrom(start), object, index };
        },
      },
      { ALT: () => this.member(start, object) },
      {
        ALT: (): Expression => {
          const operator = this.CONSUME(T.Step).image as Update["operator"];
          return { kind: "Update", span: this.spanFrom(start), operator, prefix: false, target: object };
        },
      },
    ]),
  );

  private member(start: number, object: Expression): Expression {
    const access = this.oneOf(1, [T.Dot, T.SafeDot, T.DoubleColon]).tokenType;
    this.forbid(
      access === T.SafeDot && this.type(1) === T.BracketOpen,
      "BoxLang has no `?.[ ]`; write `a[ key ] ?: fallback`.",
    );
    this.forbid(this.isString(1), 'A name cannot be quoted after a dot; write `a[ "key" ]`.');
    const token = this.CONSUME(T.Name);
    const isInteger = object?.kind === "Number" && object.span.start === start && /^\d+$/.test(object.text);
    this.forbid(isInteger, "Put this whole number in parentheses to use a dot after it.", object?.span);
    const span = this.spanFrom(start);
    const nameSpan = this.spanOf(token);
    return access === T.DoubleColon
      ? { kind: "StaticMember", span, object, name: token.image, nameSpan }
      : { kind: "Member", span, object, name: token.image, nameSpan, safe: access === T.SafeDot };
  }

  private readonly functionReference = this.RULE("functionReference", (): Expression => {
    const { tokenType, startOffset } = this.oneOf(0, [T.DoubleColon, T.Dot]);
    const name = this.CONSUME(T.Name).image;
    if (tokenType === T.DoubleColon) return { kind: "BifReference", span: this.spanFrom(startOffset), name };
    const args = this.OPTION(() => this.SUBRULE(this.arguments));
    return { kind: "MemberReference", span: this.spanFrom(startOffset), name, args };
  });

  private readonly instantiation = this.RULE("instantiation", (): New => {
    const start = this.CONSUME(T.Name).startOffset;
    const prefix = this.resolverPrefix(1);
    const nameStart = this.start();
    const quoted = this.isString(1);
    const className: New["className"] = this.OR({
      DEF: [
        { ALT: () => this.SUBRULE(this.string) },
        { ALT: () => stringNode(this.SUBRULE(this.classPath), this.spanFrom(nameStart)) },
      ],
      ERR_MSG: "a class name",
    });
    const args = this.SUBRULE(this.arguments);
    return { kind: "New", span: this.spanFrom(start), prefix, className, quoted, args };
  });
}
