// A zone is an id such as "Europe/Paris" or an offset such as "+02:00". `undefined` is the system's zone.
import { BoxError } from "./box-error";
import { MS_PER_DAY } from "./calendar";
import { memoize } from "./memoize";
import { overrideOf } from "./settings";

const LARGEST_OFFSET = 18 * 3_600_000;
const MOST_DAYS_KEPT = 40_000;
const START_OF_1900 = -2_208_988_800_000;
const FIXED_OFFSET = /^(?:(?:Etc\/)?(?:UTC|GMT)$|Z$|(?:UTC|GMT)?([+-])(\d\d?)(?::?([0-5]\d))?(?::([0-5]\d))?$)/i;

/** Abbreviations that Java takes for a zone. */
const SHORT_IDS = `
  ACT=Australia/Darwin AET=Australia/Sydney AGT=America/Argentina/Buenos_Aires ART=Africa/Cairo AST=America/Anchorage
  BET=America/Sao_Paulo BST=Asia/Dhaka CAT=Africa/Harare CDT=America/Chicago CNT=America/St_Johns CST=America/Chicago
  CTT=Asia/Shanghai EAT=Africa/Addis_Ababa ECT=Europe/Paris EDT=America/New_York EST=America/Panama
  HST=Pacific/Honolulu IST=Asia/Kolkata JST=Asia/Tokyo MDT=America/Denver MST=America/Phoenix NST=Pacific/Auckland
  PDT=America/Los_Angeles PLT=Asia/Karachi PNT=America/Phoenix PRT=America/Puerto_Rico PST=America/Los_Angeles
  VST=Asia/Ho_Chi_Minh`;

/** Milliseconds ahead of UTC, for a zone whose offset never changes. */
export function parseOffset(text: string): number | undefined {
  const match = FIXED_OFFSET.exec(text);
  if (!match) return undefined;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
  const size = 1000 * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  return size > LARGEST_OFFSET ? undefined : sign === "-" ? 0 - size : size;
}

/** "+02:00", and `zero` for no offset. */
export function offsetText(offsetMs: number, zero = "Z"): string {
  if (offsetMs === 0) return zero;
  return (offsetMs < 0 ? "-" : "+") + new Date(Math.abs(offsetMs)).toISOString().slice(11, 19).replace(/:00$/, "");
}

const offsetFormat = memoize((zone: string): Intl.DateTimeFormat | null => {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  } catch {
    return null;
  }
});

/** The usual spelling of a zone's id, abbreviation or offset. */
export const findZone = memoize((given: string): string | undefined => {
  const name = given.trim();
  const offset = parseOffset(name);
  if (offset !== undefined) {
    const prefix = name
      .replace(/[+-].*/, "")
      .toUpperCase()
      .replace("ETC", "Etc");
    return prefix + offsetText(offset, prefix ? "" : "Z");
  }
  const aliased = /^[a-z]{3}$/i.test(name) && new RegExp(` ${name}=(\\S+)`, "i").exec(SHORT_IDS);
  if (aliased) return aliased[1];
  const canonical = offsetFormat(name)?.resolvedOptions().timeZone;
  // Intl prefers some older names, such as Asia/Calcutta.
  return canonical && (canonical.toLowerCase() === name.toLowerCase() ? canonical : name);
});

export function unknownZoneMessage(zone: string): string {
  return `[${zone}] is not a time zone. Use an id such as Europe/Paris, or an offset such as +02:00.`;
}

export function zoneId(zone: string | undefined): string {
  return zone ?? (process.env.TZ === "UTC" ? "UTC" : new Intl.DateTimeFormat().resolvedOptions().timeZone);
}

type Rules = (epochMs: number) => number;

/** Looking an offset up is slow, and on most days it is the same from start to end. */
function byDay(lookUp: Rules): Rules {
  const offsetOn = memoize((day: number) => {
    const offset = lookUp(day * MS_PER_DAY);
    return offset === lookUp((day + 1) * MS_PER_DAY) ? offset : null;
  }, MOST_DAYS_KEPT);
  return (epochMs) => offsetOn(Math.floor(epochMs / MS_PER_DAY)) ?? lookUp(epochMs);
}

const systemRules = byDay((epochMs) => Math.round(-new Date(epochMs).getTimezoneOffset() * 60_000) + 0);

const rulesOf = memoize((zone: string): Rules => {
  const fixed = parseOffset(zone);
  if (fixed !== undefined) return () => fixed;
  const format = offsetFormat(findZone(zone) ?? zone);
  if (!format) throw new BoxError(unknownZoneMessage(zone));
  return byDay(memoize((epochMs) => parseOffset(format.format(epochMs).replace(/^.*GMT/, "GMT")) ?? 0));
});

/** Milliseconds ahead of UTC at that instant. */
export function offsetAt(zone: string | undefined, epochMs: number): number {
  return epochMs < START_OF_1900 ? earlyOffsetAt(zone, epochMs) : recordedOffsetAt(zone, epochMs);
}

/** Before 1900, most zones kept the mean time of a town. */
export function earlyOffsetAt(zone: string | undefined, epochMs: number): number {
  return (overrideOf(earlyOffsetAt) ?? recordedOffsetAt)(zone, epochMs);
}

function recordedOffsetAt(zone: string | undefined, epochMs: number): number {
  return zone === undefined ? systemRules(epochMs) : rulesOf(zone)(epochMs);
}

/** A time that the clocks skipped moves forward, and one that they repeated is the earlier, as in Java. */
export function wallClockToInstant(zone: string | undefined, wallClockMs: number): number {
  const old = overrideOf(wallClockToInstant);
  if (old) return old(zone, wallClockMs);
  const before = offsetAt(zone, wallClockMs - MS_PER_DAY);
  const after = offsetAt(zone, wallClockMs + MS_PER_DAY);
  if (before === after || offsetAt(zone, wallClockMs - before) === before) return wallClockMs - before;
  return offsetAt(zone, wallClockMs - after) === after ? wallClockMs - after : wallClockMs - before;
}
