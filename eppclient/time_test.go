package eppclient

import (
	"testing"
	"time"
)

func TestParseTime(t *testing.T) {
	for input, want := range map[string]string{
		"2030-04-01T00:00:00.0Z":         "2030-04-01T00:00:00Z",
		"\n 2030-04-01t00:00:00.25z \n":  "2030-04-01T00:00:00.25Z",
		"2030-04-01T00:00:00+02:00":      "2030-04-01T00:00:00+02:00",
		"2030-04-01T00:00:00.5+0200":     "2030-04-01T00:00:00.5+02:00",
		"2030-04-01 00:00:00 -03":        "2030-04-01T00:00:00-03:00",
		"2030-04-01 10:00:00 UTC":        "2030-04-01T10:00:00Z",
		"2030-04-01T10:00:00":            "2030-04-01T10:00:00+09:00",
		"2030-04-01T10:00":               "2030-04-01T10:00:00+09:00",
		"2030-04-01":                     "2030-04-01T00:00:00+09:00",
		"2030-04-01-05:00":               "2030-04-01T00:00:00-05:00",
		"2030-03-31T24:00:00Z":           "2030-04-01T00:00:00Z",
		"2030-04-01T00:00:00.1234567890": "2030-04-01T00:00:00.123456789+09:00",
	} {
		got, err := ParseTime(input, time.FixedZone("", 9*3600))
		if err != nil || got.Format(time.RFC3339Nano) != want {
			t.Errorf("ParseTime(%q) = %v, %v; want %s", input, got, err, want)
		}
	}
	if got := must(ParseTime("2030-04-01", nil)); got.Location() != time.UTC {
		t.Errorf("the default zone is %v", got.Location())
	}
	for _, input := range []string{"", "soon", "2030-02-30", "01/04/2030", "2030-04-01T25:00:00Z", "2030-04-01 10:00:00 CEST"} {
		if got, err := ParseTime(input, nil); err == nil {
			t.Errorf("ParseTime(%q) = %v", input, got)
		}
	}
}
