#!/bin/sh
# Writes the generated Go code: bindings/ from the contracts, and api/ from its schemas.
# With --check it changes nothing, and fails if the committed code differs, is missing or is left over.
set -eu
fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
tools/bindings.sh "$fresh/bindings"
tools/bin/buf generate --output "$fresh"

generated() { (cd "$1" && grep -rl --include='*.go' '^// Code generated .*DO NOT EDIT' api bindings); }

if [ "${1-}" != --check ]; then
	generated . | xargs rm -f
	cp -R "$fresh/api" "$fresh/bindings" .
	find api bindings -type d -empty -delete
	exit
fi
status=0
for file in $( (generated . && generated "$fresh") | sort -u); do
	cmp -s "$file" "$fresh/$file" || { echo "$file is out of date: run make generate" >&2; status=1; }
done
exit $status
