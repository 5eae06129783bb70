package doctor

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/eppflow/eppflow/internal/keyrotation"
	"github.com/eppflow/eppflow/internal/store"
)

const privilegesAdvice = "connect as the role that ran eppflow migrate, or grant this one the use of its tables"

func (c *checkup) database(ctx context.Context, db *store.Store) []Finding {
	server, err := describeServer(ctx, db)
	if err != nil {
		advice := "check that PostgreSQL is running, and the host, port and sslmode in database.url"
		if store.IsRefusal(err) {
			advice = "check the user, password, database name and sslmode in database.url, and the server's pg_hba.conf"
		}
		return append([]Finding{failed(Database, err, advice)}, skipped(Database, Schema, SecretKey)...)
	}
	findings := []Finding{judgeServer(server)}
	schema, err := db.Schema(ctx)
	if errors.Is(err, store.ErrSharedSessions) {
		return append([]Finding{failedWithRemedy(Database, err, "")}, skipped(Database, Schema, SecretKey)...)
	} else if err != nil {
		return append(append(findings, failed(Schema, err, privilegesAdvice)), skipped(Schema, SecretKey)...)
	}
	if schema.Version > 0 && !server.ReadOnly {
		c.store = db // workers of another version may be holding sessions
	}
	if err := schema.Usable(); err != nil {
		return append(append(findings, failedWithRemedy(Schema, err, "")), skipped(Schema, SecretKey)...)
	}
	return append(findings, passed(Schema, "version %d", schema.Version), c.secretKey(ctx, db))
}

// describeServer gives up with ctx, which the driver ignores during its handshake.
func describeServer(ctx context.Context, db *store.Store) (store.Server, error) {
	var server store.Server
	done := make(chan error, 1)
	go func() {
		var err error
		server, err = db.Server(ctx)
		done <- err
	}()
	select {
	case err := <-done:
		return server, err
	case <-ctx.Done():
		return store.Server{}, fmt.Errorf("reach the database: %w", ctx.Err())
	}
}

// failedWithRemedy splits an error that ends in its own advice, after a colon.
func failedWithRemedy(check Check, err error, otherwise string) Finding {
	text := err.Error()
	for _, verb := range []string{"run", "upgrade", "set", "give", "invite", "unarchive"} {
		if cause, rest, ok := strings.Cut(text, ": "+verb+" "); ok {
			return failed(check, errors.New(cause), verb+" "+rest)
		}
	}
	return failed(check, err, otherwise)
}

func judgeServer(server store.Server) Finding {
	switch {
	case server.ReadOnly:
		return failed(Database, errors.New("the database is read-only"), "point database.url at the primary, not at a standby")
	case !server.Durable:
		return warning(Database, "commits are not flushed to disk, so a crash can lose messages that were acknowledged",
			"turn on fsync and synchronous_commit in PostgreSQL")
	}
	return passed(Database, "PostgreSQL %s", server.Version)
}

func (c *checkup) secretKey(ctx context.Context, db *store.Store) Finding {
	uses, err := keyrotation.Uses(ctx, db, c.config.Keyring())
	if err != nil {
		return failed(SecretKey, err, privilegesAdvice)
	}
	values := map[keyrotation.Standing]int{}
	for _, use := range uses {
		values[use.Standing] += use.Values
	}
	switch err := keyrotation.Verify(ctx, db, c.config.Keyring()); {
	case values[keyrotation.Missing] > 0:
		return failed(SecretKey, fmt.Errorf("no configured key opens %d of the stored secrets", values[keyrotation.Missing]),
			"add the key that sealed them to previous_secret_keys; eppflow key status says where they are")
	case err != nil:
		return failed(SecretKey, err, "no worker starts until the key fits")
	case values[keyrotation.Previous] > 0:
		return warning(SecretKey, fmt.Sprintf("only a previous key opens %d of the stored secrets", values[keyrotation.Previous]),
			"run eppflow key reseal before you remove it")
	case len(c.config.PreviousSecretKeys) > 0:
		return passed(SecretKey, "no stored secret needs previous_secret_keys")
	}
	return passed(SecretKey, "sealed every stored secret (%d)", values[keyrotation.Current])
}
