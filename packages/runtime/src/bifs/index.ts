import type { Module } from "../modules/module";
import { arrayModule } from "./array";
import { ioModule } from "./io";
import { languageModule } from "./language";
import { listModule } from "./list";
import { structModule } from "./struct";

export const standardModules: readonly Module[] = [arrayModule, structModule, listModule, ioModule, languageModule];
