import { type Bif, defineBif, since } from "../../modules/bif";
import { required } from "../../modules/params";
import type { DateTime } from "../../values/date-time";
import { capitalize } from "../../values/text";
import { addUnits, withClock } from "./arithmetic";

/** The least value of each part. */
const FIRST = { year: 1, month: 1, day: 1, hour: 0, minute: 0, second: 0 };

function withRollingPart(date: DateTime, part: keyof typeof FIRST, value: number): DateTime {
  const { clock } = date;
  if (part === "year" || part === "month" || part === "day") return addUnits(date, part, value - clock[part]);
  // On the clock, so that the day of a clock change still gets the time asked for.
  return withClock(date, { [part]: value });
}

export const setterBifs: Bif[] = since(
  "1.18",
  (Object.keys(FIRST) as (keyof typeof FIRST)[]).map((part) => {
    const name = capitalize(part);
    return defineBif({
      name: `dateSet${name}`,
      doc: `Changes a date's ${part} in place, and returns the date. Too large a value rolls over, and too small a one counts as ${FIRST[part]}.`,
      params: [required("date", "date"), required("value", "integer")],
      member: { on: "datetime", name: `set${name}` },
      run({ date, value }) {
        date.epochMs = withRollingPart(date, part, Math.max(value, FIRST[part])).epochMs;
        return date;
      },
    });
  }),
);
