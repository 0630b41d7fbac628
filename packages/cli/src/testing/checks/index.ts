import type { Check } from "./check";
import { contentChecks } from "./content";
import { functionChecks } from "./function";
import { orderChecks } from "./order";
import { typeChecks } from "./type";
import { workbookChecks } from "./workbook";

export function allChecks(): Check[] {
  return [...contentChecks(), ...typeChecks(), ...orderChecks(), ...functionChecks(), ...workbookChecks()];
}
