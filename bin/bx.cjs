#!/usr/bin/env node
require("../dist/bx.cjs");
