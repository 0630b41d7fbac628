import type { Module } from "../modules/module";
import { arrayModule } from "./array";
import { ioModule } from "./io";

export const standardModules: readonly Module[] = [arrayModule, ioModule];
