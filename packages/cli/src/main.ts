import { createProgram } from "./program";
import { protectShebangArguments } from "./run/shebang";

createProgram().parse(protectShebangArguments(process.argv.slice(2)), { from: "user" });
