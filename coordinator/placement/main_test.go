package placement

import (
	"flag"
	"os"
	"testing"
)

// TestMain makes the property tests repeat. RAPID_SEED and RAPID_CHECKS ask for other cases.
func TestMain(m *testing.M) {
	for name, value := range map[string][2]string{"RAPID_SEED": {"rapid.seed", "1"}, "RAPID_CHECKS": {"rapid.checks", "500"}} {
		if os.Getenv(name) == "" {
			_ = flag.Set(value[0], value[1])
		}
	}
	os.Exit(m.Run())
}
