#!/usr/bin/env node
// Stands in for native solc: forge asks for the version, then pipes standard JSON through.
// @ts-check
"use strict";
const fs = require("node:fs");

if (process.argv.includes("--version")) {
  // Loading the compiler takes a second, and forge asks on every run.
  const { version } = require("solc/package.json");
  console.log(`solc, the solidity compiler commandline interface\nVersion: ${version}+commit.00000000.Linux.g++`);
} else {
  process.stdout.write(require("solc").compile(fs.readFileSync(0, "utf8")));
}
