// Package diagnose says what phase a network is in and what a party should do next, and looks for what
// would keep it from working.
package diagnose

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/cockroachdb/pebble/v2/vfs"

	"github.com/splicer-pcn/splicer/internal/base/kv/pebblekv"
	"github.com/splicer-pcn/splicer/internal/daemon/home"
)

// ampleDisk is the free space, in bytes, below which there is a warning.
const ampleDisk = 1 << 30

// Status is how a check came out.
type Status string

// The statuses. A warning is something that works now and may not later.
const (
	OK      Status = "ok"
	Warning Status = "warning"
	Failed  Status = "failed"
)

// Check is one finding.
type Check struct {
	Name   string `json:"name"`
	Status Status `json:"status"`
	Detail string `json:"detail"`
	// Cause is the error that Detail gives, or nil.
	Cause error `json:"-"`
}

// Report lists the findings. Checks that a failure made impossible are left out.
type Report struct {
	Healthy bool    `json:"healthy"`
	Checks  []Check `json:"checks"`
}

// Err names the checks that failed, or is nil.
func (r *Report) Err() error {
	var failures []string
	for _, check := range r.Checks {
		if check.Status == Failed {
			failures = append(failures, check.Name+": "+check.Detail)
		}
	}
	if len(failures) == 0 {
		return nil
	}
	return errors.New(strings.Join(failures, "; "))
}

func (r *Report) add(name string, status Status, format string, args ...any) {
	r.Checks = append(r.Checks, Check{Name: name, Status: status, Detail: fmt.Sprintf(format, args...)})
	r.Healthy = r.Healthy && status != Failed
}

// failed records err, if there is one, and reports whether there was.
func (r *Report) failed(name string, err error) bool {
	if err != nil {
		r.add(name, Failed, "%v", err)
		r.Checks[len(r.Checks)-1].Cause = err
	}
	return err != nil
}

// Examine checks the home in dir and the network that it has joined. It changes nothing.
func Examine(ctx context.Context, dir string, password home.Password) *Report {
	r := &Report{Healthy: true}
	h, err := home.Load(dir)
	if r.failed("home", err) {
		return r
	}
	if !r.failed("home", writable(h.Dir, h.StoreDir())) {
		r.add("home", OK, "%s, of a %s", h.Dir, h.Config.Role)
	}
	r.checkKey(h, password)
	r.checkDisk(h)
	r.checkConfirmations(h.Network)
	r.checkChain(ctx, h)
	r.checkWatchtower(ctx, h)
	return r
}

// writable tries a file in each folder that exists, since permissions say nothing of a read-only disk.
func writable(dirs ...string) error {
	for _, dir := range dirs {
		file, err := os.CreateTemp(dir, ".doctor")
		if errors.Is(err, os.ErrNotExist) {
			continue
		}
		if err == nil {
			err = errors.Join(file.Close(), os.Remove(file.Name()))
		}
		if cause, ok := errors.AsType[*os.PathError](err); ok {
			return fmt.Errorf("%s cannot be written, so no daemon can run and no payment be made: %w", dir, cause.Err)
		}
	}
	return nil
}

func (r *Report) checkKey(h *home.Home, password home.Password) {
	const name = "key"
	err := h.Unlock(password)
	if errors.Is(err, home.ErrNeedsPassword) {
		r.add(name, Warning, "%s was not tried: give --password-file to check that it opens", h.Address)
		return
	}
	protected, readErr := h.Protected()
	switch {
	case r.failed(name, err) || r.failed(name, readErr):
	case exposed(h.KeyFile()):
		r.add(name, Warning, "other users can read %s: chmod 600 it", h.KeyFile())
	case h.Config.PasswordFile != "" && exposed(h.Path(h.Config.PasswordFile)):
		r.add(name, Warning, "other users can read %s: chmod 600 it", h.Path(h.Config.PasswordFile))
	case !protected:
		r.add(name, Warning, "%s has no password, which is fit only for development", h.Address)
	default:
		r.add(name, OK, "%s opens", h.Address)
	}
}

func exposed(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().Perm()&0o007 != 0
}

func (r *Report) checkDisk(h *home.Home) {
	const name = "disk"
	usage, err := vfs.Default.GetDiskUsage(h.Dir)
	switch free := usage.AvailBytes; {
	case err != nil:
		r.add(name, Warning, "cannot tell how much is free: %v", err)
	case free < pebblekv.Reserve:
		r.add(name, Failed, "%d MiB are free, and a daemon stops below %d MiB", free>>20, pebblekv.Reserve>>20)
	case free < ampleDisk:
		r.add(name, Warning, "only %d MiB are free, and a daemon stops below %d MiB", free>>20, pebblekv.Reserve>>20)
	default:
		r.add(name, OK, "%d GiB are free", free>>30)
	}
}
