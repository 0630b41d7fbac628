import type { Dialect, Form } from "./ast";

export interface FileType {
  readonly dialect: Dialect;
  readonly form: Form;
}

const FILE_TYPES = new Map<string, FileType>([
  ["bxs", { dialect: "boxlang", form: "script" }],
  ["bxm", { dialect: "boxlang", form: "template" }],
  ["bx", { dialect: "boxlang", form: "class" }],
  ["cfs", { dialect: "cfml", form: "script" }],
  ["cfm", { dialect: "cfml", form: "template" }],
  ["cfml", { dialect: "cfml", form: "template" }],
  ["cfc", { dialect: "cfml", form: "class" }],
]);

/** What a path's extension says about its content; undefined when it is not a source file's. */
export function fileTypeOf(path: string): FileType | undefined {
  return FILE_TYPES.get(/\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "");
}
