package eppclient

import (
	"errors"
	"fmt"
	"net/netip"
	"slices"
	"strconv"
	"strings"
	"time"
)

// decoder reads values from a reply. What is missing is zero. What is present
// but unreadable is zero too, and is reported by err.
type decoder struct {
	location *time.Location
	problems []error
}

func (d *decoder) err() error { return errors.Join(d.problems...) }

func (d *decoder) report(problem error) {
	const mostReported = 10
	// Harmless problems must not crowd out the first serious one.
	if len(d.problems) < mostReported || len(d.problems) == mostReported && !isHarmless(problem) {
		d.problems = append(d.problems, problem)
	}
}

// harmlessError is a problem that does not fail a query.
type harmlessError struct{ error }

func isHarmless(err error) bool {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		return !slices.ContainsFunc(joined.Unwrap(), func(err error) bool { return !isHarmless(err) })
	}
	return err == nil || errors.As(err, new(harmlessError))
}

// optionalTime reads a date that nothing depends on.
func (d *decoder) optionalTime(e *Element) time.Time {
	own := decoder{location: d.location}
	t := own.time(e)
	for _, problem := range own.problems {
		d.report(harmlessError{problem})
	}
	return t
}

func (d *decoder) unreadable(e *Element, want string) {
	d.report(fmt.Errorf("<%s>: %.64q is not %s", e.Name.Local, e.Text, want))
}

func (d *decoder) time(e *Element) time.Time {
	// Some registries write MySQL's zero date for "never".
	if e.Value() == "" || strings.HasPrefix(e.Text, "0000-00-00") {
		return time.Time{}
	}
	t, err := ParseTime(e.Text, d.location)
	if err != nil {
		d.unreadable(e, "a date")
	}
	return t
}

func (d *decoder) address(e *Element) netip.Addr {
	if e.Value() == "" {
		return netip.Addr{}
	}
	addr, err := netip.ParseAddr(e.Text)
	if err != nil || addr.Zone() != "" {
		d.unreadable(e, "an IP address")
		return netip.Addr{}
	}
	return addr
}

func (d *decoder) addresses(elements []*Element) []netip.Addr {
	var addrs []netip.Addr
	for _, e := range elements {
		if addr := d.address(e); addr.IsValid() {
			addrs = append(addrs, addr)
		}
	}
	return distinct(addrs)
}

func unsigned[T uint8 | uint16 | uint32](d *decoder, e *Element) T {
	if e.Value() == "" {
		return 0
	}
	n, err := strconv.ParseUint(e.Text, 10, 32)
	if err != nil || uint64(T(n)) != n {
		d.unreadable(e, "a number in range")
		return 0
	}
	return T(n)
}

func isTrue(value string) bool { return value == "1" || strings.EqualFold(value, "true") }

func decodeName(e *Element) string { return CanonicalName(e.Value()) }

// each decodes a list; an empty one is nil.
func each[T any](elements []*Element, decode func(*Element) T) []T {
	var values []T
	for _, e := range elements {
		values = append(values, decode(e))
	}
	return values
}

// distinct drops the values that a registry repeated.
func distinct[T comparable](values []T) []T {
	return distinctBy(values, func(value T) T { return value })
}

func distinctBy[T any, K comparable](values []T, key func(T) K) []T {
	if len(values) < 2 {
		return values
	}
	seen := map[K]bool{}
	return slices.DeleteFunc(values, func(value T) bool {
		k := key(value)
		repeated := seen[k]
		seen[k] = true
		return repeated
	})
}
