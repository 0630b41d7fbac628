import { createProgram } from "./program";
import { raiseStackLimit } from "./stack";

raiseStackLimit();
createProgram().parse();
