package config

import (
	"encoding"
	"errors"
	"fmt"
	"math"
	"os"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // containers seldom have a zone database

	"go.yaml.in/yaml/v3"
)

var (
	reference = regexp.MustCompile(`\$\$\{|` + variable.String() + `|\$\{`)
	dayCount  = regexp.MustCompile(`^(\d+(?:\.\d+)?)d(\d.*)?$`)
)

// isScalar reports whether a value of type t is written as one piece of text.
func isScalar(t reflect.Type) bool {
	if t == reflect.TypeFor[*time.Location]() || reflect.PointerTo(t).Implements(reflect.TypeFor[encoding.TextUnmarshaler]()) {
		return true
	}
	kind := t.Kind()
	return kind != reflect.Struct && kind != reflect.Map && kind != reflect.Slice && kind != reflect.Pointer
}

func (decoder) decodeScalar(s section, node *yaml.Node, into reflect.Value) {
	if isNull(node) && node.Anchor == "" {
		return
	}
	if node.Kind != yaml.ScalarNode {
		s.fail("must be a single value; put text that starts with [ or { in quotes")
		return
	}
	// The parser would drop the first word of a password that starts with ! or &.
	if !strings.HasPrefix(node.Tag, "!!") || node.Anchor != "" && node.Value == "" {
		s.fail("put text that starts with ! or & in quotes")
		return
	}
	text, err := expand(node.Value)
	if err == nil {
		err = setScalar(into, text)
	}
	if err != nil {
		s.fail("%v", err)
	}
}

// expand replaces each ${NAME} in text, and $${ by ${. What a variable holds is
// never expanded or parsed as YAML.
func expand(text string) (string, error) {
	var err error
	expanded := reference.ReplaceAllStringFunc(text, func(match string) string {
		switch match {
		case "$${":
			return "${"
		case "${":
			err = errors.New("${ must be followed by a variable's name and }; write $${ for the characters themselves")
			return ""
		}
		name := match[2 : len(match)-1]
		value, ok := os.LookupEnv(name)
		if !ok {
			err = fmt.Errorf("the environment variable %s is not set", name)
		}
		return value
	})
	return expanded, err
}

func setScalar(into reflect.Value, text string) (err error) {
	switch target := into.Addr().Interface().(type) {
	case *time.Duration:
		*target, err = parseDuration(text)
		return err
	case **time.Location:
		zone, err := time.LoadLocation(text)
		if err != nil || text == "Local" { // replicas must agree
			return errors.New("must be a time zone such as UTC or Europe/Berlin")
		}
		*target = zone
		return nil
	case encoding.TextUnmarshaler:
		return target.UnmarshalText([]byte(text))
	}
	switch {
	case into.Kind() == reflect.String:
		into.SetString(text)
	case into.Kind() == reflect.Bool:
		switch strings.ToLower(strings.TrimSpace(text)) {
		case "true", "yes", "on", "1":
			into.SetBool(true)
		case "false", "no", "off", "0":
			into.SetBool(false)
		default:
			return errors.New("must be true or false")
		}
	case into.CanInt():
		n, err := strconv.ParseInt(strings.ReplaceAll(strings.TrimSpace(text), "_", ""), 10, into.Type().Bits())
		if err != nil {
			return errors.New("must be a whole number")
		}
		into.SetInt(n)
	case into.CanFloat():
		n, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || math.IsNaN(n) || math.IsInf(n, 0) {
			return errors.New("must be a number, such as 2 or 0.5")
		}
		into.SetFloat(n)
	default:
		return fmt.Errorf("settings of type %s cannot be read", into.Type())
	}
	return nil
}

const day = 24 * time.Hour

// parseDuration is [time.ParseDuration] with days, as in 30d or 1d12h.
func parseDuration(text string) (time.Duration, error) {
	const maxDays = 36500
	var days float64
	text = strings.ReplaceAll(text, " ", "")
	if parts := dayCount.FindStringSubmatch(text); parts != nil {
		days, _ = strconv.ParseFloat(parts[1], 64)
		text = "0s" + parts[2]
	}
	rest, err := time.ParseDuration(text)
	switch {
	case err != nil:
		return 0, errors.New("must be a duration with a unit, such as 30s, 5m, 12h or 7d")
	case rest < 0:
		return 0, errors.New("must not be negative")
	case days > maxDays || rest > maxDays*day:
		return 0, errors.New("must be less than 100 years")
	}
	return time.Duration(days*float64(day)) + rest, nil
}
