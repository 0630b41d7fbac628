#!/usr/bin/env -S node --stack-size=7000 --min-semi-space-size=16 --no-sparkplug
// V8 takes these flags only as Node starts, and ../bx passes the same.
// - One script call takes several JavaScript frames, so V8's 1 MB of stack allows only shallow recursion. This size
//   stays under the 8 MB that the main thread has.
// - The young generation starts at the size that V8 would grow it to, which saves a short script six collections.
// - The baseline compiler costs a short script more than it saves, and a long one runs optimised code.
require("./code-cache.cjs").load(require("node:path").join(__dirname, "../dist/bx.cjs"));

// Node would otherwise take its heap apart before it ends.
process.once("beforeExit", () => process.exit());
