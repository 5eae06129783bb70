package importfile

import (
	"bytes"
	"fmt"
	"io"
	"testing"

	"github.com/eppflow/eppflow/internal/registrar"
	"github.com/eppflow/eppflow/internal/store"
	"github.com/eppflow/eppflow/internal/store/storetest"
	"github.com/eppflow/eppflow/internal/testing/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

const rows = 1_000_000

func millionRows() []byte {
	file := []byte("domain,expires,auto_renew\n")
	for i := range rows {
		file = fmt.Appendf(file, "shop-%d.example,%d-%02d-%02d,%t\n", i*7919%rows, 2027+i%3, 1+i%12, 1+i%28, i%5 > 0)
	}
	return file
}

func open(b *testing.B, file []byte) *List {
	list, err := Open(io.NewSectionReader(bytes.NewReader(file), 0, int64(len(file))), Options{Type: registrar.Domain, Config: testConfig()})
	if err != nil {
		b.Fatal(err)
	}
	return list
}

// BenchmarkReadMillion is the share of [BenchmarkImportMillion] that needs no database.
func BenchmarkReadMillion(b *testing.B) {
	file := millionRows()
	for b.Loop() {
		for _, err := range open(b, file).Entries() {
			if err != nil {
				b.Fatal(err)
			}
		}
	}
}

// BenchmarkImportMillion loads a CSV file of unsorted domains into an empty database.
func BenchmarkImportMillion(b *testing.B) {
	file := millionRows()
	for b.Loop() {
		b.StopTimer()
		db := storetest.New(b)
		b.StartTimer()
		result, err := db.Import(b.Context(), store.Import{Type: registrar.Domain, Entries: open(b, file).Entries()})
		if err != nil || result.Added != rows {
			b.Fatalf("added %d: %v", result.Added, err)
		}
	}
	b.ReportMetric(float64(rows*b.N)/b.Elapsed().Seconds(), "rows/s")
}
