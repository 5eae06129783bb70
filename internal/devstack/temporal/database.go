package temporal

import (
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"time"

	"go.temporal.io/server/common/config"
	plugin "go.temporal.io/server/common/persistence/sql/sqlplugin/sqlite"
	"go.temporal.io/server/common/primitives/timestamp"
	"go.temporal.io/server/schema/sqlite"
)

// retention keeps closed workflows long enough to look at an earlier trial.
const retention = 30 * 24 * time.Hour

func sqliteConfig(path, journalMode, synchronous string) *config.SQL {
	return &config.SQL{
		PluginName:        plugin.PluginName,
		DatabaseName:      (&url.URL{Path: path}).EscapedPath(), // it becomes part of a file: URI
		ConnectAttributes: map[string]string{"mode": "rwc", "journal_mode": journalMode, "synchronous": synchronous},
	}
}

// ensureDatabase creates the schema and the namespace in a draft that it then
// renames, so that an interrupted first start leaves no half-made database.
func ensureDatabase(path string) error {
	if _, err := os.Stat(path); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	draft := path + ".draft"
	for _, leftover := range []string{draft, path + "-wal", path + "-shm"} {
		if err := os.RemoveAll(leftover); err != nil {
			return err
		}
	}
	store := sqliteConfig(draft, "memory", "off")
	if err := sqlite.SetupSchema(store); err != nil {
		return fmt.Errorf("create %s: %w", path, err)
	}
	namespace, err := sqlite.NewNamespaceConfig(clusterName, Namespace, false, nil)
	if err != nil {
		return err
	}
	namespace.Detail.Config.Retention = timestamp.DurationPtr(retention)
	if err := sqlite.CreateNamespaces(store, namespace); err != nil {
		return err
	}
	return os.Rename(draft, path)
}
