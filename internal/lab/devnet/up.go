package devnet

import (
	"context"
	"errors"
	"os"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/splicer-pcn/splicer/internal/base/atomicfile"
)

const readyFile = "ready"

// Up opens a network, runs every party's daemon as a child process of the splicerctl at executable,
// and calls ready once payments can flow. It restarts no daemon, and stops them all when ctx ends.
func Up(ctx context.Context, options Options, executable string, ready func(*Network) error) (err error) {
	n, err := Open(ctx, options)
	if err != nil {
		return unlessStopped(ctx, err)
	}
	var daemons []*daemon
	var serving atomic.Bool
	defer func() {
		serving.Store(false)
		stopping := new(errgroup.Group)
		stopping.Go(func() error { return os.RemoveAll(n.path(readyFile)) })
		for _, d := range daemons {
			stopping.Go(d.stop)
		}
		err = errors.Join(unlessStopped(ctx, err), stopping.Wait(), n.Close())
	}()

	starting, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	exited := func(d *daemon) {
		if serving.Load() && ctx.Err() == nil {
			n.options.Progress("%s ended (%s), and is not restarted.", d.home.Config.Name, d.cmd.ProcessState)
		}
		fail(d.failure())
	}
	n.ReleasePorts()
	for _, h := range slices.Concat(n.Candidates, n.Members) {
		d, err := startDaemon(executable, h, exited)
		if err != nil {
			return err
		}
		daemons = append(daemons, d)
	}
	if err := n.connect(starting); err != nil {
		return err
	}
	serving.Store(true)
	if err := atomicfile.Write(n.path(readyFile), nil, 0o600); err != nil {
		return err
	}
	if err := ready(n); err != nil {
		return err
	}
	<-ctx.Done()
	return nil
}

// unlessStopped drops the error of a step that was cut short because the user asked to stop.
func unlessStopped(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return nil
	}
	return err
}
