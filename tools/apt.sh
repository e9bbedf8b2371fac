#!/bin/sh
# Installs Debian packages, where that is this script's to do.
# usage: tools/apt.sh PACKAGE...
set -eu
as_root=$([ "$(id -u)" = 0 ] || echo sudo)
# On a person's own machine, using sudo is their decision.
if ! command -v apt-get >/dev/null || { [ -n "$as_root" ] && [ -z "${CI:-}" ]; }; then
	echo "This target needs these packages, so please install them: $*" >&2
	exit 1
fi
$as_root apt-get update -qq
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
