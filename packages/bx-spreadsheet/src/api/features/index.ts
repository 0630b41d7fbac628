import type { Operation } from "../declare";
import { annotationOperations } from "./annotations";
import { imageOperations } from "./images";
import { printingOperations } from "./printing";
import { settingOperations } from "./settings";
import { validationOperations } from "./validations";
import { viewOperations } from "./views";

export const featureOperations: Operation[] = [
  ...annotationOperations,
  ...viewOperations,
  ...validationOperations,
  ...imageOperations,
  ...printingOperations,
  ...settingOperations,
];
