#!/usr/bin/env node
// Solves the LP files that it is given with HiGHS, for the placement solver's tests and benchmarks.
// Usage: highs.js SECONDS FILE...   It prints a line of JSON for each file.
// @ts-check
"use strict";
const fs = require("node:fs");

/** @returns {number} the CPU seconds that this process has used */
function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function main() {
  const [seconds, ...files] = process.argv.slice(2);
  // The package declares a default export, but under require it is the function itself.
  const load = /** @type {typeof import("highs").default} */ (/** @type {unknown} */ (require("highs")));
  const highs = await load();
  for (const file of files) {
    const program = fs.readFileSync(file, "utf8");
    const start = cpuSeconds();
    // By default HiGHS stops within 0.01% of the optimum, which is no proof.
    const solution = highs.solve(program, { time_limit: Number(seconds), mip_rel_gap: 0, output_flag: false });
    console.log(JSON.stringify({ status: solution.Status, cost: solution.ObjectiveValue, seconds: cpuSeconds() - start }));
  }
}

main().catch((error) => {
  console.error(error);
  process.exit(1);
});
