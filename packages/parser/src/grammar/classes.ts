import type { TokenType } from "chevrotain";
import type { Annotation, Body, ClassDeclaration, DocComment, Expression, Property, Span, Statement } from "../ast";
import * as T from "../lexer/tokens";
import type { Rule, Session } from "./base";
import { startsPattern } from "./expression-gates";
import { NO_PREAMBLE, type Preamble } from "./functions";
import { Keyword } from "./keywords";
import { isBlank, isNamed, withModifierAttribute } from "./nodes";
import { startsClass, startsDataMember, startsProperty } from "./statement-gates";
import { StatementGrammar } from "./statements";

export const PROPERTY_OUTSIDE_CLASS = "A property must be directly inside a class.";

type ClassHead = Pick<ClassDeclaration, "isInterface" | "modifiers" | "annotations" | "doc">;

/** Script islands are unwrapped, so that every method is directly in the class. */
function classMembers(body: Body): Body {
  return body
    .flatMap((statement) => (statement.kind === "Block" ? statement.body : statement))
    .filter((member) => !isBlank(member));
}

/** Classes, interfaces and properties. */
export abstract class ClassGrammar extends StatementGrammar {
  /** The file's classes so far, without their imports. */
  declaredClasses: ClassDeclaration[] = [];
  /** Those of the class being parsed. */
  private properties: Property[] | undefined;

  override begin(session: Session): void {
    super.begin(session);
    this.declaredClasses = [];
    this.properties = undefined;
  }

  protected get isInsideClass(): boolean {
    return this.properties !== undefined;
  }

  protected get isInClassBody(): boolean {
    return this.isInsideClass && this.functionDepth === 0;
  }

  protected classKeyword(): TokenType | undefined {
    if (!this.isInClassBody) {
      this.forbid(startsProperty(this) && this.type(3) === T.Equals && !this.startsLine(2), PROPERTY_OUTSIDE_CLASS);
      const isClass = this.functionDepth === 0 && startsClass(this) && (this.session.isClass || !this.startsLine(2));
      return isClass ? Keyword.declaration : undefined;
    }
    if (startsProperty(this) || (startsClass(this) && !this.isCfml && this.type(2) === T.Name && !this.startsLine(2)))
      return Keyword.declaration;
    if (startsDataMember(this)) return Keyword.access;
    return this.word(1) === "static" && this.type(2) === T.BraceOpen && !startsPattern(this, 2)
      ? Keyword.static
      : undefined;
  }

  protected readonly annotatedDeclaration = this.RULE("annotatedDeclaration", (): Statement | undefined => {
    const start = this.start();
    let doc = this.docComment();
    const annotations: Annotation[] = [];
    this.MANY(() => {
      annotations.push(this.SUBRULE(this.preAnnotation));
      doc = this.docComment() ?? doc;
    });
    const options = { ARGS: [{ start, annotations, doc }] as [Preamble] };
    return this.OR({
      DEF: [
        { GATE: () => this.isInClassBody && startsProperty(this), ALT: () => this.SUBRULE(this.property, options) },
        {
          GATE: () => (!this.isInClassBody || !this.isCfml) && startsClass(this),
          ALT: () => this.SUBRULE(this.classDeclaration, options),
        },
        { ALT: () => this.SUBRULE(this.functionDeclaration, options) },
      ],
      ERR_MSG: "a function, property or class after the annotation",
    });
  });

  private readonly classDeclaration = this.RULE(
    "classDeclaration",
    ({ start, annotations, doc }: Preamble = NO_PREAMBLE): undefined => {
      const modifiers: ("abstract" | "final")[] = [];
      this.MANY({
        GATE: () => this.word(1) === "abstract" || this.word(1) === "final",
        DEF: () => modifiers.push(this.CONSUME(T.Name).image.toLowerCase() as "abstract" | "final"),
      });
      const keyword = this.CONSUME2(T.Name);
      const outer = this.properties;
      const isLocal = this.ACTION(() => !this.isCfml && (!this.session.isClass || outer !== undefined));
      const trailing = this.SUBRULE(this.postAnnotations);
      const name = this.ACTION(() => (isLocal && !trailing[0]?.value ? trailing.shift()?.name : undefined));
      this.ACTION(() =>
        name === undefined ? this.openClass(this.spanOf(keyword)) : this.openLocalClass(name, this.spanOf(keyword)),
      );
      const { functionNames } = this;
      this.functionNames = new Set();
      const body = this.SUBRULE(this.block);
      this.functionNames = functionNames;
      this.ACTION(() => {
        const isInterface = keyword.image.toLowerCase() === "interface";
        const head = { isInterface, modifiers, annotations: [...annotations, ...trailing], doc };
        const declared = this.closeClass(start, head, body);
        if (name === undefined) this.declaredClasses.push(declared);
        else this.session.localClasses.set(name.toLowerCase(), { ...declared, name });
        this.properties = outer;
      });
    },
  );

  protected readonly inlineClass: Rule<Expression> = this.RULE("inlineClass", (): Expression => {
    const start = this.CONSUME(T.Name).startOffset;
    this.CONSUME2(T.Name);
    this.extend("inline-component", this.spanFrom(start));
    const { properties, functionDepth } = this;
    [this.properties, this.functionDepth] = [[], 0];
    const annotations = this.SUBRULE(this.postAnnotations);
    const body = this.SUBRULE(this.block);
    const declaration = this.ACTION(() =>
      this.closeClass(start, { isInterface: false, modifiers: [], annotations }, body),
    );
    [this.properties, this.functionDepth] = [properties, functionDepth];
    return { kind: "InlineClass", span: this.spanFrom(start), declaration };
  });

  private openLocalClass(name: string, span: Span): void {
    this.forbid(
      this.session.localClasses.has(name.toLowerCase()),
      `This file already has a class named ${name}.`,
      span,
    );
    this.properties = [];
  }

  protected openClass(span: Span): void {
    if (!this.session.isClass)
      this.fail(
        `A class or interface needs a file of its own, ending in ${this.isCfml ? ".cfc" : ".bx, or else a name"}.`,
        span,
      );
    const message = "A file can hold only one class or interface.";
    this.forbid(this.properties !== undefined, message, span);
    this.onlyOnLucee(this.declaredClasses.length > 0, "sub-component", message, span);
    this.properties = [];
  }

  protected closeClass(start: number, head: ClassHead, body: Body): ClassDeclaration {
    const properties = this.properties ?? [];
    const declared: ClassDeclaration = {
      kind: "Class",
      span: this.spanFrom(start),
      ...head,
      imports: [],
      properties,
      body: classMembers(body),
    };
    this.properties = undefined;
    if (head.isInterface) this.checkInterface(declared);
    const late = this.isCfml ? undefined : properties.find(({ span }) => span.start > body[0]?.span.start);
    if (late) this.fail("Move this property above the class's functions and statements.", late.span);
    return this.isLucee ? withModifierAttribute(declared) : declared;
  }

  private checkInterface({ properties, body }: ClassDeclaration): void {
    const stray =
      properties[0] ?? body.find(({ kind }) => kind !== "FunctionDeclaration" && kind !== "StaticInitializer");
    if (stray) this.fail("An interface can hold only functions and static initialisers.", stray.span);
  }

  private readonly property = this.RULE(
    "property",
    ({ start, annotations, doc }: Preamble = NO_PREAMBLE): undefined => {
      this.CONSUME(T.Name);
      const trailing = this.SUBRULE(this.postAnnotations);
      this.ACTION(() => {
        const span = this.spanFrom(start);
        this.forbid(this.type(1) === T.Comma, "Separate a property's attributes with spaces, not commas.");
        this.onlyOnLucee(this.type(1) !== T.Semicolon, "short-syntax", "A property must end with `;`.", span);
        this.addProperty(span, annotations, trailing, doc);
      });
    },
  );

  /** The name and type are `name=` and `type=` if given, or else the bare words: `property string title;`. */
  protected addProperty(
    span: Span,
    leading: readonly Annotation[],
    trailing: readonly Annotation[],
    doc?: DocComment,
  ): void {
    const all = [...leading, ...trailing];
    const valued = (name: string): Annotation | undefined =>
      all.find((annotation) => annotation.value && isNamed(annotation, name));
    const bare = trailing.filter((annotation) => !annotation.value);
    let name = valued("name");
    let type = valued("type");
    if (!name) {
      if (!type && bare.length > 1) type = bare.shift();
      name = bare[0] ?? this.fail("This property has no name.", span);
    }
    const textOf = ({ name: word, value }: Annotation): string => {
      if (!value) return word;
      return value.kind === "String" ? value.value : this.fail(`A property's ${word} must be plain text.`, value.span);
    };
    const annotations = all.filter((annotation) => annotation !== name && annotation !== type);
    this.properties?.push({ kind: "Property", span, name: textOf(name), type: type && textOf(type), annotations, doc });
  }
}
