import { DateTime } from "./date-time";
import type { Value } from "./value";

const ISO_DATE = /^(?:\{ts ')?(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(?:'\})?$/;

export function tryDate(value: Value): DateTime | undefined {
  if (value instanceof DateTime) return value;
  const match = typeof value === "string" ? ISO_DATE.exec(value.trim()) : null;
  const wallClockMs = match ? Date.parse(`${match[1]}T${match[2] ?? "00:00"}Z`) : NaN;
  return Number.isNaN(wallClockMs) ? undefined : DateTime.fromWallClock(wallClockMs);
}
