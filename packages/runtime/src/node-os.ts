import type * as Os from "node:os";

/** Loaded on first use, since most scripts never need it. */
export function nodeOs(): typeof Os {
  return require("node:os") as typeof Os;
}
