package placement

import (
	"errors"
	"fmt"
	"slices"
)

// Limits narrows the plans that are allowed. The zero value allows every plan.
type Limits struct {
	// MinHubs and MaxHubs bound the number of hubs; 0 is no bound.
	MinHubs, MaxHubs int
	// Required candidates must serve, and Barred ones must not.
	Required, Barred []int
}

// role is what has been decided about a candidate.
type role uint8

const (
	undecided role = iota
	serving
	excluded
)

// region is a set of plans: those that obey its roles and have between least and most hubs.
type region struct {
	roles       []role
	least, most int
}

// region returns the plans that l allows, or says why there are none.
func (l Limits) region(in *Instance) (region, error) {
	r := region{roles: make([]role, len(in.Candidates)), least: max(1, l.MinHubs), most: l.MaxHubs}
	for i, list := range [][]int{l.Required, l.Barred} {
		for _, n := range list {
			if n < 0 || n >= len(r.roles) {
				return region{}, fmt.Errorf("the limits name candidate %d, but there are only %d", n, len(r.roles))
			}
			if i == 1 && r.roles[n] == serving {
				return region{}, fmt.Errorf("candidate %.80q is both required and barred", in.Candidates[n])
			}
			r.roles[n] = []role{serving, excluded}[i]
		}
	}
	if r.most == 0 {
		r.most = max(len(r.roles), r.least)
	}
	required, allowed := len(r.with(serving)), len(r.usable())
	switch {
	case l.MinHubs < 0 || l.MaxHubs < 0:
		return region{}, errors.New("a limit on the number of hubs is negative")
	case r.least > r.most:
		return region{}, fmt.Errorf("no plan has at least %d hubs and at most %d", r.least, r.most)
	case required > r.most:
		return region{}, fmt.Errorf("%d hubs are required, but at most %d are allowed", required, r.most)
	case allowed < r.least:
		return region{}, fmt.Errorf("a plan needs at least %d hub(s), but only %d candidates can serve", r.least, allowed)
	}
	r.tighten()
	return r, nil
}

// with lists the candidates that have a role.
func (r region) with(wanted role) []int {
	var list []int
	for n, has := range r.roles {
		if has == wanted {
			list = append(list, n)
		}
	}
	return list
}

// usable lists the candidates that are not excluded.
func (r region) usable() []int {
	return slices.Sorted(slices.Values(append(r.with(serving), r.with(undecided)...)))
}

// fits reports whether a plan has an allowed number of hubs.
func (r region) fits(hubs []int) bool { return r.least <= len(hubs) && len(hubs) <= r.most }

// tighten draws what follows from the roles for the sizes, and the reverse. It reports whether
// any plan is left. Afterwards, either nobody is undecided or there is a real choice.
func (r *region) tighten() bool {
	in, open := len(r.with(serving)), r.with(undecided)
	r.least, r.most = max(r.least, in), min(r.most, in+len(open))
	for _, n := range open {
		if r.most == in {
			r.roles[n] = excluded
		} else if r.least == in+len(open) {
			r.roles[n] = serving
		}
	}
	return r.least <= r.most
}
