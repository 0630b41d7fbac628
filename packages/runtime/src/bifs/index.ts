import type { Module } from "../modules/module";
import { arrayModule } from "./array";

export const standardModules: readonly Module[] = [arrayModule];
