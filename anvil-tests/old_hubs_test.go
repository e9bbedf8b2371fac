package anviltests

import "testing"

// Today's program only deploys. The first release then stakes, elects, forms a key group, places hubs and pays.
func TestTheFirstReleaseRunsOnTodaysContracts(t *testing.T) {
	t.Parallel()
	follow(t, "```sh\nFIRST='"+released(t)+"'\n"+`
cd "$(mktemp -d)"
anvil --port 8545 --block-time 1 --mixed-mining > anvil.log &
export ETH_RPC_URL=http://127.0.0.1:8545
until cast chain-id 2> /dev/null; do sleep 0.2; done
as() { "$FIRST" --home "$1" --yes --json "${@:2}"; }
make_home() {
  ADDRESS=$(as "$1" init --no-password "${@:2}" | jq -r .address)
  cast rpc anvil_setBalance "$ADDRESS" 0x8ac7230489e80000
}
join() {
  make_home "$@" --network network.json
  cast send --unlocked --from "$(cast rpc eth_accounts | jq -r '.[0]')" "$(jq -r .token network.json)" 'mint(address,uint256)' "$ADDRESS" 50000ether
}
make_home founder
splicerctl --home founder --yes deploy --rpc "$ETH_RPC_URL" --test-token --dev --member "$ADDRESS" --set election.least-seated=2

for port in 9745 9746; do
  join hub$port --role hub --name hub$port --listen 127.0.0.1:$port
  as hub$port hub register --region r$port --endpoint 127.0.0.1:$port
  as hub$port hub run 2> hub$port.log &
done
as founder election vote hub9745 hub9746
until as founder kmg status | jq -e .round; do sleep 0.5; done

for port in 9745 9746; do
  join client$port
  as client$port wallet run 2> client$port.log &
  until test -e client$port/admin.json; do sleep 0.2; done
  as client$port channel open 100 --hub hub$port
done
until as founder placement show | jq -e .placed; do sleep 0.5; done
until as client9745 pay "$(as client9746 invoice create 1 | jq -r .invoice)"; do sleep 0.5; done
`+"```\n")
}
