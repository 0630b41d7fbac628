#!/usr/bin/env sh
":" //; kb=$(ulimit -s); if [ "$kb" = unlimited ] || [ "$kb" -ge 8000 ]; then kb=7000; else kb=$((kb * 3 / 4)); fi
":" //; exec node --stack-size=$kb --min-semi-space-size=16 "$0" "$@"
// The shell runs the two lines above, and Node the rest, because V8 takes these flags only as it starts.
// - One script call takes several JavaScript frames, so V8's 1 MB of stack allows only shallow recursion. The size has to
//   stay under the system's limit, which is usually 8 MB.
// - The young generation starts at the size that V8 would grow it to, which saves a short script six collections.
require("../bin/code-cache.cjs").load(require("node:path").join(__dirname, "../dist/bx.cjs"));

// Node would otherwise take its heap apart before it ends.
process.once("beforeExit", () => process.exit());
