import { divide } from "./arithmetic";
import type { Numeric } from "./number";
import { settings } from "./settings";
import { offsetAt, wallClockToInstant } from "./time-zone";
import { BoxObject, type Value } from "./value";

export const MS_PER_DAY = 86_400_000;

const pad = (value: number, width = 2): string => String(value).padStart(width, "0");

/** An instant in a time zone. */
export class DateTime extends BoxObject {
  /** An `undefined` zone is the system's. */
  constructor(
    public epochMs: number,
    public zone: string | undefined = settings.timezone,
  ) {
    super();
  }

  /** `wallClockMs` is what the zone's clocks show, counted as if it were UTC: `Date.UTC( 2024, 0, 15, 9, 30 )`. */
  static fromWallClock(wallClockMs: number, zone: string | undefined = settings.timezone): DateTime {
    return new DateTime(wallClockToInstant(zone, wallClockMs), zone);
  }

  get typeName(): string {
    return "datetime";
  }

  override get javaClass(): string {
    return "ortus.boxlang.runtime.types.DateTime";
  }

  get wallClockMs(): number {
    return this.epochMs + offsetAt(this.zone, this.epochMs);
  }

  override asText(): string {
    const clock = new Date(this.wallClockMs);
    const day = `${pad(clock.getUTCFullYear(), 4)}-${pad(clock.getUTCMonth() + 1)}-${pad(clock.getUTCDate())}`;
    return `{ts '${day} ${pad(clock.getUTCHours())}:${pad(clock.getUTCMinutes())}:${pad(clock.getUTCSeconds())}'}`;
  }

  /** Days since 1970. */
  override asNumber(): Numeric {
    return divide(this.epochMs, MS_PER_DAY);
  }

  override duplicate(): DateTime {
    return new DateTime(this.epochMs, this.zone);
  }

  override equals(other: Value): boolean {
    return other instanceof DateTime && other.epochMs === this.epochMs;
  }
}
