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
