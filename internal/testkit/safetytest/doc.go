// Package safetytest has only tests: that running nodes keep the promises of docs/security.md which no
// pure core can keep alone.
package safetytest
