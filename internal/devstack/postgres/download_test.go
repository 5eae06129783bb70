package postgres

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// writePrograms fills bin with scripts that stand for PostgreSQL's programs.
func writePrograms(t *testing.T, bin string, script func(program string) string) {
	t.Helper()
	must(t, os.MkdirAll(bin, 0o755))
	for _, program := range []string{"initdb", "postgres", "pg_ctl"} {
		must(t, os.WriteFile(filepath.Join(bin, program), []byte("#!/bin/sh\n"+script(program)+"\n"), 0o755))
	}
}

// packRelease returns a jar laid out like a published one, whose programs
// hand over to those that this machine has.
func packRelease(t *testing.T) []byte {
	t.Helper()
	if _, err := exec.LookPath("xz"); err != nil && os.Getenv("CI") != "true" {
		t.Skip("xz is not installed")
	}
	installed, err := Source{}.find(t.Context(), "", slog.Default())
	must(t, err)
	dir := t.TempDir()
	writePrograms(t, filepath.Join(dir, "bin"), func(program string) string {
		return fmt.Sprintf(`exec '%s' "$@"`, filepath.Join(installed, program))
	})
	archive, err := exec.Command("tar", "-C", dir, "-cJf", "-", "bin").Output()
	must(t, err)

	var jar bytes.Buffer
	zipper := zip.NewWriter(&jar)
	entry, err := zipper.Create("postgres.txz")
	must(t, err)
	_, err = entry.Write(archive)
	must(t, err)
	must(t, zipper.Close())
	return jar.Bytes()
}

// mirrored returns a source with nothing installed and a local repository.
func mirrored(t *testing.T, repository http.HandlerFunc) Source {
	t.Helper()
	server := httptest.NewServer(repository)
	t.Cleanup(server.Close)
	// Unlike t.TempDir, this is a place that the server's account can reach.
	cache, err := os.MkdirTemp("", "eppflow-test-cache-")
	must(t, err)
	t.Cleanup(func() { must(t, os.RemoveAll(cache)) })
	must(t, os.Chmod(cache, 0o755))
	return Source{Search: []string{}, Mirror: server.URL, Cache: cache}
}

func serveRelease(jar []byte, checksum [sha256.Size]byte, downloads *atomic.Int32) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".sha256") {
			fmt.Fprintf(w, "%x", checksum)
			return
		}
		downloads.Add(1)
		_, _ = w.Write(jar)
	}
}

func TestDownloadsOnceWhenNothingIsInstalled(t *testing.T) {
	if testing.Short() { // testenv imports this package
		t.Skip("skipped by -short: this test needs a PostgreSQL of its own")
	}
	jar := packRelease(t)
	var downloads atomic.Int32
	source := mirrored(t, serveRelease(jar, sha256.Sum256(jar), &downloads))

	cluster, err := Start(t.Context(), Options{Dir: t.TempDir(), Source: source})
	must(t, err)
	defer func() { must(t, cluster.Stop()) }()
	_, err = cluster.EnsureDatabase(t.Context(), "app")
	must(t, err)

	bin, err := source.find(t.Context(), "", slog.Default())
	must(t, err)
	if bin != cluster.bin || !strings.HasPrefix(bin, source.Cache) || downloads.Load() != 1 {
		t.Errorf("used %s and then %s after %d downloads; want one download into %s", cluster.bin, bin, downloads.Load(), source.Cache)
	}
}

func TestFailedDownloadSaysWhatToInstall(t *testing.T) {
	jar, page := packRelease(t), []byte("<html>")
	for cause, repository := range map[string]http.HandlerFunc{
		"no version found":       http.NotFound,
		"checksums do not match": serveRelease(jar, sha256.Sum256(nil), new(atomic.Int32)),
		"not a valid zip file":   serveRelease(page, sha256.Sum256(page), new(atomic.Int32)),
	} {
		t.Run(cause, func(t *testing.T) {
			source := mirrored(t, repository)
			_, err := Start(t.Context(), Options{Dir: t.TempDir(), Source: source})
			for _, want := range []string{cause, "apt-get install postgresql", "brew install postgresql"} {
				if err == nil || !strings.Contains(err.Error(), want) {
					t.Errorf("got the error %v; want one with %q", err, want)
				}
			}
			if left, _ := filepath.Glob(filepath.Join(source.Cache, "*", "*")); len(left) > 0 {
				t.Errorf("the cache keeps %v", left)
			}
		})
	}
}
