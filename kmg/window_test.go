package kmg

import (
	"math/rand/v2"
	"testing"
)

func TestWindowAdmitsEachRecentNumberOnce(t *testing.T) {
	t.Parallel()
	const words = 4
	w, random := window{words: make([]uint64, words)}, rand.New(rand.NewPCG(1, 2))
	used, newest := map[uint64]bool{}, uint64(1000)
	w.admit(newest)
	used[newest] = true
	for range 20_000 {
		number := newest - 300 + random.Uint64N(305)
		if random.IntN(500) == 0 {
			number += random.Uint64N(2000)
		}
		newest = max(newest, number)
		want := !used[number] && newest/64-number/64 < words
		if w.admit(number) != want {
			t.Fatalf("with %d the newest, admitting %d should give %v", newest, number, want)
		}
		used[number] = true
	}
}
