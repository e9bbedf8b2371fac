#!/bin/sh
# Installs the system packages that the tests lack: the dashboard needs a browser, and the guides curl and jq.
set -eu
missing=
command -v chromium >/dev/null || command -v chromium-browser >/dev/null || command -v google-chrome >/dev/null || missing=' chromium'
for tool in curl jq; do
	command -v $tool >/dev/null || missing="$missing $tool"
done
[ -n "$missing" ] || exit 0

as_root=$([ "$(id -u)" = 0 ] || echo sudo)
# On a person's own machine, using sudo is their decision.
if ! command -v apt-get >/dev/null || { [ -n "$as_root" ] && [ -z "${CI:-}" ]; }; then
	echo "The tests need these packages, so please install them:$missing" >&2
	exit 1
fi
$as_root apt-get update -qq
# shellcheck disable=SC2086 # a list of names
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing
