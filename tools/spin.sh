#!/bin/sh
# Installs the Spin model checker from Debian, if it is missing.
set -eu
if command -v spin >/dev/null; then
	spin -V 2>/dev/null | grep -q '^Spin Version' && exit 0
	echo "$(command -v spin) is not the Spin model checker, which must come first on the PATH." >&2
	exit 1
fi

as_root=$([ "$(id -u)" = 0 ] || echo sudo)
# On a person's own machine, using sudo is their decision.
if ! command -v apt-get >/dev/null || { [ -n "$as_root" ] && [ -z "${CI:-}" ]; }; then
	echo 'The model needs the Spin model checker, so please install the package: spin' >&2
	exit 1
fi
$as_root apt-get update -qq
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends spin
