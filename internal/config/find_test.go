package config

import (
	"errors"
	"path/filepath"
	"testing"
)

func TestFindOrder(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	t.Setenv("EPPFLOW_CONFIG", "")
	finds := func(flag, wantPath string, wantOrigin Origin) {
		t.Helper()
		if path, origin, err := Find(flag); path != wantPath || origin != wantOrigin || err != nil {
			t.Errorf("Find = %q, %q, %v; want %q, %q", path, origin, err, wantPath, wantOrigin)
		}
	}
	if _, _, err := Find(""); !errors.Is(err, ErrNotFound) {
		t.Errorf("with no file: %v", err)
	}
	dev, err := DevDir()
	if err != nil {
		t.Fatal(err)
	}
	writeFile(t, filepath.Join(dev, FileName), base)
	finds("", filepath.Join(dev, FileName), FromDev)
	writeFile(t, FileName, base)
	finds("", FileName, FromWorkingDir)
	t.Setenv("EPPFLOW_CONFIG", "missing.yaml")
	finds("", "missing.yaml", FromEnvironment)
	finds("flag.yaml", "flag.yaml", FromFlag)
}
