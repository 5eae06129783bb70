package postgres

import (
	"path/filepath"
	"testing"
)

func TestNewestMatch(t *testing.T) {
	root := t.TempDir()
	for _, major := range []string{"9.6", "13", "15", "17"} {
		writePrograms(t, filepath.Join(root, major), func(string) string { return "echo 'postgres (PostgreSQL) " + major + ".2'" })
	}
	for _, tc := range []struct{ name, dataVersion, want string }{
		{"a new cluster takes the newest", "", filepath.Join(root, "17")},
		{"data keeps its version", "15", filepath.Join(root, "15")},
		{"no other version will do", "16", ""},
		{"too old", "13", ""},
	} {
		if got := newestMatch(t.Context(), filepath.Join(root, "*"), tc.dataVersion); got != tc.want {
			t.Errorf("%s: got %q, want %q", tc.name, got, tc.want)
		}
	}
}
