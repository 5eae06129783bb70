package ops

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"time"

	"github.com/eppflow/eppflow/internal/registrar"
)

// CaseFile is a case with all its objects and its timeline.
type CaseFile struct {
	Case
	Parts    []registrar.CaseObject `json:"parts"`
	Timeline []registrar.CaseEntry  `json:"timeline"`
}

// CaseFile returns all that a case has on record.
func (o *Operator) CaseFile(ctx context.Context, id registrar.CaseID) (file CaseFile, err error) {
	if file.Case, err = o.Case(ctx, id); err != nil {
		return file, err
	}
	if file.Parts, err = o.store.CaseObjects(ctx, id); err != nil {
		return file, err
	}
	file.Timeline, err = o.store.CaseTimeline(ctx, id)
	return file, err
}

// CaseExport is a case's evidence, for counsel.
type CaseExport struct {
	CaseFile
	ExportedAt time.Time `json:"exported_at"`
	// OtherChanges is what else happened to the objects since the case began.
	OtherChanges []registrar.HistoryEntry `json:"other_changes"`
	Frames       []CaseFrame              `json:"frames"`
}

// CaseFrame is one of a case's messages, as the registry sent it.
type CaseFrame struct {
	Number     registrar.MessageNumber `json:"number"`
	ID         string                  `json:"id"`
	ReceivedAt time.Time               `json:"received_at"`
	// Masked marks a frame that held a secret. Only the secret is changed.
	Masked bool   `json:"masked"`
	SHA256 string `json:"sha256"`
	// Frame is nil if retention removed it before it was known to be legal.
	Frame []byte `json:"frame"`
}

// ExportCase gathers a case's timeline and the frames behind it.
func (o *Operator) ExportCase(ctx context.Context, id registrar.CaseID) (CaseExport, error) {
	file, err := o.CaseFile(ctx, id)
	if err != nil {
		return CaseExport{}, err
	}
	export := CaseExport{CaseFile: file, ExportedAt: time.Now().UTC(), Frames: []CaseFrame{}}
	var numbers []registrar.MessageNumber
	for _, entry := range file.Timeline {
		numbers = append(numbers, entry.Messages...)
	}
	slices.Sort(numbers)
	for _, number := range slices.Compact(slices.Clone(numbers)) {
		frame, err := o.caseFrame(ctx, number)
		if err != nil {
			return export, err
		}
		export.Frames = append(export.Frames, frame)
	}

	ids := convertAll(file.Parts, func(part registrar.CaseObject) registrar.ObjectID { return part.ObjectID })
	history, err := o.store.History(ctx, ids...)
	export.OtherChanges = slices.DeleteFunc(history, func(entry registrar.HistoryEntry) bool {
		_, inTimeline := slices.BinarySearch(numbers, entry.Message)
		return inTimeline || entry.RecordedAt.Before(file.OpenedAt) || !file.Open() && entry.At.After(file.ClosedAt)
	})
	return export, err
}

func (o *Operator) caseFrame(ctx context.Context, number registrar.MessageNumber) (CaseFrame, error) {
	message, err := o.Message(ctx, number)
	sum := sha256.Sum256(message.Frame)
	return CaseFrame{
		Number: number, ID: message.ID, ReceivedAt: message.ReceivedAt.UTC(),
		Masked: message.Masked, SHA256: hex.EncodeToString(sum[:]), Frame: message.Frame,
	}, err
}
