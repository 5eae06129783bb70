package sandbox_test

import (
	"fmt"
	"runtime"
	"strconv"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

// The times include the test's own client and TLS on both ends.

func BenchmarkPoll(b *testing.B) {
	for _, latency := range []time.Duration{0, 20 * time.Millisecond} {
		b.Run("pipelined-ack-and-req/"+latency.String(), func(b *testing.B) {
			w := start(b, sandboxtest.WithFaults(sandbox.Faults{Latency: latency}), func(c *sandbox.Config) { c.NoCommandLog = true })
			w.quirky = true
			w.SeedDomains(x, "a.example")
			for range b.N/2 + 1 {
				w.Must(w.Legal(sandbox.URSLock, sandbox.Cause{}, "a.example"))
			}
			c := w.login(x)
			req := c.frame(pollReq)
			b.ResetTimer()
			for i := range b.N {
				c.write(append(c.frame(ack(strconv.Itoa(i+1))), req...))
				c.mustRead()
				c.mustRead()
			}
			if acked := w.Usage(x).Acked; acked != b.N {
				b.Fatalf("%d of %d messages were acked", acked, b.N)
			}
		})
	}
}

func BenchmarkInfoAmongAMillionDomains(b *testing.B) {
	const domains, accounts = 1_000_000, 50
	w := start(b, func(c *sandbox.Config) { c.NoCommandLog = true })
	w.quirky = true
	for i := range accounts {
		w.Must(w.AddAccount(sandbox.Account{ID: fmt.Sprintf("Client%d", i)}))
	}
	began := time.Now()
	for i := range domains {
		w.SeedDomains(fmt.Sprintf("Client%d", i%accounts), fmt.Sprintf("d%d.example", i))
	}
	seeding := time.Since(began)
	runtime.GC()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)

	c := w.login(x)
	for i := 0; b.Loop(); i++ {
		c.want(1000, cmd("d:info", name(fmt.Sprintf("d%d.example", i*7919%domains))))
	}
	b.ReportMetric(seeding.Seconds(), "s-to-seed")
	b.ReportMetric(float64(memory.HeapAlloc)/1e6, "MB-heap")
}
