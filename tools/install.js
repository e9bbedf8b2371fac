// Installs the npm tools unless their pinned versions are there, and links Foundry's into tools/bin.
// @ts-check
"use strict";
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

process.chdir(__dirname);

/**
 * @param {string} dir
 * @returns {{version?: string, devDependencies?: Record<string, string>}}
 */
function manifest(dir) {
  const file = path.join(dir, "package.json");
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
}

/**
 * The native binary, not its npm wrapper, which exits with 0 even when tests fail.
 * @param {string} tool
 */
function binary(tool) {
  const arch = process.arch === "x64" ? "amd64" : process.arch;
  return path.join("node_modules", "@foundry-rs", `${tool}-${process.platform}-${arch}`, "bin", tool);
}

const foundry = ["forge", "anvil", "cast"];
const pinned = Object.entries(manifest(".").devDependencies ?? {});
const current = pinned.every(([name, version]) => manifest(path.join("node_modules", name)).version === version);
if (!current || !foundry.every((tool) => fs.existsSync(binary(tool)))) {
  execFileSync("npm", ["ci", "--include=dev", "--include=optional", "--no-audit", "--no-fund"], { stdio: "inherit" });
}

fs.mkdirSync("bin", { recursive: true });
for (const tool of foundry) {
  if (!fs.existsSync(binary(tool))) {
    console.error(`npm has no ${tool} for ${process.platform} on ${process.arch}`);
    process.exit(1);
  }
  const link = path.join("bin", tool);
  if (!fs.existsSync(link) || fs.realpathSync(link) !== fs.realpathSync(binary(tool))) {
    fs.rmSync(link, { force: true });
    fs.symlinkSync(path.join("..", binary(tool)), link);
  }
}
