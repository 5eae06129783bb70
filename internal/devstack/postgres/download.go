package postgres

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"path/filepath"
	"time"

	embedded "github.com/fergusstrange/embedded-postgres"
	"github.com/gofrs/flock"
)

const downloadTimeout = 10 * time.Minute

// downloadable returns the build of a major version; "" asks for the default.
func downloadable(major string) embedded.PostgresVersion {
	return map[string]embedded.PostgresVersion{
		"": embedded.V17, "14": embedded.V14, "15": embedded.V15, "16": embedded.V16, "17": embedded.V17, "18": embedded.V18,
	}[major]
}

// download returns the folder of downloaded programs, fetching them only once.
func (s Source) download(ctx context.Context, major string, logger *slog.Logger) (string, error) {
	version := downloadable(major)
	if version == "" {
		return "", errors.New("no build of that version is known")
	}
	cache, err := s.cacheDir()
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(cache, 0o755); err != nil {
		return "", err
	}
	ctx, cancel := context.WithTimeout(ctx, downloadTimeout)
	defer cancel()
	lock := flock.New(filepath.Join(cache, "download.lock"))
	if _, err := lock.TryLockContext(ctx, pollInterval); err != nil {
		return "", err
	}
	defer lock.Close()

	home := filepath.Join(cache, string(version))
	bin := filepath.Join(home, "bin")
	if _, err := os.Stat(bin); err == nil {
		return bin, nil
	}
	logger.Info("PostgreSQL is not installed; downloading it", "version", version, "to", home)
	fetched := make(chan error, 1)
	go func() { fetched <- s.fetch(version, home) }() // the library takes no context
	select {
	case err := <-fetched:
		return bin, err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}

func (s Source) cacheDir() (string, error) {
	if s.Cache != "" {
		return filepath.Abs(s.Cache)
	}
	if os.Geteuid() == 0 {
		// The server's account could not run programs from root's home.
		return "/var/cache/eppflow-postgres", nil
	}
	cache, err := os.UserCacheDir()
	return filepath.Join(cache, "eppflow-postgres"), err
}

// fetch downloads, verifies and unpacks a build into home, all or nothing.
func (s Source) fetch(version embedded.PostgresVersion, home string) error {
	staging, err := os.MkdirTemp(filepath.Dir(home), "download-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(staging)
	unpacked := filepath.Join(staging, "unpacked")

	// The library downloads only as a part of Start, and its server can neither
	// run as root nor end with its parent. An encoding that does not exist makes
	// Start give up at initdb, once the programs are in place.
	config := embedded.DefaultConfig().Version(version).Port(0).Encoding("download-only").Logger(io.Discard).
		CachePath(staging).BinariesPath(unpacked).RuntimePath(filepath.Join(staging, "runtime"))
	if mirror := cmp.Or(s.Mirror, os.Getenv("EPPFLOW_POSTGRES_MIRROR")); mirror != "" {
		config = config.BinaryRepositoryURL(mirror)
	}
	startErr := embedded.NewDatabase(config).Start()
	if _, err := os.Stat(filepath.Join(staging, "runtime")); err != nil {
		return cmp.Or(startErr, err) // Start creates this folder after unpacking
	}
	if majorOf(context.Background(), filepath.Join(unpacked, "bin")) == 0 {
		return fmt.Errorf("the downloaded programs do not run on this machine: %w", startErr)
	}
	return os.Rename(unpacked, home)
}
