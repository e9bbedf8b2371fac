#!/bin/sh
# Builds dist/splicer-VERSION-OS-ARCH.tar.gz, and dist/SHA256SUMS for all archives there.
# usage: tools/dist.sh VERSION
set -eu
name=splicer-$1-$(go env GOOS)-$(go env GOARCH)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
root=$stage/$name
mkdir -p "$root/completions" dist

go build -trimpath -ldflags "-s -w -X main.release=$1" -o "$root/splicerctl" ./cmd/splicerctl
for shell in bash zsh fish; do
	"$root/splicerctl" completion $shell >"$root/completions/splicerctl.$shell"
done
cp -R LICENSE README.md docs examples packaging "$root/"
mkdir -p "$root/api/splicer/v1" && cp api/splicer/v1/node.proto "$root/api/splicer/v1/"

# The binary holds these modules' code, so their licences travel with it.
go list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}} {{.Dir}}{{end}}{{end}}' ./cmd/splicerctl | sort -u |
	while read -r module dir; do
		mkdir -p "$root/licenses/$module"
		find "$dir" -maxdepth 1 -type f \( -iname 'licen[sc]e*' -o -iname 'copying*' -o -iname 'notice*' \) \
			-exec install -m 644 {} "$root/licenses/$module/" \;
	done

tar -czf "dist/$name.tar.gz" -C "$stage" "$name"
cd dist
if command -v sha256sum >/dev/null; then sha256sum -- *.tar.gz; else shasum -a 256 -- *.tar.gz; fi >SHA256SUMS
cat SHA256SUMS
