package store_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestLockHasOneHolder(t *testing.T) {
	t.Parallel()
	db := storetest.New(t)
	first, second := db.NewLocker(time.Minute), db.NewLocker(time.Minute)
	defer first.Close()
	defer second.Close()

	lock, err := first.TryLock(t.Context(), "job")
	if err != nil {
		t.Fatal(err)
	}
	for _, locker := range []*store.Locker{first, second} {
		if _, err := locker.TryLock(t.Context(), "job"); !errors.Is(err, store.ErrLocked) {
			t.Errorf("taking a held lock gave %v", err)
		}
	}
	lock.Release()
	if _, err := second.TryLock(t.Context(), "job"); err != nil {
		t.Errorf("taking a released lock gave %v", err)
	}
}

func TestSilentHolderLosesItsLockAndLearnsOfIt(t *testing.T) {
	t.Parallel()
	db := storetest.New(t)
	// To the server, a limit shorter than the heartbeat looks like a frozen process.
	frozen, other := db.NewLocker(200*time.Millisecond), db.NewLocker(time.Minute)
	defer frozen.Close()
	defer other.Close()

	var lock *store.Lock
	testenv.Eventually(t, "the lock", func() bool {
		var err error
		lock, err = frozen.TryLock(t.Context(), "job")
		return err == nil
	})
	testenv.Eventually(t, "the takeover", func() bool {
		_, err := other.TryLock(t.Context(), "job")
		return err == nil
	})
	testenv.Eventually(t, "the holder to notice", func() bool { return errors.Is(context.Cause(lock.Context()), store.ErrLockLost) })
}
