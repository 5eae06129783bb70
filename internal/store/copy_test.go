package store

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/testenv"
)

func TestTransactionThatIsCancelledDuringCopyEnds(t *testing.T) {
	t.Parallel()
	s, err := Open(testenv.Database(t))
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	// A rollback that overlaps the copy loses its reply only now and then.
	for range 200 {
		ctx, cancel := context.WithCancel(t.Context())
		ended := make(chan error, 1)
		go func() {
			ended <- s.InTx(ctx, func(tx *Tx) error {
				return copyRows(ctx, tx, "arrivals (registry, sealed_frame)", []bool{false, true}, func(last bool) []any {
					if last {
						cancel()
						time.Sleep(time.Millisecond)
					}
					return []any{"example", []byte("frame")}
				})
			})
		}()
		testenv.Eventually(t, "the transaction to end", func() bool { return len(ended) > 0 })
		if err := <-ended; !errors.Is(err, context.Canceled) {
			t.Fatalf("got %v, want the cancellation", err)
		}
		cancel()
	}
	var rows int
	if err := s.get(t.Context(), &rows, `SELECT count(*) FROM arrivals`); err != nil || rows != 0 {
		t.Errorf("%d rows were committed (%v)", rows, err)
	}
}
