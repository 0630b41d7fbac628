import type { NativeClass } from "../../modules/module";
import { executorClasses } from "../async/java-executors";
import { lockClasses } from "../async/java-locks";
import { threadClasses } from "../async/java-threads";
import { timeUnitClass } from "../async/time-unit";
import { mapClasses } from "../java-core/maps";
import { timeClasses } from "../java-time";
import { addressClasses } from "./addresses";
import { bigNumberClasses } from "./big-numbers";
import { byteStreamClasses } from "./bytes";
import { calendarClasses } from "./calendar";
import { comparatorClass } from "./comparators";
import { digestClasses } from "./digests";
import { encodingClasses } from "./encoding";
import { exceptionClasses } from "./exceptions";
import { fileClass } from "./file";
import { filterStreamClasses } from "./filter-streams";
import { formatClasses } from "./formats";
import { inetAddressClass } from "./inet-address";
import { listClasses } from "./lists";
import { localeClass } from "./locale";
import { nioClasses } from "./nio";
import { primitiveClasses } from "./primitives";
import { priorityQueueClasses } from "./priority-queue";
import { propertiesClass } from "./properties";
import { randomClasses } from "./random";
import { readerClasses } from "./readers";
import { referenceClasses } from "./references";
import { reflectionClasses } from "./reflection";
import { regexClasses } from "./regex";
import { setClasses } from "./sets";
import { streamClasses } from "./streams";
import { systemClasses } from "./system";
import { textClasses } from "./text";
import { textToolClasses } from "./text-tools";
import { timeZoneClass } from "./time-zone";
import { utilityClasses } from "./utilities";

const FAMILIES = [
  ...[
    textClasses,
    textToolClasses,
    systemClasses,
    reflectionClasses,
    referenceClasses,
    primitiveClasses,
    bigNumberClasses,
  ],
  ...[listClasses, mapClasses, setClasses, streamClasses, priorityQueueClasses, comparatorClass, propertiesClass],
  ...[regexClasses, encodingClasses, utilityClasses, randomClasses, exceptionClasses, formatClasses, localeClass],
  ...[
    addressClasses,
    inetAddressClass,
    digestClasses,
    fileClass,
    nioClasses,
    byteStreamClasses,
    filterStreamClasses,
    readerClasses,
  ],
  ...[timeClasses, timeZoneClass, calendarClasses, executorClasses, lockClasses, threadClasses, timeUnitClass],
];

export function javaClasses(): NativeClass[] {
  return FAMILIES.flatMap((family) => family());
}
