# `make help` lists the targets. Each installs the pinned tools that it needs into tools/bin.

BIN := tools/bin
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)
# The end-to-end tests run on their own: they need the whole machine, and Go's test cache cannot
# see into the binary that they build.
PACKAGES = $(filter-out $(SERIAL),$(shell go list ./... | grep -v /anvil-tests))
# These start no goroutine, so the race detector would only make their long simulations slower.
SERIAL = $(shell go list ./internal/protocol/hubrole ./internal/testkit/faultsim)

.DEFAULT_GOAL := build
.NOTPARALLEL:
.PHONY: help build demo test test-go test-contracts test-e2e mutants seeds fuzz lint lint-go lint-contracts lint-proto lint-js \
	check-generated generate format dist tools system-tools npm-tools clean

help:
	@awk -F ':.*## ' 'NF == 2 && /^[a-z]/ { printf "%-16s %s\n", $$1, $$2 }' Makefile

build: ## build bin/splicerctl; needs only Go and a C compiler
	go build -o bin/splicerctl ./cmd/splicerctl

demo: build ## run a whole network's life on an embedded chain
	bin/splicerctl demo

test: test-contracts test-go test-e2e ## run all tests; needs Node too

test-go: system-tools npm-tools $(BIN)/geth $(BIN)/highs ## the Go tests, with the race detector and the privacy tests' tap
	@# Many tests wait for timers, so one more package runs than there are cores.
	go test -p $$(($$(getconf _NPROCESSORS_ONLN) + 1)) -race -tags tap -timeout 20m $(or $(PACKAGES),./...)
	go test $(SERIAL)

test-contracts: npm-tools ## the Foundry tests
	$(BIN)/forge test

test-e2e: system-tools npm-tools $(BIN)/geth ## whole elections on the EVM, and real processes against anvil and geth --dev
	go test ./internal/lab/trial
	go test -count=1 -timeout 20m ./anvil-tests/...

.PHONY: model
model: ## check the model of a payment exhaustively, with Spin
	@tools/spin.sh
	model/check.sh

mutants: ## plant faults in the real code; the simulation's seeds of CI must catch each
	go run ./internal/testkit/mutants

.PHONY: providers idle-calls
providers: system-tools npm-tools ## run a network's whole life through the double of each provider, in front of anvil
	go test -count=1 -timeout 0 -run '^TestANetworksLifeThroughAProvider$$' ./anvil-tests -providers

idle-calls: ## count an idle hub's and wallet's calls, in real time; it takes 40 minutes
	go test -timeout 0 -run '^$$' -bench IdleCalls ./internal/testkit/safetytest

SEEDS ?= 1000000
seeds: ## run the fault simulation on all cores, for a million seeds or SEEDS
	go test -count=1 -timeout 0 -v -run '^TestFaults' ./internal/testkit/faultsim -seeds $(SEEDS)

FUZZTIME ?= 10m
fuzz: ## run each fuzz target in turn, for ten minutes or FUZZTIME
	@git grep -o '^func Fuzz[[:alnum:]_]*' -- '*_test.go' | while IFS=': ' read -r file _ target; do \
		echo "$$target in $${file%/*}"; \
		go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) "./$${file%/*}" || exit 1; \
	done

lint: lint-go lint-contracts lint-proto lint-js check-generated ## run all linters

lint-go: $(BIN)/golangci-lint
	go vet ./...
	$(BIN)/golangci-lint run ./...
	go mod tidy -diff

lint-contracts: npm-tools
	$(BIN)/forge fmt --check
	@# In a shared cache, its artifacts without bytecode would leave `forge test` with no tests.
	FOUNDRY_OUT=build/forge/lint FOUNDRY_CACHE_PATH=build/forge/lint-cache $(BIN)/forge lint --deny warnings

lint-proto: $(BIN)/buf
	$(BIN)/buf lint
	$(BIN)/buf format --diff --exit-code

lint-js: npm-tools
	node tools/node_modules/typescript/bin/tsc --project tools/tsconfig.json
	node tools/node_modules/typescript/bin/tsc --project tools/tsconfig.browser.json

check-generated: npm-tools $(BIN)/abigen $(BIN)/buf ## fail if `make generate` would change anything
	tools/generate.sh --check

generate: npm-tools $(BIN)/abigen $(BIN)/buf ## rewrite the contracts' bindings and the API's Go code
	tools/generate.sh

format: npm-tools $(BIN)/golangci-lint $(BIN)/buf ## format Go, Solidity and protobuf
	$(BIN)/golangci-lint fmt
	$(BIN)/forge fmt
	$(BIN)/buf format --write

dist: ## build an archive for this platform, with checksums, in dist/
	tools/dist.sh '$(VERSION)'

tools: system-tools npm-tools $(BIN)/geth $(BIN)/abigen $(BIN)/buf $(BIN)/golangci-lint $(BIN)/highs ## install every tool

system-tools:
	@tools/system.sh

npm-tools:
	@command -v node >/dev/null || { echo 'This target needs Node.js 20 or later, with npm.' >&2; exit 1; }
	@node tools/install.js

# go install leaves a binary that is already right untouched, so its time is set here.
install = GOBIN='$(CURDIR)/$(BIN)' go install -C $(<D) $(1) && touch $@

$(BIN)/geth $(BIN)/abigen: tools/geth/go.mod
	$(call install,github.com/ethereum/go-ethereum/cmd/$(@F))

$(BIN)/buf: tools/proto/go.mod
	$(call install,github.com/bufbuild/buf/cmd/buf)

$(BIN)/golangci-lint: tools/lint/go.mod
	$(call install,github.com/golangci/golangci-lint/v2/cmd/golangci-lint)

$(BIN)/highs:
	@mkdir -p $(BIN)
	@if command -v micromamba >/dev/null; then \
		micromamba create -y -q -p '$(CURDIR)/$(BIN)/.highs' --override-channels -c conda-forge highs=1.15.1 && \
		ln -sf .highs/bin/highs $@; \
	elif command -v highs >/dev/null; then ln -sf "$$(command -v highs)" $@; \
	else echo 'Without micromamba, or highs on the PATH, the solver is not checked against HiGHS.' >&2; [ -z "$$CI" ]; fi

clean: ## remove what was built, but keep the tools
	rm -rf bin build dist
