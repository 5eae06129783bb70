package config

import (
	"net"
	"net/url"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Names appear in workflow ids, URLs and metric labels.
var safeName = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._-]{0,62}$`)

// check calls the check method of every struct within v, from the inside out.
func check(s section, v reflect.Value) {
	switch {
	case !v.IsValid() || isScalar(v.Type()):
	case v.Kind() == reflect.Pointer:
		check(s, v.Elem())
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			check(s.item(i), v.Index(i))
		}
	case v.Kind() == reflect.Map:
		for key, stored := range v.Seq2() {
			value := reflect.New(stored.Type()).Elem() // a map's values have no address
			value.Set(stored)
			check(s.at(key.String()), value)
			v.SetMapIndex(key, value)
		}
	default:
		for key, field := range fieldsOf(v) {
			check(s.at(key), field)
		}
		if area, ok := v.Addr().Interface().(interface{ check(section) }); ok {
			area.check(s)
		}
	}
}

func (s section) checkName(name string) {
	if !safeName.MatchString(name) {
		s.at(name).fail("a name is up to 63 letters, digits, dots, hyphens and underscores, and starts with a letter or digit")
	}
}

func required[T ~string](s section, value T) {
	switch {
	case strings.TrimSpace(string(value)) != "":
	case s.given():
		s.fail("must not be empty")
	default:
		s.fail("is required")
	}
}

func positive[T ~int | ~int64 | ~float64](s section, value T) {
	if value <= 0 {
		s.fail("must be more than 0")
	}
}

func between[T int | float64 | time.Duration](s section, value, lowest, highest T) {
	if value < lowest || value > highest {
		s.fail("must be between %v and %v", lowest, highest)
	}
}

func oneOf[T ~string](s section, value T, choices ...T) {
	if !slices.Contains(choices, value) {
		s.fail("must be one of: %s", joinNames(choices))
	}
}

func hostPort(s section, address, example string) {
	host, port, err := net.SplitHostPort(address)
	if err == nil {
		_, err = strconv.ParseUint(port, 10, 16)
	}
	if err != nil || strings.ContainsAny(host, "/@ ") {
		s.fail("must be a host and a port, such as %s", example)
	}
}

func httpURL(s section, text string) {
	u, err := url.Parse(text)
	if err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" {
		s.fail("must be a URL that starts with https:// or http://")
	}
}
