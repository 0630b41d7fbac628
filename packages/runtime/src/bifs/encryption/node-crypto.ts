import type * as Crypto from "node:crypto";

/** Loaded on first use, since most scripts never need it. */
export function nodeCrypto(): typeof Crypto {
  return require("node:crypto") as typeof Crypto;
}
