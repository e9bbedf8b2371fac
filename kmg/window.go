package kmg

import "sync"

// How far behind a session's newest message another may arrive. Units wait in queues for seconds,
// while a client's demands come nearly in order.
const (
	hubWindow    = 1 << 19
	clientWindow = 1 << 13
)

// window remembers which of a session's recent numbers were used, in a ring of bits (RFC 6479).
type window struct {
	mu     sync.Mutex
	words  []uint64
	newest uint64 // the word of the highest number used, counted from 0 without wrapping
}

// admit marks a number as used, and reports whether it was free. One too old to tell is not.
func (w *window) admit(number uint64) bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	size, word, bit := uint64(len(w.words)), number/64, uint64(1)<<(number%64)
	if word > w.newest {
		for i := range min(word-w.newest, size) {
			w.words[(word-i)%size] = 0
		}
		w.newest = word
	}
	if w.newest-word >= size || w.words[word%size]&bit != 0 {
		return false
	}
	w.words[word%size] |= bit
	return true
}
