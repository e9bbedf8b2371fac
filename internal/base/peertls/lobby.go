package peertls

import (
	"container/list"
	"sync"
)

// Lobby bounds the connections that strangers hold. When it is full the oldest goes, so that idle ones lock
// nobody out. The zero value is empty, and it is safe for concurrent use.
type Lobby struct {
	mu sync.Mutex
	// evictions has a function that ends each connection, oldest first.
	evictions list.List
}

// Enter counts a connection in, among at most so many, until leave is called. evict must not block.
func (l *Lobby) Enter(most int, evict func()) (leave func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.evictions.Len() >= most {
		evictOldest, _ := l.evictions.Remove(l.evictions.Front()).(func())
		evictOldest()
	}
	place := l.evictions.PushBack(evict)
	return func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.evictions.Remove(place)
	}
}
