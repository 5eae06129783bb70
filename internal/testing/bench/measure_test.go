package bench

import (
	"fmt"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/eppflow/eppflow/internal/testing/rigtest"
)

// figures maps units to results.
type figures map[string]float64

func report(b *testing.B, results figures) {
	b.ReportMetric(0, "ns/op") // it would include the set-up
	for unit, result := range results {
		b.ReportMetric(result, unit)
	}
}

// medians runs a round several times. A machine's speed drifts, so things that are
// compared take turns within each round.
func medians(rounds int, round func() figures) figures {
	samples := map[string][]float64{}
	for range rounds {
		for unit, result := range round() {
			samples[unit] = append(samples[unit], result)
		}
	}
	middle := figures{}
	for unit, results := range samples {
		middle[unit] = slices.Sorted(slices.Values(results))[rounds/2]
	}
	return middle
}

// measured is how a piece of work went.
type measured struct {
	rate      float64 // items a second
	processor float64 // the worker's microseconds for each item
	sandbox   float64 // those of this process, which holds the registry
	rest      float64 // those of PostgreSQL, the kernel and all else
	peakMB    float64 // the worker's resident memory
	idle      float64 // percent of the machine
}

// measure runs work on so many items. Work says when it really began and ended.
func (s *site) measure(worker *rigtest.Worker, items int, work func() (began, ended time.Time)) measured {
	stat, status := fmt.Sprintf("/proc/%d/stat", worker.PID()), fmt.Sprintf("/proc/%d/status", worker.PID())
	busyBefore, idleBefore, called := s.procSum(stat, processTicks), s.procSum("/proc/stat", idleTicks), time.Now()
	ownBefore := s.procSum("/proc/self/stat", processTicks)
	began, ended := work()
	own, available := (s.procSum("/proc/self/stat", processTicks)-ownBefore)*tick, time.Since(called).Seconds()*float64(runtime.NumCPU())
	busy, idle := (s.procSum(stat, processTicks)-busyBefore)*tick, (s.procSum("/proc/stat", idleTicks)-idleBefore)*tick
	return measured{
		rate:      float64(items) / ended.Sub(began).Seconds(),
		processor: 1e6 * busy / float64(items),
		sandbox:   1e6 * own / float64(items),
		rest:      1e6 * (available - idle - own - busy) / float64(items),
		peakMB:    s.procSum(status, peakKiB) * 1024 / 1e6,
		idle:      100 * idle / available,
	}
}

// tick is the unit of the times in /proc, in seconds.
const tick = 0.01

// The fields are described in proc(5).
var (
	processTicks = regexp.MustCompile(`\) (?:\S+ ){11}(\d+) (\d+)`)
	idleTicks    = regexp.MustCompile(`^cpu +(?:\S+ ){3}(\d+) (\d+)`)
	peakKiB      = regexp.MustCompile(`VmHWM:\s+(\d+) kB`)
)

// procSum adds up the numbers that a pattern captures in a file.
func (s *site) procSum(path string, pattern *regexp.Regexp) (sum float64) {
	text, err := os.ReadFile(path)
	if err != nil {
		s.b.Skipf("measuring a process needs Linux: %v", err)
	}
	match := pattern.FindStringSubmatch(string(text))
	if match == nil {
		s.b.Fatalf("%s has no match for %s", path, pattern)
	}
	for _, field := range match[1:] {
		number, err := strconv.ParseFloat(field, 64)
		s.Must(err)
		sum += number
	}
	return sum
}
