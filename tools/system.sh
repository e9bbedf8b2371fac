#!/bin/sh
# Installs the system packages that the tests lack: the dashboard needs a browser, and the guides curl and jq.
set -eu
missing=
command -v chromium >/dev/null || command -v chromium-browser >/dev/null || command -v google-chrome >/dev/null || missing=' chromium'
for tool in curl jq; do
	command -v $tool >/dev/null || missing="$missing $tool"
done
[ -n "$missing" ] || exit 0
# shellcheck disable=SC2086 # a list of names
exec tools/apt.sh $missing
