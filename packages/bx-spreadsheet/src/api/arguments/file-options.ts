// The parameters that name a file, and say how to read or write it.
import {
  aliased,
  type Arguments,
  bindArguments,
  type Context,
  oneOf,
  optional,
  type Param,
  type ParamType,
  paramType,
  required,
  resolvePath,
  tryStruct,
  tryText,
} from "@bx/runtime";
import { WorkbookError } from "../../cells/errors";

export interface FilePath {
  readonly given: string;
  readonly resolved: string;
  /** The call that named it, for a warning about the file to point to. */
  readonly context: Context;
}

export function toFilePath(given: string, context: Context): FilePath {
  if (given.trim() === "") throw new WorkbookError("The path is empty.", "file");
  return { given, resolved: resolvePath(context, given), context };
}

/** A struct whose keys are these parameters, and no others. */
export function optionsType<const Params extends readonly Param[]>(
  name: string,
  params: Params,
): ParamType<Arguments<Params>> {
  const signature = { name, doc: "", params, strict: true };
  return paramType(`struct of ${params.map((param) => param.name).join(", ")}`, (value, context) => {
    const options = tryStruct(value);
    return options && (bindArguments(signature, [], options, context) as Arguments<Params>);
  });
}

export const PATH_NAMES = ["path", "filepath", "filename", "file", "src"];

const DELIMITER = paramType("single character", (value) => {
  // BoxLang has no escapes in text, so a tab is hard to type.
  const text = tryText(value)?.replace(/^(\\t|tab)$/i, "\t");
  return text?.length === 1 && !/["\r\n]/.test(text) ? text : undefined;
});

export const path = aliased(required("path", "string"), ...PATH_NAMES);
export const optionalPath = aliased(optional("path", "string"), ...PATH_NAMES);
export const password = optional("password", "string");
export const delimiter = optional("delimiter", DELIMITER);
export const headerRow = optional("headerRow", "integer");
const decimal = aliased(optional("decimal", oneOf(".", ",")), "decimalSeparator");

export const TEXT_READING = [
  delimiter,
  aliased(optional("encoding", "string"), "charset"),
  decimal,
  optional("dateOrder", oneOf("dmy", "mdy")),
  optional("detectTypes", "boolean"),
] as const;

export const TEXT_WRITING = [
  decimal,
  aliased(optional("lineEnding", "string"), "lineSeparator"),
  optional("escapeFormulas", "boolean"),
  optional("formatted", "boolean"),
] as const;
