import type { Module } from "../modules/module";
import { arrayModule } from "./array";
import { ioModule } from "./io";
import { languageModule } from "./language";

export const standardModules: readonly Module[] = [arrayModule, ioModule, languageModule];
