/** What casts and operators need to know of the runtime that is running. */
export interface Settings {
  /** CFML's compatibility switches. */
  compat: boolean;
  /** Exact decimals when true, doubles when false. */
  highPrecision: boolean;
  /** Lucee's setting of this name, which asks it for exact decimals. */
  preciseMath: boolean;
  /** Refuses what BoxLang refuses and bx otherwise accepts. The audit sets it while it repeats a call. */
  refusesAsBoxLang: boolean;
  /** A zone id or offset. `undefined` is the system's zone, which needs no slow `Intl` set-up. */
  timezone: string | undefined;
  /** A language tag such as "en-US". `undefined` is the system's. */
  locale: string | undefined;
  /** What an old engine does in place of a cast or operator, by the function that it replaces. */
  overrides: ReadonlyMap<unknown, { readonly standIn: unknown }> | undefined;
}

export function defaultSettings(): Settings {
  return {
    compat: false,
    highPrecision: true,
    preciseMath: false,
    refusesAsBoxLang: false,
    timezone: undefined,
    locale: undefined,
    overrides: undefined,
  };
}

/** Evaluation is synchronous, so one runtime runs at a time, and it installs its settings here while it does. */
export let settings: Settings = defaultSettings();

export function withSettings<T>(active: Settings, action: () => T): T {
  const previous = settings;
  settings = active;
  try {
    return action();
  } finally {
    settings = previous;
  }
}

/** A function that an old engine may replace asks this first, unless every engine has the same answer for its argument. */
export function overrideOf<Replaced>(replaced: Replaced): Replaced | undefined {
  return settings.overrides?.get(replaced)?.standIn as Replaced | undefined;
}

/** Runs the action with BoxLang's own casts and operators. */
export function asBoxLang<T>(action: () => T, refusesAsBoxLang = settings.refusesAsBoxLang): T {
  return withSettings({ ...settings, overrides: undefined, refusesAsBoxLang }, action);
}
