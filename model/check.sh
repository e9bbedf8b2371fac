#!/bin/sh
# Checks the model in every configuration, and that it finds each planted fault and each good end.
# With arguments, such as CHEATS=5 TRIES=2, it checks that one configuration. settings.pml lists them.
set -eu
cd "$(dirname "$0")/.."
: "${MODEL_MEMORY_MB:=2000}" "${MODEL_DEPTH:=10000}"

fail() {
	echo "FAILED: $1. See $dir/log." >&2
	exit 1
}

# search NAME OPTIMISATION SETTING... runs Spin in build/model/NAME, and leaves its report in the log there.
search() {
	dir=build/model/$1
	optimisation=$2
	shift 2
	defines=$(printf -- '-D%s ' "$@")
	rm -rf "$dir"
	mkdir -p "$dir"
	cp model/*.pml "$dir"
	# Every step touches shared state, so partial-order reduction would save nothing.
	# shellcheck disable=SC2086 # a list of flags
	(
		cd "$dir" &&
			spin $defines -a payment.pml &&
			"${CC:-cc}" "$optimisation" -w -DSAFETY -DNOREDUCE -DNOFAIR -DMEMLIM="$MODEL_MEMORY_MB" -o pan pan.c &&
			./pan -n -w22 -m"$MODEL_DEPTH"
	) >"$dir/log" 2>&1 || fail 'the search did not run to its end'
}

logged() { grep -Eq "$1" "$dir/log"; }

# The model has one assertion, assert(false), so this tells it from errors such as a bad index.
found() { logged '^pan:1: assertion violated 0 '; }

report() {
	awk -v name="${dir##*/}" -v verdict="$1" '
		/states, stored/ { states = $1 }
		/elapsed time/ { seconds = $4 }
		END { printf "%-28s %-22s %9s states %5.1f s\n", name, verdict, states, seconds }' "$dir/log"
}

# holds NAME SETTING... passes only if every state was visited, and none breaks an invariant.
holds() {
	name=$1
	shift
	search "$name" -O1 "$@"
	if found; then
		echo "To replay the run: (cd $dir && spin $defines-t -p payment.pml)" >&2
		fail 'an invariant is broken'
	fi
	if logged 'depth too small|Search not completed|out of memory|MEMLIM'; then
		fail 'the search was cut short'
	fi
	if ! logged '^Full statespace search' || ! logged 'errors: 0$'; then
		fail 'the search was not exhaustive, or met an error'
	fi
	report 'holds'
}

# breaks INVARIANT FAULT SETTING... passes only if the fault breaks that very invariant.
breaks() {
	invariant=$1
	fault=$2
	shift 2
	search "$fault" -O0 CHECK="$invariant" FAULT="$fault" "$@"
	found || fail "$fault was not seen to break invariant $invariant"
	report "breaks invariant $invariant"
}

# reaches END SETTING... passes only if some run comes to that good end.
reaches() {
	end=$1
	shift
	search "$end" -O0 CHECK="$end" "$@"
	found || fail "no run was seen to reach $end"
	report 'is reached'
}

if [ $# -gt 0 ]; then
	holds custom "$@"
	exit
fi

# Each of these has one honest party, against both of the others.
honest_sender='CHEATS=6 LOST_CHORES=1 TRIES=2 LOCK_GAPS=8'
honest_hub='CHEATS=5 LOST_CHORES=1 GAP=2 LOCK_GAPS=3'
honest_recipient='CHEATS=3 LOST_CHORES=1 TRIES=2'
cheating_hub='CHEATS=2 WINDOW=2'

# A fault is planted only in a configuration that holds without it.
# shellcheck disable=SC2086 # lists of settings
{
	holds nobody-cheats CHEATS=0
	holds sender-cheats CHEATS=1
	holds hub-cheats $cheating_hub
	holds recipient-cheats CHEATS=4
	holds only-sender-is-honest $honest_sender
	holds only-hub-is-honest $honest_hub
	holds only-recipient-is-honest $honest_recipient

	reaches PAID_OFF_CHAIN CHEATS=0
	reaches PAID_BY_CLAIM $honest_hub

	breaks 1 NO_GAP $honest_hub
	breaks 1 HUB_AWAY_LONGER CHEATS=4
	breaks 1 WALLET_AWAY_LONGER $honest_recipient
	breaks 1 NEVER_SHOW $honest_recipient
	breaks 1 NO_ANSWER $honest_sender
	breaks 1 CANCEL_UNREFUSED $honest_recipient
	breaks 1 LATE_REVEAL CHEATS=4
	breaks 2 PAY_WHILE_PENDING $honest_sender
	breaks 2 INVOICE_NOT_STORED $honest_recipient
	breaks 2 ANY_SCALAR $cheating_hub
	breaks 4 FAIL_ON_REFUSAL $honest_hub
	breaks 4 LAPSE_BY_CLOCK $honest_hub
	breaks 4 CIRCUIT_NOT_STORED $honest_hub
}
