#!/usr/bin/env -S node --stack-size=7000
// One script call takes several JavaScript frames, so V8's 1 MB of stack allows only shallow recursion. The size can
// be set only as Node starts, and stays under the 8 MB that the main thread has.
require("./code-cache.cjs").load(require.resolve("../dist/bx.cjs"));
