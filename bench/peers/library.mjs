import { createRequire } from "node:module";

/** Loads a peer as its publisher ships it, in the version that bx itself depends on. */
export const library = createRequire(new URL("../../packages/bx-spreadsheet/package.json", import.meta.url));
