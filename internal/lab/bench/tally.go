package bench

import (
	"math"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/crypto"
)

// tally counts payments and their times. It is safe for concurrent use.
type tally struct {
	settled, failed histogram
	cause           atomic.Pointer[error]
}

func (t *tally) note(took time.Duration, err error) {
	if err == nil {
		t.settled.add(took)
		return
	}
	t.failed.add(took)
	t.cause.CompareAndSwap(nil, &err)
}

// histogram has buckets 1% apart from a microsecond up, so that a long run takes no more memory.
type histogram [2048]atomic.Uint64

const bucketRatio = 1.01

func (h *histogram) add(d time.Duration) {
	bucket := math.Log(max(1, float64(d)/float64(time.Microsecond))) / math.Log(bucketRatio)
	h[min(int(bucket), len(h)-1)].Add(1)
}

func (h *histogram) count() (n uint64) {
	for i := range h {
		n += h[i].Load()
	}
	return n
}

// quantile is in milliseconds, rounded up to its bucket's end. It is 0 if nothing was counted.
func (h *histogram) quantile(q float64) float64 {
	rank, seen := uint64(math.Ceil(q*float64(h.count()))), uint64(0)
	for i := range h {
		seen += h[i].Load()
		if seen >= rank && rank > 0 {
			return math.Round(math.Pow(bucketRatio, float64(i+1))) / 1000
		}
	}
	return 0
}

// yardstick takes the best of several short rounds, so that noise cannot flatter a ratio to it.
func yardstick() (perSecond float64) {
	const rounds, each = 5, 1000
	key, digest := crypto.ToECDSAUnsafe(crypto.Keccak256()), crypto.Keccak256()
	for range rounds {
		began := time.Now()
		for range each {
			signature, err := crypto.Sign(digest, key)
			if err == nil {
				_, err = crypto.Ecrecover(digest, signature)
			}
			if err != nil {
				panic(err) // the key and the digest are sound
			}
			digest = signature[:len(digest)]
		}
		perSecond = max(perSecond, each/time.Since(began).Seconds())
	}
	return perSecond
}
