import { BoxError } from "../errors/box-error";

const DAY = 86_400_000;
const FIXED_OFFSET = /^(?:UTC|GMT|Z)?(?:([+-])(\d\d?):?(\d\d)?(?::(\d\d))?)?$/i;
const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function parseOffset(text: string): number | undefined {
  const match = FIXED_OFFSET.exec(text);
  if (!match) return undefined;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
  return (sign === "-" ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

function offsetFormat(zone: string): Intl.DateTimeFormat {
  let format = offsetFormats.get(zone);
  if (format) return format;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  } catch {
    throw new BoxError(`[${zone}] is not a time zone. Use an id such as Europe/Paris, or an offset such as +02:00.`);
  }
  offsetFormats.set(zone, format);
  return format;
}

/** Milliseconds ahead of UTC at that instant. An `undefined` zone is the system's. */
export function offsetAt(zone: string | undefined, epochMs: number): number {
  if (zone === undefined) return Math.round(-new Date(epochMs).getTimezoneOffset() * 60_000) + 0;
  return (
    parseOffset(zone) ??
    parseOffset(
      offsetFormat(zone)
        .format(epochMs)
        .replace(/^.*GMT/, ""),
    ) ??
    0
  );
}

/** A time that the clocks skipped moves forward, and one that they repeated is the earlier, as in Java. */
export function wallClockToInstant(zone: string | undefined, wallClockMs: number): number {
  const before = offsetAt(zone, wallClockMs - DAY);
  const after = offsetAt(zone, wallClockMs + DAY);
  if (before === after || offsetAt(zone, wallClockMs - before) === before) return wallClockMs - before;
  return offsetAt(zone, wallClockMs - after) === after ? wallClockMs - after : wallClockMs - before;
}
