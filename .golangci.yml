version: "2"

run:
  allow-parallel-runners: true
  build-tags: [tap]

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - asciicheck
    - bidichk
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errname
    - errorlint
    - gocheckcompilerdirectives
    - gocritic
    - gosec
    - intrange
    - makezero
    - nilnesserr
    - nolintlint
    - reassign
    - revive
    - unconvert
    - usestdlibvars
    - wastedassign
  settings:
    depguard:
      rules:
        licence:
          deny:
            - pkg: github.com/ethereum/go-ethereum/cmd
              desc: go-ethereum's commands are GPL; only its library is LGPL
        # A group of internal/ imports only itself and those before it: see docs/architecture.md.
        base:
          list-mode: lax
          files: ["**/internal/base/**", "!$test"]
          allow:
            - github.com/splicer-pcn/splicer/internal/base
            - github.com/splicer-pcn/splicer/money # plain arithmetic, for the amounts in files
          deny:
            - { pkg: github.com/splicer-pcn/splicer/ }
        protocol:
          list-mode: lax
          files: ["**/internal/protocol/**", "!$test"]
          allow:
            - github.com/splicer-pcn/splicer/internal/base/kv$
            - github.com/splicer-pcn/splicer/internal/protocol
            - github.com/splicer-pcn/splicer/kmg
            - github.com/splicer-pcn/splicer/money
            - github.com/splicer-pcn/splicer/router
          deny:
            - { pkg: github.com/splicer-pcn/splicer/ }
            - { pkg: net }
            - { pkg: os }
            - { pkg: crypto/tls }
            - { pkg: github.com/cockroachdb }
            - { pkg: github.com/rs/zerolog }
        chain:
          list-mode: lax
          files: ["**/internal/chain/**", "!$test"]
          deny:
            - { pkg: github.com/splicer-pcn/splicer/internal/community }
            - { pkg: github.com/splicer-pcn/splicer/internal/daemon }
            - { pkg: github.com/splicer-pcn/splicer/internal/ops }
            - { pkg: github.com/splicer-pcn/splicer/internal/lab }
            - { pkg: github.com/splicer-pcn/splicer/internal/testkit }
            - { pkg: github.com/splicer-pcn/splicer/coordinator$ }
            - { pkg: github.com/splicer-pcn/splicer/wallet$ }
        community:
          list-mode: lax
          files: ["**/internal/community/**", "!$test"]
          deny:
            - { pkg: github.com/splicer-pcn/splicer/internal/daemon }
            - { pkg: github.com/splicer-pcn/splicer/internal/ops }
            - { pkg: github.com/splicer-pcn/splicer/internal/lab }
            - { pkg: github.com/splicer-pcn/splicer/internal/testkit }
            - { pkg: github.com/splicer-pcn/splicer/coordinator$ }
            - { pkg: github.com/splicer-pcn/splicer/wallet$ }
        daemon:
          list-mode: lax
          files: ["**/internal/daemon/**", "**/coordinator/**", "!$test"]
          deny:
            - { pkg: github.com/splicer-pcn/splicer/internal/ops }
            - { pkg: github.com/splicer-pcn/splicer/internal/lab }
            - { pkg: github.com/splicer-pcn/splicer/internal/testkit }
            - { pkg: github.com/splicer-pcn/splicer/wallet$ }
        wallet:
          list-mode: lax
          files: ["**/wallet/*.go", "!$test"]
          deny:
            - { pkg: github.com/splicer-pcn/splicer/internal/ops }
            - { pkg: github.com/splicer-pcn/splicer/internal/lab }
            - { pkg: github.com/splicer-pcn/splicer/internal/testkit }
        ops:
          list-mode: lax
          files: ["**/internal/ops/**", "!$test"]
          deny:
            - { pkg: github.com/splicer-pcn/splicer/internal/lab }
            - { pkg: github.com/splicer-pcn/splicer/internal/testkit }
        testkit:
          list-mode: lax
          files: ["$all", "!**/internal/testkit/**", "!$test"]
          deny:
            - { pkg: github.com/splicer-pcn/splicer/internal/testkit }
    errcheck:
      exclude-functions: # output to a terminal or a buffer
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    gocritic:
      disabled-checks: [ifElseChain]
    gosec:
      excludes:
        - G104 # errcheck does it
        - G115 # flags every integer conversion
        - G304 # users name the files to read
        - G404 # jitter and simulations; secrets come from crypto/rand
        - G602 # guesses at slice bounds
        - G703 # as G304
    nolintlint:
      require-explanation: true
      require-specific: true
      allow-unused: true
    revive:
      rules:
        - name: blank-imports
        - name: context-as-argument
          arguments: [{ allow-types-before: "*testing.T,testing.TB" }]
        - name: context-keys-type
        - name: dot-imports
        - name: error-return
        - name: error-strings
        - name: errorf
        - name: exported
          arguments: [disable-stuttering-check, disable-checks-on-methods]
        - name: increment-decrement
        - name: package-comments
        - name: range
        - name: receiver-naming
        - name: time-equal
        - name: unreachable-code
        - name: var-declaration
        - name: var-naming
          arguments: [[], [], [{ skip-package-name-checks: true }]]
  exclusions:
    generated: lax
    rules:
      - path: _test\.go
        linters: [gosec, bodyclose]
      # A close whose error matters, as after a write, is checked where it is not deferred.
      - linters: [errcheck]
        source: ^\s*defer .*(Close|Remove|RemoveAll)\(

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/splicer-pcn/splicer]
  exclusions:
    generated: lax

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
