import type {
  Annotated,
  Annotation,
  Body,
  DocComment,
  Expression,
  FunctionDeclaration,
  FunctionExpression,
} from "../ast";
import type { FunctionModifier, Parameter, Statement } from "../ast";
import * as T from "../lexer/tokens";
import type { Rule, Session } from "./base";
import { readDocComment } from "./doc-comment";
import { afterTypeName } from "./expression-gates";
import { ExpressionGrammar } from "./expressions";
import { Keyword } from "./keywords";
import { stringNode, withModifierAttribute } from "./nodes";
import {
  FUNCTION_MODIFIERS,
  hasComponentPrefix,
  isFunctionHead,
  startsBlock,
  startsFunction,
  statementKeyword,
} from "./statement-gates";

const CLOSES_CFML_ARROW = [T.ParenClose, T.BracketClose, T.BraceClose, T.Comma, T.Colon];

/** Moves each `@param.key( value )` from the function to that parameter. */
function shareAnnotations(
  all: readonly Annotation[],
  declared: Parameter[],
): Pick<FunctionDeclaration, "annotations" | "params"> {
  let annotations = all;
  const params = declared.map((param) => {
    const prefix = `${param.name.toLowerCase()}.`;
    const own = annotations.filter(({ name }) => name.toLowerCase().startsWith(prefix));
    if (own.length === 0) return param;
    annotations = annotations.filter((annotation) => !own.includes(annotation));
    const moved = own.map((annotation) => ({ ...annotation, name: annotation.name.slice(prefix.length) }));
    return { ...param, annotations: [...param.annotations, ...moved] };
  });
  return { annotations, params };
}

/** What stands before a function, property or class. */
export interface Preamble extends Annotated {
  readonly start: number;
}

export const NO_PREAMBLE: Preamble = { start: 0, annotations: [] };

/** Functions of every kind, their parameters, and annotations. */
export abstract class FunctionGrammar extends ExpressionGrammar {
  protected abstract readonly block: Rule<Body>;
  protected abstract readonly statement: Rule<Statement | undefined>;
  protected functionDepth = 0;
  /** Those of the file, or of the class that is being read. */
  protected functionNames = new Set<string>();

  override begin(session: Session): void {
    super.begin(session);
    this.functionDepth = 0;
    this.functionNames.clear();
  }

  /** CFML lets a file repeat a function's name, and keeps the first. */
  protected declare(declared: FunctionDeclaration): FunctionDeclaration {
    const { name, body, span } = declared;
    if (this.isLucee) return withModifierAttribute(declared);
    if (this.isCfml || !body) return declared;
    const message = `Cannot define multiple functions with the same name: ${name}. Rename one of them.`;
    this.forbid(this.functionNames.has(name.toLowerCase()), message, span);
    this.functionNames.add(name.toLowerCase());
    return declared;
  }

  protected docComment(): DocComment | undefined {
    const comment = this.ACTION(() => this.session.lexed.docComments.get(this.tokenIndex(1)));
    return comment ? readDocComment(comment) : undefined;
  }

  protected insideFunction<Result>(parse: () => Result): Result {
    this.functionDepth++;
    const result = parse();
    this.functionDepth--;
    return result;
  }

  /** `a`, `a.b` or `a-b` */
  protected readonly annotationName = this.RULE("annotationName", (): string => {
    let name = this.CONSUME(T.Name).image;
    this.MANY({
      GATE: () => this.type(2) === T.Name && this.touches(1),
      DEF: () => (name += this.oneOf(1, [T.Dot, T.Sign]).image + this.CONSUME2(T.Name).image),
    });
    const hasColon = this.type(1) === T.Colon && this.type(2) === T.Name && this.type(3) === T.Equals;
    this.onlyOnLucee(
      hasColon,
      "attribute-colon",
      "An attribute's name cannot hold a colon in script; use a doc comment's tag, as in `@a:b value`.",
    );
    this.OPTION({
      GATE: () => hasColon,
      DEF: () => (name += this.CONSUME(T.Colon).image + this.CONSUME3(T.Name).image),
    });
    return name;
  });

  private readonly annotationValue = this.RULE("annotationValue", (): Expression => {
    const start = this.start();
    return this.OR({
      DEF: [
        { ALT: () => this.SUBRULE(this.string) },
        { ALT: () => this.SUBRULE(this.number) },
        { ALT: () => this.SUBRULE(this.struct) },
        { ALT: () => this.SUBRULE(this.bracketed) },
        { ALT: () => this.SUBRULE(this.hashed) },
        {
          ALT: (): Expression => {
            const operator = this.CONSUME(T.Sign).image as "+" | "-";
            const operand = this.SUBRULE2(this.number);
            return { kind: "Unary", span: this.spanFrom(start), operator, operand };
          },
        },
        {
          ALT: (): Expression => {
            const text = this.SUBRULE(this.dottedName);
            const span = this.spanFrom(start);
            if (/^null$/i.test(text)) return { kind: "Null", span };
            return /^(?:true|false)$/i.test(text)
              ? { kind: "Boolean", span, value: /^t/i.test(text) }
              : stringNode(text, span);
          },
        },
      ],
      ERR_MSG: "a literal value",
    });
  });

  /** `@name` or `@name( value, … )` */
  protected readonly preAnnotation = this.RULE("preAnnotation", (): Annotation => {
    this.forbid(this.isCfml, "CFML has no `@` annotations; write `name=value` after the declaration.");
    const start = this.CONSUME(T.At).startOffset;
    const name = this.SUBRULE(this.annotationName);
    const items: Expression[] = [];
    this.OPTION(() => {
      this.CONSUME(T.ParenOpen);
      this.forbid(this.type(1) === T.ParenClose, "An annotation without a value takes no parentheses.");
      this.commaSeparated(1, () => items.push(this.SUBRULE(this.annotationValue)));
      this.CONSUME(T.ParenClose, { ERR_MSG: "a literal value or `)`" });
    });
    const span = this.spanFrom(start);
    this.MANY(() => this.CONSUME(T.Semicolon));
    return { kind: "Annotation", span, name, value: items.length > 1 ? { kind: "Array", span, items } : items[0] };
  });

  /** `name` or `name=value`, any number of times. */
  protected readonly postAnnotations = this.RULE("postAnnotations", (): Annotation[] => {
    const annotations: Annotation[] = [];
    this.MANY({
      // Neither a method without a body nor a property may swallow the declaration on the next line.
      GATE: () => this.type(1) === T.Name && !(this.startsLine(1) && this.startsNextDeclaration()),
      DEF: () => {
        const start = this.start();
        let name = this.SUBRULE(this.annotationName);
        // The type in `property string[] names;` is read as an annotation.
        this.OPTION(() => (name += this.CONSUME(T.BracketOpen).image + this.CONSUME(T.BracketClose).image));
        const value = this.OPTION2(() => {
          this.oneOf(0, [T.Equals, T.Colon]);
          return this.SUBRULE(this.annotationValue);
        });
        annotations.push({ kind: "Annotation", span: this.spanFrom(start), name, value });
      },
    });
    return annotations;
  });

  private startsNextDeclaration(): boolean {
    return startsFunction(this) || (this.word(1) === "property" && this.type(2) === T.Name);
  }

  private readonly parameter = this.RULE("parameter", (): Parameter => {
    const start = this.start();
    const required = this.OPTION({
      GATE: () => this.word(1) === "required" && this.type(2) === T.Name,
      DEF: () => this.CONSUME(T.Name),
    });
    const type = this.OPTION2({
      GATE: () => this.type(afterTypeName(this, 1)) === T.Name,
      DEF: () => this.SUBRULE(this.typeName),
    });
    const name = this.CONSUME2(T.Name).image;
    this.onlyOnLucee(this.type(1) === T.Colon, "short-syntax", "Write `=` before a parameter's default value.");
    this.ACTION(() => this.type(1) === T.Colon && this.retype(T.Equals));
    const defaultValue = this.OPTION3(() => this.SUBRULE(this.initializer));
    const annotations = this.SUBRULE(this.postAnnotations);
    return {
      kind: "Parameter",
      span: this.spanFrom(start),
      name,
      type,
      required: Boolean(required),
      defaultValue,
      annotations,
    };
  });

  private readonly parameters = this.RULE("parameters", (): Parameter[] => {
    const params: Parameter[] = [];
    this.CONSUME(T.ParenOpen);
    this.commaSeparated(0, () => params.push(this.SUBRULE(this.parameter)));
    this.CONSUME(T.ParenClose, { ERR_MSG: "a parameter or `)`" });
    return params;
  });

  protected readonly functionDeclaration = this.RULE(
    "functionDeclaration",
    (preamble: Preamble = NO_PREAMBLE): FunctionDeclaration => {
      const modifiers: FunctionModifier[] = [];
      let returnType: string | undefined;
      this.MANY({
        GATE: () => !isFunctionHead(this, 1) && startsFunction(this),
        DEF: () => {
          const word = this.word(1);
          const text = this.SUBRULE(this.typeName);
          if (FUNCTION_MODIFIERS.has(word) && text.length === word.length) modifiers.push(word as FunctionModifier);
          else returnType = text;
        },
      });
      this.keyword(1, "function");
      const name = this.CONSUME(T.Name).image;
      const params = this.SUBRULE(this.parameters);
      const trailing = this.SUBRULE(this.postAnnotations);
      const body = this.OPTION(() => this.insideFunction(() => this.SUBRULE(this.block)));
      return this.declare({
        kind: "FunctionDeclaration",
        span: this.spanFrom(preamble.start),
        functionKind: "function",
        isTag: false,
        name,
        modifiers,
        returnType,
        ...this.ACTION(() => shareAnnotations([...preamble.annotations, ...trailing], params)),
        doc: preamble.doc,
        body,
      });
    },
  );

  protected readonly closure = this.RULE("closure", (): FunctionExpression => {
    const start = this.CONSUME(T.Name).startOffset;
    const params = this.SUBRULE(this.parameters);
    const annotations = this.SUBRULE(this.postAnnotations);
    const body = this.insideFunction(() => this.SUBRULE(this.block));
    const span = this.spanFrom(start);
    return { kind: "FunctionExpression", span, functionKind: "closure", modifiers: [], params, annotations, body };
  });

  protected readonly arrowFunction = this.RULE("arrowFunction", (): FunctionExpression => {
    const start = this.start();
    const params: Parameter[] = this.OR([
      { ALT: () => this.SUBRULE(this.parameters) },
      { ALT: () => [this.SUBRULE(this.parameter)] },
    ]);
    const annotations = this.SUBRULE(this.postAnnotations);
    const functionKind = this.CONSUME(T.Arrow).image === "->" ? "lambda" : "closure";
    const body = this.insideFunction(() => this.SUBRULE(this.arrowBody));
    const span = this.spanFrom(start);
    // Adobe ColdFusion accepts `map( x => x + 1; )`.
    this.OPTION({
      GATE: () => this.isCfml && CLOSES_CFML_ARROW.includes(this.type(2)),
      DEF: () => this.CONSUME(T.Semicolon),
    });
    return { kind: "FunctionExpression", span, functionKind, modifiers: [], params, annotations, body };
  });

  private readonly arrowBody = this.RULE("arrowBody", (): Body =>
    this.OR({
      DEF: [
        { GATE: () => startsBlock(this), ALT: () => this.SUBRULE(this.block) },
        {
          GATE: () => this.startsArrowStatement(),
          ALT: () => [this.SUBRULE(this.statement)].filter((statement) => statement !== undefined),
        },
        {
          ALT: () => {
            const value = this.SUBRULE(this.expression);
            return [{ kind: "Return", span: value.span, value }];
          },
        },
      ],
      ERR_MSG: "the function's body",
    }),
  );

  /** In `file => file` the body is a variable, though as a statement it might be a component. */
  private startsArrowStatement(): boolean {
    const keyword = statementKeyword(this);
    if (keyword === Keyword.component) return hasComponentPrefix(this) || !this.startsLine(2);
    return keyword !== undefined && keyword !== Keyword.declaration;
  }
}
