package cli

import (
	"fmt"
	"io"
	"time"

	"github.com/schollz/progressbar/v3"
)

// One bar spans both phases of an import. Reading is the shorter.
const importSteps, importReadingSteps = 100, 25

// importProgress draws an import's progress. A failure to draw is ignored.
type importProgress struct{ bar *progressbar.ProgressBar }

func newImportProgress(w io.Writer, visible bool) importProgress {
	if !visible {
		w = io.Discard
	}
	return importProgress{progressbar.NewOptions(importSteps,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetWidth(30),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish(),
	)}
}

func (p importProgress) read(rows int, share float64) {
	p.show(fmt.Sprintf("Read %d rows", rows), int(share*importReadingSteps))
}

// written stops one step short, as the commit is still to come.
func (p importProgress) written(done, total int64) {
	p.show(fmt.Sprintf("Added %d of %d", done, total), importReadingSteps+int(done*(importSteps-importReadingSteps-1)/total))
}

func (p importProgress) show(description string, step int) {
	_ = p.bar.Set(step)
	p.bar.Describe(description)
}

func (p importProgress) clear() { _ = p.bar.Clear() }
