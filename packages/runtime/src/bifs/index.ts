import type { Module } from "../modules/module";
import { arrayModule } from "./array";
import { asyncModule } from "./async";
import { jdbcModule } from "./jdbc";
import { ioModule } from "./io";
import { languageModule } from "./language";
import { listModule } from "./list";
import { queryModule } from "./query";
import { stringModule } from "./string";
import { structModule } from "./struct";
import { systemModule } from "./system";

export const standardModules: readonly Module[] = [
  arrayModule,
  structModule,
  listModule,
  stringModule,
  queryModule,
  ioModule,
  jdbcModule,
  languageModule,
  systemModule,
  asyncModule,
];
