import type { FunctionNode, Node, Program } from "@bx/parser";
import type { BuiltIns, BuiltInsByDialect } from "../built-ins";
import type { FileFacts } from "../facts";
import type { Finding } from "../finding";
import type { Project } from "../project";
import type { Visibility } from "../visibility";

export interface Surroundings {
  readonly program: Program;
  readonly builtIns: BuiltIns;
  readonly parent: Node | undefined;
  /** The nearest function around the node. */
  readonly enclosing: FunctionNode | undefined;
}

/** Judges one node of a file's tree. */
export type NodeRule = (node: Node, surroundings: Surroundings) => Finding | Finding[] | undefined;

export interface World {
  readonly project: Project;
  readonly visibility: Visibility;
  readonly builtIns: BuiltInsByDialect;
}

/** Judges one file, once all have been read. */
export type FileRule = (file: FileFacts, world: World) => Iterable<Finding>;
