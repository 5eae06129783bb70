package keyrotation

import (
	"bytes"
	"context"
	"errors"
	"slices"

	"github.com/eppflow/eppflow/internal/secret"
	"github.com/eppflow/eppflow/internal/store"
)

// ErrWrongKey means that the configuration lacks the key that the database is sealed with.
var ErrWrongKey = errors.New("secret_key is wrong: this database was last used with another key. Set secret_key to that key, or add it to previous_secret_keys")

// Admit fails with [ErrWrongKey] unless keys has the key that the database was
// last used with. It then records the current one, which a rotation changes.
func Admit(ctx context.Context, db *store.Store, keys *secret.Keyring) error {
	installation, err := db.Installation(ctx)
	if err != nil || bytes.Equal(installation.KeyID, keys.CurrentID()) {
		return err
	}
	if err := verify(ctx, db, keys, installation); err != nil {
		return err
	}
	if err := db.RecordKey(ctx, keys.CurrentID()); !store.IsReadOnly(err) {
		return err
	}
	return nil // A process that reads from a standby seals nothing.
}

// Verify is [Admit] without any change to the database.
func Verify(ctx context.Context, db *store.Store, keys *secret.Keyring) error {
	installation, err := db.Installation(ctx)
	if err != nil {
		return err
	}
	return verify(ctx, db, keys, installation)
}

func verify(ctx context.Context, db *store.Store, keys *secret.Keyring, installation store.Installation) error {
	if installation.KeyRecorded {
		if len(installation.KeyID) > 0 && !keys.Has(installation.KeyID) {
			return ErrWrongKey
		}
		return nil
	}
	// Earlier versions recorded no key, so the sealed values must tell. Old ones may have lost theirs.
	uses, err := Uses(ctx, db, keys)
	opensSome := slices.ContainsFunc(uses, func(u Use) bool { return u.Standing != Missing })
	missesWaiting := slices.ContainsFunc(uses, func(u Use) bool { return u.Standing == Missing && u.Column == "arrivals.sealed_frame" })
	if missesWaiting || len(uses) > 0 && !opensSome {
		return ErrWrongKey
	}
	return err
}
