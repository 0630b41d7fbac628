// Where CFML source means something else than the same BoxLang source would.
import type { Argument } from "@bx/parser";
import { BOXLANG_RULES, type DialectRules } from "../interpreter/dialect-rules";
import { CFML_FUNCTION_NAMES, cfmlFlavourOf } from "./calls";
import { attributeTranslator, CFML_COMPONENT_NAMES } from "./tags";

const RESULT_VARIABLE = /^cf(catch|thread|file|ftp|http|query|document|storedproc)$/i;

/** Components leave their results in `bxhttp` and its kind, which CFML knows as `cfhttp`. */
function variableName(name: string): string {
  return name.toLowerCase() === "thistag" ? "thisComponent" : name.replace(RESULT_VARIABLE, "bx$1");
}

/** The calls whose literal arguments CFML reads as text: a mask such as `000.00`, and a variable's name. */
function cfmlArguments(foldedName: string, args: readonly Argument[]): readonly Argument[] {
  return args.map((arg, index) => {
    const { value, name } = arg;
    const isMask = foldedName === "numberformat" && (typeof name === "string" ? /^mask$/i.test(name) : index === 1);
    if (isMask && value.kind === "Number")
      return { ...arg, value: { kind: "String", value: value.text, span: value.span } };
    if (foldedName !== "isdefined" || value.kind !== "String") return arg;
    return { ...arg, value: { ...value, value: value.value.replace(/\w+/g, (word) => variableName(word)) } };
  });
}

export const CFML_RULES: DialectRules = {
  findBif: (folded, { registry }) =>
    cfmlFlavourOf(folded, registry.findBif(CFML_FUNCTION_NAMES.get(folded)?.toLowerCase() ?? folded)),
  functionNames: CFML_FUNCTION_NAMES,
  callArguments: cfmlArguments,
  componentName: (folded) => CFML_COMPONENT_NAMES.get(folded) ?? folded,
  attributeTranslator,
  variableName,
  bareKey: (name) => name.toUpperCase(),
  completeClass(boxClass) {
    const { annotations } = boxClass;
    if (!annotations.has("accessors")) annotations.set("accessors", boxClass.flag("persistent", false));
    if (!annotations.has("output")) annotations.set("output", true);
  },
  caughtNames: ["bxcatch"],
  objectKinds: ["java", "component"],
  keepsNamesLocal: false,
  hasClassReferences: false,
  hasImplicitAccessors: false,
  functionsOutput: true,
  docTagsAreAnnotations: true,
  functionsGiveSql: true,
};

/** With CFML compatibility on, BoxLang source can call CFML's names too. */
export const COMPATIBLE_BOXLANG_RULES: DialectRules = {
  ...BOXLANG_RULES,
  findBif(folded, runtime) {
    const own = BOXLANG_RULES.findBif(folded, runtime);
    const borrowed = own ? undefined : CFML_RULES.findBif(folded, runtime);
    return borrowed ? { ...borrowed, isBorrowed: true } : own;
  },
};
