// Package privacytest holds the tests of what real hubs learn of the payments that they carry, and
// of how payments fare when the key group changes or fails. It has no code of its own, and its
// tests need the build tag "tap".
package privacytest
