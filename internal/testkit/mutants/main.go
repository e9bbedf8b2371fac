// Command mutants plants faults in Splicer's real code, one at a time, and fails unless the seeds of the fault
// simulation that CI runs catch each one. It builds with an overlay, so the tree is never changed.
//
//	go run ./internal/testkit/mutants               # all, from the repository's root
//	go run ./internal/testkit/mutants -run scalar   # those whose names match
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"regexp"
)

func main() {
	only := flag.String("run", "", "plant only the faults whose names match this regular expression")
	flag.Parse()
	if err := run(*only); err != nil {
		fmt.Fprintln(os.Stderr, "mutants:", err)
		os.Exit(1)
	}
}

func run(only string) error {
	wanted, err := regexp.Compile(only)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "mutants")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)

	// A simulation that fails by itself would seem to catch everything.
	switch catch, err := simulate(dir, nil); {
	case err != nil:
		return err
	case catch != "":
		return fmt.Errorf("the simulation fails with no fault planted: %s", catch)
	}
	planted, caught := 0, 0
	for _, m := range mutants {
		if !wanted.MatchString(m.name) {
			continue
		}
		planted++
		catch, err := try(dir, m)
		if err != nil {
			fmt.Printf("FAIL  %s: %v\n", m.name, err)
			continue
		}
		caught++
		fmt.Printf("ok    %s\n        %s\n", m.name, catch)
	}
	fmt.Printf("%d of %d planted faults were caught\n", caught, planted)
	if caught < planted || planted == 0 {
		return errors.New("each must be caught, and there must be one")
	}
	return nil
}

// try gives the simulation's first complaint about a mutant.
func try(dir string, m mutant) (catch string, err error) {
	files, err := m.plant(".")
	if err != nil {
		return "", err
	}
	catch, err = simulate(dir, files)
	if err == nil && catch == "" {
		return "", errors.New("no seed noticed")
	}
	return catch, err
}
