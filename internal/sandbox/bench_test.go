//go:build unix

package sandbox_test

import (
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"syscall"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/sandbox"
	"github.com/eppflow/eppflow/internal/sandbox/sandboxtest"
)

// cpu is the process's time on a processor, which a busy machine disturbs less than the wall clock.
// It includes the test's own client, and TLS on both ends.
func cpu(b *testing.B) time.Duration {
	b.Helper()
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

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
			began := cpu(b)
			trips := make([]time.Duration, b.N)
			for i := range trips {
				sent := time.Now()
				c.write(append(c.frame(ack(strconv.Itoa(i+1))), req...))
				c.mustRead()
				c.mustRead()
				trips[i] = time.Since(sent)
			}
			b.ReportMetric(float64((cpu(b)-began).Microseconds())/float64(2*b.N), "cpu-µs/command")
			slices.Sort(trips)
			b.ReportMetric(trips[b.N/2].Seconds()*1000, "median-ms")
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
	began := cpu(b)
	for i := range domains {
		w.SeedDomains(fmt.Sprintf("Client%d", i%accounts), fmt.Sprintf("d%d.example", i))
	}
	seeding := cpu(b) - began
	runtime.GC()
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)

	c := w.login(x)
	began = cpu(b)
	for i := 0; b.Loop(); i++ {
		c.want(1000, cmd("d:info", name(fmt.Sprintf("d%d.example", i*7919%domains))))
	}
	b.ReportMetric(float64((cpu(b)-began).Microseconds())/float64(b.N), "cpu-µs/command")
	b.ReportMetric(seeding.Seconds(), "cpu-s-to-seed")
	b.ReportMetric(float64(memory.HeapAlloc)/1e6, "MB-heap")
}
