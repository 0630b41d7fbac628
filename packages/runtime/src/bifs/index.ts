import type { Module } from "../modules/module";
import { arrayModule } from "./array";
import { asyncModule } from "./async";
import { binaryModule } from "./binary";
import { cfmlModule } from "./cfml";
import { conversionModule } from "./conversion";
import { decisionModule } from "./decision";
import { encryptionModule } from "./encryption";
import { formatModule } from "./format";
import { i18nModule } from "./i18n";
import { httpModule } from "./http";
import { xmlModule } from "./xml";
import { zipModule } from "./zip";
import { ioModule } from "./io";
import { jdbcModule } from "./jdbc";
import { javaModule } from "./java";
import { languageModule } from "./language";
import { listModule } from "./list";
import { mathModule } from "./math";
import { queryModule } from "./query";
import { streamModule } from "./stream";
import { stringModule } from "./string";
import { structModule } from "./struct";
import { systemModule } from "./system";
import { temporalModule } from "./temporal";

export const standardModules: readonly Module[] = [
  arrayModule,
  structModule,
  listModule,
  stringModule,
  queryModule,
  decisionModule,
  conversionModule,
  mathModule,
  temporalModule,
  formatModule,
  i18nModule,
  binaryModule,
  encryptionModule,
  streamModule,
  javaModule,
  ioModule,
  zipModule,
  xmlModule,
  httpModule,
  jdbcModule,
  languageModule,
  systemModule,
  asyncModule,
  cfmlModule,
];
