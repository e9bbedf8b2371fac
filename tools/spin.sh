#!/bin/sh
# Installs the Spin model checker from Debian, if it is missing.
set -eu
if command -v spin >/dev/null; then
	spin -V 2>/dev/null | grep -q '^Spin Version' && exit 0
	echo "$(command -v spin) is not the Spin model checker, which must come first on the PATH." >&2
	exit 1
fi
exec tools/apt.sh spin
