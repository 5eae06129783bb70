package store

import (
	"context"
	"sync"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func watch(t *testing.T, s *Store) {
	var watching sync.WaitGroup
	watching.Go(func() { s.Watch(t.Context(), 100*time.Millisecond, testenv.Logger(t)) })
	t.Cleanup(watching.Wait)
}

func TestSilentConnectionsAreReplaced(t *testing.T) {
	t.Parallel()
	proxy, url := testenv.ProxyDatabase(t, testenv.Database(t))
	s := openForTest(t, url)
	_, err := s.Schema(t.Context()) // leaves two connections idle
	noError(t, err)
	_, err = s.InsertArrival(t.Context(), "example", []byte("first"))
	noError(t, err)

	proxy.Silence()
	failure := make(chan error, 1)
	go func() {
		_, err := s.InsertArrival(t.Context(), "example", []byte("second"))
		failure <- err
	}()
	var suspects []*socket
	testenv.Eventually(t, "a suspect", func() bool {
		suspects, err = s.closeSilent(t.Context(), nil, testenv.Logger(t))
		return err == nil && len(suspects) == 1
	})
	testenv.Want(t, "closed on first sight", suspects[0].closed.Load(), false)
	watch(t, s)
	testenv.Eventually(t, "the silence to show", s.Silent)
	testenv.Eventually(t, "the statement to fail", func() bool { return len(failure) > 0 })
	if err := <-failure; !IsOutage(err) {
		t.Errorf("the statement gave %v", err)
	}
	noError(t, s.Ping(t.Context()))
	_, err = s.InsertArrival(t.Context(), "example", []byte("second"))
	noError(t, err)
	testenv.Eventually(t, "the silence to end", func() bool { return !s.Silent() })
}

func TestLongStatementsAreNotCut(t *testing.T) {
	t.Parallel()
	s := openForTest(t, testenv.EmptyDatabase(t))
	watch(t, s)
	var running sync.WaitGroup
	for range 2 { // one of them waits for the other's lock
		running.Go(func() {
			if _, err := s.exec(context.Background(), `SELECT pg_advisory_xact_lock(1); SELECT pg_sleep(1)`); err != nil {
				t.Error(err)
			}
		})
	}
	running.Wait()
}

func TestLockOfASilentConnectionCanBeTakenAgain(t *testing.T) {
	t.Parallel()
	proxy, url := testenv.ProxyDatabase(t, testenv.EmptyDatabase(t))
	locker := openForTest(t, url).NewLocker(time.Hour)
	defer locker.Close()
	lock, err := locker.TryLock(t.Context(), "slot")
	noError(t, err)
	proxy.Silence()
	<-lock.Context().Done()
	testenv.Eventually(t, "the lock", func() bool {
		_, err := locker.TryLock(t.Context(), "slot")
		return err == nil
	})
}
