#!/bin/sh
# Writes DIR/<name>bind/ for each contract named, or for every deployable one in contracts/src and the test tokens.
# Each binding is a package of its own, because abigen declares shared structs once per run.
# usage: tools/bindings.sh DIR [CONTRACT...]
set -eu
dir=$1
shift
[ $# -gt 0 ] || set -- $(sed -n 's/^contract \([A-Za-z0-9]*\).*/\1/p' contracts/src/*.sol contracts/test/tokens/*.sol)
sources=$(for name; do find contracts/src contracts/test/tokens -name "$name.sol"; done)
tools/bin/forge build --quiet $sources
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
for name; do
	package=$(echo "$name" | tr '[:upper:]' '[:lower:]')bind
	node -e '
		const fs = require("node:fs"), [artifact, to] = process.argv.slice(1);
		const { abi, bytecode } = JSON.parse(fs.readFileSync(artifact, "utf8"));
		fs.writeFileSync(to + "/abi", JSON.stringify(abi));
		fs.writeFileSync(to + "/bin", bytecode.object);
	' "build/forge/out/$name.sol/$name.json" "$scratch"
	mkdir -p "$dir/$package"
	tools/bin/abigen --v2 --abi "$scratch/abi" --bin "$scratch/bin" --type "$name" --pkg "$package" --out "$dir/$package/$package.go"
done
