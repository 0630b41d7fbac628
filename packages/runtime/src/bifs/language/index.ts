import { abort } from "../../components/abort";
import { application } from "../../components/application";
import { associate, customComponent } from "../../components/component";
import { exit } from "../../components/exit";
import { include } from "../../components/include";
import { invoke, invokeArgument } from "../../components/invoke";
import { loop } from "../../components/loop";
import { object } from "../../components/object";
import { output } from "../../components/output";
import { flush, processingDirective, saveContent, setting, silent } from "../../components/output-control";
import { param } from "../../components/param";
import { throwComponent } from "../../components/throw";
import type { Module } from "../../modules/module";
import { applicationBifs, customTagBifs } from "./application";
import { getBoxContext } from "./box-context";
import { errorBifs } from "./errors";
import { objectBifs, objectCompatBifs } from "./objects";
import { outputBifs } from "./output";
import { variableBifs, variableCompatBifs } from "./variables";

/** The built-ins that work on the running program itself. */
export const languageModule: Module = {
  name: "language",
  bifs: [
    ...outputBifs,
    ...variableBifs,
    ...errorBifs,
    ...objectBifs,
    ...applicationBifs,
    ...customTagBifs,
    getBoxContext,
  ],
  compatBifs: [...variableCompatBifs, ...objectCompatBifs],
  components: [
    ...[abort, application, associate, customComponent, exit, flush, include, invoke, invokeArgument, loop, object],
    ...[output, param, processingDirective, saveContent, setting, silent, throwComponent],
  ],
};
