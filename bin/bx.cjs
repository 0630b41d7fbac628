#!/usr/bin/env -S node --stack-size=7000 --min-semi-space-size=16
// One script call takes several JavaScript frames, so V8's 1 MB of stack allows only shallow recursion. The size can
// be set only as Node starts, and stays under the 8 MB that the main thread has.
// A young generation of 16 MB from the start, the size that V8 grows it to, saves a short script six collections.
require("./code-cache.cjs").load(require("node:path").join(__dirname, "../dist/bx.cjs"));

// Node would otherwise take its heap apart before it ends.
process.once("beforeExit", () => process.exit());
