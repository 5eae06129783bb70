package config

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// FileName is the config file's name in the working folder and in [DevDir].
const FileName = "eppflow.yaml"

// Origin says how a config file was chosen.
type Origin string

// The origins, in the order in which they are tried.
const (
	FromFlag        Origin = "--config"
	FromEnvironment Origin = "$EPPFLOW_CONFIG"
	FromWorkingDir  Origin = "the working folder"
	// FromDev should be told to the user, who did not ask for that file.
	FromDev Origin = "eppflow-dev"
)

// ErrNotFound means that there is no config file in any of the usual places.
var ErrNotFound = errors.New("no configuration found: pass --config FILE, set EPPFLOW_CONFIG, " +
	"put " + FileName + " in this folder, or start eppflow-dev")

// DevDir returns eppflow-dev's default folder. It holds a [FileName] only
// while eppflow-dev runs.
func DevDir() (string, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return "", fmt.Errorf("find eppflow-dev's folder: %w", err)
	}
	return filepath.Join(cache, "eppflow", "dev"), nil
}

// Find chooses the config file, given the value of --config. A file that was
// asked for by name is chosen even if it is missing, so that a typing mistake
// never leads to another installation's database.
func Find(flag string) (path string, origin Origin, err error) {
	if flag != "" {
		return flag, FromFlag, nil
	}
	if path := os.Getenv("EPPFLOW_CONFIG"); path != "" {
		return path, FromEnvironment, nil
	}
	if _, err := os.Lstat(FileName); !errors.Is(err, fs.ErrNotExist) {
		return FileName, FromWorkingDir, nil
	}
	if dir, err := DevDir(); err == nil {
		path := filepath.Join(dir, FileName)
		if _, err := os.Stat(path); err == nil {
			return path, FromDev, nil
		}
	}
	return "", "", ErrNotFound
}
